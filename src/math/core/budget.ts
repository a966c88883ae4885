/** How far a long computation has got. */
export interface Progress {
  readonly stage: string;
  /** The share of this stage that is done, from 0 to 1. */
  readonly share?: number;
  readonly secondsLeft?: number;
  /** What is certain so far, such as the factors found. */
  readonly known?: string;
}

/** Thrown by {@link Budget.check} when the time is spent or the question is cancelled. */
export class OutOfTime extends Error {
  constructor() {
    super('The time budget is spent.');
    this.name = 'OutOfTime';
  }
}

export interface BudgetHooks {
  readonly cancelled?: () => boolean;
  readonly onProgress?: (progress: Progress) => void;
}

/**
 * The time a computation may take. A loop with something to show stops on `expired()` and returns it; any other
 * loop calls `check()`. Either costs about 50 ns, and should be reached at least every 20 ms.
 */
export class Budget {
  private deadline: number;
  private readonly hooks: BudgetHooks;
  private assumed: Set<bigint> | undefined;

  constructor(milliseconds: number = Number.POSITIVE_INFINITY, hooks: BudgetHooks = {}) {
    this.deadline = performance.now() + milliseconds;
    this.hooks = hooks;
  }

  remainingMs(): number {
    return this.hooks.cancelled?.() ? 0 : Math.max(0, this.deadline - performance.now());
  }

  expired(): boolean {
    return this.remainingMs() === 0;
  }

  check(): void {
    if (this.expired()) throw new OutOfTime();
  }

  /** Safe to call often: the listener does the throttling. */
  report(progress: Progress): void {
    this.hooks.onProgress?.(progress);
  }

  /** Makes sure that at least this long is left. */
  extend(milliseconds: number): void {
    this.deadline = Math.max(this.deadline, performance.now() + milliseconds);
  }

  /** A budget for one stage, which ends no later than this one. */
  slice(milliseconds: number): Budget {
    const part = new Budget(Math.min(milliseconds, this.remainingMs()), this.hooks);
    part.assumed = this.assumed;
    return part;
  }

  /** Notes that the computation goes on as if p were prime, which has not been proven. */
  assumePrime(p: bigint): void {
    this.assumed?.add(p);
  }

  /** The result of `work`, and the primes that it assumed, however deep in its algorithms. An outer call sees none of them. */
  withAssumedPrimes<T>(work: () => T): { result: T; assumed: bigint[] } {
    const [outer, own] = [this.assumed, new Set<bigint>()];
    this.assumed = own;
    try {
      return { result: work(), assumed: [...own] };
    } finally {
      this.assumed = outer;
    }
  }
}

export const UNLIMITED: Budget = new Budget();

/** The result of `work`, or undefined if it ran out of time. */
export function unlessOutOfTime<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** The items that come before the time runs out, and whether they are all. */
export function takeInTime<T>(items: Iterable<T>): { taken: T[]; complete: boolean } {
  const taken: T[] = [];
  const complete = unlessOutOfTime(() => {
    for (const item of items) taken.push(item);
    return true;
  });
  return { taken, complete: complete ?? false };
}
