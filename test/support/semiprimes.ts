import { randomPrime } from '../../src/math/primes/neighbours.ts';

/** A prime of this many digits, large enough that two of them have the sum of their lengths. */
export const primeOfDigits = (digits, random) =>
  randomPrime((32n * 10n ** BigInt(digits)) / 100n, 10n ** BigInt(digits), random);

/** Two different primes of about the same length whose product has this many digits. */
export function balancedPrimes(digits, random) {
  const [p, q] = [digits >> 1, (digits + 1) >> 1].map((length) => primeOfDigits(length, random));
  return p === q ? balancedPrimes(digits, random) : p < q ? [p, q] : [q, p];
}

export const RSA_100 =
  1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139n;
