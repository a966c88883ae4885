import type { webApi } from '@slack/bolt';
import type { SlackConfig } from '../../config.ts';
import { type Finding, fault, fine, warning } from '../../operations/finding.ts';
import { createLog } from '../../operations/log.ts';
import type { Place } from '../../store/schedules.ts';
import type { Store } from '../../store/store.ts';
import { clientOptionsOf, loggerOf, patiently, refusalOf, setupErrorOf } from './api.ts';
import { SCOPES } from './manifest.ts';
import { reasonOf } from './poster.ts';
import { Workspaces } from './workspaces.ts';

function* examineGrant({ team, team_id, response_metadata }: webApi.AuthTestResponse): Generator<Finding> {
  yield fine(`Slack accepts the token of ${team ?? team_id}.`);
  const granted = response_metadata?.scopes;
  for (const [scope, use] of Object.entries(SCOPES)) {
    if (!granted || granted.includes(scope)) continue;
    const sentence = `The app lacks the scope ${scope}, for ${use}: paste in the manifest again, and reinstall.`;
    yield scope === 'commands' ? fault(sentence) : warning(sentence);
  }
}

async function examineChannel(client: webApi.WebClient, channel: string): Promise<Finding> {
  const refusal = await patiently(() => client.conversations.history({ channel, limit: 1 })).then(
    () => undefined,
    (error) => refusalOf(error) ?? 'no answer',
  );
  if (refusal === undefined) return fine(`The bot is in channel ${channel}.`);
  if (refusal === 'missing_scope' || refusal === 'not_in_channel') {
    return warning(
      `The bot cannot look into channel ${channel}, so a failure at Slack can cost a daily post: /invite it.`,
    );
  }
  return fault(`Channel ${channel} has daily posts. ${reasonOf(refusal)}`);
}

/** @throws SetupError */
export async function* examineSlack(
  config: SlackConfig,
  store: Store,
  places: readonly Place[],
): AsyncGenerator<Finding> {
  const workspaces = new Workspaces(config, store, clientOptionsOf(config, loggerOf(createLog('silent'))));
  const { botToken, appToken } = config;
  if (botToken) {
    const test = patiently(() => workspaces.clientWith(botToken).auth.test());
    yield* await test.then(examineGrant, (error) => [fault(setupErrorOf(error, 'SLACK_BOT_TOKEN', config).message)]);
  }
  if (appToken) {
    yield await patiently(() => workspaces.clientWith(appToken).apps.connections.open({})).then(
      () => fine('Slack accepts the app token.'),
      (error) => fault(setupErrorOf(error, 'SLACK_APP_TOKEN', config).message),
    );
  }
  for (const server of workspaces.installed()) {
    const client = workspaces.clientOf(server);
    const refused = (error: unknown): Finding[] => [
      warning(
        `The token of ${server} does not work (${refusalOf(error) ?? 'no answer'}): install the app there again.`,
      ),
    ];
    yield* await patiently(() => client.auth.test()).then(examineGrant, refused);
  }
  for (const { server, channel } of places) {
    if (workspaces.tokenOf(server)) yield await examineChannel(workspaces.clientOf(server), channel);
  }
}
