import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { abs } from '../../../src/math/core/integer.ts';
import type { Ball } from '../../../src/math/real/ball.ts';
import { type Real, toDecimal, toScientific } from '../../../src/math/real/real.ts';
import { log10 } from './shown.ts';

const LONGEST_PLAIN = 12;

/** Entry i is the sum of the first i + 1 terms, less the number that the series tends to. */
export function gapsTo(limit: bigint, terms: readonly Ball[]): Ball[] {
  const gaps: Ball[] = [];
  for (const term of terms) gaps.push(gaps.length === 0 ? term.sub(limit) : term.add(gaps[gaps.length - 1]));
  return gaps;
}

/** For plots. */
export const ballLog10 = ({ mid, bits }: Ball): number => log10(abs(mid) + 1n) - bits * Math.log10(2);

// These balls are some twenty digits narrower than what is printed. One that still straddles a boundary throws.
const fixed =
  (ball: Ball): Real =>
  () =>
    ball;

export const certainPlaces = (ball: Ball, places: number): string => toDecimal(fixed(ball), places);

/** To so many places, or when it is long, to four figures in the form 1.234e56. */
export function ballText(ball: Ball, places: number): string {
  if (ballLog10(ball) < LONGEST_PLAIN) return certainPlaces(ball, places);
  const { mantissa, exponent } = toScientific(fixed(ball), 4);
  return `${mantissa}e${exponent}`;
}

export function ballFormula(ball: Ball, places = 3): Formula {
  const [digits, exponent] = ballText(ball, places).split('e');
  return exponent === undefined ? symbols(digits) : math`${symbols(digits)}*10^${Number(exponent)}`;
}
