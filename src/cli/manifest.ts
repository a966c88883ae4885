import { CATALOGUE } from '../../commands/registry.ts';
import { manifestOf } from '../adapters/slack/manifest.ts';
import { readSettings, SetupError } from '../config.ts';
import { type Action, EXIT } from './invocation.ts';

/** For Socket Mode, unless the settings or `--http` say that Slack is to call a public address. */
export const manifest: Action = async ({ args }) => {
  if (args.some((arg) => arg !== '--http'))
    throw new SetupError('The call is `residue manifest`, or `residue manifest --http`.');
  const names = readSettings().slackNames;
  const { SLACK_SIGNING_SECRET: secret, SLACK_APP_TOKEN: appToken } = process.env;
  const http = args.includes('--http') || Boolean(secret && !appToken && names.publicUrl);
  if ((http || names.manyWorkspaces) && !names.publicUrl) {
    throw new SetupError(
      'Set SLACK_PUBLIC_URL to the address at which Slack can reach the bot, such as https://bot.example.org.',
    );
  }
  console.log(JSON.stringify(manifestOf(names, CATALOGUE, !http), null, 2));
  return EXIT.ok;
};
