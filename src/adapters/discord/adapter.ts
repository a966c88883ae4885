import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIApplication,
  type APIApplicationCommand,
  Client,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  type Interaction,
  Options,
  Partials,
  Routes,
  Status,
} from 'discord.js';
import type { Bot } from '../../bot/bot.ts';
import type { Adapter } from '../../bot/chat.ts';
import { suggestZones } from '../../bot/class/zones.ts';
import type { BotContext } from '../../bot/context.ts';
import { waitOf } from '../../bot/wording.ts';
import { type DiscordConfig, SetupError } from '../../config.ts';
import { isStoreFault } from '../../store/database.ts';
import type { Host } from '../host.ts';
import {
  allowsUserInstall,
  gatewayOf,
  inviteLink,
  restOf,
  restOptionsOf,
  TOKEN_REFUSED,
  waitBeforeConnecting,
} from './api.ts';
import { serverOf } from './asker.ts';
import { questionOf, slashCommandsOf } from './commands.ts';
import { DiscordExchange } from './exchange.ts';
import { INPUT_ID } from './format.ts';
import { CHANNEL_DELETED, DiscordPoster } from './poster.ts';

/** Every interaction brings all that is needed of these, and keeping them would grow with each new student. */
const UNCACHED = [
  'MessageManager',
  'GuildEmojiManager',
  'GuildStickerManager',
  'VoiceStateManager',
  'EntitlementManager',
];

function clientOf(config: DiscordConfig): Client {
  const onlyItself = { maxSize: 0, keepOverLimit: (one: { id: string }) => one.id === client.user?.id };
  const client: Client = new Client({
    intents: [GatewayIntentBits.Guilds],
    shards: 'auto',
    // A private thread is known only from the interactions in it, and its channel's switches must hold there too.
    partials: [Partials.Channel],
    rest: restOptionsOf(config),
    makeCache: Options.cacheWithLimits({
      ...Object.fromEntries(UNCACHED.map((manager) => [manager, 0])),
      UserManager: onlyItself,
      GuildMemberManager: onlyItself,
    }),
  });
  return client;
}

async function registerIfChanged({ store, catalogue, log }: BotContext, client: Client<true>): Promise<void> {
  const application = (await client.rest.get(Routes.currentApplication())) as APIApplication;
  const body = slashCommandsOf(catalogue, allowsUserInstall(application));
  const note = `discord commands ${client.application.id}`;
  const digest = createHash('sha256').update(JSON.stringify(body)).digest('hex');
  const route = Routes.applicationCommands(client.application.id);
  // Another program with the same token may have replaced the list since.
  const namesOf = (commands: readonly { name: string }[]): string => `${commands.map(({ name }) => name).sort()}`;
  if (
    store.note(note) === digest &&
    namesOf((await client.rest.get(route)) as APIApplicationCommand[]) === namesOf(body)
  )
    return;
  await client.rest.put(route, { body });
  log.info({ commands: body.length }, 'Discord commands registered');
  store.setNote(note, digest);
}

/** Keeps the list of servers, and erases those that removed the bot, also while it was not running. */
function reconcileServers({ store }: BotContext, client: Client<true>): void {
  const application = `discord:${client.application.id}`;
  const present = new Set(client.guilds.cache.map((guild) => serverOf(guild.id)));
  const known = new Set(store.installations.serversOf(application));
  for (const server of known) if (!present.has(server)) store.eraseServer(server);
  for (const server of present) if (!known.has(server)) store.installations.add(server, application);
}

const RECONCILE_EVERY_MS = 600_000;

/** @throws SetupError */
export async function startDiscord(config: DiscordConfig, context: BotContext, bot: Bot, host: Host): Promise<Adapter> {
  const { log, metrics, store, catalogue } = context;
  const onFault = (error: unknown): void => {
    metrics.faults.inc({ source: 'discord' });
    log.warn({ error }, 'Discord failed');
  };
  const wait = waitBeforeConnecting(await gatewayOf(config));
  if (wait > 0)
    host.say(`The bot has connected to Discord very often today, and waits ${waitOf(wait)} to protect its token.`);
  await sleep(wait);

  // Interaction routes are outside the bot's global limit, so they do not queue behind the daily posts.
  const replies = restOf(config, { globalRequestsPerSecond: Number.MAX_SAFE_INTEGER, handlerSweepInterval: 10_000 });
  const rejectOnRateLimit = ({ retryAfter }: { retryAfter: number }): boolean => retryAfter > 5000;
  const posts = restOf(config, { retries: 0, rejectOnRateLimit });
  const poster = new DiscordPoster(posts);

  async function handle(interaction: Interaction): Promise<void> {
    // No limit can be set on the cache of channels, which would keep every direct message's.
    if (!interaction.inGuild()) client.channels.cache.delete(interaction.channelId ?? '');
    if (interaction.isAutocomplete()) {
      const zones = suggestZones(interaction.options.getFocused(), 25);
      return interaction.respond(zones.map((zone) => ({ name: zone, value: zone })));
    }
    const exchange = new DiscordExchange(interaction, replies, poster, onFault);
    if (interaction.isChatInputCommand()) await bot.command(exchange, questionOf(interaction, catalogue));
    else if (interaction.isButton()) await bot.click(exchange, interaction.customId);
    else if (interaction.isModalSubmit()) {
      await bot.click(exchange, interaction.customId, interaction.fields.getTextInputValue(INPUT_ID));
    } else await bot.click(exchange, '');
    await exchange.settle();
  }

  const client = clientOf(config);
  const reconcile = (): void => {
    if (client.isReady()) reconcileServers(context, client);
  };
  const safely = (work: () => void): void => void Promise.resolve().then(work).catch(onFault);
  client
    .on(Events.InteractionCreate, (interaction) => void handle(interaction).catch(onFault))
    .on(Events.GuildCreate, () => safely(reconcile))
    .on(Events.GuildDelete, (guild) => safely(() => store.eraseServer(serverOf(guild.id))))
    .on(Events.Error, onFault)
    .on(Events.ShardError, onFault)
    .on(Events.ShardReconnecting, (shard) => log.info({ shard }, 'reconnecting to Discord'));
  for (const event of [Events.ChannelDelete, Events.ThreadDelete] as const) {
    client.on(event, (channel: { id: string; guildId?: string }) =>
      safely(() =>
        store.schedules.stop({ server: serverOf(channel.guildId ?? ''), channel: channel.id }, CHANNEL_DELETED),
      ),
    );
  }
  const ready = once(client, Events.ClientReady);
  const [, [connected]] = await Promise.all([client.login(config.token), ready]).catch((error) => {
    onFault(error);
    throw new SetupError('Discord closed the connection: check DISCORD_TOKEN, and run `residue doctor`.');
  });
  // discord.js reconnects by itself unless Discord has said that it cannot succeed.
  client.on(Events.ShardDisconnect, ({ code }) => {
    const refused = code === GatewayCloseCodes.AuthenticationFailed;
    host.fail(
      new SetupError(refused ? TOKEN_REFUSED : `Discord closed the connection with code ${code}: start the bot again.`),
    );
  });
  safely(reconcile);
  // An erasure that met a locked database is made good here.
  const timer = setInterval(() => safely(reconcile), RECONCILE_EVERY_MS).unref();
  await registerIfChanged(context, connected).catch((error) => {
    onFault(error);
    if (!isStoreFault(error)) host.say('Discord did not take the list of commands. The next start will send it again.');
  });
  host.say(`Connected to Discord as ${connected.user.username}. Invite it: ${inviteLink(connected.application.id)}`);

  return {
    platform: 'discord',
    poster,
    connected: () => client.isReady() && client.ws.shards.every((shard) => shard.status === Status.Ready),
    async stop() {
      clearInterval(timer);
      await client.destroy();
      for (const rest of [replies, posts]) {
        rest.clearHandlerSweeper();
        rest.clearHashSweeper();
      }
    },
  };
}
