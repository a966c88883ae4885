import type { Budget } from '../core/budget.ts';
import { convolve } from '../polynomial/convolve.ts';

/** The first coefficients of a power series, the constant first. Its length says how many are known. */
export type Series = readonly bigint[];

/** One of the few terms of a series that is mostly zeros. */
export interface SparseTerm {
  readonly exponent: number;
  readonly coefficient: bigint;
}

export const seriesOne = (length: number): bigint[] => Array.from({ length }, (_, i) => (i === 0 ? 1n : 0n));

export const multiplySeries = (f: Series, g: Series, budget: Budget): bigint[] =>
  convolve(f, g, budget).slice(0, Math.min(f.length, g.length));

export function seriesPower(f: Series, exponent: number, budget: Budget): Series {
  if (exponent <= 1) return exponent === 1 ? f : seriesOne(f.length);
  const half = seriesPower(f, exponent >> 1, budget);
  const square = multiplySeries(half, half, budget);
  return exponent % 2 === 0 ? square : multiplySeries(square, f, budget);
}

/** f divided by 1 + Σ terms, whose exponents ascend from 1. */
export function divideBySparse(f: Series, terms: readonly SparseTerm[], budget: Budget): bigint[] {
  const quotient: bigint[] = [];
  for (let n = 0; n < f.length; n++) {
    if (n % 64 === 0) budget.check();
    let rest = f[n];
    for (const { exponent, coefficient } of terms) {
      if (exponent > n) break;
      rest -= coefficient * quotient[n - exponent];
    }
    quotient.push(rest);
  }
  return quotient;
}
