import { type Interaction, PermissionFlagsBits, PermissionsBitField } from 'discord.js';
import type { Asker } from '../../bot/chat.ts';

export const serverOf = (guildId: string): string => `discord:${guildId}`;

export function askerOf({ guildId, guild, channelId, channel, user, memberPermissions }: Interaction): Asker {
  // Outside a server each conversation counts as one, for limits and stored data alike.
  const server = serverOf(guildId ?? `dm:${channelId}`);
  const may = (permission: bigint): boolean => memberPermissions?.has(permission) ?? false;
  return {
    server,
    channel: channelId ?? '',
    parentChannel: channel?.isThread() ? (channel.parentId ?? undefined) : undefined,
    user: `discord:${user.id}`,
    inServer: guild !== null,
    isAdmin: async () => may(PermissionFlagsBits.ManageGuild),
    isModerator: async () => may(PermissionFlagsBits.ManageMessages) || may(PermissionFlagsBits.ManageGuild),
  };
}

const { ViewChannel, SendMessages, SendMessagesInThreads, EmbedLinks, AttachFiles, ReadMessageHistory } =
  PermissionFlagsBits;

/** Only daily posts need any. The history is read to see whether a post in doubt arrived. */
export const INVITE_PERMISSIONS =
  ViewChannel | SendMessages | SendMessagesInThreads | EmbedLinks | AttachFiles | ReadMessageHistory;

/** What the bot lacks for posting, named as in Discord's settings. */
export function missingPermissions(held: Readonly<PermissionsBitField>, inThread: boolean): string[] {
  const needed = new PermissionsBitField([
    ViewChannel,
    inThread ? SendMessagesInThreads : SendMessages,
    EmbedLinks,
    AttachFiles,
  ]);
  return held.missing(needed).map((name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
}
