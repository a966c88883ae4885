// The trace of y² = x³ + ax + b modulo a prime p < 2^63. It mirrors src/math/curves/mestre.ts, which explains it.
import { isSquare, minus, plus, setPrime, times, toField } from './mestre/field';
import {
  addTo,
  copyPoint,
  fillProgression,
  INFINITE,
  multiple,
  negate,
  POINT,
  setCurve,
  setPoint,
  xOf,
  yOf,
} from './mestre/points';
import { allocate } from './parts/memory';

// √(2√p) is less than this for every p.
const MOST_STEPS = 80000;
const MOST_SLOTS = 1 << 18;
const ABSENT = i32.MAX_VALUE;

const babies = allocate(16 * MOST_STEPS);
const giants = allocate(16 * MOST_STEPS);
const slots = allocate(4 * MOST_SLOTS);
const base = memory.data(16, 16);
const target = memory.data(16, 16);
const stride = memory.data(16, 16);
// Each round at least halves the candidates, or nearly, so 64 rounds of five words are room enough.
const rounds = memory.data(64 * 40, 16);

let slotMask: u32 = 0;
// The k with k·Q = R are least, least + gap, least + 2·gap, …
let least: i64 = 0;
let gap: i64 = 0;

function babyAt(j: i32): usize {
  return babies + POINT * (j - 1);
}

/** The slot that holds the baby step with this x, or the empty one where it belongs. */
function slotFor(x: u64): usize {
  let slot = u32(x) & slotMask;
  while (load<i32>(slots + 4 * slot) !== 0 && xOf(babyAt(load<i32>(slots + 4 * slot))) !== x)
    slot = (slot + 1) & slotMask;
  return slots + 4 * slot;
}

/** The j with j·Q = point and |j| ≤ m, or ABSENT. */
function lookUp(point: usize): i32 {
  if (xOf(point) === INFINITE) return 0;
  const j = load<i32>(slotFor(xOf(point)));
  return j === 0 ? ABSENT : yOf(babyAt(j)) === yOf(point) ? j : -j;
}

/** Files Q, 2Q, …, mQ. Returns the order of Q if that is at most 2m, and otherwise 0. */
function takeBabySteps(m: i32): i32 {
  if (xOf(babies) === INFINITE) return 1;
  fillProgression(babies, m, babies);
  slotMask = (4 << (31 - clz(m))) - 1;
  memory.fill(slots, 0, 4 * (slotMask + 1));
  for (let j = 1; j <= m; j++) {
    const slot = slotFor(xOf(babyAt(j)));
    if (load<i32>(slot) !== 0) return j + load<i32>(slot);
    store<i32>(slot, j);
    if (yOf(babyAt(j)) === 0) return 2 * j;
  }
  return 0;
}

/** Solves k·Q = R for 0 ≤ k < count, with Q the first baby step and R the target. */
function solve(count: i64): void {
  const m = i32(ceil(sqrt(f64(count) / 2)));
  const order = takeBabySteps(m);
  if (order !== 0) {
    least = (lookUp(target) + order) % order;
    gap = order;
    return;
  }
  const width = i64(2 * m + 1);
  copyPoint(giants, babyAt(m));
  copyPoint(stride, giants);
  addTo(stride, stride);
  addTo(stride, babies);
  negate(stride);
  negate(giants);
  addTo(giants, target);
  const steps = i32((count + width - 1) / width);
  fillProgression(giants, steps, stride);
  least = -1;
  gap = count;
  for (let i = 0; i < steps && gap === count; i++) {
    const j = lookUp(giants + POINT * i);
    const k = width * i + m + j;
    if (j === ABSENT || k >= count) continue;
    if (least < 0) least = k;
    else gap = k - least;
  }
}

/** Where `search` leaves, for each round: x, the symbol of f(x), and the first, the spacing and the number of the traces left. */
export function roundsAddress(): usize {
  return rounds;
}

let found: i64 = 0;

export function trace(): i64 {
  return found;
}

/** For reduced a and b and bound = ⌊2√p⌋. Returns the number of rounds, or 0 if the points do not settle the trace. */
export function search(p: u64, a: u64, b: u64, bound: i64): i32 {
  setPrime(p);
  const linear = toField(a);
  const constant = toField(b);
  let first = -bound;
  let spacing: i64 = 1;
  let count = 2 * bound + 1;
  let done = 0;
  for (let plain: u64 = 0; plain < p && count > 1; plain++) {
    const x = toField(plain);
    const d = plus(times(plus(times(x, x), linear), x), constant);
    if (d === 0) continue;
    const symbol: i64 = isSquare(d) ? 1 : -1;
    const square = times(d, d);
    setCurve(times(linear, square));
    setPoint(base, times(x, d), square);
    multiple(target, base, p + 1 - u64(symbol * first));
    if (symbol < 0) setPoint(base, xOf(base), minus(0, square));
    multiple(babies, base, u64(spacing));
    solve(count);
    if (least < 0) return 0;
    if (gap === 1) continue;
    first += least * spacing;
    count = (count - 1 - least) / gap + 1;
    spacing = count === 1 ? 1 : spacing * gap;
    const round = rounds + 40 * done++;
    store<u64>(round, plain);
    store<i64>(round, symbol, 8);
    store<i64>(round, first, 16);
    store<i64>(round, spacing, 24);
    store<i64>(round, count, 32);
  }
  found = first;
  return count === 1 ? done : 0;
}
