import type { Reply } from '../render/reply.ts';
import { Turns } from '../turns.ts';
import { type Lane, MOST_WAITING } from './lane.ts';
import { type Job, type Runner, RunnerBusy, type RunOptions } from './runner.ts';

/** Every job gets this long in the quick lane, so that a slow one delays nobody by more. */
export const QUICK_SLICE_MS = 300;
/**
 * With a queue, a job first gets only this. Those that need more then take their slices one at a time, so that thirty
 * hard questions at once hold up an easy one by a second and not by nine.
 */
export const GLANCE_MS = 30;

/** The outcome of two attempts at one job. */
function merged(earlier: Reply | undefined, later: Reply, job: Job): Reply {
  // An attempt that was stopped empty-handed knows less than the one before it.
  const better = later.status === 'partial' && later.title === '' && earlier?.title ? earlier : later;
  const resume = better.status === 'partial' && job.kind === 'ask' ? (better.resume ?? job.resume) : undefined;
  return { ...better, resume, ms: (earlier?.ms ?? 0) + later.ms };
}

/** Starts each job in the quick lane, and moves it to the long lane, with what it found, if it needs more time. */
export class TwoLanes implements Runner {
  private readonly quick: Lane;
  private readonly long: Lane;
  private readonly active = new Map<AbortController, Promise<Reply>>();
  private readonly secondSlices = new Turns();
  private closed = false;

  /** With one lane given twice, each job runs once with its whole budget. */
  constructor(quick: Lane, long: Lane) {
    this.quick = quick;
    this.long = long;
  }

  private async attempt(job: Job, options: RunOptions): Promise<Reply> {
    const { budgetMs, signal, onProgress } = options;
    let last: Reply | undefined;
    let over = false;
    const tryIn = async (lane: Lane, sliceMs: number, listener?: RunOptions['onProgress']): Promise<Reply> => {
      const leftMs = Math.max(0, budgetMs - (last?.ms ?? 0));
      const resumed = job.kind === 'ask' ? { ...job, resume: last?.resume ?? job.resume } : job;
      const attempt = { budgetMs: Math.min(leftMs, sliceMs), provisional: leftMs > sliceMs };
      last = merged(last, await lane.run(resumed, { ...attempt, signal, onProgress: listener }), resumed);
      over = last.status !== 'partial' || !attempt.provisional || signal?.aborted === true;
      return last;
    };
    const knownToBeSlow = job.kind === 'ask' && job.resume !== undefined;
    if (this.quick !== this.long && !knownToBeSlow) {
      const crowded = this.quick.load().waiting > 0;
      let reply = await tryIn(this.quick, crowded ? GLANCE_MS : QUICK_SLICE_MS);
      if (crowded && !over && this.secondSlices.unfinished < MOST_WAITING.long)
        reply = await this.secondSlices.take(() => tryIn(this.quick, QUICK_SLICE_MS));
      if (over) return reply;
    }
    if (this.quick !== this.long) onProgress?.({ stage: 'Working on it' });
    return tryIn(this.long, Number.POSITIVE_INFINITY, onProgress);
  }

  async run(job: Job, options: RunOptions): Promise<Reply> {
    if (this.closed) throw new RunnerBusy();
    const stop = new AbortController();
    const cancel = (): void => stop.abort();
    if (options.signal?.aborted) cancel();
    options.signal?.addEventListener('abort', cancel);
    const reply = this.attempt(job, { ...options, signal: stop.signal });
    this.active.set(stop, reply);
    try {
      return await reply;
    } finally {
      options.signal?.removeEventListener('abort', cancel);
      this.active.delete(stop);
    }
  }

  load(): ReturnType<Runner['load']> {
    return { quick: this.quick.load(), long: this.long.load() };
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const stop of this.active.keys()) stop.abort();
    await Promise.allSettled(this.active.values());
    await Promise.all([...new Set([this.quick, this.long])].map((lane) => lane.close()));
  }
}
