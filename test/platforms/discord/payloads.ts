// The objects that Discord sends, with the fields that discord.js reads.
import { CATALOGUE } from '../../../commands/registry.ts';
import { SERVER_COMMANDS } from '../../../src/command/server-commands.ts';
import type { Who } from '../stand-in.ts';

const snowflake = (kind: number, n: number) => `${kind}${String(n).padStart(17, '0')}`;
export const APPLICATION = snowflake(1, 1);
/** A server's shard is its id, less the low 22 bits, modulo the number of shards. */
export const guildId = (server: number) => String((50_000_000_000n + BigInt(server)) << 22n);
export const channelId = ({ server = 1, channel = 1, user = 1 }: Who) =>
  snowflake(3, server ? server * 10_000 + channel : 1e12 + user);
export const eventId = (n: number) => snowflake(5, n);
/** Channels from this number up are private threads in channel 1, of which Discord tells the bot nothing in advance. */
export const FIRST_THREAD = 9000;

export const userOf = (n: number) => ({
  id: snowflake(4, n),
  username: `student${n}`,
  discriminator: '0',
  avatar: null,
});
export const BOT_USER = { id: APPLICATION, username: 'Residue', discriminator: '0', avatar: null, bot: true };

export function channelOf(who: Who) {
  if (who.server === 0) return { id: channelId(who), type: 1, recipients: [userOf(who.user)] };
  const channel = { id: channelId(who), type: 0, guild_id: guildId(who.server ?? 1), name: 'maths' };
  return who.channel >= FIRST_THREAD ? { ...channel, type: 12, parent_id: channelId({ ...who, channel: 1 }) } : channel;
}

export function guildOf(server: number) {
  const everyone = { id: guildId(server), name: '@everyone', permissions: '0', position: 0, colors: {} };
  const joined_at = '2026-01-01T00:00:00Z';
  return {
    id: guildId(server),
    name: 'School',
    joined_at,
    roles: [everyone],
    channels: [channelOf({ server })],
    members: [],
  };
}

const ROLE_BITS = { admin: 1n << 5n, moderator: 1n << 13n };
/** View Channel, Send Messages, Embed Links, Attach Files, Read Message History and Send Messages in Threads. */
export const POSTING_BITS = [10n, 11n, 14n, 15n, 16n, 38n].reduce((bits, bit) => bits | (1n << bit), 0n);

export function interactionOf(id: string, who: Who, appPermissions: bigint) {
  const user = userOf(who.user);
  const member = { user, roles: [], permissions: String(ROLE_BITS[who.role] ?? 0n), joined_at: '2026-01-01T00:00:00Z' };
  return {
    id,
    application_id: APPLICATION,
    token: `token${id}`,
    version: 1,
    channel: channelOf(who),
    channel_id: channelId(who),
    app_permissions: String(appPermissions),
    attachment_size_limit: 10 * 2 ** 20,
    entitlements: [],
    authorizing_integration_owners: who.server ? { 0: guildId(who.server) } : { 1: user.id },
    ...(who.server ? { guild_id: guildId(who.server), member } : { user }),
  };
}

/** Fills in a registered command's options as a person would, and refuses what Discord's client would not send. */
export function commandDataOf(typed: string, registered) {
  const [bare, ...named] = typed.slice(1).split(/\s+([a-z-]+)=/);
  const words = bare.split(/\s+/);
  const name = words.shift();
  const command = registered.find((entry) => entry.name === name);
  if (!command) throw new Error(`/${name} is not registered.`);
  const subName = command.options[0]?.type === 1 ? words.shift() : undefined;
  const offered = (subName ? command.options.find((sub) => sub.name === subName) : command).options;
  const values = new Map<string, string>();
  for (let i = 0; i < named.length; i += 2) values.set(named[i], named[i + 1]);
  const entry = [...CATALOGUE, ...SERVER_COMMANDS].find((known) => known.name === name);
  const open = (entry.subcommands.find((sub) => sub.name === subName) ?? entry).parameters
    .filter((parameter) => parameter.positional && !values.has(parameter.name))
    .map((parameter) => parameter.name.toLowerCase());
  for (const [i, key] of open.entries()) {
    if (words.length > 0) values.set(key, words.splice(0, i === open.length - 1 ? words.length : 1).join(' '));
  }
  for (const option of offered)
    if (option.required && !values.has(option.name)) throw new Error(`${option.name} is required.`);
  const options = [...values].map(([key, value]) => {
    const option = offered.find((candidate) => candidate.name === key);
    if (!option || option.choices?.every((choice) => choice.value !== value))
      throw new Error(`${key}=${value} is not offered.`);
    return { name: key, type: option.type, value };
  });
  return { id: APPLICATION, name, type: 1, options: subName ? [{ name: subName, type: 1, options }] : options };
}
