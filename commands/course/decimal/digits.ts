import { type Formula, math, period, symbols } from '../../../src/answer/formula.ts';
import { fromDigits } from '../../../src/math/arithmetic/expansion.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';

/** A number as it is written in a base, with capital letters for the digits from ten on. */
export interface Digits {
  readonly base: bigint;
  readonly negative: boolean;
  readonly whole: string;
  readonly preperiod: string;
  readonly period: string;
}

export const MOST_DIGITS_SHOWN = 200;

export const spell = (digits: readonly number[]): string =>
  digits
    .map((digit) => digit.toString(36))
    .join('')
    .toUpperCase();

export const numberOf = (digits: string, base: bigint): bigint =>
  fromDigits(
    [...digits].map((digit) => Number.parseInt(digit, 36)),
    base,
  );

/** Shifting the point past the preperiod, and past the first period too, gives two numbers with the same tail. */
export function shifts({ base, whole, preperiod, period: repeating }: Digits): {
  short: bigint;
  long: bigint;
  near: bigint;
  far: bigint;
} {
  const near = base ** BigInt(preperiod.length);
  return {
    short: numberOf(whole + preperiod, base),
    long: numberOf(whole + preperiod + repeating, base),
    near,
    far: near * base ** BigInt(repeating.length),
  };
}

/** The top and bottom of the size of the number, not reduced. */
export function quotientOf(digits: Digits): [bigint, bigint] {
  const { short, long, near, far } = shifts(digits);
  return digits.period === '' ? [short, near] : [long - short, far - near];
}

export function fractionOf(digits: Digits, budget: Budget): Rational {
  const [top, bottom] = quotientOf(digits);
  return Rational.of(digits.negative ? -top : top, bottom, budget);
}

export const shortened = (digits: string): string =>
  digits.length <= MOST_DIGITS_SHOWN ? digits : `${digits.slice(0, 40)}…${digits.slice(-10)}`;

export function written({ base, negative, whole, preperiod, period: repeating }: Digits): Formula {
  const point = preperiod + repeating === '' ? '' : '.';
  const start = symbols(`${negative ? '-' : ''}${shortened(whole)}${point}${shortened(preperiod)}`);
  const number = repeating === '' ? start : math`${start}${period(symbols(shortened(repeating)))}`;
  return base === 10n ? number : math`${number}_${base}`;
}

/** In full, for a file. */
export const plainText = ({ negative, whole, preperiod, period: repeating }: Digits): string =>
  `${negative ? '-' : ''}${whole}${preperiod + repeating === '' ? '' : '.'}${preperiod}${repeating && `(${repeating})`}\n`;
