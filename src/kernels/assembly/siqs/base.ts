// The multiplier k and the factor base of D, which is kn when that is 1 mod 4, and 4kn otherwise.
import { wordInverse } from '../parts/inverse';
import { allocate } from '../parts/memory';
import { isOddComposite } from '../parts/primes';
import { jacobi, multiplyMod, sqrtMod } from './residues';

const MULTIPLIERS_BELOW = 128;
const MOST_WORDS = 16;
const words = memory.data(4 * MOST_WORDS);
let wordCount = 0;

/** A multiple of 16. Entry 0 stands for the sign and entry 1 for the prime 2; neither is sieved. */
export let size = 0;
/** The entries before this, a multiple of 16, are below 2^16 and are handled eight to a vector. */
export let narrowCount = 0;
export let primes: usize = 0;
export let squareRoots: usize = 0;
export let logarithms: usize = 0;
/** Inverses modulo 2^64, for exact division. */
export let wordInverses: usize = 0;
export let narrowPrimes: usize = 0;
/** p divides a 16-bit x exactly when x·inverse mod 2^16 is at most ⌊65535/p⌋. */
export let narrowInverses: usize = 0;
export let narrowLimits: usize = 0;

/** Takes n a 32-bit word at a time, from the top. */
export function setWord(place: i32, word: u32): void {
  store<u32>(words + 4 * place, word);
  wordCount = place + 1;
}

function remainder(p: u32): u32 {
  let rest: u64 = 0;
  for (let i = 0; i < wordCount; i++) rest = ((rest << 32) | u64(load<u32>(words + 4 * i))) % u64(p);
  return u32(rest);
}

export function primeAt(i: i32): u32 {
  return load<u32>(primes + 4 * i);
}

/** Knuth and Schroeppel's choice: the k whose values are smallest once the primes below `limit` are taken out. */
export function chooseMultiplier(limit: u32): u32 {
  const scores = allocate(8 * MULTIPLIERS_BELOW);
  const symbols = allocate(MULTIPLIERS_BELOW);
  const leastFactors = allocate(MULTIPLIERS_BELOW);
  for (let d = 11; d > 1; d--) for (let k = d * d; k < MULTIPLIERS_BELOW; k += d) store<u8>(leastFactors + k, d);
  store<i8>(symbols + 1, 1);
  for (let p: u32 = 3; p < limit; p += 2) {
    if (isOddComposite(p)) continue;
    const ofN = jacobi(remainder(p), p);
    const weight = Math.log(p);
    for (let k = 1; k < MULTIPLIERS_BELOW; k++) {
      const d = i32(load<u8>(leastFactors + k));
      const symbol = d === 0 ? jacobi(k, p) : i32(load<i8>(symbols + d)) * i32(load<i8>(symbols + k / d));
      store<i8>(symbols + k, symbol);
      const gain = symbol === 0 ? weight / p : symbol === ofN ? (2 * weight) / (p - 1) : 0;
      store<f64>(scores + 8 * k, load<f64>(scores + 8 * k) + gain);
    }
  }
  let best = 1;
  let bestScore = -Infinity;
  for (let k = 1; k < MULTIPLIERS_BELOW; k++) {
    if (k % 4 === 0 || k % 9 === 0 || k % 25 === 0 || k % 49 === 0 || k === 121) continue;
    const eighth = (k * remainder(8)) & 7;
    const twos = eighth === 1 ? 2.0 : eighth === 5 ? 0.0 : -0.5;
    const score = load<f64>(scores + 8 * k) + twos * Math.LN2 - Math.log(k) / 2;
    if (score <= bestScore) continue;
    best = k;
    bestScore = score;
  }
  return best;
}

function fillNarrow(): void {
  narrowCount = 0;
  while (narrowCount < size && primeAt(narrowCount + 15) < 65536) narrowCount += 16;
  narrowPrimes = allocate(2 * narrowCount);
  narrowInverses = allocate(2 * narrowCount);
  narrowLimits = allocate(2 * narrowCount);
  for (let i = 0; i < narrowCount; i++) {
    store<u16>(narrowPrimes + 2 * i, primeAt(i));
    store<u16>(narrowInverses + 2 * i, i < 2 ? 1 : load<u16>(wordInverses + 8 * i));
    store<u16>(narrowLimits + 2 * i, i < 2 ? 0 : 65535 / primeAt(i));
  }
}

/**
 * Builds the base of D = factor·n from the primes up to `limit`, with logarithms of `scale` units a bit.
 * Returns 0, or a prime that divides n, or 1 if the primes ran out.
 */
export function buildBase(factor: u32, count: i32, limit: u32, scale: f64): u32 {
  size = count;
  primes = allocate(4 * size);
  squareRoots = allocate(4 * size);
  logarithms = allocate(size);
  wordInverses = allocate(8 * size);
  store<u32>(primes, 1);
  store<u32>(primes, 2, 4);
  for (let i = 2, p: u32 = 3; i < size; p += 2) {
    if (p > limit) return 1;
    if (isOddComposite(p)) continue;
    const rest = remainder(p);
    if (rest === 0) return p;
    const square = multiplyMod(rest, factor, p);
    if (jacobi(square, p) === -1) continue;
    store<u32>(primes + 4 * i, p);
    store<u32>(squareRoots + 4 * i, square === 0 ? 0 : sqrtMod(square, p));
    // A prime of k has one root, which is sieved twice.
    store<u8>(logarithms + i, u8(nearest(Math.log2(p) * scale * (square === 0 ? 0.5 : 1))));
    store<u64>(wordInverses + 8 * i, wordInverse(p));
    i++;
  }
  fillNarrow();
  return 0;
}
