// Modulo 2, Jacobi's identity for ∏(1 − qᵐ)³ gives p(n) ≡ Σ p((n − t)/4) over the triangular t ≡ n (mod 4).
import { type Budget, UNLIMITED } from '../../core/budget.ts';

/** Adds the bits of `source`, moved up by `places`, to those of `target`, which is as long. */
function addShifted(target: Int32Array, source: Int32Array, places: number): void {
  const [words, bits] = [places >> 5, places & 31];
  for (let i = words, carried = 0; i < target.length; i++) {
    const word = source[i - words];
    target[i] ^= (word << bits) | carried;
    // In two shifts, because a shift by 32 does nothing.
    carried = (word >>> 1) >>> (31 - bits);
  }
}

const bitAt = (table: Int32Array, i: number): number => (table[i >> 5] >>> (i & 31)) & 1;

/** Bit i is p(i) modulo 2, for i ≤ most. Each class modulo 4 is a sum of shifts of a table a quarter as long. */
function parityTable(most: number, budget: Budget): Int32Array {
  if (most === 0) return Int32Array.of(1);
  const quarter = parityTable(most >> 2, budget);
  const classes = Array.from({ length: 4 }, () => new Int32Array(quarter.length));
  for (let t = 0, step = 1; t <= most; t += step++) {
    budget.check();
    addShifted(classes[t & 3], quarter, t >> 2);
  }
  const table = new Int32Array((most >> 5) + 1);
  for (let i = 0; i <= most; i++) {
    if ((i & 0xfffff) === 0) budget.check();
    table[i >> 5] |= bitAt(classes[i & 3], i >> 2) << (i & 31);
  }
  return table;
}

/** Whether p(n) is odd, for 0 ≤ n < 2³⁰. */
export function isPartitionCountOdd(n: number, budget: Budget = UNLIMITED): boolean {
  const table = parityTable(n >> 4, budget);
  const parity = (m: number): number => {
    if (m <= n >> 4) return bitAt(table, m);
    budget.check();
    let total = 0;
    for (let t = 0, step = 1; t <= m; t += step++) if (((m - t) & 3) === 0) total ^= parity((m - t) >> 2);
    return total;
  };
  return parity(n) === 1;
}
