import type { Budget } from '../core/budget.ts';
import { bitLength, removeFactor } from '../core/integer.ts';
import { primesBetween } from '../primes/segmented-sieve.ts';
import { primesUpTo } from '../primes/sieve.ts';
import { multiplyOut, type PrimePower } from './factorization.ts';

/** Trial division so far: no prime up to `triedTo` divides `rest`. */
export interface Trial {
  readonly found: PrimePower[];
  rest: bigint;
  triedTo: number;
}

/** Every prime up to here is tried, unless what is left is seen to be prime sooner. */
export const SHORT_BOUND = 4096;
const FARTHEST_BOUND = 1 << 22;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
// From here on each division is long enough to be worth sharing among many primes.
const LONG: bigint = 1n << 600n;
const WIDEST_BLOCK = 1 << 17;

let shortPrimes: readonly number[] | undefined;

/** Goes on from primes[from] with a rest that fits a float. */
function divideSafe(trial: Trial, primes: readonly number[], from: number): void {
  let rest = Number(trial.rest);
  for (let i = from; i < primes.length && primes[i] * primes[i] <= rest; i++) {
    const p = primes[i];
    trial.triedTo = p;
    let exponent = 0;
    for (; Math.floor(rest / p) * p === rest; exponent++) rest /= p;
    if (exponent > 0) trial.found.push({ prime: BigInt(p), exponent });
  }
  trial.rest = BigInt(rest);
}

function divideShort(trial: Trial): void {
  shortPrimes ??= primesUpTo(SHORT_BOUND);
  let i = 0;
  // One long division serves four primes: there are 564 of them, each below 2^12.
  for (; i < shortPrimes.length && trial.rest > SAFE; i += 4) {
    const together = shortPrimes[i] * shortPrimes[i + 1] * shortPrimes[i + 2] * shortPrimes[i + 3];
    const remainder = Number(trial.rest % BigInt(together));
    for (let j = i; j < i + 4; j++) {
      const p = shortPrimes[j];
      trial.triedTo = p;
      if (Math.floor(remainder / p) * p !== remainder) continue;
      const { exponent, rest } = removeFactor(trial.rest, BigInt(p));
      trial.found.push({ prime: BigInt(p), exponent });
      trial.rest = rest;
    }
  }
  if (trial.rest <= SAFE) divideSafe(trial, shortPrimes, i);
}

/** n modulo each of the moduli, down a tree of their products that stops at the size of n. */
function remainders(n: bigint, moduli: readonly bigint[], budget: Budget): bigint[] {
  const levels = [moduli];
  for (let row = moduli; row.length > 1 && row[0] <= n; levels.push(row)) {
    budget.check();
    const below = row;
    row = Array.from({ length: (below.length + 1) >> 1 }, (_, i) => below[2 * i] * (below[2 * i + 1] ?? 1n));
  }
  let rests = Array<bigint>(levels[levels.length - 1].length).fill(n);
  for (const row of levels.reverse()) {
    budget.check();
    const above = rests;
    rests = row.map((modulus, i) => above[i >> 1] % modulus);
  }
  return rests;
}

/** The exponent of p in n, known to be less than `below`, by bisection. */
function exponentIn(n: bigint, p: bigint, below: number, budget: Budget): number {
  if (below === 1 || n % p !== 0n) return 0;
  if (below > 1000) budget.check();
  const half = below >> 1;
  const power = p ** BigInt(half);
  const quotient = n / power;
  const remainder = n - quotient * power;
  return remainder === 0n
    ? half + exponentIn(quotient, p, below - half, budget)
    : exponentIn(remainder, p, half, budget);
}

/** The powers of these primes in n. Those whose exponent passes the guess are asked again with twice as much. */
function powersIn(n: bigint, primes: readonly bigint[], guess: number, budget: Budget): PrimePower[] {
  const bits = bitLength(n);
  const powers: PrimePower[] = [];
  for (let open = primes, below = guess + 1; open.length > 0; below *= 2) {
    const beyond = (p: bigint): boolean => below * Math.log2(Number(p)) > bits + 1;
    const rests = remainders(
      n,
      open.map((p) => (beyond(p) ? 1n : p ** BigInt(below))),
      budget,
    );
    open = open.filter((prime, i) => {
      if (rests[i] === 0n && !beyond(prime)) return true;
      const most = Math.min(below, Math.ceil(bits / Math.log2(Number(prime))) + 1);
      const exponent = exponentIn(beyond(prime) ? n : rests[i], prime, most, budget);
      if (exponent > 0) powers.push({ prime, exponent });
      return false;
    });
  }
  return powers.sort((a, b) => Number(a.prime - b.prime));
}

function divideLong(trial: Trial, budget: Budget): void {
  if (trial.triedTo < 2) {
    const { exponent, rest } = removeFactor(trial.rest, 2n);
    if (exponent > 0) trial.found.push({ prime: 2n, exponent });
    [trial.rest, trial.triedTo] = [rest, 2];
  }
  // A primality test costs the cube of the length, so it pays to divide further first, and for as long as that works.
  const bound = (): number => {
    const largest = Number(trial.found.at(-1)?.prime ?? 0n);
    const worthwhile = Math.max(SHORT_BOUND, bitLength(trial.rest) ** 2 / 256, 2 * largest);
    return trial.rest <= SAFE
      ? Math.min(Math.sqrt(Number(trial.rest)), worthwhile)
      : Math.min(FARTHEST_BOUND, worthwhile);
  };
  while (trial.triedTo < bound()) {
    const end = trial.triedTo + Math.min(trial.triedTo, WIDEST_BLOCK);
    // In a factorial or a primorial the last exponent bounds all that follow.
    const last = trial.found.at(-1);
    const recent = last !== undefined && last.prime > 0.9 * trial.triedTo ? last.exponent : 0;
    const guess = Math.min(recent, Math.floor(bitLength(trial.rest) / (end - trial.triedTo)));
    const powers = powersIn(trial.rest, primesBetween(trial.triedTo + 1, end).map(BigInt), guess, budget);
    trial.rest /= multiplyOut(powers);
    for (const power of powers) trial.found.push(power);
    trial.triedTo = end;
  }
}

/**
 * Divides out the primes up to 4096, and further for a long number; or up to the square root of what is left.
 * @throws OutOfTime, leaving `trial` fit to be passed again
 */
export function divideByPrimes(trial: Trial, budget: Budget): void {
  if (trial.triedTo < 2 && trial.rest < LONG) divideShort(trial);
  else divideLong(trial, budget);
}
