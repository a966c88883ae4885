import { type Budget, UNLIMITED } from '../core/budget.ts';
import { lcm } from '../core/gcd.ts';
import { compare, product } from '../core/integer.ts';
import type { PrimePower } from '../factor/factorization.ts';

// Each function takes the factorisation of n ≥ 1, so that one factoring serves them all.

/** Euler's φ: how many residues are coprime to n. */
export const phi = (factors: readonly PrimePower[]): bigint =>
  product(factors.map(({ prime, exponent }) => prime ** BigInt(exponent - 1) * (prime - 1n)));

/** Carmichael's λ: the greatest order of a unit modulo n. */
export const lambda = (factors: readonly PrimePower[], budget: Budget = UNLIMITED): bigint =>
  factors.reduce(
    (all, power) => lcm(all, phi([power]) / (power.prime === 2n && power.exponent >= 3 ? 2n : 1n), budget),
    1n,
  );

/** Möbius's μ. */
export const mu = (factors: readonly PrimePower[]): bigint =>
  factors.some(({ exponent }) => exponent > 1) ? 0n : factors.length % 2 === 0 ? 1n : -1n;

/** The number of positive divisors. */
export const tau = (factors: readonly PrimePower[]): bigint =>
  product(factors.map(({ exponent }) => BigInt(exponent + 1)));

/** The sum of the s-th powers of the positive divisors, for s ≥ 0. */
export const sigma = (factors: readonly PrimePower[], s = 1n): bigint =>
  s === 0n
    ? tau(factors)
    : product(factors.map(({ prime, exponent }) => (prime ** (s * BigInt(exponent + 1)) - 1n) / (prime ** s - 1n)));

/** Every positive divisor with its own factorisation, ascending. The caller bounds their number with {@link tau}. */
export function factoredDivisors(factors: readonly PrimePower[]): { divisor: bigint; factors: PrimePower[] }[] {
  let all = [{ divisor: 1n, factors: [] as PrimePower[] }];
  for (const { prime, exponent } of factors) {
    const before = all;
    for (let k = 1; k <= exponent; k++) {
      const power = prime ** BigInt(k);
      all = all.concat(
        before.map((d) => ({ divisor: d.divisor * power, factors: [...d.factors, { prime, exponent: k }] })),
      );
    }
  }
  return all.sort((a, b) => compare(a.divisor, b.divisor));
}

/** The positive divisors, ascending. The caller bounds their number with {@link tau}. */
export function divisors(factors: readonly PrimePower[]): bigint[] {
  const all = [1n];
  for (const { prime, exponent } of factors) {
    const added = all.length * exponent;
    for (let i = 0; i < added; i++) all.push(all[i] * prime);
  }
  return all.sort(compare);
}
