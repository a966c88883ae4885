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

/** Whether φ takes the value n: some primes p, with p − 1 dividing n, must account for all of it. */
export function isTotient(n: bigint, divisors: readonly bigint[], isPrime: (m: bigint) => boolean): boolean {
  let reached = new Set([1n]);
  for (const p of divisors.map((d) => d + 1n).filter(isPrime)) {
    const further = new Set(reached);
    for (const value of reached) {
      for (let next = value * (p - 1n); n % next === 0n; next *= p) further.add(next);
    }
    if (further.has(n)) return true;
    reached = further;
  }
  return false;
}
