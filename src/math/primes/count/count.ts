import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { primeSegments } from '../segmented-sieve.ts';
import { meisselCount } from './meissel.ts';

export const COUNT_LIMIT: bigint = 10n ** 15n;

/** Below this the plain sieve is the quicker. */
export const SIEVE_COUNT_BELOW = 1_000_000n;

export function countBySieve(x: number, budget: Budget = UNLIMITED): bigint {
  let count = 0;
  for (const batch of primeSegments(2, x, budget)) count += batch.length;
  return BigInt(count);
}

/**
 * π(x), the number of primes up to x ≤ 10¹⁵.
 * @example primePi(100n) // 25n
 * @throws OutOfTime
 */
export function primePi(x: bigint, budget: Budget = UNLIMITED): bigint {
  if (x > COUNT_LIMIT) throw new RangeError('primePi needs x ≤ 10^15');
  if (x < 2n) return 0n;
  return x < SIEVE_COUNT_BELOW ? countBySieve(Number(x), budget) : meisselCount(Number(x), budget).count;
}
