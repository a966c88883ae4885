import { setTimeout as sleep } from 'node:timers/promises';
import { framesOf } from '../operations/log.ts';
import type { Reply } from '../render/reply.ts';
import type { Job, Progress } from '../runner/runner.ts';
import type { StoredAnswer } from '../store/answers.ts';
import { isStoreFault } from '../store/database.ts';
import { ReplyCache } from './cache.ts';
import type { Asker, Exchange } from './chat.ts';
import type { BotContext } from './context.ts';
import { progressMessage } from './messages.ts';
import { Refusal } from './refusal.ts';
import type { Rules } from './rules.ts';

/** So that one user cannot fill the long lane. */
const LONG_JOBS_PER_USER = 2;
/** A job that ends sooner than this shows no progress. */
const FIRST_PROGRESS_MS = 700;
const PROGRESS_EVERY_MS = 2000;
const CANCEL_POLL_MS = 250;
/** A job whose process has not taken up a Cancel after this long is held to have died with it. */
const CANCEL_PATIENCE_MS = 3000;

export type Watcher = Pick<Exchange, 'asker' | 'progress'>;

interface Running {
  readonly user: string;
  readonly cancel: AbortController;
  progress?: Progress;
}

/** Runs jobs within the asker's allowance, with progress and Cancel for those that turn out long. */
export class Jobs {
  private readonly running = new Map<string, Running>();
  private readonly cache = new ReplyCache();

  constructor(private readonly context: BotContext) {}

  /** @throws Refusal, RunnerBusy */
  async run(
    asker: Asker,
    rules: Rules,
    job: Job,
    budgetMs: number,
    hooks: { signal?: AbortSignal; onProgress?: (progress: Progress, budgetMs: number) => void } = {},
  ): Promise<Reply> {
    const { limiter, runner, metrics, log } = this.context;
    const cached = this.cache.find(job);
    if (cached) {
      metrics.cacheHits.inc();
      return cached;
    }
    // The last moments of an allowance still buy enough time for an ordinary question.
    const allowed = Math.min(budgetMs, Math.max(1000, await limiter.computeLeft(asker, rules)));
    const onProgress = (progress: Progress): void => hooks.onProgress?.(progress, allowed);
    const reply = await runner.run(job, { budgetMs: allowed, signal: hooks.signal, onProgress });
    this.cache.keep(job, reply);
    metrics.computeSeconds.inc(reply.ms / 1000);
    await limiter.countCompute(asker, reply.ms);
    if (reply.status === 'error')
      log.error({ command: reply.command, frames: framesOf(reply.fault ?? '') }, 'job failed');
    return reply;
  }

  /**
   * As `run`, for the job that will give `answer` its next reply.
   * @throws Refusal, RunnerBusy
   */
  async runWatched(exchange: Watcher, rules: Rules, job: Job, budgetMs: number, answer: StoredAnswer): Promise<Reply> {
    if (this.running.has(answer.key)) throw new Refusal('stale', 'That is already being worked on.');
    const entry: Running = { user: answer.user, cancel: new AbortController() };
    let ended: AbortController | undefined;
    let oneTooMany = false;
    const onProgress = (progress: Progress, allowedMs: number): void => {
      const first = entry.progress === undefined;
      entry.progress = progress;
      if (!first) return;
      oneTooMany = this.longJobsOf(answer.user) > LONG_JOBS_PER_USER;
      if (oneTooMany) entry.cancel.abort();
      else {
        ended = new AbortController();
        this.watch(exchange, answer, entry, allowedMs, ended.signal);
      }
    };
    this.running.set(answer.key, entry);
    try {
      const reply = await this.run(exchange.asker, rules, job, budgetMs, { signal: entry.cancel.signal, onProgress });
      if (!oneTooMany || reply.status !== 'partial') return reply;
      throw new Refusal('limit', 'You have two long questions running. Try again when one has ended, or cancel it.');
    } finally {
      ended?.abort();
      this.running.delete(answer.key);
    }
  }

  private longJobsOf(user: string): number {
    return [...this.running.values()].filter((job) => job.user === user && job.progress && !job.cancel.signal.aborted)
      .length;
  }

  /** Until the job ends: shows its progress, and looks for a Cancel left by another process. */
  private watch(exchange: Watcher, answer: StoredAnswer, entry: Running, allowedMs: number, ended: AbortSignal): void {
    const { store, runner, log, now } = this.context;
    const report = (error: unknown): void => {
      if (!ended.aborted) log.warn({ error }, 'progress was not shown');
    };
    const show = async (): Promise<void> => {
      await sleep(FIRST_PROGRESS_MS, undefined, { signal: ended });
      // If this process is killed, Cancel finds the question here and offers to run it again.
      store.answers.save(answer, now());
      while (entry.progress && !entry.cancel.signal.aborted) {
        const message = progressMessage(answer, entry.progress, allowedMs, runner.load().long.waiting);
        if ((await exchange.progress(message).catch(report)) === false) entry.cancel.abort();
        await sleep(PROGRESS_EVERY_MS, undefined, { signal: ended });
      }
    };
    show().catch(report);
    const poll = setInterval(() => {
      try {
        if (!store.answers.cancelWanted(answer.key)) return;
        entry.cancel.abort();
        store.answers.acknowledgeCancel(answer.key);
      } catch (error) {
        if (!isStoreFault(error)) throw error;
      }
    }, CANCEL_POLL_MS);
    ended.addEventListener('abort', () => clearInterval(poll));
  }

  /** Cancels the job in whichever process has it. False if none has. */
  async cancel(key: string): Promise<boolean> {
    const { answers } = this.context.store;
    const local = this.running.get(key);
    local?.cancel.abort();
    if (local) return true;
    answers.requestCancel(key);
    for (let waited = 0; waited < CANCEL_PATIENCE_MS; waited += CANCEL_POLL_MS) {
      await sleep(CANCEL_POLL_MS);
      if (!answers.cancelWanted(key)) return true;
    }
    answers.acknowledgeCancel(key);
    return false;
  }
}
