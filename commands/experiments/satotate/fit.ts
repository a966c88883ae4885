import { type Block, type Cell, table } from '../../../src/answer/answer.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { chiSquared, edge, expectedShares, HALF_AT_ZERO, type Law } from '../../../src/math/curves/laws.ts';
import { type Real, toDecimal } from '../../../src/math/real/real.ts';
import { histogram } from './tally.ts';

// The usual rule for when Pearson's statistic follows its distribution.
const FEWEST_EXPECTED = 5;

/** One class of primes: an interval of b, or b = 0 exactly. */
export interface Row {
  readonly range?: readonly [Rational, Rational];
  readonly seen: number;
  readonly share?: Real | Rational;
}

export function rowsOf(law: Law | undefined, counts: readonly number[], zeros: number): Row[] {
  const bins = counts.length;
  const shares = law && expectedShares(law, bins);
  const rows = histogram(law, counts, zeros).map(
    (seen, i): Row => ({ range: [edge(i, bins), edge(i + 1, bins)], seen, share: shares?.[i] }),
  );
  return law === 'semicircle' ? rows : rows.toSpliced(bins >> 1, 0, { seen: zeros, share: law && HALF_AT_ZERO });
}

export const scaled = (share: Real | Rational, by: bigint): Real | Rational =>
  share instanceof Rational ? share.mul(by) : (bits, budget) => share(bits, budget).mul(by);

/** As a decimal if that is exact in two places, and otherwise as a fraction. */
export const edgeText = (b: Rational): string =>
  b.mul(100n).isInteger() ? toDecimal(b, 2).replace(/\.?0+$/, '') : `${b}`;

const percent = (share: Real | Rational): Formula => symbols(`${toDecimal(scaled(share, 100n), 1)}%`);

export function shareTable(rows: readonly Row[], total: number): Block {
  const cells = rows.map(({ range, seen, share }): Cell[] => [
    range ? say`${symbols(edgeText(range[0]))} to ${symbols(edgeText(range[1]))}` : 'exactly 0',
    seen,
    percent(Rational.of(BigInt(seen), BigInt(total))),
    ...(share ? [percent(share)] : []),
  ]);
  return table([math`b_p`, 'primes', 'share', ...(rows[0].share ? ['law'] : [])], cells);
}

export interface Fit {
  readonly statistic: Real;
  readonly freedom: number;
}

/** Undefined when there is no law, or too few primes for the statistic to mean anything. */
export function fitOf(rows: readonly Row[], total: number): Fit | undefined {
  const classes = rows.flatMap(({ seen, share }) => (share ? [{ seen, share }] : []));
  const enough = classes.every(
    ({ share }) => share instanceof Rational || share(64, UNLIMITED).toNumber() * total >= FEWEST_EXPECTED,
  );
  return classes.length > 0 && enough ? { statistic: chiSquared(classes), freedom: classes.length - 1 } : undefined;
}

export function fitLine(fit: Fit | undefined, bins: number): Line {
  if (fit === undefined) return say`That is too few primes to test the fit in ${bins} intervals.`;
  const { statistic, freedom } = fit;
  return say`The fit in ${bins} intervals is ${math`χ^2 ≈ ${decimal(statistic, 1)}`}. Random draws from the law would give about ${math`${freedom} ± ${Math.round(Math.sqrt(2 * freedom))}`}; less is closer.`;
}
