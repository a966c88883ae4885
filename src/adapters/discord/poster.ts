import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIMessage,
  RESTJSONErrorCodes as Codes,
  DiscordAPIError,
  RateLimitError,
  type REST,
  Routes,
} from 'discord.js';
import type { Delivery, Message, Place, Poster } from '../../bot/chat.ts';
import { Turns } from '../../turns.ts';
import { DEFAULT_FILE_BYTES, payloadOf } from './format.ts';

export const CHANNEL_DELETED = 'The channel was deleted.';

const REASONS: Readonly<Record<string, string>> = {
  [Codes.UnknownChannel]: CHANNEL_DELETED,
  [Codes.UnknownGuild]: 'The bot is no longer in the server.',
  [Codes.MissingAccess]: 'The bot can no longer see the channel: give it the permission View Channel.',
  [Codes.MissingPermissions]: 'The bot lost a permission: give it Send Messages, Embed Links and Attach Files.',
  [Codes.ThreadLocked]: 'The thread is locked.',
  [Codes.MessageWasBlockedByAutomaticModeration]: 'AutoMod blocked a post.',
};

/** Discord allows 50 requests a second. discord.js would send them in bursts, which a second can straddle. */
const SPACING_MS = 26;
const PAGE = 100;
/** Discord's clock and ours may differ. */
const SKEW_MS = 600_000;

export class DiscordPoster implements Poster {
  /** Discord promises “a few minutes”. */
  readonly dropsRepeatsForMs = 120_000;
  private readonly turns = new Turns();
  private lastRequestAt = 0;

  /** @param rest must not retry by itself, or a refusal could follow an attempt that got through */
  constructor(private readonly rest: REST) {}

  async post(place: Place, message: Message, key: string, fileBytes = DEFAULT_FILE_BYTES): Promise<Delivery> {
    const { body, files } = payloadOf(message, fileBytes);
    await this.pace();
    try {
      await this.rest.post(Routes.channelMessages(place.channel), {
        body: { ...body, nonce: key, enforce_nonce: true },
        files,
      });
      return { outcome: 'sent' };
    } catch (error) {
      if (error instanceof RateLimitError) return { outcome: 'later', afterMs: error.retryAfter };
      if (!(error instanceof DiscordAPIError)) return { outcome: 'unknown' };
      // A bad token is the operator's to mend, and no reason to switch off every class's posts.
      if (error.status === 401) return { outcome: 'later', afterMs: 600_000 };
      const filesRefused = error.code === Codes.MissingPermissions || error.code === Codes.RequestEntityTooLarge;
      if (filesRefused && files.length > 0) return this.post(place, message, key, 0);
      return { outcome: 'refused', reason: REASONS[error.code] ?? `Discord refused a post with code ${error.code}.` };
    }
  }

  async hasPost({ channel }: Place, key: string, since: number): Promise<boolean | undefined> {
    await this.pace();
    const query = new URLSearchParams({ limit: String(PAGE) });
    const found = await this.rest.get(Routes.channelMessages(channel), { query }).catch((error) => {
      if (!(error instanceof DiscordAPIError)) throw error;
    });
    // Without the permission Read Message History the list is empty.
    if (!Array.isArray(found) || found.length === 0) return undefined;
    const messages: APIMessage[] = found;
    if (messages.some((message) => JSON.stringify(message.components ?? []).includes(key))) return true;
    const seenFarEnough = messages.length < PAGE || Date.parse(messages[PAGE - 1].timestamp) < since - SKEW_MS;
    return seenFarEnough ? false : undefined;
  }

  private pace(): Promise<void> {
    return this.turns.take(async () => {
      const early = this.lastRequestAt + SPACING_MS - performance.now();
      if (early > 0) await sleep(early);
      this.lastRequestAt = performance.now();
    });
  }
}
