import { type Table, table } from '../../../src/answer/answer.ts';
import type { Formula } from '../../../src/answer/formula.ts';
import { linearCombination, polynomial, raised, variable } from '../../../src/answer/notation.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { excerpt, InputError } from '../../../src/input/input-error.ts';
import { toPolynomial, unknownsIn } from '../../../src/input/polynomial.ts';
import { polynomialModulo } from '../../../src/input/polynomial-mod.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { mod, signedMod } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { fromMultivariate, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import { type Sparse, sparseDegree, toDense } from '../../../src/math/polynomial/sparse.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';

export const MOST_DEGREE = 2000;

function checkDegree(degree: number | bigint): void {
  if (degree > MOST_DEGREE) throw new InputError('The degree there is above 2,000, which is the limit.');
}

/** The one unknown of some polynomials. */
export function onlyUnknown(exprs: readonly Expr[]): string {
  const names = [...new Set(exprs.flatMap(unknownsIn))].sort();
  if (names.length > 1)
    throw new InputError(`This takes polynomials in one unknown, and there are ${names[0]} and ${names[1]}.`);
  return names[0] ?? 'x';
}

export function checkPrime(m: bigint, purpose: string, budget: Budget): void {
  budget.assumePrime(m);
  if (!isProbablePrime(m, budget))
    throw new InputError(`${purpose} needs a prime modulus, and ${excerpt(m)} is not prime.`);
}

export function denseOverQ(expr: Expr, budget: Budget): { numerator: Polynomial; denominator: bigint } {
  const f = toPolynomial(expr, budget);
  checkDegree(f.degree());
  return fromMultivariate(f, budget);
}

export function denseModulo(expr: Expr, m: bigint, budget: Budget): Polynomial {
  const f = polynomialModulo(expr, m, budget);
  checkDegree(sparseDegree(f));
  return toDense(f).map((c) => mod(c, m));
}

export const over = (f: Polynomial, denominator: bigint, budget: Budget): Rational[] =>
  f.map((c) => Rational.of(c, denominator, budget));

/** With the absolutely least coefficients, as one writes them by hand. */
export const signedPolynomial = (f: Polynomial, m: bigint, name: string): Formula =>
  polynomial(
    f.map((c) => signedMod(c, m)),
    name,
  );

export const sparsePolynomial = (f: Sparse, name: string): Formula =>
  linearCombination(
    f.map(({ coefficient, exponent }) => [coefficient, exponent === 0n ? undefined : raised(variable(name), exponent)]),
  );

/** As `value` holds a polynomial: its coefficients, the leading one first. */
export const leadingFirst = (f: readonly (bigint | Rational)[]): (bigint | Rational)[] =>
  f.length === 0 ? [0n] : f.toReversed();

/** One row for each binary prefix of the exponent. */
export function polynomialPowers(
  base: Formula,
  exponent: bigint,
  powers: readonly Polynomial[],
  m: bigint,
  name: string,
): Table {
  const prefix = (i: number): bigint => exponent >> BigInt(powers.length - 1 - i);
  return table(
    ['power', 'remainder'],
    powers.map((power, i) => [raised(base, prefix(i)), signedPolynomial(power, m, name)]),
  );
}
