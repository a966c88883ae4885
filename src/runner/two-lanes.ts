import type { Reply } from '../render/reply.ts';
import type { Lane } from './lane.ts';
import { type Job, type Runner, RunnerBusy, type RunOptions } from './runner.ts';

/** Every job gets this long in the quick lane, so that a slow one delays nobody by more. */
export const QUICK_SLICE_MS = 300;

/** Starts each job in the quick lane, and moves it to the long lane, with what it found, if it needs more time. */
export class TwoLanes implements Runner {
  private readonly quick: Lane;
  private readonly long: Lane;
  private readonly active = new Map<AbortController, Promise<Reply>>();
  private closed = false;

  /** With one lane given twice, each job runs once with its whole budget. */
  constructor(quick: Lane, long: Lane) {
    this.quick = quick;
    this.long = long;
  }

  private async attempt(job: Job, options: RunOptions): Promise<Reply> {
    const { budgetMs, signal, onProgress } = options;
    const knownToBeSlow = job.kind === 'ask' && job.resume !== undefined;
    let first: Reply | undefined;
    if (this.quick !== this.long && !knownToBeSlow) {
      const provisional = budgetMs > QUICK_SLICE_MS;
      first = await this.quick.run(job, { budgetMs: Math.min(budgetMs, QUICK_SLICE_MS), signal, provisional });
      if (first.status !== 'partial' || !provisional || signal?.aborted) return first;
    }
    if (this.quick !== this.long) onProgress?.({ stage: 'Working on it' });
    const spent = first?.ms ?? 0;
    const resumed = job.kind === 'ask' ? { ...job, resume: first?.resume ?? job.resume } : job;
    const reply = await this.long.run(resumed, {
      ...options,
      budgetMs: Math.max(0, budgetMs - spent),
      provisional: false,
    });
    // A second attempt that was stopped empty-handed knows less than the first did.
    const better = reply.status === 'partial' && reply.title === '' && first?.title ? first : reply;
    const resume =
      better.status === 'partial' && resumed.kind === 'ask' ? (better.resume ?? resumed.resume) : undefined;
    return { ...better, resume, ms: spent + reply.ms };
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
