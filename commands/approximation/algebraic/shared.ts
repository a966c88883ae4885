import { type Formula, fraction, math, symbols } from '../../../src/answer/formula.ts';
import { decimal, polynomial } from '../../../src/answer/notation.ts';
import type { Parameter } from '../../../src/command/command.ts';
import { parameter } from '../../../src/command/parameters.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { bitLength } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import type { Polynomial } from '../../../src/math/polynomial/dense.ts';
import { type Ball, Imprecise } from '../../../src/math/real/ball.ts';
import { type Complex, type ComplexBall, settle } from '../../../src/math/real/complex.ts';
import { toDecimal } from '../../../src/math/real/real.ts';

export const CHECKED_PLACES = 50;
const CHECKED_BITS = 170;
const PLACES = 6;

export const COEFFICIENTS_KEY = 'the primitive integer polynomial, leading coefficient first';

export const radicals = (description: string): Parameter<Expr> =>
  parameter(description, (text) => parseExpression(text));

/** An enclosure that is good to {@link CHECKED_PLACES} places. */
export function narrowed(z: Complex, budget: Budget): ComplexBall {
  return settle((bits) => {
    const ball = z(bits, budget);
    if (bitLength(ball.re.radius + (ball.im?.radius ?? 0n)) > bits - CHECKED_BITS) throw new Imprecise();
    return ball;
  }, budget);
}

export const vanishes = (z: Complex, budget: Budget): boolean => narrowed(z, budget).mayBeZero();

/** A number halfway between two roundings gets one place more. */
function rounded(x: Ball): Formula {
  const agree = (places: number): boolean => toDecimal(x.lower(), places) === toDecimal(x.upper(), places);
  return decimal(x.lower(), agree(PLACES) ? PLACES : PLACES + 1);
}

/** A narrow enclosure in decimals. It goes after ≈. */
export function approximately({ re, im }: ComplexBall): Formula {
  if (im === undefined) return rounded(re);
  return math`${rounded(re)} ${symbols(im.mid < 0n ? '-' : '+')} ${rounded(im.abs())}i`;
}

/** A polynomial over ℚ, written over one denominator. */
export function overOneDenominator(f: readonly Rational[], name = 'x'): Formula {
  const common = f.reduce((all, { den }) => lcm(all, den), 1n);
  const top = polynomial(
    f.map((c) => c.mul(common)),
    name,
  );
  return common === 1n ? top : fraction(top, common);
}

export const inBrackets = (f: Polynomial, name = 'x'): Formula =>
  f.filter((c) => c !== 0n).length > 1 ? math`(${polynomial(f, name)})` : polynomial(f, name);

export const valueAt = (f: readonly (Rational | bigint)[], x: Rational, budget: Budget): Rational =>
  f.reduceRight<Rational>((value, c) => value.mul(x, budget).add(c, budget), Rational.ZERO);
