import { baseDigits, fromDigits as fromLowest } from '../core/digits.ts';
import { mod } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';

/** The number with these digits, highest first. */
export const fromDigits = (digits: readonly number[], base: bigint): bigint =>
  fromLowest(digits.map(BigInt).reverse(), base);

/** The first `count` digits after the point of |x|. */
export function fractionDigits(x: Rational, base: bigint, count: number): number[] {
  const shifted = (mod(x.abs().num, x.den) * base ** BigInt(count)) / x.den;
  return baseDigits(shifted, base, count).map(Number).reverse();
}
