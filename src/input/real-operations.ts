import type { Budget } from '../math/core/budget.ts';
import { abs, bitLength } from '../math/core/integer.ts';
import type { Rational } from '../math/core/rational.ts';
import { Ball, Imprecise } from '../math/real/ball.ts';
import { exp, log } from '../math/real/elementary.ts';
import { notReal } from './exact-operations.ts';
import { InputError } from './input-error.ts';
import { checkEstimate } from './limits.ts';

// Up to these sizes, products and integer roots beat a logarithm and an exponential.
const SMALL_EXPONENT = 1000n;
const SMALL_INDEX = 12n;

export function limitedBall(x: Ball): Ball {
  if (abs(x.mid) > 2n * x.radius) checkEstimate(bitLength(x.mid) - x.bits);
  return x;
}

export function limitedExp(x: Ball, budget: Budget): Ball {
  if (abs(x.mid) > 2n * x.radius) checkEstimate(Math.abs(x.toNumber()) * Math.LOG2E);
  return exp(x, budget);
}

export function checkedLog(x: Ball, budget: Budget): Ball {
  if (x.sign() <= 0) throw new InputError('That takes the logarithm of a number that is not positive.');
  return log(x, budget);
}

export function realPower(base: Ball, exponent: Ball, budget: Budget): Ball {
  if (base.sign() < 0) throw notReal();
  if (base.sign() > 0) return limitedExp(log(base, budget).mul(exponent), budget);
  if (exponent.sign() <= 0) throw new Imprecise();
  return base;
}

/** An odd root of a negative number is the real one. */
export function rationalPower(base: Ball, { num, den }: Rational, budget: Budget): Ball {
  const small = abs(num) <= SMALL_EXPONENT && den <= SMALL_INDEX;
  if (small) checkEstimate((bitLength(abs(base.mid) - base.radius) - base.bits - 1) * Number(abs(num) / den));
  if (small && den === 1n) return base.pow(num);
  const negative = base.sign() < 0;
  if (negative && den % 2n === 0n) throw notReal();
  const size = small
    ? base.abs().root(Number(den)).pow(num)
    : realPower(base.abs(), Ball.of(num, base.bits).div(den), budget);
  return negative && num % 2n !== 0n ? size.neg() : size;
}
