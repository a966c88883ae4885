// Four ways to count the y with y² ≡ f(x) modulo an odd prime p < 2^30, summed over from ≤ x < to.
const MOST_DEGREE = 100;
const PAGE = 1 << 16;

const coefficients = memory.data(4 * (MOST_DEGREE + 1), 16);
const differences = memory.data(16 * (MOST_DEGREE + 1), 16);
// The list or the table of squares takes all the memory after the static data.
const squares = __heap_base;

let p: u32 = 0;
let degree = 0;

/** Returns the address for the reduced coefficients, the constant first. */
export function prepare(prime: u32, terms: i32): usize {
  p = prime;
  degree = terms - 1;
  return coefficients;
}

function valueAt(x: u32): u32 {
  let value: u64 = 0;
  for (let i = degree; i >= 0; i--) value = (value * x + load<u32>(coefficients + 4 * i)) % p;
  return u32(value);
}

function clearSquares(bytes: u32): void {
  const missing = i32((squares + bytes) / PAGE) + 1 - memory.size();
  if (missing > 0) memory.grow(missing);
  memory.fill(squares, 0, bytes);
}

/** For p < 2^16. */
export function byPairs(from: u32, to: u32): u32 {
  let count: u32 = 0;
  for (let x = from; x < to; x++) {
    const value = valueAt(x);
    for (let y: u32 = 0; y < p; y++) count += u32((y * y) % p === value);
  }
  return count;
}

/** For p < 2^16. */
export function makeList(): void {
  clearSquares(2 * p);
  for (let y: u32 = 1; y <= p >> 1; y++) store<u32>(squares + 4 * (y - 1), (y * y) % p);
}

export function byList(from: u32, to: u32): u32 {
  const end = squares + 2 * (p - 1);
  let count: u32 = 0;
  for (let x = from; x < to; x++) {
    const value = valueAt(x);
    let entry = squares;
    while (entry < end && load<u32>(entry) !== value) entry += 4;
    count += value === 0 ? 1 : entry < end ? 2 : 0;
  }
  return count;
}

/** Ticks y² for from ≤ y < to ≤ (p + 1)/2, one bit a residue. From 0, it starts a new table. */
export function tickSquares(from: u32, to: u32): void {
  const modulus = p;
  if (from === 0) clearSquares(modulus / 8 + 1);
  let square = u32((u64(from) * from) % modulus);
  for (let y = from; y < to; y++) {
    const byte = squares + (square >> 3);
    store<u8>(byte, u32(load<u8>(byte)) | (u32(1) << (square & 7)));
    square += 2 * y + 1;
    square = min(square, square - modulus);
  }
}

function ticked(value: u32): u32 {
  return (u32(load<u8>(squares + (value >> 3))) >> (value & 7)) & 1;
}

function reduced(sum: v128, moduli: v128): v128 {
  return i32x4.min_u(sum, i32x4.sub(sum, moduli));
}

/** The differences of f in steps of 4, for the four x from `from` on. */
function startDifferences(from: u32, moduli: v128): void {
  for (let i = 0; i < 4 * (degree + 1); i++) store<u32>(differences + 4 * i, valueAt(from + i));
  for (let order = 1; order <= degree; order++) {
    for (let at = differences + 16 * degree; at >= differences + 16 * order; at -= 16)
      v128.store(at, reduced(i32x4.sub(i32x4.add(v128.load(at), moduli), v128.load(at - 16)), moduli));
  }
}

/** Steps f along by its differences, which needs additions only. */
export function byTable(from: u32, to: u32): u32 {
  const moduli = i32x4.splat(p);
  const last = differences + 16 * degree;
  startDifferences(from, moduli);
  let hits: u32 = 0;
  let zeros: u32 = 0;
  let x = from;
  for (; x + 4 <= to; x += 4) {
    let lower = v128.load(differences);
    hits += ticked(i32x4.extract_lane(lower, 0)) + ticked(i32x4.extract_lane(lower, 1));
    hits += ticked(i32x4.extract_lane(lower, 2)) + ticked(i32x4.extract_lane(lower, 3));
    zeros += popcnt(i32x4.bitmask(i32x4.eq(lower, i32x4.splat(0))));
    for (let at = differences; at < last; at += 16) {
      const higher = v128.load(at, 16);
      v128.store(at, reduced(i32x4.add(lower, higher), moduli));
      lower = higher;
    }
  }
  for (; x < to; x++) {
    hits += ticked(valueAt(x));
    zeros += u32(valueAt(x) === 0);
  }
  return 2 * hits - zeros;
}

export function byEuler(from: u32, to: u32): u32 {
  let count: u32 = 0;
  for (let x = from; x < to; x++) {
    let base = u64(valueAt(x));
    let power: u64 = 1;
    for (let exponent = p >> 1; exponent !== 0; exponent >>= 1) {
      if (exponent & 1) power = (power * base) % p;
      base = (base * base) % p;
    }
    count += power === 0 ? 1 : power === 1 ? 2 : 0;
  }
  return count;
}
