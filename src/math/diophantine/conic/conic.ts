import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { exactSqrt } from '../../core/roots.ts';
import { evaluate, type Polynomial, trim } from '../../polynomial/dense.ts';
import { solveLine } from '../line.ts';

/** ax² + bxy + cy² + dx + ey + f = 0. */
export interface Conic {
  readonly a: bigint;
  readonly b: bigint;
  readonly c: bigint;
  readonly d: bigint;
  readonly e: bigint;
  readonly f: bigint;
}

export type Point = readonly [x: bigint, y: bigint];

/** ax + by + c, as [a, b, c]. */
export type LinearForm = readonly [bigint, bigint, bigint];

/** The points (x(t), y(t))/denominator, which are whole for every whole t. */
export interface Curve {
  readonly x: Polynomial;
  readonly y: Polynomial;
  readonly denominator: bigint;
}

/** The new x and the new y. */
export type AffineMap = readonly [LinearForm, LinearForm];

/** The seeds and all their images under the two maps, which undo each other. No point is met twice. */
export interface Recurrence {
  readonly seeds: readonly Point[];
  readonly forward: AffineMap;
  readonly backward: AffineMap;
}

/** Between them the three hold every integer solution. */
export interface ConicSolutions {
  readonly points: readonly Point[];
  readonly curves: readonly Curve[];
  readonly recurrence?: Recurrence;
}

export const discriminant = ({ a, b, c }: Conic): bigint => b * b - 4n * a * c;

export const valueAt = ({ a, b, c, d, e, f }: Conic, [x, y]: Point): bigint =>
  (a * x + b * y + d) * x + (c * y + e) * y + f;

export const swapped = ({ a, b, c, d, e, f }: Conic): Conic => ({ a: c, b, c: a, d: e, e: d, f });

export const pointAt = ({ x, y, denominator }: Curve, t: bigint): Point => [
  evaluate(x, t) / denominator,
  evaluate(y, t) / denominator,
];

export const image = ([[a, b, c], [d, e, f]]: AffineMap, [x, y]: Point): Point => [
  a * x + b * y + c,
  d * x + e * y + f,
];

/** The integer points where a form vanishes: one line, or none. */
export function lineWhereZero([a, b, c]: LinearForm, budget: Budget): Curve[] {
  const line = solveLine(a, b, -c, budget);
  if (line === undefined) return [];
  const [x, y] = line.base.map((start, i) => trim([start, line.steps[0][i]]));
  return [{ x, y, denominator: 1n }];
}

/** The integer roots of ax² + bx + c, ascending, where a and b are not both 0. */
export function wholeRoots(a: bigint, b: bigint, c: bigint): bigint[] {
  if (a === 0n) return c % b === 0n ? [-c / b] : [];
  if (a < 0n) return wholeRoots(-a, -b, -c);
  const root = exactSqrt(b * b - 4n * a * c);
  const tops = root === undefined ? [] : root === 0n ? [-b] : [-b - root, -b + root];
  return tops.filter((top) => top % (2n * a) === 0n).map((top) => top / (2n * a));
}

/** In X = scale·x − shift[0] and Y = scale·y − shift[1] the equation is aX² + bXY + cY² = n. */
export interface Centred {
  readonly scale: bigint;
  readonly shift: Point;
  readonly n: bigint;
}

/** For a discriminant other than 0. */
export function centre(conic: Conic, budget: Budget): Centred {
  const { a, b, c, d, e, f } = conic;
  const [D, alpha, beta] = [discriminant(conic), 2n * c * d - b * e, 2n * a * e - b * d];
  const common = gcd(gcd(alpha, beta, budget), D, budget) * (D < 0n ? -1n : 1n);
  const [scale, x, y] = [D / common, alpha / common, beta / common];
  return { scale, shift: [x, y], n: a * x * x + b * x * y + c * y * y - scale * scale * f };
}

/** The point with the given X and Y, if it is whole. */
export function uncentred({ scale, shift }: Centred, [X, Y]: Point): Point[] {
  const [x, y] = [X + shift[0], Y + shift[1]];
  return x % scale === 0n && y % scale === 0n ? [[x / scale, y / scale]] : [];
}
