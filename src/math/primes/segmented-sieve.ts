import { type Budget, UNLIMITED } from '../core/budget.ts';
import { primesUpTo } from './sieve.ts';

/** The sieve keeps every prime up to the square root of its end: two million of them at this limit. */
export const SIEVE_LIMIT = 1.1e15;

// A byte stands for an odd number. The least size suits the cache; the greatest keeps a segment under 20 ms.
const LEAST_SEGMENT = 1 << 16;
const GREATEST_SEGMENT = 1 << 20;

const WHEEL_PRIMES = [3, 5, 7, 11, 13];
const WHEEL = 3 * 5 * 7 * 11 * 13;

/** 1 for each of the odd numbers 1, 3, 5, … that no wheel prime divides. Copying it beats striking them anew. */
function wheelPattern(length: number): Uint8Array {
  const pattern = new Uint8Array(length).fill(1);
  for (const p of WHEEL_PRIMES) for (let i = (p - 1) / 2; i < length; i += p) pattern[i] = 0;
  return pattern;
}

/** For each prime, the index among the odd numbers from `first` of the first multiple to strike. */
function firstMultiples(primes: readonly number[], first: number): Float64Array {
  const offsets = new Float64Array(primes.length);
  primes.forEach((p, i) => {
    const cofactor = Math.max(p, Math.floor((first - 1) / p) + 1);
    offsets[i] = ((cofactor % 2 === 0 ? cofactor + 1 : cofactor) * p - first) / 2;
  });
  return offsets;
}

function strike(alive: Uint8Array, length: number, primes: readonly number[], offsets: Float64Array): void {
  for (let i = 0; i < primes.length; i++) {
    if (offsets[i] < length) {
      const p = primes[i];
      let j = offsets[i] | 0;
      for (; j < length; j += p) alive[j] = 0;
      offsets[i] = j;
    }
    offsets[i] -= length;
  }
}

function survivors(alive: Uint8Array, length: number, first: number, found: Int32Array): number[] {
  let count = 0;
  // Without a branch, since whether a number is prime cannot be predicted.
  for (let i = 0; i < length; i++) {
    found[count] = i;
    count += alive[i];
  }
  const primes = new Array<number>(count);
  for (let i = 0; i < count; i++) primes[i] = first + 2 * found[i];
  return primes;
}

/**
 * The primes from `from` to `to`, both included, in ascending batches (some may be empty).
 * @example for (const batch of primeSegments(2, 1e9, budget)) for (const p of batch) …
 * @throws OutOfTime between two batches
 */
export function* primeSegments(from: number, to: number, budget: Budget = UNLIMITED): Generator<number[]> {
  if (!Number.isSafeInteger(from) || !Number.isSafeInteger(to) || to > SIEVE_LIMIT) {
    throw new RangeError(`primeSegments needs integers up to ${SIEVE_LIMIT}`);
  }
  if (to < WHEEL) {
    yield primesUpTo(to).filter((p) => p >= from);
    return;
  }
  yield [2, ...WHEEL_PRIMES].filter((p) => from <= p && p <= to);
  const start = Math.max(17, from % 2 === 0 ? from + 1 : from);
  if (start > to) return;
  const root = Math.floor(Math.sqrt(to));
  const primes = root < 1e5 ? primesUpTo(root).slice(1 + WHEEL_PRIMES.length) : primesBetween(17, root, budget);
  const offsets = firstMultiples(primes, start);
  const oddNumbersFrom = (first: number): number => Math.floor((to - first) / 2) + 1;
  const size = Math.min(Math.max(LEAST_SEGMENT, root), GREATEST_SEGMENT, oddNumbersFrom(start));
  const [pattern, alive, found] = [wheelPattern(WHEEL + size), new Uint8Array(size), new Int32Array(size)];
  for (let first = start; first <= to; first += 2 * size) {
    budget.check();
    const length = Math.min(size, oddNumbersFrom(first));
    const phase = ((first - 1) / 2) % WHEEL;
    alive.set(pattern.subarray(phase, phase + length));
    strike(alive, length, primes, offsets);
    yield survivors(alive, length, first, found);
  }
}

/**
 * The primes from `from` to `to`, both included.
 * @example primesBetween(90, 110) // [97, 101, 103, 107, 109]
 */
export function primesBetween(from: number, to: number, budget: Budget = UNLIMITED): number[] {
  const primes: number[] = [];
  for (const batch of primeSegments(from, to, budget)) for (const p of batch) primes.push(p);
  return primes;
}
