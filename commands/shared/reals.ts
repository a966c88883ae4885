import { type Formula, power, toFormula } from '../../src/answer/formula.ts';
import { figures } from '../../src/answer/notation.ts';
import type { Parameter } from '../../src/command/command.ts';
import { parameter } from '../../src/command/parameters.ts';
import { readRecognisedReal } from '../../src/input/algebraic/recognise.ts';
import { readExpansion } from '../../src/input/continued-fraction.ts';
import { InputError } from '../../src/input/input-error.ts';
import type { RealNumber } from '../../src/input/numbers.ts';
import { evaluateExpansion } from '../../src/math/continued-fraction/periodic.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { abs, bitLength, digitCount, max } from '../../src/math/core/integer.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { Ball, Imprecise } from '../../src/math/real/ball.ts';
import { type Real, refine, Undecided } from '../../src/math/real/real.ts';

const MOST_BITS = 3322;
const SEEMS_ZERO_BITS = 16_384;

export type Quantity = Rational | Real;

export const recognisedReal = (description: string): Parameter<RealNumber> =>
  parameter(description, (text, _name, budget) => {
    const terms = readExpansion(text, budget);
    const x = readRecognisedReal(terms ? `${evaluateExpansion(terms.preperiod, terms.period, budget)}` : text, budget);
    const size = refine(x.real, (ball) => bitLength(max(0n, abs(ball.mid) - ball.radius)) - ball.bits, budget);
    if (size > MOST_BITS) throw new InputError('A number here can have at most 1,000 digits before the point.');
    return x;
  });

export const quantityOf = ({ exact, real }: RealNumber): Quantity => (exact instanceof Rational ? exact : real);

/** times·x − less. */
export const affine = (x: Quantity, times: bigint, less: Quantity): Quantity => {
  if (x instanceof Rational && less instanceof Rational) return x.mul(times).sub(less);
  const at = (y: Quantity, bits: number, budget: Budget): Ball =>
    y instanceof Rational ? Ball.of(y, bits) : y(bits, budget);
  return (bits, budget) =>
    at(x, bits, budget)
      .mul(times)
      .sub(at(less, bits, budget));
};

/** q·x − p. */
export const miss = (x: Quantity, p: bigint, q: bigint): Quantity => affine(x, q, Rational.of(p));

/** x − p/q. */
export const errorOf = (x: Quantity, p: bigint, q: bigint): Quantity => affine(x, 1n, Rational.of(p, q));

export const sizeOf = (x: Quantity): Quantity =>
  x instanceof Rational ? x.abs() : (bits, budget) => x(bits, budget).abs();

export const signOf = (x: Quantity, budget: Budget): number =>
  x instanceof Rational ? x.sign() : refine(x, (ball) => ball.sign(), budget);

/** Three certain figures. It goes after ≈. */
export function rough(x: Quantity, budget: Budget): Formula {
  try {
    return figures(x, 3, budget);
  } catch (error) {
    if (!(error instanceof Undecided) || x instanceof Rational) throw error;
    // A fraction in disguise: 0, or halfway between two roundings.
    return refine(x, (ball) => ball.contains(0n), budget, { bits: SEEMS_ZERO_BITS })
      ? toFormula(0n)
      : figures(x, 4, budget);
  }
}

/** The size as a float for a picture; 0 if it is too small for one. */
export function plotted(x: Quantity, budget: Budget): number {
  if (x instanceof Rational) return x.abs().toNumber();
  const sharp = (ball: Ball): number => {
    const fine = bitLength(ball.radius) < Math.max(bitLength(ball.mid) - 10, ball.bits - 1100);
    if (!fine) throw new Imprecise();
    return ball.abs().toNumber();
  };
  return refine(x, sharp, budget);
}

/** A bound as it was probably typed. */
export function bound(most: bigint): Formula {
  const zeros = digitCount(most) - 1;
  return zeros >= 6 && most === 10n ** BigInt(zeros) ? power(10, zeros) : toFormula(most);
}
