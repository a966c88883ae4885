import * as logarithm from '../math/arithmetic/logarithm/logarithm.ts';
import * as order from '../math/arithmetic/order.ts';
import * as generators from '../math/arithmetic/primitive-root.ts';
import * as linear from '../math/congruence/linear.ts';
import * as system from '../math/congruence/system.ts';
import * as chinese from '../math/modular/crt.ts';
import * as symbols from '../math/modular/kronecker.ts';
import * as power from '../math/modular/power.ts';
import * as sqrt from '../math/modular/sqrt.ts';
import {
  BUDGET,
  checked,
  count,
  INTEGER,
  integerThat,
  listOf,
  optional,
  POSITIVE,
  PRIME,
  recordOf,
} from './checked.ts';

export type { Exponents } from '../math/arithmetic/logarithm/logarithm.ts';
export type { Roots } from '../math/congruence/system.ts';
export type { ResidueClass } from '../math/modular/crt.ts';

/** base^exponent modulo m ≥ 1. A negative exponent needs a base prime to m. */
export const powMod: typeof power.powMod = checked('powMod', power.powMod, {
  base: INTEGER,
  exponent: INTEGER,
  m: POSITIVE,
  budget: BUDGET,
});

/** The inverse of a modulo m ≥ 1, or undefined when they share a factor. */
export const inverseMod: typeof power.inverseMod = checked('inverseMod', power.inverseMod, {
  a: INTEGER,
  m: POSITIVE,
  budget: BUDGET,
});

/** The integers that lie in every class, or undefined if there are none. The moduli may share factors. */
export const crt: typeof chinese.crt = checked('crt', chinese.crt, {
  classes: listOf(recordOf({ residue: INTEGER, modulus: POSITIVE })),
  budget: BUDGET,
});

/** The Jacobi symbol (a/n) for odd n ≥ 1, which is Legendre's when n is prime. */
export const jacobi: typeof symbols.jacobi = checked('jacobi', symbols.jacobi, {
  a: INTEGER,
  n: integerThat('that is odd and positive', (n) => n % 2n === 1n),
  budget: BUDGET,
});

/** The Kronecker symbol (a/n), for any integers. */
export const kronecker: typeof symbols.kronecker = checked('kronecker', symbols.kronecker, {
  a: INTEGER,
  n: INTEGER,
  budget: BUDGET,
});

/** The smaller square root of a modulo the prime p, or undefined if there is none. */
export const sqrtModPrime: typeof sqrt.sqrtModPrime = checked('sqrtModPrime', sqrt.sqrtModPrime, {
  a: INTEGER,
  p: PRIME,
  budget: BUDGET,
});

/** All x with ax ≡ b (mod m), as one class; undefined if there is none. */
export const solveLinearCongruence: typeof linear.solveLinearCongruence = checked(
  'solveLinearCongruence',
  linear.solveLinearCongruence,
  { a: INTEGER, b: INTEGER, m: POSITIVE, budget: BUDGET },
);

/** Counts the roots of f modulo m ≥ 1, and lists `most` of them (1,000). Coefficients start from the constant. */
export const rootsMod: typeof system.rootsMod = checked('rootsMod', system.rootsMod, {
  f: listOf(INTEGER),
  m: POSITIVE,
  budget: BUDGET,
  most: optional(count(0)),
});

/** The least k ≥ 1 with aᵏ ≡ 1 (mod m); undefined when a and m share a factor. */
export const multiplicativeOrder: typeof order.multiplicativeOrder = checked(
  'multiplicativeOrder',
  order.multiplicativeOrder,
  { a: INTEGER, m: POSITIVE, budget: BUDGET },
);

/** The least primitive root modulo m ≥ 1, or undefined if there is none. */
export const primitiveRoot: typeof generators.primitiveRoot = checked('primitiveRoot', generators.primitiveRoot, {
  m: POSITIVE,
  budget: BUDGET,
});

/** The x ≥ 0 with gˣ ≡ a (mod m), which are least + k·period; undefined if there is none. g need not be a unit. */
export const discreteLog: typeof logarithm.discreteLog = checked('discreteLog', logarithm.discreteLog, {
  g: INTEGER,
  a: INTEGER,
  m: POSITIVE,
  budget: BUDGET,
});
