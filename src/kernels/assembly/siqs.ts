// The self-initialising quadratic sieve's inner loops. src/math/factor/siqs drives them.
import { allocate } from './parts/memory';
import { logarithms, narrowPrimes } from './siqs/base';
import { examine, unsievedCount } from './siqs/candidate';
import { add, cells, SPARE, WIDEST } from './siqs/cells';
import { advance, narrowFirstRoots, narrowSecondRoots } from './siqs/family';
import { prepareSparse, sieveSparse } from './siqs/sparse';

export { freeAll } from './parts/memory';
export { sievePrimes } from './parts/primes';
export { buildBase, chooseMultiplier, primeAt, setWord } from './siqs/base';
export { prepareCandidates, takeRecords } from './siqs/candidate';
export { closeFamily, gammaAt, openFamily, preparePool, setMember } from './siqs/family';

const BLOCK = 64;
const markedBlocks = memory.data(2 * (WIDEST / BLOCK + 1));
let width = 0;
/** For each block, the value at which its cells start, so that reaching the threshold sets their top bit. */
let startingValues: usize = 0;
let sparseFrom = 0;

/**
 * `threshold` is for the largest values, in units of which `scale` make a bit. The entries from `sparse` on, a multiple
 * of 8 past every prime of A, are sieved in batches.
 */
export function prepareSieve(cellCount: i32, threshold: f64, scale: f64, sparse: i32): void {
  width = cellCount;
  sparseFrom = sparse;
  startingValues = allocate(width / BLOCK);
  for (let at = 0; at < width; at += BLOCK) {
    // Every Q is close to a multiple of 2t² − 1 for t from −1 to 1, though its roots wander a little.
    const t = f64(2 * at + BLOCK) / width - 1;
    const lowered = threshold + scale * Math.log2(max(abs(2 * t * t - 1), 0.06));
    const start = u8(128 - max(1, i32(nearest(lowered))));
    store<u8>(startingValues + at / BLOCK, start);
    memory.fill(cells + at, start, BLOCK);
  }
  prepareSparse(sparse, width);
}

function sieveDense(): void {
  const end = u32(width);
  const logs = logarithms;
  const moduli = narrowPrimes;
  const firsts = narrowFirstRoots;
  const seconds = narrowSecondRoots;
  for (let i = unsievedCount, last = sparseFrom; i < last; i++) {
    const p = u32(load<u16>(moduli + 2 * i));
    const logarithm = u32(load<u8>(logs + i));
    let first = u32(load<u16>(firsts + 2 * i));
    let second = u32(load<u16>(seconds + 2 * i));
    // The number of turns depends on p alone, and changes slowly from one prime to the next.
    for (let left = i32(end - p); left >= 0; left -= p) {
      inline.always(add(first, logarithm));
      inline.always(add(second, logarithm));
      first += p;
      second += p;
    }
    const spare = end + 2 * (i & (SPARE / 2 - 1));
    inline.always(add(select<u32>(first, spare, first < end), logarithm));
    inline.always(add(select<u32>(second, spare + 1, second < end), logarithm));
  }
}

function examineBlock(family: i32, polynomial: i32, at: i32): void {
  const start = i32(load<u8>(startingValues + (at >> 6)));
  const low = u64(u32(marksAt(at) | (marksAt(at + 16) << 16)));
  const high = u64(u32(marksAt(at + 32) | (marksAt(at + 48) << 16)));
  for (let marked = low | (high << 32); marked !== 0; marked &= marked - 1) {
    const position = at + i32(ctz(marked));
    examine(family, polynomial, position, position - (width >> 1), i32(load<u8>(position, cells)) - start);
  }
}

function marksAt(at: i32): i32 {
  return i8x16.bitmask(v128.load(at, cells));
}

/** Examines the cells that reached the threshold. Their blocks are listed first, which saves a branch on each. */
function scan(family: i32, polynomial: i32): void {
  let listed: usize = 0;
  for (let at = 0, end = width; at < end; at += BLOCK) {
    const low = v128.or(v128.load(at, cells), v128.load(at, cells + 16));
    const high = v128.or(v128.load(at, cells + 32), v128.load(at, cells + 48));
    store<u16>(listed, at, markedBlocks);
    listed += 2 * usize(i8x16.bitmask(v128.or(low, high)) !== 0);
  }
  for (let i: usize = 0; i < listed; i += 2) examineBlock(family, polynomial, load<u16>(i, markedBlocks));
}

function resetCells(): void {
  for (let at = 0, end = width, from = startingValues; at < end; at += BLOCK, from++) {
    const start = v128.load8_splat(from);
    v128.store(at, start, cells);
    v128.store(at, start, cells + 16);
    v128.store(at, start, cells + 32);
    v128.store(at, start, cells + 48);
  }
}

/** Sieves the polynomials from `first` up to `end` of the open family, which must be taken in order. */
export function sieve(family: i32, first: i32, end: i32): void {
  for (let polynomial = first; polynomial < end; polynomial++) {
    if (polynomial > 0) advance(polynomial);
    sieveDense();
    sieveSparse(width);
    scan(family, polynomial);
    resetCells();
  }
}
