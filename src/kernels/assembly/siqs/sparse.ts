// Sieves with the primes that strike only a few cells each. Whether a root's last step is a hit cannot be predicted, so
// the hits of a batch of primes are first listed, eight at a time and with no branch, and then struck in one flat loop.
import { allocate } from '../parts/memory';
import { logarithms, narrowCount, narrowPrimes, primeAt, size } from './base';
import { add } from './cells';
import { firstRoots, narrowFirstRoots, narrowSecondRoots, secondRoots } from './family';

// Few enough that the list does not push the cells out of the nearest cache.
const MOST_HITS = 1024;
const hits = memory.data(2 * MOST_HITS + 64, 64);
/** For each set of lanes, the shuffle that moves them to the front. */
const packings = memory.data(256 * 16, 64);
/** The entries at which the batches begin, and then the size. A batch has one logarithm and one kind of root. */
let batches: usize = 0;

function fillPackings(): void {
  for (let lanes = 0; lanes < 256; lanes++) {
    for (let rest = lanes, at = packings + 16 * lanes; rest !== 0; rest &= rest - 1, at += 2) {
      store<u16>(at, 0x0100 + 0x0202 * ctz(rest));
    }
  }
}

function logarithmOfGroup(i: i32): u32 {
  return load<u8>(logarithms + i + 4);
}

/** `from` is a multiple of 8, past which no prime strikes more than 32 times a root. */
export function prepareSparse(from: i32, width: i32): void {
  if (from < size) fillPackings();
  batches = allocate(size / 2 + 4);
  let at = batches;
  for (let i = from; i < size; at += 4) {
    store<i32>(at, i);
    const end = min(i < narrowCount ? narrowCount : size, i + 8 * (MOST_HITS / 16 / (width / primeAt(i) + 1)));
    const logarithm = logarithmOfGroup(i);
    do i += 8;
    while (i < end && logarithmOfGroup(i) === logarithm);
  }
  store<i32>(at, size);
}

function append(out: usize, positions: v128, lanes: i32): usize {
  v128.store(out, v128.swizzle(positions, v128.load(16 * lanes, packings)), hits);
  return out + 2 * popcnt(lanes);
}

/** Lists those of sixteen positions that are at most `last`. */
function appendInside(out: usize, first: v128, second: v128, last: v128): usize {
  const firstInside = i16x8.eq(i16x8.min_u(first, last), first);
  const secondInside = i16x8.eq(i16x8.min_u(second, last), second);
  const lanes = i8x16.bitmask(i8x16.narrow_i16x8_s(firstInside, secondInside));
  return inline.always(append(inline.always(append(out, first, lanes & 255)), second, lanes >>> 8));
}

function listNarrow(from: i32, to: i32, width: i32): usize {
  const last = i16x8.splat(i16(width - 1));
  const moduli = narrowPrimes;
  const firsts = narrowFirstRoots;
  const seconds = narrowSecondRoots;
  let out: usize = 0;
  for (let at = 2 * from; at < 2 * to; at += 16) {
    const p = v128.load(moduli + at);
    let first = v128.load(firsts + at);
    let second = v128.load(seconds + at);
    const least = i32(load<u16>(moduli + at));
    const greatest = i32(load<u16>(moduli + at, 14));
    let reached = 0;
    for (let sure = greatest; sure <= width; sure += greatest, reached += least, out += 32) {
      v128.store(out, first, hits);
      v128.store(out, second, hits + 16);
      first = i16x8.add_sat_u(first, p);
      second = i16x8.add_sat_u(second, p);
    }
    for (; reached < width; reached += least) {
      out = inline.always(appendInside(out, first, second, last));
      first = i16x8.add_sat_u(first, p);
      second = i16x8.add_sat_u(second, p);
    }
  }
  return out;
}

function narrowed(at: usize): v128 {
  return i16x8.narrow_i32x4_u(v128.load(at), v128.load(at, 16));
}

function listWide(from: i32, to: i32, width: i32): usize {
  const last = i16x8.splat(i16(width - 1));
  let out: usize = 0;
  for (let at = 4 * from, firsts = firstRoots, seconds = secondRoots; at < 4 * to; at += 32) {
    out = inline.always(appendInside(out, narrowed(firsts + at), narrowed(seconds + at), last));
  }
  return out;
}

function strikeFour(at: usize, logarithm: u32): void {
  inline.always(add(load<u16>(at, hits), logarithm));
  inline.always(add(load<u16>(at, hits + 2), logarithm));
  inline.always(add(load<u16>(at, hits + 4), logarithm));
  inline.always(add(load<u16>(at, hits + 6), logarithm));
}

export function sieveSparse(width: i32): void {
  const padding = i16x8.add(i16x8.splat(i16(width)), i16x8(0, 1, 2, 3, 4, 5, 6, 7));
  for (let batch = batches; load<i32>(batch) < size; batch += 4) {
    const from = load<i32>(batch);
    const to = load<i32>(batch, 4);
    const end = from < narrowCount ? listNarrow(from, to, width) : listWide(from, to, width);
    const logarithm = logarithmOfGroup(from);
    v128.store(end, padding, hits);
    for (let at: usize = 0; at < end; at += 16) {
      inline.always(strikeFour(at, logarithm));
      inline.always(strikeFour(at + 8, logarithm));
    }
  }
}
