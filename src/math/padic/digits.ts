import { multiplicativeOrder, smallOrder } from '../arithmetic/order.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { baseDigits } from '../core/digits.ts';
import { abs, bitLength, log2, mod } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';
import { divideMod } from '../modular/power.ts';
import { Padic, powerOf, splitPower } from './padic.ts';

/**
 * The first digits of a fraction other than 0 in Q_p, from the power p^valuation upward.
 * @example padicDigits(Rational.of(1n, 3n), 5n, 4) // { valuation: 0, digits: [2n, 3n, 1n, 3n] }
 */
export function padicDigits(
  x: Rational,
  p: bigint,
  count: number,
  budget: Budget = UNLIMITED,
): { valuation: number; digits: bigint[] } {
  if (x.isZero()) throw new RangeError('0 has no first digit');
  const { valuation, unit } = Padic.of(x, p, count, budget);
  return { valuation, digits: baseDigits(unit, p, count) };
}

/** What is left to expand is state/bottom, and this is its first digit. */
export interface DigitStep {
  readonly state: bigint;
  readonly digit: bigint;
}

/** The digits of top/bottom one at a time and without end, where p does not divide bottom > 0. */
export function* digitSteps(top: bigint, bottom: bigint, p: bigint): Generator<DigitStep, never> {
  const inverse = divideMod(1n, bottom, p);
  for (let state = top; ; ) {
    const digit = mod(mod(state, p) * inverse, p);
    yield { state, digit };
    state = (state - digit * bottom) / p;
  }
}

/** The number of digits before the period, or before the end: exactly the fractions from −1 to 0 are purely periodic. */
export function preperiodLength(x: Rational, p: bigint, budget: Budget = UNLIMITED): number {
  const { top, bottom } = splitPower(x, p);
  // A digit shrinks the state p times at most, so a long numerator can be crossed in one jump.
  let length = Math.max(0, Math.floor((log2(abs(top)) - log2(bottom)) / log2(p)) - 2);
  const jump = powerOf(p, length);
  const steps = digitSteps((top - bottom * divideMod(top, bottom, jump, budget)) / jump, bottom, p);
  for (; ; length++) {
    budget.check();
    const { state } = steps.next().value;
    if (-bottom <= state && state <= 0n) return length;
  }
}

// Up to here a denominator factors in milliseconds; beyond it only a short period is looked for.
const MOST_FACTORED_BITS = 128;
const MOST_SEARCHED_BITS = 7000;

/** The length of the period: 0 if the digits end, and undefined if finding it would take a hard factorisation. */
export function periodLength(x: Rational, p: bigint, budget: Budget = UNLIMITED): bigint | undefined {
  const { top, bottom } = splitPower(x, p);
  if (bottom === 1n) return top > 0n ? 0n : 1n;
  if (bitLength(bottom) <= MOST_FACTORED_BITS) return multiplicativeOrder(p, bottom, budget);
  return bitLength(bottom) <= MOST_SEARCHED_BITS ? smallOrder(p, bottom, budget) : undefined;
}
