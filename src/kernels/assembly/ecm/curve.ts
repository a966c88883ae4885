// Points (X : Z) on Montgomery curves By² = x³ + Ax² + x, four curves at once. A point is X with Z right after it.
import { bytes, copy, multiply, newNumbers, square, subtract, sumAndDifference } from './montgomery';

// Ratios whose continued fractions are nearly all ones, which make short chains likely.
const RATIOS = memory.data<f64>([0.6180339887, 0.7236067977, 0.5801787283, 0.6328398061, 0.6124299495]);
const RATIO_COUNT = 5;

/** (A + 2)/4. */
let coefficient: usize = 0;
let scratch: usize = 0;
let chainPoints: usize = 0;

export function newPoints(count: i32): usize {
  return newNumbers(2 * count);
}

/** Returns the address at which (A + 2)/4 is to be written. */
export function prepareCurves(): usize {
  scratch = newNumbers(4);
  chainPoints = newPoints(4);
  coefficient = newNumbers(1);
  return coefficient;
}

export function copyPoint(out: usize, point: usize): void {
  copy(out, point);
  copy(out + bytes, point + bytes);
}

/** `out` may be the point itself. */
export function double(out: usize, point: usize): void {
  const plus = scratch;
  const minus = plus + bytes;
  const gap = minus + bytes;
  sumAndDifference(plus, minus, point, point + bytes);
  square(plus, plus);
  square(minus, minus);
  multiply(out, plus, minus);
  subtract(gap, plus, minus);
  multiply(plus, gap, coefficient);
  sumAndDifference(plus, minus, plus, minus);
  multiply(out + bytes, plus, gap);
}

/** P + Q, given P − Q. `out` may be P or Q, but not the difference. */
export function add(out: usize, p: usize, q: usize, difference: usize): void {
  const s = scratch;
  const t = s + bytes;
  const u = t + bytes;
  const v = u + bytes;
  sumAndDifference(s, t, p, p + bytes);
  sumAndDifference(u, v, q, q + bytes);
  multiply(s, s, v);
  multiply(t, t, u);
  sumAndDifference(s, t, s, t);
  square(s, s);
  square(t, t);
  multiply(out, s, difference + bytes);
  multiply(out + bytes, t, difference);
}

/** The additions and doublings that {@link followChain} makes. */
function chainLength(p: i32, r: i32): i32 {
  let length = 0;
  for (let d = p - r, e = 2 * r - p; d !== e; length++) {
    const larger = max(d, e);
    e = min(d, e);
    d = larger;
    if (d > 4 * e) length++;
    if (d <= 4 * e) d -= e;
    else if (((d ^ e) & 1) === 0) d = (d - e) >> 1;
    else if ((d & 1) === 0) d >>= 1;
    else e >>= 1;
  }
  return length;
}

/** Four rules of Montgomery's PRAC. Throughout, p·P = d·A + e·B and C = A − B. */
function followChain(point: usize, p: i32, r: i32): void {
  let a = chainPoints;
  let b = a + 2 * bytes;
  let c = b + 2 * bytes;
  let spare = c + 2 * bytes;
  double(a, point);
  copyPoint(b, point);
  copyPoint(c, point);
  for (let d = p - r, e = 2 * r - p; d !== e; ) {
    if (d < e) {
      const smaller = d;
      d = e;
      e = smaller;
      const other = a;
      a = b;
      b = other;
    }
    const old = c;
    if (d <= 4 * e) {
      d -= e;
      add(spare, a, b, c);
      c = b;
      b = spare;
      spare = old;
    } else if (((d ^ e) & 1) === 0) {
      d = (d - e) >> 1;
      add(b, a, b, c);
      double(a, a);
    } else if ((d & 1) === 0) {
      d >>= 1;
      add(c, a, c, b);
      double(a, a);
    } else {
      e >>= 1;
      add(c, b, c, a);
      double(b, b);
    }
  }
  add(point, a, b, c);
}

/** Multiplies a point, in place, by a prime. */
export function multiplyByPrime(point: usize, p: i32): void {
  if (p === 2) {
    double(point, point);
    return;
  }
  let best = 0;
  let shortest = i32.MAX_VALUE;
  for (let i = 0; i < RATIO_COUNT; i++) {
    const r = i32(p * load<f64>(RATIOS + 8 * i) + 0.5);
    const length = chainLength(p, r);
    if (length >= shortest) continue;
    best = r;
    shortest = length;
  }
  followChain(point, p, best);
}
