import { type Budget, UNLIMITED } from '../core/budget.ts';
import { bitLength, max, min } from '../core/integer.ts';
import type { Random } from '../core/random.ts';
import { isProbablePrime } from './baillie-psw.ts';
import { primesUpTo } from './sieve.ts';

/** How far it pays to sieve near n: a test costs about the cube of the length, and a division only the length. */
export const sieveDepth = (n: bigint): number => Math.min(Math.max(16, Math.floor(bitLength(n) ** 2 / 16)), 1 << 20);

/** The numbers from `first` ≥ 2 to `last` that are not a proper multiple of any of the primes. */
export function unsieved(first: bigint, last: bigint, primes: readonly number[], budget: Budget = UNLIMITED): bigint[] {
  const struck = new Uint8Array(Number(last - first) + 1);
  primes.forEach((p, i) => {
    if ((i & 255) === 255) budget.check();
    const start = first <= p ? 2 * p - Number(first) : (p - Number(first % BigInt(p))) % p;
    for (let j = start; j < struck.length; j += p) struck[j] = 1;
  });
  const left: bigint[] = [];
  for (let j = 0; j < struck.length; j++) if (!struck[j]) left.push(first + BigInt(j));
  return left;
}

/** The numbers from `from` on, upward or downward, that a sieve to {@link sieveDepth} leaves: every prime is one. */
export function* candidates(from: bigint, direction: 1 | -1, budget: Budget = UNLIMITED): Generator<bigint> {
  const primes = primesUpTo(sieveDepth(from));
  const width = BigInt(2 * bitLength(from) + 16);
  if (direction > 0) {
    for (let first = max(from, 2n); ; first += width) yield* unsieved(first, first + width - 1n, primes, budget);
  }
  for (let last = from; last >= 2n; last -= width) {
    yield* unsieved(max(last - width + 1n, 2n), last, primes, budget).reverse();
  }
}

function firstPrime(numbers: Iterable<bigint>, budget: Budget): bigint | undefined {
  for (const n of numbers) {
    budget.check();
    if (isProbablePrime(n, budget)) return n;
  }
  return undefined;
}

/**
 * The least prime above n. From 2⁶⁴ on it is a probable prime; the numbers passed over are certainly composite.
 * @example nextPrime(113n) // 127n
 */
export function nextPrime(n: bigint, budget: Budget = UNLIMITED): bigint {
  return firstPrime(candidates(max(n + 1n, 2n), 1, budget), budget) as bigint;
}

/** The greatest prime below n, probable from 2⁶⁴ on; undefined for n ≤ 2. */
export function previousPrime(n: bigint, budget: Budget = UNLIMITED): bigint | undefined {
  return firstPrime(candidates(n - 1n, -1, budget), budget);
}

/**
 * A prime from `least` to `most`, each as likely as any other; probable from 2⁶⁴ on.
 * @throws RangeError when the range holds none
 */
export function randomPrime(least: bigint, most: bigint, random: Random, budget: Budget = UNLIMITED): bigint {
  const lowest = max(least, 2n);
  const isEmpty = (): boolean => nextPrime(min(lowest - 1n, most), budget) > most;
  // By Bertrand's postulate a range that reaches twice its start has a prime.
  if (most < 2n * lowest && isEmpty()) throw new RangeError('randomPrime needs a range with a prime in it');
  for (;;) {
    budget.check();
    const draw = random.between(lowest, most);
    if (isProbablePrime(draw, budget)) return draw;
  }
}
