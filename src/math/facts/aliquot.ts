import { sigma } from '../arithmetic/functions.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { primeFactors } from '../factor/factor.ts';
import type { PrimePower } from '../factor/factorization.ts';

/** The sum of the divisors of n ≥ 1 other than n. */
export const aliquotSum = (n: bigint, budget: Budget = UNLIMITED): bigint => sigma(primeFactors(n, budget)) - n;

/** The cycle that repeated aliquot sums make from n, if they return within `mostSteps`. */
export function aliquotCycle(n: bigint, mostSteps: number, budget: Budget = UNLIMITED): bigint[] | undefined {
  const cycle = [n];
  for (let next = aliquotSum(n, budget); next !== n; next = aliquotSum(next, budget)) {
    // No known cycle strays as far as this, and the cost of a step grows.
    if (cycle.length === mostSteps || next * 100n < n || next > n * 100n || next < 2n) return undefined;
    cycle.push(next);
  }
  return cycle;
}

/** Stewart's criterion: every smaller number is a sum of distinct divisors. */
export function isPractical(factors: readonly PrimePower[]): boolean {
  let reach = 1n;
  for (const power of factors) {
    if (power.prime > reach + 1n) return false;
    reach *= sigma([power]);
  }
  return true;
}

/** How many m have φ(m) = n. Each is made of primes p with p − 1 dividing n, which must account for all of it. */
export function totientCount(n: bigint, divisors: readonly bigint[], isPrime: (m: bigint) => boolean): bigint {
  const ways = new Map([[1n, 1n]]);
  for (const p of divisors.map((d) => d + 1n).filter(isPrime)) {
    for (const [value, count] of [...ways]) {
      for (let next = value * (p - 1n); n % next === 0n; next *= p) ways.set(next, (ways.get(next) ?? 0n) + count);
    }
  }
  return ways.get(n) ?? 0n;
}
