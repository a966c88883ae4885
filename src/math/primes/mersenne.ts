import { type Budget, UNLIMITED } from '../core/budget.ts';
import { bitLength } from '../core/integer.ts';
import { Modulus } from '../modular/modulus.ts';
import { powMod } from '../modular/power.ts';
import { extend, type Trail } from './trail.ts';

/** The exponents of the 52 known Mersenne primes. Between the last few there may be others. No test relies on it. */
export const PUBLISHED_MERSENNE_EXPONENTS: readonly number[] = [
  2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689, 9941, 11213, 19937,
  21701, 23209, 44497, 86243, 110503, 132049, 216091, 756839, 859433, 1257787, 1398269, 2976221, 3021377, 6972593,
  13466917, 20996011, 24036583, 25964951, 30402457, 32582657, 37156667, 42643801, 43112609, 57885161, 74207281,
  77232917, 82589933, 136279841,
];

export const mersenneNumber = (s: number): bigint => (1n << BigInt(s)) - 1n;

/** The s with n = 2^s − 1, for n ≥ 1. */
export const mersenneExponent = (n: bigint): number | undefined => ((n & (n + 1n)) === 0n ? bitLength(n) : undefined);

/** The m with n = 2^(2^m) + 1. */
export function fermatIndex(n: bigint): number | undefined {
  const exponent = n > 2n ? mersenneExponent(n - 2n) : undefined;
  return exponent !== undefined && (exponent & (exponent - 1)) === 0 ? 31 - Math.clz32(exponent) : undefined;
}

/**
 * Applies x → x² − less modulo n to `start`, `times` times, and returns the last value.
 * The trail grows as it goes, and one that is not empty is taken up where it ends.
 * @throws OutOfTime
 */
export function iterateSquares(
  n: bigint,
  { start, less, times }: { start: bigint; less: bigint; times: number },
  trail: Trail,
  budget: Budget = UNLIMITED,
): bigint {
  const modulus = new Modulus(n, budget);
  if (trail.kept.length === 0) extend(trail, 0, start % n);
  let { index, value } = trail.kept[trail.kept.length - 1];
  while (index < times) {
    if (index % 256 === 255) budget.report({ stage: 'Squaring', share: index / times });
    value = modulus.multiply(value, value, less);
    extend(trail, ++index, value);
  }
  return value;
}

/**
 * The last term of the Lucas–Lehmer sequence for 2^s − 1, s ≥ 3, which is 0 just when that number is prime.
 * Lucas's own test starts at 3, and serves for s ≡ 3 (mod 4).
 */
export function lucasLehmer(s: number, budget: Budget = UNLIMITED, trail: Trail = { kept: [] }, start = 4n): bigint {
  return iterateSquares(mersenneNumber(s), { start, less: 2n, times: s - 2 }, trail, budget);
}

/** 3^((F − 1)/2) modulo the Fermat number F = 2^(2^m) + 1, m ≥ 1, which is F − 1 just when F is prime. */
export function pepin(m: number, budget: Budget = UNLIMITED, trail: Trail = { kept: [] }): bigint {
  return iterateSquares(mersenneNumber(2 ** m) + 2n, { start: 3n, less: 0n, times: 2 ** m - 1 }, trail, budget);
}

/** The least proper divisor 2kp + 1 of 2^p − 1 with k ≤ `tries`, for an odd prime p. Each is ±1 modulo 8. */
export function mersenneDivisor(p: number, tries: number, budget: Budget = UNLIMITED): bigint | undefined {
  const exponent = BigInt(p);
  for (let k = 1; k <= tries; k++) {
    const q = 2n * BigInt(k) * exponent + 1n;
    if (p < 64 && q * q > mersenneNumber(p)) break;
    if (k % 1024 === 0) budget.check();
    if ((q % 8n === 1n || q % 8n === 7n) && q % 3n !== 0n && q % 5n !== 0n && powMod(2n, exponent, q) === 1n) return q;
  }
  return undefined;
}

/** Whether 2^p − 1 is prime, for a prime p. */
export function isMersennePrime(p: number, budget: Budget = UNLIMITED): boolean {
  budget.check();
  return p === 2 || (mersenneDivisor(p, p >> 1, budget) === undefined && lucasLehmer(p, budget) === 0n);
}
