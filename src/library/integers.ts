import * as euclid from '../math/core/gcd.ts';
import * as integer from '../math/core/integer.ts';
import * as roots from '../math/core/roots.ts';
import { atLeast, BUDGET, checked, count, INTEGER, NONZERO, POSITIVE } from './checked.ts';

export type { Bezout } from '../math/core/gcd.ts';

const TWO_INTEGERS = { a: INTEGER, b: INTEGER, budget: BUDGET };

/** The greatest common divisor, never negative; gcd(0, 0) = 0. */
export const gcd: typeof euclid.gcd = checked('gcd', euclid.gcd, TWO_INTEGERS);

/** The least common multiple, never negative. */
export const lcm: typeof euclid.lcm = checked('lcm', euclid.lcm, TWO_INTEGERS);

/** The gcd, with x and y such that ax + by = gcd. */
export const extendedGcd: typeof euclid.extendedGcd = checked('extendedGcd', euclid.extendedGcd, TWO_INTEGERS);

/** The least non-negative residue of a modulo m ≥ 1. */
export const mod: typeof integer.mod = checked('mod', integer.mod, { a: INTEGER, m: POSITIVE });

/** How often p ≥ 2 divides n ≠ 0. */
export const valuation: typeof integer.valuation = checked('valuation', integer.valuation, {
  n: NONZERO,
  p: atLeast(2n),
});

/** ⌊√n⌋ for n ≥ 0. */
export const isqrt: typeof roots.isqrt = checked('isqrt', roots.isqrt, { n: atLeast(0n) });

/** ⌊n^(1/k)⌋ for n ≥ 0 and k ≥ 1. */
export const iroot: typeof roots.iroot = checked('iroot', roots.iroot, { n: atLeast(0n), k: count(1) });
