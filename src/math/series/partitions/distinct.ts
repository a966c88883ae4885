import { type Budget, UNLIMITED } from '../../core/budget.ts';

/**
 * For k = 0, 1, …, the number of partitions of n into k distinct parts. Taking away the staircase k, …, 2, 1 leaves a
 * partition of the rest into at most k parts, or by turning it over, into parts of at most k.
 */
export function* distinctByLength(n: number, budget: Budget = UNLIMITED): Generator<bigint> {
  const ways = Array<bigint>(n + 1).fill(0n);
  ways[0] = 1n;
  yield ways[n];
  for (let k = 1, rest = n - 1; rest >= 0; rest -= ++k) {
    budget.check();
    budget.report({ stage: 'Counting by the number of parts', share: k / Math.sqrt(2 * n) });
    for (let m = k; m <= rest; m++) ways[m] += ways[m - k];
    yield ways[rest];
  }
}
