// Factors Q(x) at a position that the sieve has marked. The roots tell which primes divide it, and dividing exactly
// modulo 2^64 gives the cofactor as soon as a float estimate shows that it fits a word: no long arithmetic is needed.
import { allocate } from '../parts/memory';
import { logarithms, narrowCount, narrowInverses, narrowLimits, primeAt, size, wordInverses } from './base';
import {
  aInverse,
  aSize,
  aWord,
  bSize,
  bWord,
  firstRoots,
  memberAt,
  memberCount,
  narrowFirstRoots,
  narrowSecondRoots,
  secondRoots,
} from './family';

// A record is 16-bit fields: its length, the family, the polynomial, the position, the large prime in two halves,
// and then an index in the base for each factor of Q(x).
const HEADER = 6;
const LONGEST_RECORD = 256;
const CAPACITY = 1 << 14;

let dWord: u64 = 0;
let dSize: f64 = 0;
let largePrimeLimit: u64 = 0;
let bitsPerUnit: f64 = 0;
let mostBitsLeft: f64 = 0;
export let unsievedCount = 0;
export let records: usize = 0;
export let recordsLength = 0;

/** Returns where the records are written. A position is dropped if more than `bitsLeft` of Q(x) are unexplained. */
export function prepareCandidates(d: u64, size: f64, limit: u32, unsieved: i32, scale: f64, bitsLeft: f64): usize {
  dWord = d;
  dSize = size;
  largePrimeLimit = limit;
  unsievedCount = unsieved;
  bitsPerUnit = 1 / scale;
  mostBitsLeft = bitsLeft;
  records = allocate(2 * CAPACITY);
  return records;
}

/** Hands over the records written so far, and returns their total length. */
export function takeRecords(): i32 {
  const length = recordsLength;
  recordsLength = 0;
  return length;
}

/** All ones in each of eight lanes whose prime has a root here. Rarely, also in one whose root lies further on. */
function hitLanes(position: v128, first: usize, second: usize, inverses: usize, limits: usize): v128 {
  const inverse = v128.load(inverses);
  const quotient = i16x8.min_u(
    i16x8.mul(i16x8.sub(position, v128.load(first)), inverse),
    i16x8.mul(i16x8.sub(position, v128.load(second)), inverse),
  );
  return i16x8.eq(i16x8.min_u(quotient, v128.load(limits)), quotient);
}

function unsievedUnits(position: i32): i32 {
  const here = i16x8.splat(i16(position));
  let total = i16x8.splat(0);
  for (let i = 0; i < unsievedCount; i += 8) {
    const at = 2 * i;
    const hits = inline.always(
      hitLanes(here, narrowFirstRoots + at, narrowSecondRoots + at, narrowInverses + at, narrowLimits + at),
    );
    total = i16x8.add(total, v128.and(hits, v128.load8x8_u(logarithms + i)));
  }
  total = i16x8.add(total, i32x4.shuffle(total, total, 2, 3, 0, 1));
  return i32((u64(i64x2.extract_lane(total, 0)) * 0x0001000100010001) >> 48);
}

function listNarrowDivisors(position: i32, from: usize): usize {
  const here = i16x8.splat(i16(position));
  const first = narrowFirstRoots;
  const second = narrowSecondRoots;
  const inverses = narrowInverses;
  const limits = narrowLimits;
  let out = from;
  for (let at = 0, end = 2 * narrowCount; at < end; at += 32) {
    const low = inline.always(hitLanes(here, first + at, second + at, inverses + at, limits + at));
    const high = inline.always(hitLanes(here, first + at + 16, second + at + 16, inverses + at + 16, limits + at + 16));
    for (let hits = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); hits !== 0; hits &= hits - 1) {
      store<u16>(out, (at >> 1) + ctz(hits));
      out += 2;
    }
  }
  return out;
}

function equalLanes(position: v128, first: usize, second: usize): v128 {
  return v128.or(i32x4.eq(position, v128.load(first)), i32x4.eq(position, v128.load(second)));
}

function listWideDivisors(position: i32, from: usize): usize {
  const here = i32x4.splat(position);
  const first = firstRoots;
  const second = secondRoots;
  let out = from;
  for (let at = 4 * narrowCount, end = 4 * size; at < end; at += 32) {
    const low = inline.always(equalLanes(here, first + at, second + at));
    const high = inline.always(equalLanes(here, first + at + 16, second + at + 16));
    for (let hits = i8x16.bitmask(i16x8.narrow_i32x4_s(low, high)) & 0x5555; hits !== 0; hits &= hits - 1) {
      store<u16>(out, (at >> 2) + (ctz(hits) >> 1));
      out += 2;
    }
  }
  return out;
}

let cofactor: u64 = 0;

/** Divides the cofactor by entry i as often as it goes, and lists it each time. */
function divideOut(i: i32, from: usize): usize {
  const inverse = load<u64>(wordInverses + 8 * i);
  let out = from;
  for (; cofactor % primeAt(i) === 0; out += 2) {
    cofactor *= inverse;
    store<u16>(out, i);
  }
  return out;
}

/** Lists the factors of Q from `start` and leaves the rest in `cofactor`. Returns the end of the list, or 0. */
function listFactors(position: i32, fourQ: u64, sizeOfQ: f64, start: usize): usize {
  const twos = i32(ctz(fourQ));
  const found = listWideDivisors(position, listNarrowDivisors(position, start));
  let rest = fourQ;
  let divisor = 1.0;
  let out = start;
  for (let at = start; at < found; at += 2) {
    const i = i32(load<u16>(at));
    if (load<u8>(logarithms + i) === 0) continue;
    if (i < narrowCount && !isRoot(i, position)) continue;
    rest *= load<u64>(wordInverses + 8 * i);
    divisor *= primeAt(i);
    store<u16>(out, i);
    out += 2;
  }
  const estimate = (4 * sizeOfQ) / divisor;
  if (estimate > 4e18 || abs(f64(rest) - estimate) > estimate / 64) return 0;
  cofactor = rest >> twos;
  for (let at = start, end = out; at < end; at += 2) out = divideOut(load<u16>(at), out);
  for (let j = 0; j < memberCount; j++) out = divideOut(memberAt(j), out);
  for (let k = 2; k < twos; k++, out += 2) store<u16>(out, 1);
  return out;
}

function isRoot(i: i32, position: i32): bool {
  const rest = u32(position) % primeAt(i);
  return rest === u32(load<u16>(narrowFirstRoots + 2 * i)) || rest === u32(load<u16>(narrowSecondRoots + 2 * i));
}

/** Writes a record if Q(x) is smooth but for one large prime. The sieve gave this position `units`. */
export function examine(family: i32, polynomial: i32, position: i32, x: i32, units: i32): void {
  const ySize = 2 * aSize * x + bSize;
  const q = (ySize * ySize - dSize) / (4 * aSize);
  const y = 2 * aWord * u64(i64(x)) + bWord;
  const fourQ = (q < 0 ? dWord - y * y : y * y - dWord) * aInverse;
  // The bits of a float, read as an integer, are its logarithm to within 0.09.
  const bits = f64(i32(reinterpret<u64>(abs(q)) >> 44)) / 256 - 1023 - f64(i32(ctz(fourQ)) - 2);
  if (bits - (units + unsievedUnits(position)) * bitsPerUnit > mostBitsLeft) return;
  if (fourQ === 0 || recordsLength + LONGEST_RECORD > CAPACITY) return;

  const record = records + 2 * recordsLength;
  let end = listFactors(position, fourQ, abs(q), record + 2 * HEADER);
  if (end === 0 || cofactor > largePrimeLimit) return;
  if (q < 0) {
    store<u16>(end, 0);
    end += 2;
  }
  const length = i32(end - record) >> 1;
  store<u16>(record, length);
  store<u16>(record, family, 2);
  store<u16>(record, polynomial, 4);
  store<u16>(record, position, 6);
  store<u32>(record, u32(cofactor), 8);
  recordsLength += length;
}
