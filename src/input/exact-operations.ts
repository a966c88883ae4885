import type { Budget } from '../math/core/budget.ts';
import { abs, bitLength, log2, max } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import { exactRoot } from '../math/core/roots.ts';
import { type Exact, multiplyExact, Surd } from '../math/quadratic/surd.ts';
import { InputError } from './input-error.ts';
import { checkEstimate, checkSize } from './limits.ts';

export const dividesByZero = (): InputError => new InputError('That divides by zero.');

export const notReal = (): InputError =>
  new InputError('That takes an even root or a fractional power of a negative number, which is not a real number.');

export function withinLimit(x: Exact): Exact {
  for (const { num, den } of x instanceof Surd ? [x.a, x.b] : [x]) {
    checkSize(num);
    checkSize(den);
  }
  return x;
}

export function reciprocal(x: Exact, budget: Budget): Exact {
  if (x instanceof Rational && x.isZero()) throw dividesByZero();
  return x instanceof Surd ? x.inverse(budget) : x.inverse();
}

/** A lower bound on the bits that each further factor x adds to some number in x^n. */
function growth(x: Exact, budget: Budget): number {
  if (x instanceof Rational) return log2(max(abs(x.num), x.den));
  const [A, B, C] = x.minimalPolynomial(budget);
  return Math.max(0.3, (log2(max(A, max(abs(B), abs(C)))) - 1) / 4);
}

function wholePower(base: Exact, exponent: bigint, budget: Budget): Exact {
  if (exponent < 0n) return wholePower(reciprocal(base, budget), -exponent, budget);
  if (base instanceof Rational && base.den === 1n && abs(base.num) <= 1n) {
    return base.pow(exponent === 0n ? 0n : 2n - (exponent % 2n));
  }
  checkEstimate(growth(base, budget) * Number(exponent));
  if (base instanceof Rational) return base.pow(exponent);
  let power: Exact = Rational.ONE;
  for (const bit of exponent.toString(2)) {
    budget.check();
    // Powers stay in the field of the base, so no product is undefined.
    power = multiplyExact(power, power, budget) as Exact;
    power = withinLimit(bit === '1' ? (multiplyExact(power, base, budget) as Exact) : power);
  }
  return power;
}

function rootOf(x: Rational, index: bigint, budget: Budget): Exact | undefined {
  if (x.sign() < 0 && index % 2n === 0n) throw notReal();
  if (x.isInteger() && abs(x.num) <= 1n) return x;
  if (index > 2 * bitLength(max(abs(x.num), x.den))) return undefined;
  const halved = index % 2n === 0n;
  const [top, bottom] = [x.num, x.den].map((n) => exactRoot(n, Number(halved ? index / 2n : index)));
  if (top === undefined || bottom === undefined) return undefined;
  return halved ? Surd.of(0n, Rational.of(1n, bottom), top * bottom, budget) : Rational.of(top, bottom, budget);
}

/** base^exponent, or undefined when it is not seen to be a fraction or a surd. */
export function exactPower(base: Exact, exponent: Rational, budget: Budget): Exact | undefined {
  if (exponent.isInteger()) return wholePower(base, exponent.num, budget);
  const root = base instanceof Rational ? rootOf(base, exponent.den, budget) : undefined;
  return root && wholePower(root, exponent.num, budget);
}
