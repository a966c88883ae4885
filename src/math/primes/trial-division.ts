import { type Budget, UNLIMITED } from '../core/budget.ts';
import { removeFactor } from '../core/integer.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { primeSegments } from './segmented-sieve.ts';

/** The primes from `from` to `to` that divide n, ascending, found as they are asked for. */
export function* primeDivisors(n: bigint, from: number, to: number, budget: Budget = UNLIMITED): Generator<bigint> {
  for (const batch of primeSegments(from, to, budget)) {
    for (let i = 0; i < batch.length; ) {
      // One long division serves as many primes as fit in a float together.
      let [end, together] = [i + 1, batch[i]];
      for (; end < batch.length && together * batch[end] <= Number.MAX_SAFE_INTEGER; end++) together *= batch[end];
      if (i >> 7 !== end >> 7) budget.check();
      const remainder = Number(n % BigInt(together));
      for (; i < end; i++) if (remainder % batch[i] === 0) yield BigInt(batch[i]);
    }
  }
}

/** The least prime up to `bound` that divides n. */
export function leastPrimeDivisor(n: bigint, bound: number, budget: Budget = UNLIMITED): bigint | undefined {
  return primeDivisors(n, 2, bound, budget).next().value;
}

/** n ≥ 1 as its prime powers up to `bound`, and the rest. */
export function smoothPart(n: bigint, bound: number, budget: Budget): { factors: PrimePower[]; rest: bigint } {
  const factors: PrimePower[] = [];
  let rest = n;
  for (const prime of primeDivisors(n, 2, bound, budget)) {
    const removed = removeFactor(rest, prime);
    factors.push({ prime, exponent: removed.exponent });
    rest = removed.rest;
    if (rest === 1n) break;
  }
  return { factors, rest };
}
