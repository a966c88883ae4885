import type { Budget } from '../core/budget.ts';
import { compare, mod } from '../core/integer.ts';
import { powMod } from '../modular/power.ts';
import type { Polynomial } from './dense.ts';

export interface SparseTerm {
  readonly coefficient: bigint;
  readonly exponent: bigint;
}

/** A polynomial of any degree, as its non-zero terms by falling exponent. */
export type Sparse = readonly SparseTerm[];

/** Adds like terms. With m, each coefficient gives way to its remainder of the same sign. */
export function collect(terms: Iterable<SparseTerm>, m?: bigint): Sparse {
  const sums = new Map<bigint, bigint>();
  for (const { coefficient, exponent } of terms) sums.set(exponent, (sums.get(exponent) ?? 0n) + coefficient);
  return [...sums]
    .map(([exponent, sum]) => ({ coefficient: m === undefined ? sum : sum % m, exponent }))
    .filter(({ coefficient }) => coefficient !== 0n)
    .sort((a, b) => compare(b.exponent, a.exponent));
}

/** −1 for the zero polynomial. */
export const sparseDegree = (f: Sparse): bigint => f[0]?.exponent ?? -1n;

export const coefficientAt = (f: Sparse, exponent: bigint): bigint =>
  f.findLast((term) => term.exponent === exponent)?.coefficient ?? 0n;

export const toSparse = (f: Polynomial): Sparse =>
  collect(f.map((coefficient, i) => ({ coefficient, exponent: BigInt(i) })));

/** The caller bounds the degree. */
export function toDense(f: Sparse): Polynomial {
  const dense = Array<bigint>(Number(sparseDegree(f)) + 1).fill(0n);
  for (const { coefficient, exponent } of f) dense[Number(exponent)] = coefficient;
  return dense;
}

/** f′/divisor, which must be whole. Dividing by 1, 2, 3, … in turn gives the coefficients of Taylor's formula. */
export const sparseDerivative = (f: Sparse, divisor = 1n): Sparse =>
  f
    .filter(({ exponent }) => exponent > 0n)
    .map(({ coefficient, exponent }) => ({ coefficient: (coefficient * exponent) / divisor, exponent: exponent - 1n }));

/** f(x) modulo m, by Horner's rule. */
export function valueModulo(f: Sparse, x: bigint, m: bigint, budget: Budget): bigint {
  let value = 0n;
  for (let i = 0; i < f.length; i++) {
    if ((i & 31) === 31) budget.check();
    const gap = f[i].exponent - (f[i + 1]?.exponent ?? 0n);
    value = ((value + f[i].coefficient) * (gap === 0n ? 1n : gap === 1n ? x : powMod(x, gap, m, budget))) % m;
  }
  return mod(value, m);
}
