import wasm from '../../kernels/generated/sweeps.ts';
import { Kernel } from '../../kernels/kernel.ts';
import { type Budget, OutOfTime, unlessOutOfTime } from '../core/budget.ts';
import { mod } from '../core/integer.ts';
import type { Polynomial } from '../polynomial/dense.ts';

type OverRange = (from: number, to: number) => number;

const kernel = new Kernel<{
  prepare(p: number, terms: number): number;
  makeList(): void;
  tickSquares(from: number, to: number): void;
  byPairs: OverRange;
  byList: OverRange;
  byTable: OverRange;
  byEuler: OverRange;
}>(wasm);

export const SWEEP_METHODS = ['pairs', 'list', 'table', 'euler'] as const;
export type SweepMethod = (typeof SWEEP_METHODS)[number];

export const SWEEP_MOST_DEGREE = 100;
/** The greatest p for each method. The table then takes 25 MB, and each of the others some seconds. */
export const SWEEP_LIMITS: Readonly<Record<SweepMethod, bigint>> = {
  pairs: 50_000n,
  list: 50_000n,
  table: 200_000_000n,
  euler: 200_000_000n,
};

const OPERATIONS_PER_CHECK = 1 << 22;

/** The x below `reached` have `count` solutions. */
export interface Sweep {
  readonly reached: number;
  readonly count: number;
}

const NOTHING_YET: Sweep = { reached: 0, count: 0 };

/** Counts the solutions of y² ≡ f(x) modulo odd primes by going through every x. Its table is freed with it. */
export class Sweeper {
  private readonly kernel = kernel.fresh();

  private load(f: Polynomial, p: number, method: SweepMethod, budget: Budget): void {
    const { prepare, makeList, tickSquares, memory } = this.kernel;
    if (p > SWEEP_LIMITS[method] || f.length > SWEEP_MOST_DEGREE + 1) throw new RangeError('too large for a sweep');
    const coefficients = f.length === 0 ? [0] : f.map((c) => Number(mod(c, BigInt(p))));
    new Uint32Array(memory.buffer, prepare(p, coefficients.length), coefficients.length).set(coefficients);
    if (method === 'list') makeList();
    for (let y = 0; method === 'table' && 2 * y < p; y += OPERATIONS_PER_CHECK) {
      budget.check();
      tickSquares(y, Math.min((p + 1) / 2, y + OPERATIONS_PER_CHECK));
    }
  }

  /** Goes on from `start` until x reaches p or the time is spent. */
  sweep(f: Polynomial, p: number, method: SweepMethod, budget: Budget, start: Sweep = NOTHING_YET): Sweep {
    const { byPairs, byList, byTable, byEuler } = this.kernel;
    const over = { pairs: byPairs, list: byList, table: byTable, euler: byEuler }[method];
    const cost = f.length + { pairs: p, list: p, table: 1, euler: 50 }[method];
    const stride = Math.ceil(OPERATIONS_PER_CHECK / cost);
    let { reached, count } = start;
    unlessOutOfTime(() => {
      this.load(f, p, method, budget);
      while (reached < p) {
        budget.check();
        if (reached > 0) budget.report({ stage: 'Going through x', share: reached / p });
        const end = Math.min(p, reached + stride);
        [reached, count] = [end, count + over(reached, end)];
      }
    });
    return { reached, count };
  }

  /** @throws OutOfTime */
  count(f: Polynomial, p: number, method: SweepMethod, budget: Budget): number {
    const { reached, count } = this.sweep(f, p, method, budget);
    if (reached < p) throw new OutOfTime();
    return count;
  }
}
