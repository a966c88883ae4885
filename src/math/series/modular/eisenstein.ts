import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { Rational } from '../../core/rational.ts';
import { bernoulli } from '../bernoulli.ts';
import { multiplySeries, type Series, seriesOne, seriesPower } from '../power-series.ts';
import { discriminant } from './discriminant.ts';

/** 0, σ_r(1), σ_r(2), …, that many in all. */
export function divisorSums(r: number, length: number): bigint[] {
  const sums = Array<bigint>(length).fill(0n);
  for (let d = 1; d < length; d++) {
    const power = BigInt(d) ** BigInt(r);
    for (let m = d; m < length; m += d) sums[m] += power;
  }
  return sums;
}

/** −2k/B_k, so that E_k = 1 + factor·Σ σ_{k−1}(n)·qⁿ for the even weight k ≥ 2. */
export const eisensteinFactor = (k: number, budget: Budget = UNLIMITED): Rational =>
  Rational.from(BigInt(-2 * k)).div(bernoulli(BigInt(k), budget));

/** E_k times the denominator of its factor, which is then the constant term. That is 1 for k ≤ 10 and k = 14. */
export function eisensteinSeries(k: number, length: number, budget: Budget = UNLIMITED): bigint[] {
  const { num, den } = eisensteinFactor(k, budget);
  return divisorSums(k - 1, length).map((sum, n) => (n === 0 ? den : num * sum));
}

/** (E₄³ − E₆²)/1728, which is Δ. */
export function discriminantByEisenstein(length: number, budget: Budget = UNLIMITED): Rational[] {
  const cube = seriesPower(eisensteinSeries(4, length), 3, budget);
  const square = seriesPower(eisensteinSeries(6, length), 2, budget);
  return cube.map((c, n) => Rational.of(c - square[n], 1728n));
}

/** multiple · Δ^delta · E₄^four · E₆^six. */
export interface BasisTerm {
  readonly multiple: bigint;
  readonly delta: number;
  readonly four: number;
  readonly six: number;
}

/**
 * Writes f in the basis of the modular forms of even weight k ≥ 4. The first coefficients fix the multiples, so the
 * rest is all zeros only if the others are those of a modular form too.
 */
export function inModularBasis(f: Series, k: number, budget: Budget): { terms: BasisTerm[]; rest: Series } {
  const [E4, E6, Delta] = [eisensteinSeries(4, f.length), eisensteinSeries(6, f.length), discriminant(f.length)];
  const six = (k / 2) % 2;
  const terms: BasisTerm[] = [];
  let [rest, carried] = [f, six === 1 ? E6 : seriesOne(f.length)];
  for (let delta = 0, four = (k - 6 * six) / 4; four >= 0; delta++, four -= 3) {
    const form = multiplySeries(carried, seriesPower(E4, four, budget), budget);
    const multiple = rest[delta];
    terms.push({ multiple, delta, four, six });
    rest = rest.map((c, n) => c - multiple * form[n]);
    carried = multiplySeries(carried, Delta, budget);
  }
  return { terms, rest };
}
