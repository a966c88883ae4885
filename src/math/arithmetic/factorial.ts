import type { Budget } from '../core/budget.ts';
import { sum } from '../core/integer.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { primesUpTo } from '../primes/sieve.ts';

/** top!/(b₁!·b₂!⋯), where the b add up to at most `top`, so that it is a whole number. */
export interface FactorialRatio {
  readonly top: bigint;
  readonly bottoms: readonly bigint[];
}

/** ⌊n/p⌋, ⌊n/p²⌋, … while they are positive. By Legendre's formula they add up to the exponent of p in n!. */
export function legendreTerms(n: bigint, p: bigint): bigint[] {
  const terms: bigint[] = [];
  for (let term = n / p; term > 0n; term /= p) terms.push(term);
  return terms;
}

/**
 * The exponent of the prime p in n!, for n ≥ 0.
 * @example factorialValuation(100n, 5n) // 24n
 */
export function factorialValuation(n: bigint, p: bigint): bigint {
  if (n < 0n || p < 2n) throw new RangeError('factorialValuation needs n ≥ 0 and p ≥ 2');
  return sum(legendreTerms(n, p));
}

export const ratioValuation = ({ top, bottoms }: FactorialRatio, p: bigint): bigint =>
  factorialValuation(top, p) - sum(bottoms.map((n) => factorialValuation(n, p)));

/** The whole factorisation. The caller bounds `top`, as every prime up to it is listed. */
export function ratioFactors(ratio: FactorialRatio, budget: Budget): PrimePower[] {
  return primesUpTo(Number(ratio.top)).flatMap((p) => {
    budget.check();
    const exponent = Number(ratioValuation(ratio, BigInt(p)));
    return exponent === 0 ? [] : [{ prime: BigInt(p), exponent }];
  });
}
