import { mod } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';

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
