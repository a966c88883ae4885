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
}

const RENDERING_MS = 15_000;

/** A lane of worker threads. A worker that is ended, or dies, is replaced at once. */
export class ThreadLane implements Lane {
  private readonly pool: Piscina<Task, Reply>;
  private readonly capacity: number;
  private readonly graceMs: number;
  private readonly listeners = new Map<number, (signal: Signal) => void>();
  private running = 0;
  private lastId = 0;

  constructor({
    workerFile,
    workers,
    mostWaiting,
    background = false,
    heapMb = 512,
    graceMs = 1000,
  }: ThreadLaneOptions) {
    this.graceMs = graceMs;
    this.capacity = workers + mostWaiting;
    this.pool = new Piscina({
      filename: workerFile.toString(),
      minThreads: workers,
      maxThreads: workers,
      // With atomics an idle worker blocks its event loop, and the memory of its pictures is never given back.
      atomics: 'disabled',
      recordTiming: false,
      niceIncrement: background ? 5 : 0,
      resourceLimits: { maxOldGenerationSizeMb: heapMb, maxYoungGenerationSizeMb: 16 },
    });
    this.pool.on('message', (signal: Signal) => this.listeners.get(signal.id)?.(signal));
    // A worker that dies between jobs harms no one, and the pool replaces it.
    this.pool.on('error', () => undefined);
  }

  async run(job: Job, { budgetMs, provisional, signal, onProgress }: Attempt): Promise<Reply> {
    if (this.listeners.size >= this.capacity) throw new RunnerBusy();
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
      if (phase !== 'rendering') endAfter(phase === 'started' ? this.graceMs : 50);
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
      endAfter(phase === 'rendering' ? RENDERING_MS : (signal?.aborted ? 0 : budgetMs) + this.graceMs);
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
    }
  }

  load(): LaneLoad {
    return { running: this.running, waiting: this.listeners.size - this.running };
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
