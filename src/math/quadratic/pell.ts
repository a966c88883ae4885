import { lastConvergents } from '../continued-fraction/convergents.ts';
import { completeQuotients } from '../continued-fraction/periodic.ts';
import { type Budget, OutOfTime, UNLIMITED } from '../core/budget.ts';
import { isSquare } from '../core/roots.ts';

/** The number x + y√d, and the solution (x, y) that it stands for. */
export type Pair = readonly [x: bigint, y: bigint];

export const times = ([x, y]: Pair, [u, v]: Pair, d: bigint): Pair => [x * u + d * y * v, x * v + y * u];

export const conjugate = ([x, y]: Pair): Pair => [x, -y];

/** The result exists, but is past a limit that keeps memory bounded. */
export class PellTooLarge extends RangeError {
  readonly limit: 'digits' | 'classes';

  constructor(limit: 'digits' | 'classes') {
    super(limit === 'digits' ? 'the least unit has over a million digits' : 'there are too many classes to try');
    this.name = 'PellTooLarge';
    this.limit = limit;
  }
}

/** The time ran out so many terms into the period of √d. */
export class PeriodUnfinished extends OutOfTime {
  readonly d: bigint;
  readonly terms: number;

  constructor(d: bigint, terms: number) {
    super();
    this.d = d;
    this.terms = terms;
  }
}

const MOST_DIGITS = 1_000_000;

export interface PellUnits {
  readonly d: bigint;
  /** a_0 … a_l of √d: its integer part and one period. */
  readonly terms: readonly bigint[];
  /** The least positive solution of x² − dy² = 1. */
  readonly unit: Pair;
  /** That of x² − dy² = −1, which exists when the period is odd. */
  readonly negativeUnit: Pair | undefined;
}

/**
 * The fundamental solutions for d > 0 that is no square, from the continued fraction of √d.
 * @throws PellTooLarge, OutOfTime
 * @example pellUnits(61n).unit // [1766319049n, 226153980n]
 */
export function pellUnits(d: bigint, budget: Budget = UNLIMITED): PellUnits {
  if (d < 2n || isSquare(d)) throw new RangeError('pellUnits needs d > 0 that is no square');
  const terms: bigint[] = [];
  // The ratio of two successive numerators, whose logarithms add up to the size of the unit.
  let [ratio, digits] = [Number.POSITIVE_INFINITY, 0];
  for (const { Q, a } of completeQuotients({ P: 0n, Q: 1n, D: d })) {
    terms.push(a);
    if (Q === 1n && terms.length > 1) break;
    if (budget.expired()) throw new PeriodUnfinished(d, terms.length - 1);
    ratio = Number(a) + 1 / ratio;
    digits += Number.isFinite(ratio) ? Math.log10(ratio) : a.toString(16).length * 1.2;
    if (digits > MOST_DIGITS) throw new PellTooLarge('digits');
    if (terms.length % 65_536 === 0) budget.report({ stage: `Expanding √d: ${terms.length} terms so far` });
  }
  const { p, q } = lastConvergents(terms.slice(0, -1), budget);
  if (terms.length % 2 === 1) return { d, terms, unit: [p, q], negativeUnit: undefined };
  if (2 * digits > MOST_DIGITS) throw new PellTooLarge('digits');
  return { d, terms, unit: times([p, q], [p, q], d), negativeUnit: [p, q] };
}
