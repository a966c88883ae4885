import { Piscina } from 'piscina';
import type { Reply } from '../render/reply.ts';
import type { Attempt, Lane } from './lane.ts';
import { ourFault, outOfTime } from './outcomes.ts';
import type { Signal, Task } from './protocol.ts';
import { type Job, type LaneLoad, RunnerBusy } from './runner.ts';

export interface ThreadLaneOptions {
  /** The built worker, dist/worker.js. */
  readonly workerFile: URL | string;
  readonly workers: number;
  readonly mostWaiting: number;
  /** Gives way to the quick lane and the chat connection when processors are short. */
  readonly background?: boolean;
  readonly heapMb?: number;
  /** How long a job may overrun its budget, or ignore Cancel, before its worker is ended. */
  readonly graceMs?: number;
  /** After so long without a job, the workers are replaced by fresh ones if the process is above that size. */
  readonly renewal?: { readonly idleMs: number; readonly aboveMb: number };
}

const RENDERING_MS = 15_000;

/** Each step takes a fifth off a thread's weight, so all of them together weigh a third of an ordinary thread. */
const backgroundNice = (workers: number): number => Math.min(19, 5 + Math.round(Math.log(workers) / Math.log(1.25)));

/** A lane of worker threads. A worker that is ended, or dies, is replaced at once. */
export class ThreadLane implements Lane {
  private pool: Piscina<Task, Reply>;
  private idleTimer: NodeJS.Timeout | undefined;
  private readonly listeners = new Map<number, (signal: Signal) => void>();
  private closed = false;
  private running = 0;
  private lastId = 0;

  constructor(private readonly options: ThreadLaneOptions) {
    this.pool = this.newPool();
  }

  private newPool(): Piscina<Task, Reply> {
    const { workerFile, workers, background = false, heapMb = 512 } = this.options;
    const pool = new Piscina<Task, Reply>({
      filename: workerFile.toString(),
      minThreads: workers,
      maxThreads: workers,
      // With atomics an idle worker blocks its event loop, and the memory of its pictures is never given back.
      atomics: 'disabled',
      recordTiming: false,
      niceIncrement: background ? backgroundNice(workers) : 0,
      resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: 16 },
    });
    pool.on('message', (signal: Signal) => this.listeners.get(signal.id)?.(signal));
    // A worker that dies between jobs harms no one, and the pool replaces it.
    pool.on('error', () => undefined);
    return pool;
  }

  /** A worker never gives back its WebAssembly memory, its tables or its libraries, except by ending. */
  private renewWhenIdle(): void {
    const { renewal } = this.options;
    if (!renewal || this.listeners.size > 0) return;
    const renew = (): void => {
      if (this.closed || process.memoryUsage.rss() < renewal.aboveMb * 1e6) return;
      void this.pool.destroy();
      this.pool = this.newPool();
    };
    this.idleTimer = setTimeout(renew, renewal.idleMs).unref();
  }

  async run(job: Job, { budgetMs, provisional, signal, onProgress }: Attempt): Promise<Reply> {
    const { workers, mostWaiting, graceMs = 1000 } = this.options;
    if (this.listeners.size >= workers + mostWaiting) throw new RunnerBusy();
    clearTimeout(this.idleTimer);
    const id = ++this.lastId;
    const cancelled = new Int32Array(new SharedArrayBuffer(4));
    const backstop = new AbortController();
    let timer: NodeJS.Timeout | undefined;
    let phase: 'waiting' | 'started' | 'rendering' = 'waiting';
    let startedAt: number | undefined;
    let known: string | undefined;
    const endAfter = (ms: number): void => {
      clearTimeout(timer);
      timer = setTimeout(() => backstop.abort(), Math.min(ms, 2 ** 31 - 1));
    };
    const cancel = (): void => {
      Atomics.store(cancelled, 0, 1);
      // A job that is still in the queue leaves it; one that a worker may just have taken gets its chance to stop.
      if (phase !== 'rendering') endAfter(phase === 'started' ? graceMs : 50);
    };
    this.listeners.set(id, (message) => {
      if (message.kind === 'progress') {
        known = message.progress.known ?? known;
        onProgress?.(message.progress);
        return;
      }
      phase = message.kind;
      if (startedAt === undefined) this.running++;
      startedAt ??= performance.now();
      endAfter(phase === 'rendering' ? RENDERING_MS : (signal?.aborted ? 0 : budgetMs) + graceMs);
    });
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);
    try {
      return await this.pool.run({ id, job, budgetMs, provisional, cancelled }, { signal: backstop.signal });
    } catch (error) {
      const ms = startedAt === undefined ? 0 : performance.now() - startedAt;
      if (!backstop.signal.aborted) return { ...ourFault(error), ms };
      const fault = startedAt === undefined ? undefined : 'The job did not stop in time, so its worker was ended.';
      return { ...outOfTime(known), ms, fault };
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
      this.listeners.delete(id);
      if (startedAt !== undefined) this.running--;
      this.renewWhenIdle();
    }
  }

  load(): LaneLoad {
    return { running: this.running, waiting: this.listeners.size - this.running };
  }

  close(): Promise<void> {
    this.closed = true;
    return this.pool.destroy();
  }
}
