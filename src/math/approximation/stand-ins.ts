import type { Budget } from '../core/budget.ts';
import { lcm } from '../core/gcd.ts';
import { abs, bitLength, max, roundDiv, signedMod } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { Imprecise } from '../real/ball.ts';
import { type Real, realOf, refine } from '../real/real.ts';

const SPARE_BITS = 170;

/** The problem of making every q·αⱼ − θⱼ nearly whole, with fractions over one denominator for the numbers. */
export interface StandIns {
  readonly scale: bigint;
  readonly alphas: readonly bigint[];
  readonly targets: readonly bigint[];
  /** Two errors that differ by more than this, over `scale`, differ in the same way for the true numbers. */
  readonly slack: bigint;
}

/** Exact if every number is a fraction of moderate size, and otherwise good for every q up to `most`. */
export function standIns(
  alphas: readonly (Rational | Real)[],
  targets: readonly (Rational | Real)[],
  most: bigint,
  budget: Budget,
): StandIns {
  const all = [...alphas, ...targets];
  const bits = 3 * bitLength(most) + SPARE_BITS;
  const fractions = all.filter((x): x is Rational => x instanceof Rational && bitLength(x.den) <= bits);
  const exact = fractions.length === all.length;
  const scale = exact ? fractions.reduce((common, { den }) => lcm(common, den, budget), 1n) : 1n << BigInt(bits);
  const rounded = (x: Rational | Real): bigint =>
    refine(
      x instanceof Rational ? realOf(x) : x,
      (ball) => {
        if (bitLength(ball.radius) > ball.bits - bits) throw new Imprecise();
        return ball.withBits(bits).mid;
      },
      budget,
      { bits: bits + 32 },
    );
  const scaled = exact ? fractions.map(({ num, den }) => num * (scale / den)) : all.map(rounded);
  return {
    scale,
    alphas: scaled.slice(0, alphas.length),
    targets: alphas.map((_, j) => scaled[alphas.length + j] ?? 0n),
    slack: exact ? 0n : 4n * (most + 1n),
  };
}

/** The largest distance of a q·αⱼ − θⱼ from a whole number, times `scale`. */
export const errorAt = ({ scale, alphas, targets }: StandIns, q: bigint): bigint =>
  alphas.reduce((worst, alpha, j) => max(worst, abs(signedMod(q * alpha - targets[j], scale))), 0n);

/** The whole numbers nearest the q·αⱼ − θⱼ. */
export const numeratorsAt = ({ scale, alphas, targets }: StandIns, q: bigint): bigint[] =>
  alphas.map((alpha, j) => roundDiv(q * alpha - targets[j], scale));
