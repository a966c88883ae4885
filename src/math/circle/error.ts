import { countTwoSquares } from '../arithmetic/two-squares.ts';
import type { Rational } from '../core/rational.ts';
import { isqrt } from '../core/roots.ts';
import { primeFactors } from '../factor/factor.ts';
import { Ball } from '../real/ball.ts';
import { log, pi } from '../real/elementary.ts';
import { type Real, refine, remembered } from '../real/real.ts';

const PI: Real = remembered(pi);

/** E = points − πt. */
export const circleError =
  (points: bigint, t: Rational | bigint): Real =>
  (bits, budget) =>
    PI(bits, budget).mul(t).neg().add(points);

/** H = E/t^(1/4), for t > 0. */
export const errorOverRoot =
  (points: bigint, t: Rational | bigint): Real =>
  (bits, budget) =>
    circleError(points, t)(bits, budget).div(Ball.of(t, bits).root(4));

/** Q = E/(1 + t^(1/4)·ln t), for t ≥ 1. */
export const errorOverRootLog =
  (points: bigint, t: Rational | bigint): Real =>
  (bits, budget) => {
    const size = Ball.of(t, bits);
    return circleError(points, t)(bits, budget).div(size.root(4).mul(log(size, budget)).add(1n));
  };

/** The unit squares around the points cover the circle of radius √n − √½, and lie in that of radius √n + √½. */
export function gaussBounds(n: bigint): [least: bigint, most: bigint] {
  const area = (t: bigint): bigint => refine(PI, (ball) => ball.mul(t).floor());
  const margin = isqrt(2n * n) + 2n;
  return [n > margin ? area(n - margin) : 1n, area(n + margin)];
}

/** r₂(n), the jump of P at n, for 0 ≤ n < 2^64. */
export const pointsOnCircle = (n: bigint): bigint => (n === 0n ? 1n : countTwoSquares(primeFactors(n)));

/** An integer n with P(n). */
export interface Sample {
  readonly n: number;
  readonly points: number;
}

/** A float that is surely no greater than E(a) − E(b), and within |a − b|/2^48 + 2^−20 of it. */
export function leastRise(a: Sample, b: Sample): number {
  const run = a.n - b.n;
  return a.points - b.points - Math.PI * run - (Math.abs(run) * 2 ** -49 + 2 ** -21);
}

/** Whether E(a) > E(b), with certainty. */
export function isAbove(a: Sample, b: Sample): boolean {
  if (leastRise(a, b) > 0) return true;
  if (a.n === b.n || leastRise(b, a) > 0) return false;
  return refine(circleError(BigInt(a.points - b.points), BigInt(a.n - b.n)), (rise) => rise.sign()) > 0;
}
