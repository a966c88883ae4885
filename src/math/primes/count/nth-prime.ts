import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { primesBetween } from '../segmented-sieve.ts';
import { primePi } from './count.ts';

/** The prime with this index is still below 10¹⁵. */
export const NTH_LIMIT: bigint = 29n * 10n ** 12n;

/** li x in floats, to aim by. */
function roughLi(x: number): number {
  const logarithm = Math.log(x);
  let total = 0.5772156649 + Math.log(logarithm);
  for (let k = 1, term = logarithm; k < 150; k++, term *= logarithm / k) total += term / k;
  return total;
}

/** Solves li x − ½·li √x = k by Newton's method, which lands within about √x of the k-th prime. */
function estimate(k: number): number {
  let x = k * Math.log(k) + 10;
  for (let round = 0; round < 8; round++) x -= (roughLi(x) - roughLi(Math.sqrt(x)) / 2 - k) * Math.log(x);
  return Math.round(x);
}

/** The k-th prime, reached by sieving from a `guess` up to which there are `countAtGuess` primes. */
export interface NthPrime {
  readonly prime: bigint;
  readonly guess: bigint;
  readonly countAtGuess: bigint;
}

export function locateNthPrime(k: bigint, budget: Budget = UNLIMITED): NthPrime {
  if (k < 1n || k > NTH_LIMIT) throw new RangeError('nthPrime needs k from 1 to 2.9·10^13');
  const guess = k <= 100n ? 0 : estimate(Number(k));
  const countAtGuess = primePi(BigInt(guess), budget);
  const upward = countAtGuess < k;
  let toPass = Number(upward ? k - countAtGuess - 1n : countAtGuess - k);
  for (let edge = guess; ; ) {
    const width = Math.min(40 * toPass + 1000, 1 << 23);
    const [from, to] = upward ? [edge + 1, edge + width] : [edge - width + 1, edge];
    const primes = primesBetween(from, to, budget);
    const prime = primes[upward ? toPass : primes.length - 1 - toPass];
    if (prime !== undefined) return { prime: BigInt(prime), guess: BigInt(guess), countAtGuess };
    toPass -= primes.length;
    edge = upward ? to : from - 1;
  }
}

/**
 * The k-th prime, for k from 1 to 2.9·10¹³.
 * @example nthPrime(25n) // 97n
 * @throws OutOfTime
 */
export const nthPrime = (k: bigint, budget: Budget = UNLIMITED): bigint => locateNthPrime(k, budget).prime;
