import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { binomial } from '../core/integer.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';

const MOST_MINORS = 3000n;

/** The rank, and the last pivot of Bareiss's elimination: ± the determinant of a square matrix of full rank. */
export function eliminate(matrix: readonly Vector[], budget: Budget): { rank: number; pivot: bigint } {
  let [rows, rank, pivot] = [matrix, 0, 1n];
  for (let j = 0; j < (matrix[0]?.length ?? 0); j++) {
    const at = rows.findIndex((row) => row[j] !== 0n);
    if (at < 0) continue;
    const [top, before] = [rows[at], pivot];
    rows = rows.toSpliced(at, 1).map((row) => {
      budget.check();
      return row.map((entry, k) => (entry * top[j] - row[j] * top[k]) / before);
    });
    [rank, pivot] = [rank + 1, top[j]];
  }
  return { rank, pivot };
}

function subsets<T>(items: readonly T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items
    .slice(0, items.length - size + 1)
    .flatMap((first, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [first, ...rest]));
}

/** The gcd of all the minors of one size, or undefined if they are too many. */
export function gcdOfMinors(matrix: readonly Vector[], size: number, budget: Budget): bigint | undefined {
  const places = matrix[0].map((_, j) => j);
  const ways = (from: number): bigint => binomial(BigInt(from), BigInt(size));
  if (ways(matrix.length) * ways(places.length) > MOST_MINORS) return undefined;
  let common = 0n;
  for (const rows of subsets(matrix, size)) {
    for (const chosen of subsets(places, size)) {
      const minor = rows.map((row) => chosen.map((j) => row[j]));
      const { rank, pivot } = eliminate(minor, budget);
      if (rank === size) common = gcd(common, pivot, budget);
      if (common === 1n) return common;
    }
  }
  return common;
}
