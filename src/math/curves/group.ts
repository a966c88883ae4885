import { mod } from '../core/integer.ts';
import { jacobi } from '../modular/kronecker.ts';
import { divideMod } from '../modular/power.ts';

/** y² = x³ + ax + b modulo a prime p > 3, with a and b reduced and no repeated root. */
export interface ShortCurve {
  readonly p: bigint;
  readonly a: bigint;
  readonly b: bigint;
}

/** `null` is the point at infinity. */
export type CurvePoint = { readonly x: bigint; readonly y: bigint } | null;

export const negated = (point: CurvePoint, { p }: ShortCurve): CurvePoint =>
  point && { x: point.x, y: mod(-point.y, p) };

/** Adds one point to many, with a single division (Montgomery's trick). */
export function addToAll(points: readonly CurvePoint[], other: CurvePoint, { p, a }: ShortCurve): CurvePoint[] {
  if (other === null) return [...points];
  const { x, y } = other;
  const runs = points.map((point) => (point === null ? 0n : point.x === x ? (point.y + y) % p : point.x - x));
  const products = [1n];
  for (let i = 0; i < runs.length; i++) products.push(runs[i] === 0n ? products[i] : (products[i] * runs[i]) % p);
  let inverse = divideMod(1n, products[runs.length], p);
  const sums = new Array<CurvePoint>(points.length);
  for (let i = points.length - 1; i >= 0; i--) {
    const point = points[i];
    if (point === null || runs[i] === 0n) {
      sums[i] = point === null ? other : null;
      continue;
    }
    const slope = ((point.x === x ? 3n * x * x + a : point.y - y) * inverse * products[i]) % p;
    inverse = (inverse * runs[i]) % p;
    const sumX = mod(slope * slope - point.x - x, p);
    sums[i] = { x: sumX, y: mod(slope * (x - sumX) - y, p) };
  }
  return sums;
}

export const added = (first: CurvePoint, second: CurvePoint, curve: ShortCurve): CurvePoint =>
  addToAll([first], second, curve)[0];

export function multiple(k: bigint, point: CurvePoint, curve: ShortCurve): CurvePoint {
  if (k < 0n) return multiple(-k, negated(point, curve), curve);
  let total: CurvePoint = null;
  for (const bit of k.toString(2)) {
    total = added(total, total, curve);
    if (bit === '1') total = added(total, point, curve);
  }
  return total;
}

/** A point on a copy of a curve (symbol 1) or of its twist (symbol −1). Its group has p + 1 − symbol·trace points. */
export interface Witness {
  readonly symbol: bigint;
  readonly curve: ShortCurve;
  readonly point: CurvePoint;
}

/** With d = f(x) ≠ 0, the point (dx, d²) lies on the twist by d, so no square root is needed. */
export function witnessAt(x: bigint, { p, a, b }: ShortCurve): Witness | undefined {
  const d = (x ** 3n + a * x + b) % p;
  if (d === 0n) return undefined;
  const curve = { p, a: (a * d * d) % p, b: (b * d ** 3n) % p };
  return { symbol: BigInt(jacobi(d, p)), curve, point: { x: (d * x) % p, y: (d * d) % p } };
}

/** Whether the number of points that this trace gives is a multiple of the witness's order. */
export const allows = ({ symbol, curve, point }: Witness, trace: bigint): boolean =>
  multiple(curve.p + 1n - symbol * trace, point, curve) === null;
