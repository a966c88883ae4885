import { App, type BlockButtonAction } from '@slack/bolt';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Bot } from '../../bot/bot.ts';
import type { Adapter } from '../../bot/chat.ts';
import type { BotContext } from '../../bot/context.ts';
import type { SlackConfig } from '../../config.ts';
import type { Host } from '../host.ts';
import { clientOptionsOf, loggerOf, patiently, refusalOf, setupErrorOf } from './api.ts';
import { FORM_ID, INPUT_ID } from './blocks.ts';
import { type FormMemory, type Origin, SlackExchange } from './exchange.ts';
import { EVENTS_PATH } from './manifest.ts';
import { questionOf, renamer } from './names.ts';
import { SlackPoster } from './poster.ts';
import { transportOf } from './receivers.ts';
import { serverOf, Workspaces } from './workspaces.ts';

const RECONCILE_EVERY_MS = 86_400_000;

/** Erases the workspaces that removed the app while the bot was not running. */
async function reconcile({ store }: BotContext, workspaces: Workspaces): Promise<void> {
  for (const server of workspaces.installed()) {
    const refusal = await workspaces
      .clientOf(server)
      .auth.test()
      .then(() => undefined, refusalOf);
    if (refusal === 'account_inactive' || refusal === 'token_revoked') store.eraseServer(server);
  }
}

/** @throws SetupError */
export async function startSlack(config: SlackConfig, context: BotContext, bot: Bot, host: Host): Promise<Adapter> {
  const { log, metrics, store, catalogue } = context;
  const names = context.config.slackNames;
  const onFault = (error: unknown): void => {
    metrics.faults.inc({ source: 'slack' });
    log.warn({ error }, 'Slack failed');
  };
  const logger = loggerOf(log);
  const workspaces = new Workspaces(config, store, clientOptionsOf(config, logger));
  // A wrong key is found now, not by the first student to ask.
  for (const server of workspaces.installed().slice(0, 1)) workspaces.tokenOf(server);
  const { botToken } = config;
  if (botToken) {
    await patiently(() => workspaces.clientWith(botToken).auth.test()).catch((error) => {
      throw setupErrorOf(error, 'SLACK_BOT_TOKEN', config);
    });
  }

  const rename = renamer(names, catalogue);
  // Slack allows each workspace about 50 edits and 100 uploads a minute. Some edits are kept for the answers.
  const edits = new RateLimiterMemory({ points: 6, duration: 10 });
  const uploads = new RateLimiterMemory({ points: 100, duration: 60 });
  const exchangeOf = (origin: Origin): SlackExchange =>
    new SlackExchange(origin, { client: workspaces.clientOf(serverOf(origin.team)), rename, edits, uploads, onFault });

  const transport = transportOf(config, names, workspaces, logger);
  const app = new App({
    receiver: transport.receiver,
    authorize: async ({ teamId }) => workspaces.authorize(teamId),
    clientOptions: clientOptionsOf(config, logger),
    logger,
    ignoreSelf: false,
    convoStore: false,
  });
  app.error(async (error) => onFault(error));

  // An acknowledgement that is lost with its socket is no reason to lose the answer, which goes by HTTP.
  const acknowledge = (ack: () => Promise<void>): Promise<void> => ack().catch(onFault);

  app.command(/^\//, async ({ command, ack }) => {
    await acknowledge(ack);
    const {
      team_id: team,
      channel_id: channel,
      user_id: user,
      user_name: userName,
      response_url: responseUrl,
    } = command;
    await bot.command(
      exchangeOf({ team, channel, user, userName, responseUrl }),
      questionOf(names, command.command, command.text ?? ''),
    );
  });

  app.action<BlockButtonAction>(/^/, async ({ body, action, ack, context: { teamId = '' } }) => {
    await acknowledge(ack);
    const origin: Origin = {
      team: teamId,
      channel: body.channel?.id ?? body.container?.channel_id ?? '',
      user: body.user.id,
      userName: body.user.username,
      responseUrl: body.response_url,
      triggerId: body.trigger_id,
      onPublicMessage: body.container?.is_ephemeral === false,
    };
    await bot.click(exchangeOf(origin), action.action_id);
  });

  app.view(FORM_ID, async ({ body, view, ack, context: { teamId = '' } }) => {
    await acknowledge(ack);
    const { id, ...memory }: FormMemory = JSON.parse(view.private_metadata);
    const origin = { ...memory, team: teamId, user: body.user.id, userName: body.user.name };
    await bot.click(exchangeOf(origin), id, view.state.values[INPUT_ID][INPUT_ID].value ?? '');
  });

  app.event('app_uninstalled', async ({ body }) => store.eraseServer(serverOf(body.team_id)));
  app.event('tokens_revoked', async ({ body, event }) => {
    if (event.tokens.bot?.length) store.eraseServer(serverOf(body.team_id));
  });

  const port = await transport.start().catch(async (error) => {
    await transport.stop();
    throw error;
  });
  const local = `http://${config.host}:${port}`;
  host.say(
    config.appToken
      ? `Connected to Slack. Try /${names.command} help.`
      : `Listening for Slack at ${local}${EVENTS_PATH}`,
  );
  if (config.oauth) host.say(`Add it to a workspace: ${names.publicUrl ?? local}/slack/install`);
  const check = (): void => void reconcile(context, workspaces).catch(onFault);
  check();
  const timer = setInterval(check, RECONCILE_EVERY_MS).unref();

  return {
    platform: 'slack',
    poster: new SlackPoster(workspaces, rename),
    connected: transport.connected,
    stop() {
      clearInterval(timer);
      return transport.stop();
    },
  };
}
