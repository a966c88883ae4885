import { type Answer, type Cell, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { polynomial, variable } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm as lcmOf } from '../../../src/math/core/gcd.ts';
import { abs } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import * as Z from '../../../src/math/polynomial/dense.ts';
import { polynomialGcd } from '../../../src/math/polynomial/integer-gcd.ts';
import { PolynomialsMod } from '../../../src/math/polynomial/modular.ts';
import { type Modulus, modulusShown } from '../shared/modulus.ts';
import {
  checkPrime,
  denseModulo,
  denseOverQ,
  leadingFirst,
  MOST_DEGREE,
  onlyUnknown,
  over,
} from '../shared/polynomials.ts';

const MOST_DEGREE_SHOWN = 20;
const MOST_DEGREE_FOR_BEZOUT = 8;

/** numerator/denominator. Modulo a prime the denominator is 1. */
interface Scaled {
  readonly numerator: Z.Polynomial;
  readonly denominator: bigint;
}

/** What Euclid's algorithm needs of the fractions, or of the residues modulo a prime. */
interface Field {
  read(expr: Expr): Scaled;
  /** Up to a constant factor. */
  gcd(f: Z.Polynomial, g: Z.Polynomial): Z.Polynomial;
  lessProduct(f: Scaled, g: Scaled, h: Scaled): Scaled;
  divide(f: Scaled, g: Scaled): Scaled;
  /** f/g up to a constant factor, if g divides f. */
  cofactor(f: Z.Polynomial, g: Z.Polynomial): Z.Polynomial | undefined;
}

const whole = (numerator: Z.Polynomial): Scaled => ({ numerator, denominator: 1n });
const [ZERO, ONE] = [whole([]), whole([1n])];

function fractions(budget: Budget): Field {
  const lowest = (f: Z.Polynomial, denominator: bigint): Scaled => {
    const common = Z.content([denominator, ...f], budget);
    return { numerator: f.map((c) => c / common), denominator: denominator / common };
  };
  return {
    read: (expr) => denseOverQ(expr, budget),
    gcd: (f, g) => polynomialGcd(f, g, budget),
    lessProduct(f, g, h) {
      const below = g.denominator * h.denominator;
      const product = Z.scale(Z.multiply(g.numerator, h.numerator, budget), f.denominator);
      return lowest(Z.subtract(Z.scale(f.numerator, below), product), f.denominator * below);
    },
    divide(f, g) {
      const { multiplier, quotient } = Z.pseudoDivide(f.numerator, g.numerator, budget);
      return lowest(Z.scale(quotient, g.denominator), multiplier * f.denominator);
    },
    cofactor: (f, g) => Z.divideExactly(f, Z.primitivePart(g, budget), budget),
  };
}

function residues(p: bigint, budget: Budget): Field {
  checkPrime(p, 'A gcd of polynomials', budget);
  const ring = new PolynomialsMod(p, budget);
  return {
    read: (expr) => whole(denseModulo(expr, p, budget)),
    gcd: (f, g) => ring.gcd(f, g),
    lessProduct: (f, g, h) => whole(ring.subtract(f.numerator, ring.multiply(g.numerator, h.numerator))),
    divide: (f, g) => whole(ring.divide(f.numerator, g.numerator).quotient),
    cofactor(f, g) {
      const { quotient, remainder } = ring.divide(f, g);
      return remainder.length === 0 ? quotient : undefined;
    },
  };
}

const leadOf = ({ numerator, denominator }: Scaled): Scaled => ({ numerator: [Z.leading(numerator)], denominator });

/** The divisions of Euclid's algorithm, and s and t with s·f + t·g = the monic gcd. */
function euclid(f: Scaled, g: Scaled, field: Field): { rows: Scaled[][]; s: Scaled; t: Scaled } {
  const rows: Scaled[][] = [];
  let [a, b] = [
    [f, ONE, ZERO],
    [g, ZERO, ONE],
  ];
  while (b[0].numerator.length > 0) {
    const [quotient, before] = [field.divide(a[0], b[0]), b];
    [a, b] = [b, a.map((entry, i) => field.lessProduct(entry, quotient, before[i]))];
    if (quotient.numerator.length > 0) rows.push([a[0], quotient, b[0]]);
  }
  return { rows, s: field.divide(a[1], leadOf(a[0])), t: field.divide(a[2], leadOf(a[0])) };
}

export const titleOf = (exprs: readonly Expr[], modulus: Modulus | undefined): Line =>
  say`The gcd and lcm of ${listOf(exprs.map(expression))}${modulus === undefined ? '' : say` modulo ${modulusShown(modulus)}`}`;

export function gcdOfPolynomials(exprs: readonly Expr[], modulus: Modulus | undefined, budget: Budget): Answer {
  const name = onlyUnknown(exprs);
  const field = modulus === undefined ? fractions(budget) : residues(modulus.value, budget);
  const given = exprs.map(field.read);
  const all = given.map(({ numerator }) => numerator);
  if (all.reduce((total, f) => total + f.length - 1, 0) > 2 * MOST_DEGREE) {
    throw new InputError('The degrees add up to more than 4,000, which is the limit.');
  }
  const divisor = all.reduce((f, g) => field.gcd(f, g));
  const multiple = all.reduce((f, g, i) => {
    if (f.length === 0 || g.length === 0) return [];
    const extra = field.cofactor(g, i === 1 && all.length === 2 ? divisor : field.gcd(f, g)) ?? [];
    return field.lessProduct(ZERO, whole(f), whole(extra)).numerator;
  });
  const coefficients = ({ numerator, denominator }: Scaled): Rational[] => over(numerator, denominator, budget);
  const monic = (f: Z.Polynomial): Rational[] =>
    modulus === undefined
      ? over(f, Z.leading(f), budget)
      : over(new PolynomialsMod(modulus.value, budget).monic(f), 1n, budget);
  const shown = (f: Scaled): Formula => polynomial(coefficients(f), name);
  const [gcd, lcm] = [monic(divisor), monic(multiple)];

  const small = (most: number): boolean =>
    all.length === 2 && all.every((f) => f.length > 0 && f.length <= most + 1 && f.every((c) => abs(c) < 10n ** 20n));
  const bezout = (): Line[] => {
    const { s, t } = euclid(given[0], given[1], field);
    if (s.numerator.length === 0 || t.numerator.length === 0) return [];
    return [say`Bézout: the gcd is ${math`(${shown(s)})(${shown(given[0])}) + (${shown(t)})(${shown(given[1])})`}`];
  };
  // gcd(n, n + 2) is 1 here, though a student may mean the numbers, which share 2 for every even n.
  const ofValues = (): Line => {
    const [x, sense] = [
      variable(name),
      'This is the monic gcd of polynomials, in which constant factors do not count.',
    ];
    if (divisor.length !== 1 || !small(MOST_DEGREE_FOR_BEZOUT) || given.some((f) => f.denominator !== 1n))
      return say`${sense} At a whole ${x} the values may have another gcd.`;
    const { s, t } = euclid(given[0], given[1], field);
    const common = lcmOf(s.denominator, t.denominator, budget);
    return say`${sense} At a whole ${x} ${common === 1n ? 'the values are coprime too' : say`the gcd of the values divides ${common}`}.`;
  };
  const steps = (): Step[] => [
    all.filter((f) => f.length > 0).length < 2
      ? ['Every polynomial divides 0, so there is nothing to divide.']
      : small(MOST_DEGREE_SHOWN)
        ? [
            'Divide the polynomial of higher degree by the other, then each divisor by its remainder, until the remainder is 0.',
            table(
              ['divisor', 'quotient', 'remainder'],
              euclid(given[0], given[1], field).rows.map((row): Cell[] => row.map(shown)),
            ),
          ]
        : [
            `Use Euclid’s algorithm${modulus === undefined ? ' modulo several primes, and piece the results together' : ''}. The divisions are left out.`,
          ],
    [say`Scale the result to be monic: the gcd is ${polynomial(gcd, name)}.`],
  ];
  const divides = (d: Z.Polynomial, f: Z.Polynomial): boolean =>
    f.length === 0 || (d.length > 0 && field.cofactor(f, d) !== undefined);
  return {
    question: titleOf(exprs, modulus),
    result: [
      math`gcd = ${polynomial(gcd, name)}`,
      math`lcm = ${polynomial(lcm, name)}`,
      ...(small(MOST_DEGREE_FOR_BEZOUT) ? bezout() : []),
      ...(modulus === undefined ? [ofValues()] : []),
    ],
    check: check(
      'the gcd divides each polynomial, and each divides the lcm',
      all.every((f) => divides(divisor, f) && divides(f, multiple)),
    ),
    steps,
    value: { gcd: leadingFirst(gcd), lcm: leadingFirst(lcm) },
  };
}
