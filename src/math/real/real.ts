import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, bitLength, digitCount } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { Ball, Imprecise } from './ball.ts';

/** A real number as a way to enclose it at any working precision. It may throw {@link Imprecise} when that is low. */
export type Real = (bits: number, budget: Budget) => Ball;

/** No precision that was tried decides the question: most likely the number lies exactly on the boundary. */
export class Undecided extends Error {
  constructor() {
    super('The number cannot be told apart from a boundary.');
    this.name = 'Undecided';
  }
}

export interface Precision {
  /** The first working precision. */
  readonly bits?: number;
  /** Give up once the enclosure is narrower than 2^(−mostBits). */
  readonly mostBits?: number;
}

// An expression that has no enclosure at this precision divides by zero, or is past any use.
const MOST_BITS_WITHOUT_ENCLOSURE = 1 << 16;

/**
 * Doubles the precision until `decide` stops throwing {@link Imprecise}.
 * @throws Undecided
 * @example refine((bits) => pi(bits), (ball) => ball.mul(100n).floor()) // 314n
 */
export function refine<T>(x: Real, decide: (ball: Ball) => T, budget: Budget = UNLIMITED, limits: Precision = {}): T {
  const first = Math.max(64, Math.ceil(limits.bits ?? 0));
  const mostBits = limits.mostBits ?? 4 * first + 16_384;
  for (let bits = first; ; bits *= 2) {
    budget.check();
    let ball: Ball | undefined;
    try {
      ball = x(bits, budget);
      return decide(ball);
    } catch (error) {
      if (!(error instanceof Imprecise)) throw error;
    }
    const accuracy = ball === undefined ? bits - MOST_BITS_WITHOUT_ENCLOSURE : bits - bitLength(ball.radius);
    if (accuracy > mostBits) throw new Undecided();
  }
}

/** Keeps the finest enclosure so far, for a number that is asked about many times. */
export function remembered(x: Real): Real {
  let finest: Ball | undefined;
  return (bits, budget) => {
    if (finest === undefined || finest.bits < bits) finest = x(bits, budget);
    return finest.withBits(bits);
  };
}

export const realOf =
  (x: Rational | bigint): Real =>
  (bits) =>
    Ball.of(x, bits);

function withPoint(scaled: bigint, places: number): string {
  const digits = abs(scaled)
    .toString()
    .padStart(places + 1, '0');
  const point = digits.length - places;
  return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}

/**
 * x correctly rounded to a number of places.
 * @example toDecimal((bits) => pi(bits), 4) // '3.1416'
 */
export function toDecimal(x: Real | Rational, places: number, budget: Budget = UNLIMITED): string {
  const scale = 10n ** BigInt(places);
  if (x instanceof Rational) return withPoint(x.abs().mul(scale).round() * BigInt(x.sign()), places);
  return withPoint(
    refine(x, (ball) => ball.mul(scale).round(), budget, { bits: 3.4 * places + 48 }),
    places,
  );
}

/** The number mantissa · 10^exponent, with 1 ≤ |mantissa| < 10 unless it is 0. */
export interface Scientific {
  readonly mantissa: string;
  readonly exponent: number;
}

function roundToFigures(num: bigint, den: bigint, figures: number): Scientific {
  if (num === 0n) return { mantissa: '0', exponent: 0 };
  for (let exponent = digitCount(num) - digitCount(den) - 1; ; exponent++) {
    const shift = figures - 1 - exponent;
    const scale = 10n ** BigInt(Math.abs(shift));
    const [top, bottom] = shift >= 0 ? [abs(num) * scale, den] : [abs(num), den * scale];
    const scaled = (2n * top + bottom) / (2n * bottom);
    if (digitCount(scaled) <= figures)
      return { mantissa: withPoint(num < 0n ? -scaled : scaled, figures - 1), exponent };
  }
}

/** x correctly rounded to a number of significant figures. @throws Undecided for a Real that is exactly 0 */
export function toScientific(x: Real | Rational, figures: number, budget: Budget = UNLIMITED): Scientific {
  if (x instanceof Rational) return roundToFigures(x.num, x.den, figures);
  const agreed = ({ mid, radius, bits }: Ball): Scientific => {
    const [low, high] = [mid - radius, mid + radius].map((end) => roundToFigures(end, 1n << BigInt(bits), figures));
    if (low.mantissa !== high.mantissa || low.exponent !== high.exponent) throw new Imprecise();
    return low;
  };
  return refine(x, agreed, budget, { bits: 3.4 * figures + 48 });
}
