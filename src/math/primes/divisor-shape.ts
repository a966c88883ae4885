import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { bitLength } from '../core/integer.ts';
import { powMod } from '../modular/power.ts';
import { isProbablePrime } from './baillie-psw.ts';
import { fermatIndex } from './mersenne.ts';

/** A base with base^F ≡ 1 (mod n). */
export interface BaseAndPeriod {
  readonly base: bigint;
  readonly F: bigint;
}

/** The order of the base modulo n, if it is at most `most`. */
export function shortOrder(base: bigint, n: bigint, most: number, budget: Budget = UNLIMITED): bigint | undefined {
  for (let k = 1, power = base % n; k <= most; k++, power = (power * base) % n) {
    if (k % 64 === 0) budget.check();
    if (power === 1n) return BigInt(k);
  }
  return undefined;
}

/** The least base up to 100 of short order modulo n, as b is for the divisors of b^k ± 1. */
export function naturalBase(n: bigint, budget: Budget = UNLIMITED): BaseAndPeriod | undefined {
  const m = fermatIndex(n);
  // The square of 2^(2^(m−1)) + 1 is a power of 2 with an odd exponent, so its order is twice that of 2.
  if (m !== undefined && m >= 2) return { base: (1n << (1n << BigInt(m - 1))) + 1n, F: 4n << BigInt(m) };
  for (let base = 2n; base <= 100n && base < n; base++) {
    const F = shortOrder(base, n, Math.ceil((3 * bitLength(n)) / Math.log2(Number(base))) + 100, budget);
    if (F !== undefined) return { base, F };
  }
  return undefined;
}

/** When each gcd(base^(F/q) − 1, n) is 1, every prime of n is 1 modulo F. */
export interface ShapeCondition {
  readonly q: bigint;
  readonly power: bigint;
  readonly common: bigint;
}

export function shapeConditions(
  n: bigint,
  { base, F }: BaseAndPeriod,
  primesOfF: readonly bigint[],
  budget: Budget = UNLIMITED,
): ShapeCondition[] {
  return primesOfF.map((q) => {
    const power = powMod(base, F / q, n, budget);
    return { q, power, common: gcd(power - 1n, n, budget) };
  });
}

export interface ShapeSearch {
  /** The first few primes of the shape that were tried. */
  readonly firstTried: readonly bigint[];
  readonly divisor?: bigint;
  /** The last number of the shape that was looked at. */
  readonly reached: bigint;
  /** Every number of the shape up to √n was tried. */
  readonly exhausted: boolean;
}

/** Tries up to `tries` of the numbers k·step + 1 up to √n as divisors of n. */
export function searchShape(n: bigint, step: bigint, tries: number, budget: Budget = UNLIMITED): ShapeSearch {
  const firstTried: bigint[] = [];
  let reached = 1n;
  for (let k = 1; k <= tries; k++) {
    if (k % 64 === 0) budget.check();
    if ((reached + step) ** 2n > n) return { firstTried, reached, exhausted: true };
    reached += step;
    if (firstTried.length < 12 && isProbablePrime(reached, budget)) firstTried.push(reached);
    if (n % reached === 0n) return { firstTried, divisor: reached, reached, exhausted: false };
  }
  return { firstTried, reached, exhausted: false };
}
