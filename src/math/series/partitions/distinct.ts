import { type Budget, UNLIMITED } from '../../core/budget.ts';

/**
 * Entry k counts the partitions of n into exactly k distinct parts. Taking away the staircase k, …, 2, 1 leaves a
 * partition of the rest into at most k parts, or by turning it over, into parts of at most k.
 */
export function distinctByLength(n: number, budget: Budget = UNLIMITED): bigint[] {
  const ways = Array<bigint>(n + 1).fill(0n);
  ways[0] = 1n;
  const counts = [ways[n]];
  for (let k = 1, rest = n - 1; rest >= 0; rest -= ++k) {
    budget.check();
    for (let m = k; m <= rest; m++) ways[m] += ways[m - k];
    counts.push(ways[rest]);
  }
  return counts;
}
