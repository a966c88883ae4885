import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { mod } from '../core/integer.ts';
import type { SymbolValue } from './kronecker.ts';

/** Gauss's lemma: how many of a, 2a, …, ((p − 1)/2)·a are above p/2 modulo p. For p up to 2^26. */
export function gaussCount(a: bigint, p: bigint): number {
  const [step, modulus] = [Number(mod(a, p)), Number(p)];
  let above = 0;
  for (let k = 1; 2 * k < modulus; k++) if (2 * ((k * step) % modulus) > modulus) above++;
  return above;
}

/** Σ ⌊ak/n⌋ over k = 1…count, for a ≥ 0: the lattice points under a line, counted by a Euclid-like descent. */
export function floorSum(a: bigint, n: bigint, count: bigint, budget: Budget = UNLIMITED): bigint {
  let [columns, slope, offset, scale, total] = [count + 1n, a, 0n, n, 0n];
  while (columns > 0n) {
    budget.check();
    total += (slope / scale) * ((columns * (columns - 1n)) / 2n) + (offset / scale) * columns;
    const height = (slope % scale) * columns + (offset % scale);
    // What is left is the same kind of count with the axes exchanged.
    [columns, offset, slope, scale] = [height / scale, height % scale, scale, slope % scale];
  }
  return total;
}

/** The Jacobi symbol from the parity of Σ ⌊2ak/n⌋ over k < n/2 (Gauss and Schering), with no use of reciprocity. */
export function jacobiByCounting(a: bigint, n: bigint, budget: Budget = UNLIMITED): SymbolValue {
  if (gcd(mod(a, n), n, budget) !== 1n) return 0;
  return floorSum(2n * mod(a, n), n, n / 2n, budget) % 2n === 0n ? 1 : -1;
}
