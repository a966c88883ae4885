import { lcm } from '../../core/gcd.ts';
import { Rational } from '../../core/rational.ts';
import { bestInTurn } from './best.ts';
import { determinant, lowestTerms, negated, type Pair } from './pair.ts';
import type { Target } from './target.ts';

/** One storey a/(b + …) of a continued fraction. */
export interface Storey {
  readonly a: Rational;
  readonly b: Rational;
}

/** Row i, whose storey completes the convergent `pair`. Δ is its determinant with the pair before, δ with the one before that. */
export interface FractionRow extends Storey {
  readonly pair: Pair;
  readonly Delta: bigint;
  readonly delta: bigint;
}

/**
 * The fraction a₀/(b₀ + a₁/(b₁ + …)) whose convergents after (0, 1) are these pairs, no two neighbours proportional.
 * With `positive`, pairs change sign so that every a is positive.
 */
export function pairsToFraction(pairs: readonly Pair[], positive: boolean): FractionRow[] {
  let [older, last, Delta]: [Pair, Pair, bigint] = [[1n, 0n], [0n, 1n], 1n];
  return pairs.map((next) => {
    const pair = positive && determinant(last, next) > 0n === Delta > 0n ? negated(next) : next;
    const [below, delta] = [Delta, determinant(older, pair)];
    [older, last, Delta] = [last, pair, determinant(last, pair)];
    return { pair, Delta, delta, a: Rational.of(-Delta, below), b: Rational.of(delta, below) };
  });
}

/** The b's of the same fraction with every numerator 1. */
export function withUnitNumerators(storeys: readonly Storey[]): Rational[] {
  let scale = Rational.ONE;
  return storeys.map(({ a, b }) => {
    scale = a.mul(scale).inverse();
    return b.mul(scale);
  });
}

/** The same fraction with whole numbers throughout. */
export function withWholeEntries(storeys: readonly Storey[]): Storey[] {
  const scales = storeys.map(({ a, b }) => lcm(a.den, b.den));
  return storeys.map(({ a, b }, i) => ({ a: a.mul(scales[i] * (scales[i - 1] ?? 1n)), b: b.mul(scales[i]) }));
}

/** One best pair of each level in lowest terms, leaving out repeats and a first (0, 1). @throws TooFewDigits */
export function* reducedBestPairs(target: Target): Generator<Pair> {
  let last: Pair = [0n, 1n];
  for (const { best } of bestInTurn(target, 'max', 'mahler')) {
    if (determinant(last, best[0].pair) === 0n) continue;
    last = lowestTerms(best[0].pair);
    yield last;
  }
}
