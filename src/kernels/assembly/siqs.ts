// The self-initialising quadratic sieve's inner loops. src/math/factor/siqs drives them, on a fresh instance each time.
import { logarithms, narrowCount, narrowPrimes, primeAt, size } from './siqs/base';
import { examine, unsievedCount } from './siqs/candidate';
import { advance, firstRoots, narrowFirstRoots, narrowSecondRoots, secondRoots } from './siqs/family';

export { sievePrimes } from './parts/primes';
export { buildBase, chooseMultiplier, primeAt, pushWord } from './siqs/base';
export { prepareCandidates, takeRecords } from './siqs/candidate';
export { closeFamily, gammaAt, openFamily, preparePool, setMember } from './siqs/family';

// At a fixed address, so that it costs no register. Misses land in the spare bytes past the width.
const WIDEST = 65536;
const SPARE = 256;
const cells = memory.data(WIDEST + SPARE, 16);
let width = 0;
/** Cells start here, so that reaching the threshold sets their top bit. */
let startingValue = 0;
/** From this entry on a prime exceeds the width, and each root hits at most once. */
let onceFrom = 0;

export function prepareSieve(cellCount: i32, threshold: i32): void {
  width = cellCount;
  startingValue = 128 - threshold;
  memory.fill(cells, u8(startingValue), width);
  onceFrom = unsievedCount;
  while (onceFrom < narrowCount && i32(primeAt(onceFrom)) < width) onceFrom++;
}

function add(position: u32, logarithm: u32): void {
  store<u8>(position, load<u8>(position, cells) + logarithm, cells);
}

/** Whether a root's last step is a hit cannot be predicted, so a miss is written too, to a spare cell. */
function addIfInside(position: u32, logarithm: u32, end: u32, spare: u32): void {
  inline.always(add(select<u32>(position, spare, position < end), logarithm));
}

function sieveRepeating(): void {
  const end = u32(width);
  const logs = logarithms;
  const moduli = narrowPrimes;
  const firsts = narrowFirstRoots;
  const seconds = narrowSecondRoots;
  for (let i = unsievedCount, last = onceFrom; i < last; i++) {
    const p = u32(load<u16>(moduli + 2 * i));
    const logarithm = u32(load<u8>(logs + i));
    let first = u32(load<u16>(firsts + 2 * i));
    let second = u32(load<u16>(seconds + 2 * i));
    // The number of turns depends on p alone, and changes slowly from one prime to the next.
    let left = end - p;
    do {
      inline.always(add(first, logarithm));
      inline.always(add(second, logarithm));
      first += p;
      second += p;
      left -= p;
    } while (i32(left) >= 0);
    const spare = end + (i & 127);
    inline.always(addIfInside(first, logarithm, end, spare));
    inline.always(addIfInside(second, logarithm, end, spare + 128));
  }
}

function sieveOnce(): void {
  const end = u32(width);
  const logs = logarithms;
  for (let i = onceFrom, last = narrowCount, firsts = narrowFirstRoots, seconds = narrowSecondRoots; i < last; i++) {
    const logarithm = u32(load<u8>(logs + i));
    const spare = end + (i & 127);
    inline.always(addIfInside(load<u16>(firsts + 2 * i), logarithm, end, spare));
    inline.always(addIfInside(load<u16>(seconds + 2 * i), logarithm, end, spare + 128));
  }
  for (let i = narrowCount, last = size, firsts = firstRoots, seconds = secondRoots; i < last; i++) {
    const logarithm = u32(load<u8>(logs + i));
    const spare = end + (i & 127);
    inline.always(addIfInside(load<u32>(firsts + 4 * i), logarithm, end, spare));
    inline.always(addIfInside(load<u32>(seconds + 4 * i), logarithm, end, spare + 128));
  }
}

/** Examines the cells that reached the threshold, and resets all of them. */
function scan(family: i32, polynomial: i32): void {
  const end = width;
  for (let at = 0; at < end; at += 64) {
    const low = v128.or(v128.load(at, cells), v128.load(at, cells + 16));
    const high = v128.or(v128.load(at, cells + 32), v128.load(at, cells + 48));
    if (i8x16.bitmask(v128.or(low, high)) === 0) continue;
    let marked: u64 = 0;
    for (let k = 0; k < 64; k += 16) marked |= u64(i8x16.bitmask(v128.load(at + k, cells))) << k;
    for (; marked !== 0; marked &= marked - 1) {
      const position = at + i32(ctz(marked));
      examine(family, polynomial, position, position - (end >> 1), i32(load<u8>(position, cells)) - startingValue);
    }
  }
  memory.fill(cells, u8(startingValue), end);
}

/** Sieves the polynomials from `first` up to `end` of the open family, which must be taken in order. */
export function sieve(family: i32, first: i32, end: i32): void {
  for (let polynomial = first; polynomial < end; polynomial++) {
    if (polynomial > 0) advance(polynomial);
    sieveRepeating();
    sieveOnce();
    scan(family, polynomial);
  }
}
