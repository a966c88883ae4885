// Points of y² = x³ + ax + b. A point is the address of its two coordinates.
import { minus, one, plus, reciprocal, times } from './field';

export const POINT: usize = 16;
/** The x of the point at infinity. */
export const INFINITE: u64 = u64.MAX_VALUE;

const BATCH = 256;
const products = memory.data(8 * BATCH, 16);
const addend = memory.data(16, 16);

let a: u64 = 0;

export function setCurve(coefficient: u64): void {
  a = coefficient;
}

export function xOf(point: usize): u64 {
  return load<u64>(point);
}

export function yOf(point: usize): u64 {
  return load<u64>(point, 8);
}

export function setPoint(point: usize, x: u64, y: u64): void {
  store<u64>(point, x);
  store<u64>(point, y, 8);
}

export function copyPoint(to: usize, from: usize): void {
  setPoint(to, xOf(from), yOf(from));
}

export function negate(point: usize): void {
  setPoint(point, xOf(point), minus(0, yOf(point)));
}

/** The denominator of the slope from a point to (x, y), or 0 if the sum needs no slope. */
function run(point: usize, x: u64, y: u64): u64 {
  if (xOf(point) === INFINITE) return 0;
  return xOf(point) === x ? plus(yOf(point), y) : minus(xOf(point), x);
}

/** Sums that share one division, by Montgomery's trick. */
function addBatch(to: usize, from: usize, count: i32, x: u64, y: u64): void {
  let product = one;
  for (let i = 0; i < count; i++) {
    store<u64>(products + 8 * i, product);
    const below = inline.always(run(from + POINT * i, x, y));
    if (below !== 0) product = inline.always(times(product, below));
  }
  let inverse = reciprocal(product);
  for (let i = count - 1; i >= 0; i--) {
    const point = from + POINT * i;
    const below = inline.always(run(point, x, y));
    if (below === 0) {
      setPoint(to + POINT * i, xOf(point) === INFINITE ? x : INFINITE, y);
      continue;
    }
    let rise = minus(yOf(point), y);
    if (xOf(point) === x) {
      const square = times(x, x);
      rise = plus(plus(square, square), plus(square, a));
    }
    const scaled = inline.always(times(rise, load<u64>(products + 8 * i)));
    const slope = inline.always(times(scaled, inverse));
    inverse = inline.always(times(inverse, below));
    const sumX = minus(inline.always(times(slope, slope)), plus(xOf(point), x));
    setPoint(to + POINT * i, sumX, minus(inline.always(times(slope, minus(x, sumX))), y));
  }
}

/** Adds `other` to each of `count` points. The sums may overwrite those points, or `other`. */
export function addToAll(to: usize, from: usize, count: i32, other: usize): void {
  const x = xOf(other);
  const y = yOf(other);
  if (x === INFINITE) memory.copy(to, from, POINT * count);
  else for (let i = 0; i < count; i += BATCH) addBatch(to + POINT * i, from + POINT * i, min(BATCH, count - i), x, y);
}

export function addTo(point: usize, other: usize): void {
  addToAll(point, point, 1, other);
}

/** k·from for k ≥ 1, at another address. */
export function multiple(to: usize, from: usize, k: u64): void {
  copyPoint(to, from);
  for (let bit = 62 - i32(clz(k)); bit >= 0; bit--) {
    addTo(to, to);
    if ((k >> bit) & 1) addTo(to, from);
  }
}

/** Follows the first point of a table with its sums with step, 2·step, and so on. */
export function fillProgression(table: usize, count: i32, step: usize): void {
  copyPoint(addend, step);
  for (let done = 1; done < count; done *= 2) {
    if (done > 1) addTo(addend, addend);
    addToAll(table + POINT * done, table, min(done, count - done), addend);
  }
}
