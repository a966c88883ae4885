import { tau } from '../arithmetic/functions.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { primesUpTo } from '../primes/sieve.ts';

/**
 * Whether the measure of n is greater than that of every smaller positive integer which has one. Going downward, an
 * ordinary number is beaten within a few steps, so only a true record pays for the whole scan.
 */
export function isRecord(
  n: bigint,
  measure: (m: bigint) => bigint | number | undefined,
  budget: Budget = UNLIMITED,
): boolean {
  const own = measure(n);
  if (own === undefined) return false;
  for (let m = n - 1n; m > 0n; m--) {
    budget.check();
    if ((measure(m) ?? -1) >= own) return false;
  }
  return true;
}

/** Whether n has more divisors than any smaller number. Only falling exponents on the first primes can compete. */
export function isHighlyComposite(n: bigint, factors: readonly PrimePower[], budget: Budget = UNLIMITED): boolean {
  if (n % 2n !== 0n) return n === 1n;
  const primes = primesUpTo(4 * n.toString(2).length).map(BigInt);
  if (factors.some(({ prime, exponent }, i) => prime !== primes[i] || exponent > factors[i - 1]?.exponent))
    return false;
  const own = tau(factors);
  const hasRival = (value: bigint, count: bigint, i: number, mostExponent: number): boolean => {
    budget.check();
    if (count >= own) return true;
    for (let [e, next] = [1, value * primes[i]]; e <= mostExponent && next < n; e++, next *= primes[i]) {
      if (hasRival(next, count * BigInt(e + 1), i + 1, e)) return true;
    }
    return false;
  };
  return !hasRival(1n, 1n, 0, Infinity);
}
