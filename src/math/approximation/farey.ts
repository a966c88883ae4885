import type { Budget } from '../core/budget.ts';
import { Rational } from '../core/rational.ts';

/** Visits the fractions p/q of [0, 1] with q ≤ n in order. Each follows from the two before it. */
export function visitFarey(n: number, visit: (p: number, q: number, index: number) => void, budget: Budget): number {
  let [p, q, nextP, nextQ] = [0, 1, 1, n];
  for (let index = 0; ; index++) {
    if (index % 4096 === 0) budget.check();
    visit(p, q, index);
    if (p === q) return index;
    const k = Math.floor((n + q) / nextQ);
    [p, q, nextP, nextQ] = [nextP, nextQ, k * nextP - p, k * nextQ - q];
  }
}

/** How the N fractions after 0 differ from the evenly spaced k/N. */
export interface Discrepancy {
  readonly N: number;
  /** Landau's sum of the sizes of the differences. */
  readonly total: Rational;
  /** Franel's sum of their squares. */
  readonly squares: Rational;
  readonly largest: Rational;
}

/** Past this order a sum of squares could leave the integers that a float holds exactly. */
export const MOST_FAREY_ORDER = 2000;

export function fareyDiscrepancy(n: number, budget: Budget): Discrepancy {
  const N = visitFarey(n, () => {}, budget);
  const [sizes, squares, peaks] = [0, 1, 2].map(() => new Float64Array(n + 1));
  visitFarey(
    n,
    (p, q, k) => {
      const size = Math.abs(p * N - k * q);
      sizes[q] += size;
      squares[q] += size * size;
      peaks[q] = Math.max(peaks[q], size);
    },
    budget,
  );
  const overDenominators = (tops: Float64Array, power: bigint): Rational[] =>
    Array.from(tops.subarray(1), (top, i) => Rational.of(BigInt(top), BigInt((i + 1) * N) ** power));
  const sum = (terms: readonly Rational[]): Rational => terms.reduce((total, term) => total.add(term, budget));
  return {
    N,
    total: sum(overDenominators(sizes, 1n)),
    squares: sum(overDenominators(squares, 2n)),
    largest: overDenominators(peaks, 1n).reduce((a, b) => (a.compare(b) < 0 ? b : a)),
  };
}
