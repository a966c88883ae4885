import type { webApi } from '@slack/bolt';
import type { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Asker, Exchange, Form, Message, Target } from '../../bot/chat.ts';
import { plainMessage } from '../../bot/messages.ts';
import { Refusal } from '../../bot/refusal.ts';
import { line, waitOf } from '../../bot/wording.ts';
import type { Part } from '../../render/reply.ts';
import { Turns } from '../../turns.ts';
import { clipped } from '../text.ts';
import { isInDoubt, patiently, rateLimitMs, refusalOf, whenAllowed } from './api.ts';
import { type Content, contentOf, modalOf } from './blocks.ts';
import type { Rename } from './names.ts';
import { reasonOf } from './poster.ts';
import { ResponseUrl } from './response-url.ts';
import { upload } from './uploads.ts';
import { serverOf } from './workspaces.ts';

/** Where a command, a click or a form came from. */
export interface Origin {
  readonly team: string;
  readonly channel: string;
  readonly user: string;
  readonly userName?: string;
  readonly responseUrl?: string;
  readonly triggerId?: string;
  /** For a click: whether everyone sees the message that it was on. */
  readonly onPublicMessage?: boolean;
}

/** What a form carries from the click that opened it, since a submission has no channel or address of its own. */
export interface FormMemory extends Pick<Origin, 'channel' | 'responseUrl' | 'onPublicMessage'> {
  readonly id: string;
}

export interface SlackTools {
  readonly client: webApi.WebClient;
  readonly rename: Rename;
  /** Edits for each workspace, whose limit all running jobs share. */
  readonly edits: RateLimiterMemory;
  /** Uploads for each workspace. Beyond the limit they would only pile up in memory. */
  readonly uploads: RateLimiterMemory;
  onFault(error: unknown): void;
}

/** Through a response URL, progress may take two of the five uses, this far apart. */
const SPARSE_PROGRESS_MS = 20_000;

const allowed = (limiter: RateLimiterMemory, key: string, count = 1): Promise<boolean> =>
  limiter.consume(key, count).then(
    () => true,
    () => false,
  );

/**
 * Text goes by the response URL, which works wherever a command does. Only live progress and uploads need the Web API,
 * and with it the bot's presence in the channel.
 */
export class SlackExchange implements Exchange {
  readonly asker: Asker;
  private target: Target = 'private';
  private readonly url: ResponseUrl;
  /** So that a slow edit cannot overtake the answer. */
  private readonly turns = new Turns();
  /** The timestamp of the public message that shows progress. */
  private live: string | undefined;
  private lastNoticeAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly origin: Origin,
    private readonly tools: SlackTools,
  ) {
    const server = serverOf(origin.team);
    const isAdmin = async (): Promise<boolean> => {
      const { user } = await patiently(() => tools.client.users.info({ user: origin.user }));
      return Boolean(user?.is_admin || user?.is_owner || user?.is_primary_owner);
    };
    this.asker = {
      server,
      channel: origin.channel,
      user: `${server}:${origin.user}`,
      inServer: true,
      isAdmin,
      isModerator: isAdmin,
    };
    this.url = new ResponseUrl(origin.responseUrl);
  }

  expect(target: Target): void {
    this.target = target;
  }

  progress(message: Message): Promise<boolean> {
    return this.turns.take(async () => {
      const { client, edits } = this.tools;
      const { channel, team } = this.origin;
      const content = this.content(message, this.isPublic());
      if (this.live) return !(await allowed(edits, team)) || (await this.edit(this.live, content)) !== 'deleted';
      const first = this.lastNoticeAt === Number.NEGATIVE_INFINITY;
      if (first && this.target === 'public') {
        this.live = (await client.chat.postMessage({ channel, ...content }).catch(() => undefined))?.ts;
        if (this.live) return true;
      }
      // A command's own response URL cannot replace what it sent, so it gives one notice, and privately.
      const again =
        this.target === 'replace' && this.url.used < 2 && performance.now() - this.lastNoticeAt > SPARSE_PROGRESS_MS;
      if (!first && !again) return true;
      this.lastNoticeAt = performance.now();
      await this.url.send(
        this.target === 'replace' ? this.routed(content, 'replace') : this.routed(this.content(message), 'private'),
        1,
      );
      return true;
    });
  }

  answer(message: Message): Promise<readonly string[]> {
    return this.turns.take(async () => {
      const hasUploads = message.pictures.length + message.files.length > 0;
      const where = hasUploads && !this.isPublic() ? 'Pictures and files go to your direct messages with the app' : '';
      const content = this.content(message, this.isPublic(), where);
      const edited = this.live ? await this.edit(this.live, content) : 'failed';
      if (edited === 'deleted') return [];
      if (edited === 'failed') {
        await this.send(content, this.target);
        await this.withdraw();
      }
      this.live = undefined;
      return hasUploads ? this.share(message) : [];
    });
  }

  whisper(message: Message): Promise<void> {
    return this.turns.take(async () => {
      await this.withdraw();
      await this.send(this.content(message), 'private');
    });
  }

  async openForm(form: Form): Promise<void> {
    const { channel, responseUrl, onPublicMessage, triggerId = '' } = this.origin;
    const memory: FormMemory = { id: form.id, channel, responseUrl, onPublicMessage };
    const view = modalOf(form, this.tools.rename, JSON.stringify(memory));
    // The click's permission to open a form lasts three seconds, so only a new click can try again.
    await this.tools.client.views.open({ trigger_id: triggerId, view }).catch((error) => {
      this.tools.onFault(error);
      throw new Refusal(
        'busy',
        `Slack did not open the form. Press the button again in ${waitOf(rateLimitMs(error) ?? 0)}.`,
      );
    });
  }

  async remove(uploads: readonly string[]): Promise<void> {
    const { client, onFault } = this.tools;
    if (!(await this.url.send({ delete_original: true }))) throw new Error('Slack did not delete the message.');
    await Promise.all(uploads.map((file) => patiently(() => client.files.delete({ file })).catch(onFault)));
  }

  async announce(message: Message): Promise<string | undefined> {
    const { client } = this.tools;
    const { channel } = this.origin;
    try {
      await whenAllowed(() => client.chat.postMessage({ channel, ...this.content(message) }));
      // Only a member can look whether a post in doubt arrived. A private channel refuses, and has the bot already.
      await patiently(() => client.conversations.join({ channel })).catch(() => undefined);
      return undefined;
    } catch (error) {
      const refusal = isInDoubt(error) ? undefined : refusalOf(error);
      return refusal ? reasonOf(refusal) : 'Slack did not take a trial post just now: try again in a minute.';
    }
  }

  private isPublic(): boolean {
    return this.target === 'public' || (this.target === 'replace' && this.origin.onPublicMessage === true);
  }

  /** Slack does not show who gave a command, so a public message says. A mention would ping them. */
  private content(message: Message, signed = false, note = ''): Content {
    const { userName } = this.origin;
    const footer = [message.footer, signed && userName && `Asked by ${userName}`, note].filter(Boolean).join(' · ');
    return contentOf({ ...message, footer }, this.tools.rename);
  }

  private routed(content: Partial<Content>, target: Target): object {
    const isPublic = target !== 'private' && this.isPublic();
    return { ...content, response_type: isPublic ? 'in_channel' : 'ephemeral', replace_original: target === 'replace' };
  }

  private async send(content: Content, target: Target): Promise<void> {
    if (await this.url.send(this.routed(content, target))) return;
    const { chat } = this.tools.client;
    const { channel, user } = this.origin;
    const post = async (what: Content | Omit<Content, 'blocks'>): Promise<void> => {
      if (target !== 'private' && this.isPublic()) await whenAllowed(() => chat.postMessage({ channel, ...what }));
      else await whenAllowed(() => chat.postEphemeral({ channel, user, ...what }));
    };
    await post(content).catch(async (error) => {
      if (isInDoubt(error)) throw error;
      // Slack publishes no schema for blocks. If it is they that were refused, the words can still arrive.
      this.tools.onFault(error);
      const { blocks: _, ...words } = content;
      if (!(await this.url.send(this.routed(words, target), 1))) await post(words);
    });
  }

  private async edit(ts: string, { text, blocks }: Content): Promise<'done' | 'deleted' | 'failed'> {
    try {
      await this.tools.client.chat.update({ channel: this.origin.channel, ts, text, blocks, parse: 'none' });
      return 'done';
    } catch (error) {
      return refusalOf(error) === 'message_not_found' ? 'deleted' : 'failed';
    }
  }

  private async withdraw(): Promise<void> {
    const { live: ts, tools, origin } = this;
    this.live = undefined;
    if (ts) await patiently(() => tools.client.chat.delete({ channel: origin.channel, ts })).catch(tools.onFault);
  }

  /** Tries the channel and then the asker's direct messages. The text has gone already, whatever happens here. */
  private async share(message: Message): Promise<readonly string[]> {
    const { client, uploads, onFault } = this.tools;
    const { channel, user, team } = this.origin;
    const tell = (...body: Part[]): Promise<void> =>
      this.send(this.content(plainMessage('', body)), 'private').catch(onFault);
    const describe = async (why: string): Promise<readonly string[]> => {
      const described = message.pictures.map(
        ({ alt }): Part => ({ kind: 'line', spans: [{ text: clipped(alt, 300), code: false }] }),
      );
      await tell(line(why), ...described);
      return [];
    };
    const all = [...message.pictures, ...message.files];
    const names = all.map((file) => file.name).join(', ');
    if (!(await allowed(uploads, team, all.length))) {
      return describe(`Slack takes only so many uploads a minute. For ${names}, ask again in a minute.`);
    }
    try {
      if (this.isPublic()) {
        const shared = await upload(client, message, channel).catch((error) => {
          if (!['not_in_channel', 'channel_not_found'].includes(refusalOf(error) ?? '')) throw error;
        });
        if (shared) return shared;
      }
      const direct = (await patiently(() => client.conversations.open({ users: user }))).channel?.id;
      if (!direct) throw new Error('Slack opened no conversation.');
      await upload(client, message, direct);
      if (this.isPublic())
        await tell(line('The pictures and files are in your direct messages. `/invite @Residue` lets them come here.'));
    } catch (error) {
      onFault(error);
      return describe(`Slack would not take ${names}.`);
    }
    return [];
  }
}
