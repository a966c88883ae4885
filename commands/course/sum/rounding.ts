import { type Formula, symbols } from '../../../src/answer/formula.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import type { Ball } from '../../../src/math/real/ball.ts';
import { toDecimal } from '../../../src/math/real/real.ts';

/** Enough for every place that is shown of a number with a hundred digits. */
export const BITS = 512;

/** The number rounded to `places`, or to fewer if the enclosure does not settle that many. */
export function rounded(ball: Ball, places: number, budget: Budget = UNLIMITED): string {
  const [low, high] = [ball.lower(), ball.upper()].map((end) => toDecimal(end, places, budget));
  if (low === high) return low;
  if (places === 0) throw new RangeError('the enclosure settles no digit');
  return rounded(ball, places - 1, budget);
}

/** It goes after ≈. */
export const about = (ball: Ball, places: number): Formula => symbols(rounded(ball, places));

export const overlap = (one: Ball, other: Ball): boolean => one.sub(other.withBits(one.bits)).contains(0n);

export const isBelow = (one: Ball, other: Ball): boolean => one.upper().compare(other.lower()) < 0;

/** Whether a fraction fits on a line. */
export const isShort = (x: Rational): boolean => digitCount(x.den) <= 45;
