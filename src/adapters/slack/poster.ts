import { setTimeout as sleep } from 'node:timers/promises';
import type { Delivery, Message, Place, Poster } from '../../bot/chat.ts';
import { isInDoubt, rateLimitMs, refusalOf } from './api.ts';
import { contentOf } from './blocks.ts';
import type { Rename } from './names.ts';
import { upload } from './uploads.ts';
import type { Workspaces } from './workspaces.ts';

const INVITE = 'The bot is not in the channel: add it with `/invite @Residue`.';

const REASONS: Readonly<Record<string, string>> = {
  not_in_channel: INVITE,
  channel_not_found: 'The channel was deleted, or the bot is not in it: add it with `/invite @Residue`.',
  is_archived: 'The channel is archived.',
  restricted_action: 'The workspace does not let the bot post in the channel.',
  missing_scope: 'The app lacks the scope chat:write: install it again from its manifest.',
};

export const reasonOf = (refusal: string): string => REASONS[refusal] ?? `Slack refused a post (${refusal}).`;

/** A bad token is the operator's to mend, and no reason to switch off every class's posts. */
const TOKEN_REFUSALS = ['invalid_auth', 'not_authed', 'token_expired', 'token_revoked', 'account_inactive'];
/** Slack refuses an image block until it has processed the upload. After the last wait the text goes alone. */
const IMAGE_WAITS_MS = [500, 1000, 2000];
/** Slack's clock and ours may differ, and a post may have waited behind its picture. */
const SKEW_MS = 600_000;

export class SlackPoster implements Poster {
  readonly dropsRepeatsForMs = 0;

  constructor(
    private readonly workspaces: Workspaces,
    private readonly rename: Rename,
  ) {}

  async post({ server, channel }: Place, message: Message): Promise<Delivery> {
    if (!this.workspaces.tokenOf(server)) return { outcome: 'refused', reason: 'The app is no longer installed.' };
    const client = this.workspaces.clientOf(server);
    let ids: string[] = [];
    try {
      if (message.pictures.length > 0) ids = await upload(client, { ...message, files: [] });
    } catch (error) {
      const afterMs = rateLimitMs(error);
      if (afterMs !== undefined) return { outcome: 'later', afterMs };
    }
    const images = ids.map((id, i) => ({ id, alt: message.pictures[i].alt }));
    for (let tries = 0; ; tries++) {
      const shown = tries <= IMAGE_WAITS_MS.length ? images : [];
      const footer = shown.length < message.pictures.length ? 'Slack would not take the picture.' : message.footer;
      try {
        await client.chat.postMessage({ channel, ...contentOf({ ...message, footer }, this.rename, shown) });
        return { outcome: 'sent' };
      } catch (error) {
        if (refusalOf(error) !== 'invalid_blocks' || shown.length === 0) return deliveryOf(error);
        await sleep(IMAGE_WAITS_MS[tries] ?? 0);
      }
    }
  }

  async hasPost({ server, channel }: Place, key: string, since: number): Promise<boolean | undefined> {
    try {
      // An app that is distributed outside the Marketplace gets 15 messages a call, so the span is kept short.
      const [oldest, latest] = [since - SKEW_MS, since + SKEW_MS].map((time) => String(Math.floor(time / 1000)));
      const { messages, has_more } = await this.workspaces
        .clientOf(server)
        .conversations.history({ channel, oldest, latest, limit: 999 });
      if (messages?.some((message) => JSON.stringify(message.blocks ?? []).includes(key))) return true;
      return messages && !has_more ? false : undefined;
    } catch (error) {
      if (isInDoubt(error) || refusalOf(error) === undefined) throw error;
      return undefined;
    }
  }
}

function deliveryOf(error: unknown): Delivery {
  if (isInDoubt(error)) return { outcome: 'unknown' };
  const refusal = refusalOf(error);
  if (refusal === undefined || /^rate_?limited$/.test(refusal))
    return { outcome: 'later', afterMs: rateLimitMs(error) ?? 60_000 };
  if (TOKEN_REFUSALS.includes(refusal)) return { outcome: 'later', afterMs: 600_000 };
  return { outcome: 'refused', reason: reasonOf(refusal) };
}
