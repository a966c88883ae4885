import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { Lane } from '../lane.ts';
import { type LocalRunnerOptions, threadLanes } from '../local-runner.ts';
import { connect, type OnError, orNothing } from './connection.ts';
import { CANCEL_CHANNEL, encode, HEARTBEAT_MS, KEY_PREFIX, type LaneName, type News, type Order } from './wire.ts';

const CLOSING_MS = 5000;

/** Takes jobs from both queues in Redis and runs them on this machine's threads. */
export class LaneServer {
  /** Resolves once Redis has been reached. */
  readonly ready: Promise<unknown>;
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly lanes: Record<LaneName, Lane>;
  private readonly workers: readonly Worker<Order>[];
  private readonly running = new Map<string, AbortController>();

  constructor(url: string, options: LocalRunnerOptions, onError: OnError) {
    this.redis = connect(url, onError);
    this.subscriber = connect(url, onError);
    this.subscriber.on('message', (_, id) => this.running.get(id)?.abort());
    this.lanes = threadLanes(options);
    const serve = (name: LaneName, concurrency: number): Worker<Order> =>
      new Worker<Order>(name, ({ id = '', data }) => this.carryOut(this.lanes[name], id, data), {
        connection: this.redis,
        prefix: KEY_PREFIX,
        concurrency,
        // The asker notices a dead worker sooner and asks again, so BullMQ only has to clear the old job away.
        maxStalledCount: 0,
        runRetryDelay: HEARTBEAT_MS,
        drainDelay: 1,
      }).on('error', onError);
    // A second quick job for each thread hides the round trip to Redis.
    this.workers = [serve('quick', 2 * options.quickWorkers), serve('long', options.longWorkers)];
    this.ready = Promise.all([
      this.subscriber.subscribe(CANCEL_CHANNEL),
      ...this.workers.map((worker) => worker.waitUntilReady()),
    ]);
  }

  private async carryOut(lane: Lane, id: string, { job, budgetMs, provisional, replyTo }: Order): Promise<void> {
    const tell = (news: News): Promise<number | undefined> =>
      orNothing(this.redis.publish(replyTo, encode(news)), CLOSING_MS);
    const stop = new AbortController();
    this.running.set(id, stop);
    const heartbeat = setInterval(() => tell({ id, kind: 'alive' }), HEARTBEAT_MS);
    try {
      // With no listener, the bot that asked is gone.
      if ((await tell({ id, kind: 'alive' })) === 0) return;
      const reply = await lane.run(job, {
        budgetMs,
        provisional,
        signal: stop.signal,
        onProgress: (progress) => tell({ id, kind: 'progress', progress }),
      });
      await tell({ id, kind: 'reply', reply });
    } finally {
      clearInterval(heartbeat);
      this.running.delete(id);
    }
  }

  /** Stops taking jobs, and ends the running ones with what they have. */
  async close(): Promise<void> {
    const closing = Promise.all(this.workers.map((worker) => worker.close()));
    for (const stop of this.running.values()) stop.abort();
    await orNothing(closing, CLOSING_MS);
    await Promise.all([this.lanes.quick.close(), this.lanes.long.close()]);
    this.redis.disconnect();
    this.subscriber.disconnect();
  }
}
