import { euclidDivisions } from '../../continued-fraction/finite.ts';
import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { mod, sum } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { divideMod } from '../../modular/power.ts';

/** s(h, k) = both − s(k mod h, h), where `both` is what the reciprocity law gives for s(h, k) + s(k, h). */
export interface Reciprocity {
  readonly h: bigint;
  readonly k: bigint;
  readonly both: Rational;
  readonly value: Rational;
}

/** The coprime 0 ≤ h < k that have the same Dedekind sum. */
export function reducedPair(h: bigint, k: bigint): [h: bigint, k: bigint] {
  const common = gcd(h, k);
  return [mod(h, k) / common, k / common];
}

/** The uses of the reciprocity law that lead from s(h, k) down to s(0, 1) = 0. */
export function reciprocityChain(top: bigint, bottom: bigint, budget: Budget = UNLIMITED): Reciprocity[] {
  const pairs: [bigint, bigint][] = [];
  for (let [h, k] = reducedPair(top, bottom); h > 0n; [h, k] = [k % h, h]) pairs.push([h, k]);
  const chain: Reciprocity[] = [];
  for (const [h, k] of pairs.reverse()) {
    budget.check();
    const both = Rational.of(h * h + k * k + 1n - 3n * h * k, 12n * h * k);
    chain.push({ h, k, both, value: both.sub(chain.at(-1)?.value ?? 0n) });
  }
  return chain.reverse();
}

/**
 * The Dedekind sum s(h, k) = Σ ((r/k))·((hr/k)), for any h and k ≥ 1.
 * @example dedekindSum(5n, 17n).toString() // '1/17'
 * @throws OutOfTime
 */
export function dedekindSum(h: bigint, k: bigint, budget: Budget = UNLIMITED): Rational {
  if (k < 1n) throw new RangeError('dedekindSum needs k ≥ 1');
  return reciprocityChain(h, k, budget)[0]?.value ?? Rational.ZERO;
}

/** ((a/k)), times 2k. */
export const sawtooth = (a: bigint, k: bigint): bigint => (a % k === 0n ? 0n : 2n * mod(a, k) - k);

/** Term by term, for small k. */
export function dedekindByDefinition(h: bigint, k: bigint): Rational {
  let total = 0n;
  for (let r = 1n; r < k; r++) total += sawtooth(r, k) * sawtooth(h * r, k);
  return Rational.of(total, 4n * k * k);
}

/** a₁, −a₂, a₃, … for h/k = [0; a₁, a₂, …], with h and k reduced. */
export const signedQuotients = (h: bigint, k: bigint): bigint[] =>
  h === 0n ? [] : [...euclidDivisions(k, h)].map(({ quotient }, i) => (i % 2 === 0 ? quotient : -quotient));

/** 12·s(h, k) = a₁ − a₂ + … + (h + h′)/k, less 3 for an odd number of quotients and 1 for an even (Hickerson). */
export function dedekindByQuotients(top: bigint, bottom: bigint): Rational {
  const [h, k] = reducedPair(top, bottom);
  if (h === 0n) return Rational.ZERO;
  const quotients = signedQuotients(h, k);
  const whole = sum(quotients) - (quotients.length % 2 === 1 ? 3n : 1n);
  return Rational.of(whole * k + h + divideMod(1n, h, k), 12n * k);
}
