import { randomUUID } from 'node:crypto';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { notice, type Reply } from '../../render/reply.ts';
import type { Attempt, Lane } from '../lane.ts';
import { outOfTime } from '../outcomes.ts';
import { type Job, type LaneLoad, RunnerBusy } from '../runner.ts';
import { connect, type OnError, orNothing } from './connection.ts';
import { CANCEL_CHANNEL, decode, HEARTBEAT_MS, KEY_PREFIX, type LaneName, type News, type Order } from './wire.ts';

/** After this long without a word, a job is looked for, and given up if it is not simply waiting its turn. */
const SILENCE_MS = 4 * HEARTBEAT_MS;
const ATTEMPTS = 2;

const LOST = {
  redis: 'The job queue cannot be reached, so this was not answered. Please ask again in a minute.',
  workers: 'No worker is running, so this was not answered. Whoever runs the bot needs to start `residue worker`.',
  job: 'The machine that was working on this stopped answering. Please ask again.',
} as const;

type Loss = keyof typeof LOST;

/** A lane whose queue is in Redis and whose workers are `residue worker` processes. */
export class RedisLane implements Lane {
  private readonly redis: Redis;
  private readonly subscriber: Redis;
  private readonly subscribed: Promise<unknown>;
  private readonly queue: Queue<Order>;
  private readonly channel = `${KEY_PREFIX}:replies:${randomUUID()}`;
  private readonly listeners = new Map<string, (news: News) => void>();
  private readonly started = new Set<string>();
  private readonly capacity: number;

  constructor(url: string, name: LaneName, capacity: number, onError: OnError) {
    this.capacity = capacity;
    this.redis = connect(url, onError);
    this.subscriber = connect(url, onError);
    this.subscribed = this.subscriber.subscribe(this.channel).catch(onError);
    this.subscriber.on('message', (_, message) => {
      const news = decode(message);
      this.listeners.get(news.id)?.(news);
    });
    const defaultJobOptions = { removeOnComplete: true, removeOnFail: true };
    this.queue = new Queue<Order>(name, { connection: this.redis, prefix: KEY_PREFIX, defaultJobOptions });
    this.queue.on('error', onError);
  }

  /** Why a silent job will never be answered, or undefined if it is waiting behind others. */
  private async diagnose(id: string): Promise<Loss | undefined> {
    if (this.redis.status !== 'ready') return 'redis';
    const found = await orNothing(
      Promise.all([this.queue.getJobState(id), this.redis.pubsub('NUMSUB', CANCEL_CHANNEL)]),
      SILENCE_MS,
    );
    if (found === undefined) return 'redis';
    // Every worker listens for Cancel, so that channel counts them.
    const [state, [, workers]] = found;
    return workers === 0 ? 'workers' : state === 'waiting' ? undefined : 'job';
  }

  /** Takes a job out of the queue, or tells whoever holds it to stop. True if no worker had it. */
  private async withdraw(id: string): Promise<boolean> {
    if (this.redis.status !== 'ready') return false;
    const [removed] =
      (await orNothing(Promise.all([this.queue.remove(id), this.redis.publish(CANCEL_CHANNEL, id)]), SILENCE_MS)) ?? [];
    return removed === 1 && !this.started.has(id);
  }

  private async attempt(job: Job, { budgetMs, provisional, signal, onProgress }: Attempt): Promise<Reply | Loss> {
    const id = randomUUID();
    let [heardAt, over] = [performance.now(), false];
    let settle: (outcome: Reply | Loss) => void = () => undefined;
    const outcome = new Promise<Reply | Loss>((resolve) => {
      settle = resolve;
    });
    const cancel = async (): Promise<void> => {
      if (await this.withdraw(id)) settle(outOfTime());
    };
    this.listeners.set(id, (news) => {
      heardAt = performance.now();
      this.started.add(id);
      if (news.kind === 'reply') settle(news.reply);
      else if (news.kind === 'progress') onProgress?.(news.progress);
      // The first Cancel may have come before the worker was listening for it.
      else if (signal?.aborted) void cancel();
    });
    const watchdog = setInterval(async () => {
      if (performance.now() - heardAt < SILENCE_MS) return;
      const askedAt = performance.now();
      heardAt = askedAt;
      const loss = await this.diagnose(id);
      if (loss !== undefined && heardAt === askedAt) settle(loss);
    }, HEARTBEAT_MS / 2);
    const enqueue = async (): Promise<void> => {
      await this.subscribed;
      // Commands given to a connection that is down would pile up in memory, and run long after they were given up.
      while (!over && this.redis.status !== 'ready') await new Promise((resolve) => setTimeout(resolve, 100));
      if (over) return;
      if (signal?.aborted) return settle(outOfTime());
      await this.queue.add(job.kind, { job, budgetMs, provisional, replyTo: this.channel }, { jobId: id });
      if (signal?.aborted) await cancel();
      else if (!over) signal?.addEventListener('abort', cancel);
    };
    enqueue().catch(() => settle('redis'));

    const result = await outcome;
    over = true;
    clearInterval(watchdog);
    signal?.removeEventListener('abort', cancel);
    if (typeof result === 'string') void this.withdraw(id);
    this.listeners.delete(id);
    this.started.delete(id);
    return result;
  }

  async run(job: Job, attempt: Attempt): Promise<Reply> {
    if (this.listeners.size >= this.capacity) throw new RunnerBusy();
    // Jobs change nothing, so one that was lost can safely be run again. Only the newest attempt is listened to.
    for (let tries = 1; ; tries++) {
      const result = await this.attempt(job, attempt);
      if (typeof result !== 'string') return result;
      if (attempt.signal?.aborted) return outOfTime();
      if (tries === ATTEMPTS) return { ...notice('error', LOST[result]), fault: LOST[result] };
    }
  }

  load(): LaneLoad {
    return { running: this.started.size, waiting: this.listeners.size - this.started.size };
  }

  async close(): Promise<void> {
    await orNothing(this.queue.close(), HEARTBEAT_MS);
    this.redis.disconnect();
    this.subscriber.disconnect();
  }
}
