import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { range } from '../../core/integer.ts';
import { iroot } from '../../core/roots.ts';
import { Excerpt } from './excerpt.ts';
import { PolynomialsMod } from './multipoint.ts';

/** The product modulo n of the b numbers after `start`. */
export interface BlockProduct {
  readonly start: bigint;
  readonly value: bigint;
  readonly common: bigint;
}

export interface BlockSearch {
  readonly b: bigint;
  /** (x + 1)⋯(x + b) modulo n, the constant first. */
  readonly polynomial: readonly bigint[];
  /** Up to the first block that shares a factor with n. */
  readonly blocks: Excerpt<BlockProduct>;
  /** The least prime of n. */
  readonly divisor: bigint;
}

/**
 * The method of Pollard and Strassen, which searches up to √n in about n^(1/4) operations. Undefined for a prime.
 * @example strassen(8051n)?.divisor // 83n
 * @throws OutOfTime
 */
export function strassen(n: bigint, budget: Budget = UNLIMITED): BlockSearch | undefined {
  const b = iroot(n - 1n, 4) + 1n;
  const ring = new PolynomialsMod(n, budget);
  const [[polynomial]] = ring.productTree(range(1n, b).map((i) => [i, 1n])).reverse();
  const starts = range(0n, b - 1n).map((j) => j * b);
  const blocks = new Excerpt<BlockProduct>();
  for (const [j, value] of ring.evaluate(polynomial, starts).entries()) {
    budget.check();
    const [start, common] = [starts[j], gcd(value, n)];
    blocks.push({ start, value, common });
    if (common === 1n) continue;
    const divisor = range(start + 1n, start + b).find((d) => d > 1n && d < n && n % d === 0n);
    return divisor === undefined ? undefined : { b, polynomial, blocks, divisor };
  }
  return undefined;
}
