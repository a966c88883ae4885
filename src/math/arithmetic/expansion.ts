import { type Budget, UNLIMITED } from '../core/budget.ts';
import { mod } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';
import { multiplicativeOrder } from './order.ts';
import { splitByBase } from './powers.ts';

/**
 * How many digits of a fraction with this lowest denominator come before the period, and how many are in it. The
 * period is 0 when the expansion ends.
 * @example expansionLengths(154n, 10n) // { preperiod: 1, period: 6n }
 * @throws OutOfTime
 */
export function expansionLengths(
  denominator: bigint,
  base = 10n,
  budget: Budget = UNLIMITED,
): { preperiod: number; period: bigint } {
  const { coprime, preperiod } = splitByBase(base, denominator, budget);
  return { preperiod, period: coprime === 1n ? 0n : (multiplicativeOrder(base, coprime, budget) as bigint) };
}

/** The first `count` digits after the point of |x|, in a base from 2 to 36. */
export function fractionDigits(x: Rational, base: bigint, count: number): string {
  if (count === 0) return '';
  const remainder = mod(x.abs().num, x.den);
  return ((remainder * base ** BigInt(count)) / x.den).toString(Number(base)).padStart(count, '0');
}
