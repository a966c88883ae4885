import { type Budget, UNLIMITED } from '../../core/budget.ts';

/** 1, 2, 5, 7, 12, 15, … up to `most`: the numbers k(3k ∓ 1)/2. */
export function pentagonalNumbers(most: number): number[] {
  const numbers: number[] = [];
  for (let k = 1, lower = 1; lower <= most; lower += 3 * k++ + 1) numbers.push(lower, lower + k);
  return numbers.filter((number) => number <= most);
}

/** The signs of Euler's recurrence run +, +, −, − along the pentagonal numbers. */
export const isAdded = (place: number): boolean => (place & 2) === 0;

/** The coefficient of qⁿ in ∏(1 − qᵐ). */
export function eulerCoefficient(n: number): bigint {
  if (n === 0) return 1n;
  const place = pentagonalNumbers(n).indexOf(n);
  return place < 0 ? 0n : isAdded(place) ? -1n : 1n;
}

/**
 * Extends a table of p(0), p(1), … up to p(n) by Euler's recurrence, and returns it.
 * @throws OutOfTime, and the table keeps what was found
 */
export function extendPartitions(table: bigint[], n: number, budget: Budget = UNLIMITED): bigint[] {
  const offsets = pentagonalNumbers(n);
  if (table.length === 0) table.push(1n);
  for (let m = table.length; m <= n; m++) {
    if (m % 64 === 0) budget.check();
    if (m % 4096 === 0) budget.report({ stage: 'Running Euler’s recurrence', share: (m / n) ** 2 });
    let total = 0n;
    for (let i = 0; i < offsets.length && offsets[i] <= m; i++) {
      total = isAdded(i) ? total + table[m - offsets[i]] : total - table[m - offsets[i]];
    }
    table.push(total);
  }
  return table;
}

/** p(n) modulo 2³², by the same recurrence in machine words, which is some thirty times quicker. */
export function partitionsModWord(n: number, budget: Budget = UNLIMITED): bigint {
  const offsets = Int32Array.from(pentagonalNumbers(n));
  const table = new Int32Array(n + 1).fill(1, 0, 1);
  for (let m = 1, used = 0; m <= n; m++) {
    if (m % 4096 === 0) budget.check();
    if (used < offsets.length && offsets[used] === m) used++;
    let total = 0;
    for (let i = 0; i < used; i++) total = (total + (1 - (i & 2)) * table[m - offsets[i]]) | 0;
    table[m] = total;
  }
  return BigInt(table[n] >>> 0);
}
