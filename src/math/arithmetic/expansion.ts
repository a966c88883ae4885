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

/** The digits of 0 ≤ n < baseᶜᵒᵘⁿᵗ, padded with zeros in front. Halving keeps a long number quick. */
export function digitsOf(n: bigint, base: bigint, count: number): number[] {
  if (count <= 1) return count === 0 ? [] : [Number(n)];
  const unit = base ** BigInt(count >> 1);
  return [...digitsOf(n / unit, base, count - (count >> 1)), ...digitsOf(n % unit, base, count >> 1)];
}

/** The number with these digits. */
export function fromDigits(digits: readonly number[], base: bigint): bigint {
  if (digits.length <= 1) return BigInt(digits[0] ?? 0);
  const low = digits.length >> 1;
  return fromDigits(digits.slice(0, -low), base) * base ** BigInt(low) + fromDigits(digits.slice(-low), base);
}

/** The first `count` digits after the point of |x|. */
export function fractionDigits(x: Rational, base: bigint, count: number): number[] {
  return digitsOf((mod(x.abs().num, x.den) * base ** BigInt(count)) / x.den, base, count);
}
