// The polynomials Q(x) = ((2Ax + B)² − D)/4A of one A = ∏q, with B = Σ ±γ·A/q, and their roots modulo the base.
// Roots are positions in the sieve, that is x + M. A and B are held twice: exactly modulo 2^64, and roughly as floats.
import { wordInverse } from '../parts/inverse';
import { allocate } from '../parts/memory';
import { logarithms, narrowCount, narrowPrimes, primeAt, primes, size, squareRoots } from './base';
import { inverseMod, multiplyMod } from './residues';

const MOST_MEMBERS = 16;
const gammas = memory.data(4 * MOST_MEMBERS);
const termWords = memory.data(8 * MOST_MEMBERS);
const termSizes = memory.data(8 * MOST_MEMBERS);
const savedLogarithms = memory.data(MOST_MEMBERS);
/** Indices in the base of the primes of A. */
export const members = memory.data(4 * MOST_MEMBERS);
export let memberCount = 0;

let poolStart = 0;
/** For each prime that A may use, a row of its inverses modulo the base. */
let poolInverses: usize = 0;
/** For each q, a row of γ/q modulo the base: how far the roots move when that sign of B changes. */
let shifts: usize = 0;
let narrowShifts: usize = 0;
export let firstRoots: usize = 0;
export let secondRoots: usize = 0;
export let narrowFirstRoots: usize = 0;
export let narrowSecondRoots: usize = 0;

export let aWord: u64 = 0;
export let aInverse: u64 = 0;
export let aSize: f64 = 0;
export let bWord: u64 = 0;
export let bSize: f64 = 0;

/** A residue of x in [−p/2, p/2], give or take rounding. Exact, as x stays far below 2^53. */
function reduce(x: v128, p: v128, reciprocal: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, reciprocal)), p));
}

function loadPair(at: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load64_zero(at));
}

function storeResidues(at: usize, x: v128, p: v128): void {
  const least = f64x2.add(x, v128.and(p, f64x2.lt(x, f64x2.splat(0))));
  // Adding 2^52 leaves a small whole number in the low bits.
  const bits = f64x2.add(least, f64x2.splat(4503599627370496));
  v128.store64_lane(at, i32x4.shuffle(bits, bits, 0, 2, 0, 2), 0);
}

/** Inverts every prime of the pool modulo the whole base, with one inversion for each modulus (Montgomery's trick). */
export function preparePool(start: i32, count: i32, perFamily: i32): void {
  poolStart = start;
  memberCount = perFamily;
  poolInverses = allocate(4 * size * count);
  shifts = allocate(4 * size * perFamily);
  narrowShifts = allocate(2 * narrowCount * perFamily);
  firstRoots = allocate(4 * size);
  secondRoots = allocate(4 * size);
  narrowFirstRoots = allocate(2 * narrowCount);
  narrowSecondRoots = allocate(2 * narrowCount);
  for (let i = 2; i < size; i++) {
    const p = primeAt(i);
    let running: u32 = 1;
    for (let j = 0; j < count; j++) {
      store<u32>(poolInverses + 4 * (j * size + i), running);
      if (start + j !== i) running = multiplyMod(running, primeAt(start + j), p);
    }
    running = inverseMod(running, p);
    for (let j = count - 1; j >= 0; j--) {
      const at = poolInverses + 4 * (j * size + i);
      store<u32>(at, multiplyMod(load<u32>(at), running, p));
      if (start + j !== i) running = multiplyMod(running, primeAt(start + j), p);
    }
  }
}

export function memberAt(j: i32): i32 {
  return load<i32>(members + 4 * j);
}

export function setMember(j: i32, index: i32): void {
  store<i32>(members + 4 * j, index);
}

export function gammaAt(j: i32): u32 {
  return load<u32>(gammas + 4 * j);
}

function inversesOf(j: i32): usize {
  return poolInverses + 4 * size * (memberAt(j) - poolStart);
}

function chooseCoefficients(oddD: bool): void {
  aWord = 1;
  aSize = 1;
  let parity: u32 = oddD;
  for (let j = 0; j < memberCount; j++) {
    const i = memberAt(j);
    const q = primeAt(i);
    aWord *= q;
    aSize *= q;
    let gamma = load<u32>(squareRoots + 4 * i);
    for (let k = 0; k < memberCount; k++) if (k !== j) gamma = multiplyMod(gamma, load<u32>(inversesOf(k) + 4 * i), q);
    gamma = min(gamma, q - gamma);
    // B must have the parity of D.
    if (j === memberCount - 1 && ((parity ^ gamma) & 1) !== 0) gamma = q - gamma;
    parity ^= gamma;
    store<u32>(gammas + 4 * j, gamma);
  }
  aInverse = wordInverse(aWord);
  bWord = 0;
  bSize = 0;
  for (let j = 0; j < memberCount; j++) {
    const q = primeAt(memberAt(j));
    store<u64>(termWords + 8 * j, aWord * wordInverse(q) * gammaAt(j));
    store<f64>(termSizes + 8 * j, (aSize / q) * gammaAt(j));
    bWord += load<u64>(termWords + 8 * j);
    bSize += load<f64>(termSizes + 8 * j);
  }
}

function narrow(from: usize, to: usize): void {
  for (let i = 0; i < narrowCount; i += 8) {
    v128.store(to + 2 * i, i16x8.narrow_i32x4_u(v128.load(from + 4 * i), v128.load(from + 4 * i, 16)));
  }
}

/** The roots (±√D/A − Σγ/q)/2 + M for two primes. */
function placeRoots(i: i32, halfWidth: i32): void {
  const p = loadPair(primes + 4 * i);
  const reciprocal = f64x2.div(f64x2.splat(1), p);
  let spread = loadPair(squareRoots + 4 * i);
  let centre = f64x2.splat(2 * halfWidth);
  for (let j = 0; j < memberCount; j++) {
    const inverse = loadPair(inline.always(inversesOf(j)) + 4 * i);
    const shift = inline.always(reduce(f64x2.mul(inverse, f64x2.splat(gammaAt(j))), p, reciprocal));
    inline.always(storeResidues(shifts + 4 * (j * size + i), shift, p));
    centre = f64x2.sub(centre, shift);
    spread = inline.always(reduce(f64x2.mul(spread, inverse), p, reciprocal));
  }
  const half = f64x2.floor(f64x2.mul(f64x2.add(p, f64x2.splat(1)), f64x2.splat(0.5)));
  storeResidues(firstRoots + 4 * i, reduce(f64x2.mul(f64x2.add(centre, spread), half), p, reciprocal), p);
  storeResidues(secondRoots + 4 * i, reduce(f64x2.mul(f64x2.sub(centre, spread), half), p, reciprocal), p);
}

/** Sets up the first polynomial for the members chosen. Their logarithms are 0 until the family is closed. */
export function openFamily(oddD: bool, halfWidth: i32): void {
  chooseCoefficients(oddD);
  for (let i = 2; i < size; i += 2) placeRoots(i, halfWidth);
  narrow(firstRoots, narrowFirstRoots);
  narrow(secondRoots, narrowSecondRoots);
  for (let j = 0; j < memberCount; j++) {
    narrow(shifts + 4 * j * size, narrowShifts + 2 * j * narrowCount);
    store<u8>(savedLogarithms + j, load<u8>(logarithms + memberAt(j)));
    store<u8>(logarithms + memberAt(j), 0);
  }
}

export function closeFamily(): void {
  for (let j = 0; j < memberCount; j++) store<u8>(logarithms + memberAt(j), load<u8>(savedLogarithms + j));
}

function lowerNarrow(at: usize, by: v128, p: v128): void {
  const root = v128.load(at);
  const fits = i16x8.eq(i16x8.max_u(root, by), root);
  v128.store(at, i16x8.add(i16x8.sub(root, by), v128.andnot(p, fits)));
}

function lowerWide(at: usize, by: v128, p: v128): void {
  const lowered = i32x4.sub(v128.load(at), by);
  v128.store(at, i32x4.min_u(lowered, i32x4.add(lowered, p)));
}

function moveNarrowRoots(row: usize, upward: bool): void {
  const moduli = narrowPrimes;
  const first = narrowFirstRoots;
  const second = narrowSecondRoots;
  for (let at = 0, end = 2 * narrowCount; at < end; at += 16) {
    const p = v128.load(moduli + at);
    let by = v128.load(row + at);
    if (upward) by = i16x8.sub(p, by);
    inline.always(lowerNarrow(first + at, by, p));
    inline.always(lowerNarrow(second + at, by, p));
  }
}

function moveWideRoots(row: usize, upward: bool): void {
  const moduli = primes;
  const first = firstRoots;
  const second = secondRoots;
  for (let at = 4 * narrowCount, end = 4 * size; at < end; at += 16) {
    const p = v128.load(moduli + at);
    let by = v128.load(row + at);
    if (upward) by = i32x4.sub(p, by);
    inline.always(lowerWide(first + at, by, p));
    inline.always(lowerWide(second + at, by, p));
  }
}

/** Goes from polynomial index − 1 to index. The Gray code of the index marks the terms of B that are negative. */
export function advance(index: i32): void {
  const j = ctz(index);
  const toNegative = (((index ^ (index >> 1)) >> j) & 1) !== 0;
  bWord += load<u64>(termWords + 8 * j) * u64(i64(toNegative ? -2 : 2));
  bSize += load<f64>(termSizes + 8 * j) * (toNegative ? -2 : 2);
  moveNarrowRoots(narrowShifts + 2 * j * narrowCount, toNegative);
  moveWideRoots(shifts + 4 * j * size, toNegative);
}
