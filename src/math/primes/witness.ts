import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { log2, removeFactor } from '../core/integer.ts';
import { Modulus } from '../modular/modulus.ts';
import { extend, type Trail } from './trail.ts';

/** The strong test of n to one base, where n − 1 = u·2^t with u odd. */
export interface StrongTest {
  readonly base: bigint;
  readonly u: bigint;
  readonly t: number;
  /** base^(u·2^i), up to the first that is ±1, or to i = t − 1 if no square is 1. */
  readonly squares: Trail;
  /** False makes the base a witness, and proves n composite. */
  readonly passed: boolean;
  /** A proper divisor, when the chain met a square root of 1 other than ±1. */
  readonly divisor?: bigint;
}

/** For an odd n ≥ 3 and a base that n does not divide. */
export function strongTest(n: bigint, base: bigint, budget: Budget = UNLIMITED): StrongTest {
  const modulus = new Modulus(n, budget);
  const { exponent: t, rest: u } = removeFactor(n - 1n, 2n);
  const squares: Trail = { kept: [] };
  const minusOne = n - 1n;
  let x = modulus.power(base, u);
  for (let i = 0; ; i++) {
    extend(squares, i, x);
    if (x === minusOne || x === 1n) return { base, u, t, squares, passed: true };
    const square = modulus.multiply(x, x);
    if (square === 1n) {
      extend(squares, i + 1, square);
      return { base, u, t, squares, passed: false, divisor: gcd(x - 1n, n, budget) };
    }
    if (i === t - 1) return { base, u, t, squares, passed: false };
    x = square;
  }
}

/** The strong test with the least witness from `first` on, for an odd composite n. */
export function leastWitness(n: bigint, budget: Budget = UNLIMITED, first = 2n): StrongTest {
  for (let base = first; base < n; base++) {
    budget.check();
    const test = strongTest(n, base, budget);
    if (!test.passed) return test;
  }
  throw new RangeError('leastWitness needs a composite');
}

/** Bach's bound 2·(ln n)², rounded up with room to spare, since too great a bound does no harm. */
export const bachBound = (n: bigint): number => Math.ceil(2 * (log2(n) * Math.LN2) ** 2 * (1 + 1e-12));
