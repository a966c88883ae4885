// Montgomery arithmetic on four residues at once, one to each lane of a vector. WebAssembly has no 128-bit product, so
// limbs are at most 28 bits and a whole column of products is summed in 64 before any carry is taken.
// Limbs are signed and R ≥ 32n. A product then lies in (−n/2, 3n/2) whenever its factors are sums or differences of
// two products, so nothing is ever compared with n.
import { wordInverse } from '../parts/inverse';
import { allocate } from '../parts/memory';

/** Throws when the time is spent. */
declare function checkTime(): void;

// In products of limb vectors: about a millisecond.
const WORK_PER_CHECK = 1 << 19;

/** The length of a number. */
export let bytes = 0;
let limbBits = 0;
let negatedInverse = 0;
let modulus: usize = 0;
let quotient: usize = 0;
let workLeft = 0;

export function newNumbers(count: i32): usize {
  return allocate(count * bytes);
}

/** Returns the address at which n is then to be written, in every lane. */
export function setModulus(limbs: i32, bits: i32, lowWord: u32): usize {
  bytes = 16 * limbs;
  limbBits = bits;
  workLeft = 0;
  negatedInverse = -i32(wordInverse(lowWord));
  quotient = newNumbers(1);
  modulus = newNumbers(1);
  return modulus;
}

export function spend(work: i32): void {
  workLeft -= work;
  if (workLeft > 0) return;
  workLeft = WORK_PER_CHECK;
  checkTime();
}

export function copy(out: usize, a: usize): void {
  for (let at = 0, end = bytes; at < end; at += 16) v128.store(out + at, v128.load(a + at));
}

export function subtract(out: usize, a: usize, b: usize): void {
  for (let at = 0, end = bytes; at < end; at += 16) {
    v128.store(out + at, i32x4.sub(v128.load(a + at), v128.load(b + at)));
  }
}

export function sumAndDifference(sum: usize, difference: usize, a: usize, b: usize): void {
  for (let at = 0, end = bytes; at < end; at += 16) {
    const x = v128.load(a + at);
    const y = v128.load(b + at);
    v128.store(sum + at, i32x4.add(x, y));
    v128.store(difference + at, i32x4.sub(x, y));
  }
}

function plusLow(sum: v128, x: v128, y: v128): v128 {
  return i64x2.add(sum, i64x2.extmul_low_i32x4_s(x, y));
}

function plusHigh(sum: v128, x: v128, y: v128): v128 {
  return i64x2.add(sum, i64x2.extmul_high_i32x4_s(x, y));
}

function lowHalves(low: v128, high: v128): v128 {
  return i32x4.shuffle(low, high, 0, 2, 4, 6);
}

/** out = ab/R modulo n, column by column. `out` may be a or b. */
export function multiply(out: usize, a: usize, b: usize): void {
  const length = bytes;
  const bits = limbBits;
  const n = modulus;
  const q = quotient;
  inline.always(spend((length * length) >> 8));
  const mask = i32x4.splat((1 << bits) - 1);
  const inverse = i32x4.splat(negatedInverse);
  // Columns are offset by 2^63, since few processors shift signed 64-bit lanes.
  let carryLow = i64x2.splat(i64(1) << (63 - bits));
  let carryHigh = carryLow;
  const offset = i64x2.sub(i64x2.splat(i64.MIN_VALUE), carryLow);
  for (let column = 0; column < 2 * length - 16; column += 16) {
    let low = offset;
    let high = offset;
    const end = min(column, length);
    for (let i = max(0, column - length + 16), j = column - i; i < end; i += 16, j -= 16) {
      const x = v128.load(a + i);
      const y = v128.load(b + j);
      const u = v128.load(q + i);
      const v = v128.load(n + j);
      low = inline.always(plusLow(plusLow(low, x, y), u, v));
      high = inline.always(plusHigh(plusHigh(high, x, y), u, v));
    }
    low = i64x2.add(low, carryLow);
    high = i64x2.add(high, carryHigh);
    if (column < length) {
      low = plusLow(low, v128.load(a + column), v128.load(b));
      high = plusHigh(high, v128.load(a + column), v128.load(b));
      const digit = v128.and(i32x4.mul(lowHalves(low, high), inverse), mask);
      v128.store(q + column, digit);
      low = plusLow(low, digit, v128.load(n));
      high = plusHigh(high, digit, v128.load(n));
    } else v128.store(out + column - length, v128.and(lowHalves(low, high), mask));
    carryLow = i64x2.shr_u(low, bits);
    carryHigh = i64x2.shr_u(high, bits);
  }
  v128.store(out + length - 16, lowHalves(carryLow, carryHigh));
}

export function square(out: usize, a: usize): void {
  multiply(out, a, a);
}
