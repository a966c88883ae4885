import { newKey } from '../../store/packing.ts';
import type { Post } from '../../store/posts.ts';
import type { Schedule } from '../../store/schedules.ts';
import { button } from '../buttons.ts';
import type { Adapter, Poster } from '../chat.ts';
import type { BotContext } from '../context.ts';
import { replyMessage } from '../messages.ts';
import { dateOwed, nextTime } from './calendar.ts';
import { type PostMaker, valueIn } from './post-maker.ts';

/** Posts on their way at once, for each platform. */
const AT_ONCE = 8;
/** How long a schedule stays with the process that took it. The hold is renewed while that process lives. */
const HOLD_MS = 30_000;
const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 600_000;

/** `settled`: nothing more is owed for the date. A number is the least wait before another try. */
type Outcome = 'settled' | number;

const nameOf = ({ server, channel }: Schedule): string => `${server} ${channel}`;

/**
 * Sends the daily posts, once each. A post is recorded as `sending` before it is sent, so after a kill or a platform's
 * failure it is known to be in doubt, and it is sent again only when that cannot make a second one.
 */
export class Scheduler {
  private readonly active = new Map<string, { schedule: Schedule; heldAt: number }>();
  private readonly failures = new Map<string, number>();
  private readonly lanes = new Map<Promise<void>, Adapter>();
  private stopping = false;

  constructor(
    private readonly context: BotContext,
    private readonly postMaker: PostMaker,
  ) {}

  /** Starts on whatever is due, and resolves when nothing is on its way. */
  async tick(adapters: readonly Adapter[]): Promise<void> {
    const { store, now } = this.context;
    for (const held of this.active.values()) {
      if (now() - held.heldAt < HOLD_MS / 3) continue;
      held.heldAt = now();
      store.schedules.hold(held.schedule, now() + HOLD_MS);
    }
    for (const adapter of adapters) {
      while ([...this.lanes.values()].filter((owner) => owner === adapter).length < AT_ONCE) {
        const first = this.take(adapter);
        if (!first) break;
        const lane: Promise<void> = this.workThrough(adapter, first).finally(() => this.lanes.delete(lane));
        this.lanes.set(lane, adapter);
      }
    }
    await Promise.all(this.lanes.keys());
  }

  async stop(): Promise<void> {
    this.stopping = true;
    await Promise.all(this.lanes.keys());
  }

  private take({ platform }: Adapter): Schedule | undefined {
    const { store, now } = this.context;
    if (this.stopping) return undefined;
    const schedule = store.schedules.takeDue(platform, now(), now() + HOLD_MS);
    return schedule && this.active.has(nameOf(schedule)) ? undefined : schedule;
  }

  private async workThrough(adapter: Adapter, first: Schedule): Promise<void> {
    try {
      for (let schedule: Schedule | undefined = first; schedule; schedule = this.take(adapter)) {
        await this.serve(schedule, adapter.poster);
      }
    } catch (error) {
      // The hold runs out by itself, and the schedule is taken again.
      this.context.metrics.faults.inc({ source: 'store' });
      this.context.log.error({ error }, 'a schedule could not be updated');
    }
  }

  private async serve(schedule: Schedule, poster: Poster): Promise<void> {
    const { store, now, log, metrics } = this.context;
    const [name, began] = [nameOf(schedule), now()];
    this.active.set(name, { schedule, heldAt: began });
    const outcome = await this.attempt(schedule, poster, began).catch((error) => {
      metrics.posts.inc({ outcome: 'failed' });
      log.warn({ error }, 'a daily post failed and will be tried again');
      return 0;
    });
    this.active.delete(name);
    const failures = this.failures.get(name) ?? 0;
    if (outcome === 'settled') {
      this.failures.delete(name);
      store.schedules.advance(schedule, nextTime(schedule, began));
    } else {
      this.failures.set(name, failures + 1);
      const backOff = Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** failures);
      store.schedules.hold(schedule, now() + Math.max(outcome, backOff));
    }
  }

  private async attempt(schedule: Schedule, poster: Poster, time: number): Promise<Outcome> {
    const { posts } = this.context.store;
    const date = dateOwed(schedule, schedule.dueAt, time);
    if (!date) return 'settled';
    const post = posts.on(schedule, date) ?? (await this.prepare(schedule, date));
    if (post?.state === 'ready') return this.send(post, poster);
    return post?.state === 'sending' ? this.resolveDoubt(post, poster) : 'settled';
  }

  private async prepare(schedule: Schedule, date: string): Promise<Post | undefined> {
    const { posts, schedules } = this.context.store;
    const reply = await this.postMaker.make(schedule, schedule.level, date);
    // An admin may have switched it off, or removed the bot, meanwhile.
    if (schedules.at(schedule)?.stopped !== null) return undefined;
    const [number, kind] = ['number', 'kind'].map((key) => String(valueIn(reply, key)));
    const { server, channel } = schedule;
    posts.add({ key: newKey(), server, channel, date, number, kind, state: 'ready', triedAt: 0 }, reply);
    return posts.on(schedule, date);
  }

  private async resolveDoubt(post: Post, poster: Poster): Promise<Outcome> {
    const { store, now, metrics } = this.context;
    const found = await poster.hasPost(post, post.key, post.triedAt);
    if (found === false) return this.send(post, poster, true);
    if (!found && now() - post.triedAt < poster.dropsRepeatsForMs) return this.send(post, poster, false);
    store.posts.settle(post, found ? 'sent' : 'unsure');
    metrics.posts.inc({ outcome: found ? 'found' : 'unsure' });
    return 'settled';
  }

  /** @param absent whether the post is known not to be in the channel yet */
  private async send(post: Post, poster: Poster, absent = true): Promise<Outcome> {
    const { store, now, log, metrics } = this.context;
    if (!post.reply) return 'settled';
    if (!store.posts.beginSending(post, absent ? now() : post.triedAt)) return 0;
    const answer = {
      ...button(post.reply.dialogue?.choices[0].label ?? 'Answer', 'challenge', post.key),
      primary: true,
    };
    const delivery = await poster.post(post, replyMessage(post.reply, [answer]), post.key);
    metrics.posts.inc({ outcome: delivery.outcome });
    log.info({ outcome: delivery.outcome }, 'daily post');
    if (delivery.outcome === 'unknown') return 0;
    if (delivery.outcome === 'sent') store.posts.settle(post, 'sent');
    else if (absent) store.posts.markUnsent(post.key);
    if (delivery.outcome === 'refused') store.schedules.stop(post, delivery.reason);
    return delivery.outcome === 'later' ? delivery.afterMs : 'settled';
  }
}
