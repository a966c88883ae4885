import type { Reply } from '../render/reply.ts';
import { outOfTime } from './outcomes.ts';
import type { Job, Progress, Runner, RunOptions } from './runner.ts';

interface Flight {
  /** In order of arrival. */
  readonly waiters: Set<RunOptions>;
  readonly stop: AbortController;
  readonly reply: Promise<Reply>;
  progress?: Progress;
  known?: string;
}

/** Fresh numbers, and the state of a game, belong to one asker. */
const servesAll = (reply: Reply): boolean => reply.cacheable || (reply.status !== 'ok' && !reply.dialogue);

/** When a whole class asks the same at once, it is worked out once. Each asker keeps their own progress and Cancel. */
export class SharedJobs implements Runner {
  private readonly flights = new Map<string, Flight>();

  constructor(private readonly runner: Runner) {}

  async run(job: Job, asked: RunOptions): Promise<Reply> {
    if (job.kind === 'turn' || asked.signal?.aborted) return this.runner.run(job, asked);
    const options = { ...asked };
    const key = JSON.stringify([job, options.budgetMs]);
    const flight = this.flights.get(key) ?? this.start(key, job, options);
    const reply = await this.join(key, flight, options);
    if (!reply) return { ...outOfTime(flight.known), resume: job.kind === 'ask' ? job.resume : undefined };
    const [first] = flight.waiters;
    if (first === options) return reply;
    // Only the first pays for the time.
    return servesAll(reply) ? { ...reply, ms: 0 } : this.runner.run(job, options);
  }

  private start(key: string, job: Job, { budgetMs }: RunOptions): Flight {
    const stop = new AbortController();
    const onProgress = (progress: Progress): void => {
      flight.progress = progress;
      flight.known = progress.known ?? flight.known;
      for (const waiter of flight.waiters) waiter.onProgress?.(progress);
    };
    const reply = Promise.resolve()
      .then(() => this.runner.run(job, { budgetMs, signal: stop.signal, onProgress }))
      .finally(() => this.retire(key, flight));
    const flight: Flight = { waiters: new Set(), stop, reply };
    this.flights.set(key, flight);
    return flight;
  }

  private retire(key: string, flight: Flight): void {
    if (this.flights.get(key) === flight) this.flights.delete(key);
  }

  /** Undefined for one who cancels while others still wait. */
  private join(key: string, flight: Flight, options: RunOptions): Promise<Reply | undefined> {
    return new Promise((resolve, reject) => {
      const cancel = (): void => {
        if (flight.waiters.size > 1) {
          flight.waiters.delete(options);
          resolve(undefined);
        } else {
          this.retire(key, flight);
          flight.stop.abort();
        }
      };
      flight.waiters.add(options);
      options.signal?.addEventListener('abort', cancel);
      flight.reply.then(resolve, reject).finally(() => options.signal?.removeEventListener('abort', cancel));
      if (flight.progress) options.onProgress?.(flight.progress);
    });
  }

  load(): ReturnType<Runner['load']> {
    return this.runner.load();
  }

  close(): Promise<void> {
    return this.runner.close();
  }
}
