import type { Budget } from '../../core/budget.ts';
import { bitLength, mod } from '../../core/integer.ts';
import { divideMod } from '../../modular/power.ts';

// A row is one long integer with a slot for each entry, the first lowest. Adding a multiple of a row is then one
// product and one sum, which is ten times quicker than an operation for each entry.

function pack(entries: readonly bigint[], hexDigits: number): bigint {
  const slots = entries.map((entry) => entry.toString(16).padStart(hexDigits, '0'));
  return BigInt(`0x0${slots.reverse().join('')}`);
}

function unpack(row: bigint, count: number, hexDigits: number): bigint[] {
  const hex = row.toString(16).padStart(count * hexDigits, '0');
  const slot = (i: number): bigint => BigInt(`0x${hex.slice(i * hexDigits, (i + 1) * hexDigits)}`);
  return Array.from({ length: count }, (_, i) => slot(count - 1 - i));
}

/**
 * A solution of homogeneous equations modulo the prime q, with 1 for the last unknown and 0 for any other that they
 * leave free. The caller checks it, since the equations may force the last unknown to be 0.
 */
export function nullVector(rows: readonly Int32Array[], q: bigint, budget: Budget): bigint[] {
  const width = rows[0].length;
  // A slot has room for a product from every column, so nothing is reduced until it leads.
  const hexDigits = Math.ceil(bitLength(q * q * BigInt(width + 1)) / 4);
  const slotBits = BigInt(4 * hexDigits);
  /** Each unknown as a combination of the later ones. */
  const pivots = new Map<number, bigint>();
  for (const given of rows) {
    if (pivots.size === width - 1) break;
    let row = pack(
      Array.from(given, (entry) => mod(BigInt(entry), q)),
      hexDigits,
    );
    for (let column = 0; column < width - 1; column++) {
      budget.check();
      const lead = BigInt.asUintN(4 * hexDigits, row) % q;
      row >>= slotBits;
      const pivot = pivots.get(column);
      if (lead === 0n) continue;
      if (pivot === undefined) {
        const scale = divideMod(-1n, lead, q);
        const scaled = unpack(row, width - 1 - column, hexDigits).map((entry) => (entry * scale) % q);
        pivots.set(column, pack(scaled, hexDigits));
        break;
      }
      row += lead * pivot;
    }
  }
  const solution = [1n];
  while (solution.length < width) {
    budget.check();
    const entries = unpack(pivots.get(width - 1 - solution.length) ?? 0n, solution.length, hexDigits);
    solution.unshift(entries.reduce((total, entry, i) => total + entry * solution[i], 0n) % q);
  }
  return solution;
}
