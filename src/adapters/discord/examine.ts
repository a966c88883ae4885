import { type APIApplication, Client, DiscordAPIError, PermissionFlagsBits, Routes } from 'discord.js';
import { listed, plural } from '../../bot/wording.ts';
import type { DiscordConfig } from '../../config.ts';
import { type Finding, fault, fine, warning } from '../../operations/finding.ts';
import type { Place } from '../../store/schedules.ts';
import { allowsUserInstall, gatewayOf, inviteLink, restOptionsOf } from './api.ts';
import { missingPermissions } from './asker.ts';

async function examineChannel(client: Client, botId: string, { server, channel: id }: Place): Promise<Finding> {
  try {
    const guild = await client.guilds.fetch(server.replace('discord:', ''));
    const channel = await guild.channels.fetch(id);
    if (channel?.isThread() && channel.parentId) await guild.channels.fetch(channel.parentId);
    const held = channel?.permissionsFor(await guild.members.fetch(botId));
    const missing = held ? missingPermissions(held, channel?.isThread() ?? false) : ['View Channel'];
    if (missing.length > 0) return fault(`Channel ${id} has daily posts: give the bot ${listed(missing)} there.`);
    if (held?.has(PermissionFlagsBits.ReadMessageHistory)) return fine(`The bot may post in channel ${id}.`);
    return warning(
      `Give the bot Read Message History in channel ${id}, or a failure at Discord can cost a daily post.`,
    );
  } catch (error) {
    if (!(error instanceof DiscordAPIError)) throw error;
    return fault(`Channel ${id} has daily posts, and is deleted or hidden from the bot: give it View Channel there.`);
  }
}

/**
 * Asks only by REST, so a running bot is not disturbed.
 * @throws SetupError
 */
export async function* examineDiscord(config: DiscordConfig, places: readonly Place[]): AsyncGenerator<Finding> {
  const { shards, session_start_limit: limit } = await gatewayOf(config);
  yield fine(`Discord accepts the token: ${plural(shards, 'shard')}, ${limit.remaining} of today’s connections left.`);
  const client = new Client({ intents: [], rest: restOptionsOf(config) });
  client.rest.setToken(config.token);
  try {
    const application = (await client.rest.get(Routes.currentApplication())) as APIApplication;
    yield fine(`The invite link is ${inviteLink(application.id)}`);
    if (application.interactions_endpoint_url) {
      yield fault('Commands are sent elsewhere: clear “Interactions Endpoint URL” in the Developer Portal.');
    }
    if (!allowsUserInstall(application)) {
      yield warning(
        'People cannot add the bot to their own account: tick “User Install” on the portal’s Installation page, and restart the bot.',
      );
    }
    for (const place of places) yield await examineChannel(client, application.bot?.id ?? application.id, place);
  } finally {
    await client.destroy();
  }
}
