import { type Catalogue, usageOf } from '../../command/catalogue.ts';
import type { SlackNames } from '../../config.ts';
import { HEADLINE } from './names.ts';

/** Each scope, and what is lost without it. */
export const SCOPES: Readonly<Record<string, string>> = {
  commands: 'the slash commands',
  'chat:write': 'live progress and daily posts',
  'chat:write.public': 'posting in channels that the bot has not joined',
  'files:write': 'pictures and files',
  'im:write': 'the pictures and files of private answers',
  'users:read': 'telling who is an admin',
  'channels:join': 'joining a public channel that has daily posts',
  'channels:history': 'checking whether a daily post arrived in a public channel',
  'groups:history': 'checking whether a daily post arrived in a private channel',
};

export const EVENTS_PATH = '/slack/events';
export const REDIRECT_PATH = '/slack/oauth_redirect';

/** @param socketMode false to have Slack call the public address */
export function manifestOf(names: SlackNames, catalogue: Catalogue, socketMode: boolean): object {
  const url = socketMode ? undefined : `${names.publicUrl}${EVENTS_PATH}`;
  const slash = (name: string, description: string, hint: string): object => ({
    command: `/${name}`,
    description,
    usage_hint: hint,
    should_escape: false,
    url,
  });
  const headline = catalogue
    .filter((command) => HEADLINE.includes(command.name))
    .map((command) => slash(names.prefix + command.name, command.summary, usageOf(command)));
  return {
    display_information: { name: 'Residue', description: 'Number theory, with the working shown' },
    features: {
      bot_user: { display_name: 'Residue', always_online: true },
      app_home: { messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      slash_commands: [
        slash(names.command, 'Ask any number-theory question', 'help | gcd 84 60 | practice'),
        ...headline,
      ],
    },
    oauth_config: {
      scopes: { bot: Object.keys(SCOPES) },
      redirect_urls: names.manyWorkspaces ? [`${names.publicUrl}${REDIRECT_PATH}`] : undefined,
    },
    settings: {
      socket_mode_enabled: socketMode,
      interactivity: { is_enabled: true, request_url: url },
      event_subscriptions: { bot_events: ['app_uninstalled', 'tokens_revoked'], request_url: url },
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}
