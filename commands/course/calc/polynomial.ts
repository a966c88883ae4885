import { type Answer, type Cell, type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, fraction, join, math, power } from '../../../src/answer/formula.ts';
import { multivariate, polynomial } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import { type Expr, substituted } from '../../../src/input/expr.ts';
import { hasUnknown, overOneDenominator } from '../../../src/input/fraction.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { toPolynomial, unknownsIn } from '../../../src/input/polynomial.ts';
import { Residues } from '../../../src/input/residues.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { sign } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import * as Z from '../../../src/math/polynomial/dense.ts';
import { factorModPrime } from '../../../src/math/polynomial/factor-mod-prime.ts';
import { polynomialGcd } from '../../../src/math/polynomial/integer-gcd.ts';
import { PolynomialsMod } from '../../../src/math/polynomial/modular.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { type Modulus, modulusShown } from '../shared/modulus.ts';
import { denseModulo, denseOverQ, leadingFirst, MOST_DEGREE, onlyUnknown, over } from '../shared/polynomials.ts';

const MOST_DEGREE_SHOWN = 12;
const MOST_DEGREE_FACTORED = 60;

const byZero = (): InputError => new InputError('That divides by the zero polynomial.');

/** The subtractions of long division: `left` gives what remains once the given top of the quotient is used. */
function longDivision(
  quotient: Z.Polynomial,
  shown: (f: Z.Polynomial) => Formula,
  left: (top: Z.Polynomial) => Formula,
): Step[] {
  if (quotient.length === 0 || quotient.length > MOST_DEGREE_SHOWN) return [];
  const part = (keeps: (i: number) => boolean): Z.Polynomial => Z.trim(quotient.map((c, i) => (keeps(i) ? c : 0n)));
  const rows = quotient.flatMap((c, k): Cell[][] =>
    c === 0n ? [] : [[shown(part((i) => i === k)), left(part((i) => i >= k))]],
  );
  return [
    [
      'Take off the multiple of the divisor that cancels the leading term, until the degree is below the divisor’s.',
      table(['multiple', 'left'], rows.reverse()),
    ],
  ];
}

function division(top: Expr, bottom: Expr, modulus: Modulus | undefined, budget: Budget): Omit<Answer, 'question'> {
  const name = onlyUnknown([top, bottom]);
  const told = (
    q: readonly (bigint | Rational)[],
    r: readonly (bigint | Rational)[],
    holds: boolean,
    steps: () => Step[],
  ): Omit<Answer, 'question'> => ({
    result: [say`Quotient: ${polynomial(q, name)}`, say`Remainder: ${polynomial(r, name)}`],
    check: check('the divisor times the quotient, plus the remainder, is the dividend', holds),
    steps,
    value: { quotient: leadingFirst(q), remainder: leadingFirst(r) },
  });
  if (modulus !== undefined) {
    const ring = new PolynomialsMod(modulus.value, budget);
    const [f, g] = [top, bottom].map((expr) => denseModulo(expr, ring.m, budget));
    if (g.length === 0) throw byZero();
    if (gcd(Z.leading(g), ring.m, budget) !== 1n) {
      throw new InputError(
        'The leading coefficient of the divisor shares a factor with the modulus, so long division fails.',
      );
    }
    const { quotient, remainder } = ring.divide(f, g);
    const shown = (h: Z.Polynomial): Formula => polynomial(h, name);
    return told(quotient, remainder, Z.equal(ring.add(ring.multiply(quotient, g), remainder), f), () =>
      longDivision(quotient, shown, (used) => shown(ring.subtract(f, ring.multiply(used, g)))),
    );
  }
  const [f, g] = [top, bottom].map((expr) => denseOverQ(expr, budget));
  if (g.numerator.length === 0) throw byZero();
  checkGrowth(f.numerator, g.numerator);
  const { multiplier, quotient, remainder } = Z.pseudoDivide(f.numerator, g.numerator, budget);
  const scaled = (h: Z.Polynomial, by = 1n): Rational[] => over(Z.scale(h, by), multiplier * f.denominator, budget);
  const left = (used: Z.Polynomial): Z.Polynomial =>
    Z.subtract(Z.scale(f.numerator, multiplier), Z.multiply(used, g.numerator, budget));
  return told(scaled(quotient, g.denominator), scaled(remainder), Z.equal(left(quotient), remainder), () =>
    longDivision(
      quotient,
      (h) => polynomial(scaled(h, g.denominator), name),
      (used) => polynomial(scaled(left(used)), name),
    ),
  );
}

/** Each coefficient of a quotient over Q may be longer than the last by a coefficient of the divisor. */
function checkGrowth(f: Z.Polynomial, g: Z.Polynomial): void {
  const longest = Math.max(...g.map((c) => c.toString(16).length));
  if (f.length * Math.max(0, f.length - g.length + 1) * longest > 4_100_000) {
    throw new InputError('The quotient would have several million digits in all, which is past the limit.');
  }
}

/** The typed expression and the result at one point, unless the point is a pole. */
function spotCheck(
  expr: Expr,
  resultAt: (point: Record<string, bigint>) => Rational,
  budget: Budget,
): Check | undefined {
  const point = Object.fromEntries(unknownsIn(expr).map((name, i) => [name, BigInt(2 * i + 3)]));
  try {
    const { exact } = evaluate(substituted(expr, point), budget);
    const where = join(Object.entries(point).map(([name, x]) => math`${expression({ kind: 'name', name })} = ${x}`));
    return check(
      say`both forms have the same value at ${where}`,
      exact instanceof Rational && exact.equals(resultAt(point)),
    );
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function simplified(expr: Expr, budget: Budget): Omit<Answer, 'question'> {
  const { top, bottom } = overOneDenominator(expr, budget);
  if (bottom === undefined) {
    const f = toPolynomial(top, budget);
    const dense = f.variables().length <= 1 && f.degree() <= MOST_DEGREE ? Z.fromMultivariate(f, budget) : undefined;
    return {
      result: [multivariate(f)],
      check: f.degree() <= MOST_DEGREE ? spotCheck(expr, (point) => f.evaluate(point), budget) : undefined,
      value: { result: dense && leadingFirst(over(dense.numerator, dense.denominator, budget)) },
    };
  }
  const name = onlyUnknown([expr]);
  const [f, g] = [top, bottom].map((part) => denseOverQ(part, budget));
  if (g.numerator.length === 0) throw byZero();
  const common = polynomialGcd(f.numerator, g.numerator, budget);
  const cancelled = [Z.scale(f.numerator, g.denominator), Z.scale(g.numerator, f.denominator)].map(
    (h) => Z.divideExactly(h, common, budget) as Z.Polynomial,
  );
  const content = Z.content(cancelled.flat(), budget) * sign(Z.leading(cancelled[1]));
  const [above, below] = cancelled.map((h) => h.map((c) => c / content));
  return {
    result: [
      Z.equal(below, [1n]) ? polynomial(above, name) : fraction(polynomial(above, name), polynomial(below, name)),
    ],
    check: spotCheck(
      expr,
      (point) => Rational.of(Z.evaluate(above, point[name]), Z.evaluate(below, point[name])),
      budget,
    ),
    value: { result: leadingFirst(above), denominator: leadingFirst(below) },
  };
}

function factorsLine(f: Z.Polynomial, p: bigint, name: string, budget: Budget): Line[] {
  if (Z.degree(f) < 2 || Z.degree(f) > MOST_DEGREE_FACTORED || p >= 1n << 64n || !isProbablePrime(p)) return [];
  const { unit, factors } = factorModPrime(f, p, budget);
  if (Z.degree(factors[0].factor) === Z.degree(f)) return [say`It is irreducible modulo ${p}.`];
  const powers = factors.map(({ factor, exponent }) => {
    const base = polynomial(factor, name);
    return exponent > 1 ? power(base, exponent) : Z.equal(factor, Z.X) ? base : math`(${base})`;
  });
  return [say`In irreducible factors: ${join([...(unit === 1n ? [] : [unit]), ...powers], '')}`];
}

function reduced(expr: Expr, m: bigint, budget: Budget): Omit<Answer, 'question'> {
  const name = onlyUnknown([expr]);
  const f = denseModulo(expr, m, budget);
  const direct = new Residues(budget).of(substituted(expr, { [name]: 3n }), m);
  return {
    result: [polynomial(f, name), ...factorsLine(f, m, name, budget)],
    check: check(
      say`both forms have the same value at ${math`${polynomial(Z.X, name)} = 3`}`,
      new PolynomialsMod(m, budget).evaluate(f, 3n) === direct,
    ),
    value: { result: leadingFirst(f) },
  };
}

/** Expands, simplifies or divides, over Q or modulo a number. */
export function polynomialValue(
  expr: Expr,
  divisor: Expr | undefined,
  modulus: Modulus | undefined,
  budget: Budget,
): Answer {
  const where = modulus === undefined ? '' : say` modulo ${modulusShown(modulus)}`;
  const [top, bottom] = divisor
    ? [expr, divisor]
    : expr.kind === 'divide' && hasUnknown(expr.right)
      ? [expr.left, expr.right]
      : [];
  if (
    top &&
    bottom &&
    (divisor || [top, bottom].every((side) => overOneDenominator(side, budget).bottom === undefined))
  ) {
    const answer = division(top, bottom, modulus, budget);
    const value = divisor ? { ...answer.value, result: answer.value.remainder } : answer.value;
    return { ...answer, value, question: say`Divide ${expression(top)} by ${expression(bottom)}${where}` };
  }
  const question = say`Simplify ${expression(expr)}${where}`;
  return { question, ...(modulus === undefined ? simplified(expr, budget) : reduced(expr, modulus.value, budget)) };
}
