import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { compare, max, min } from '../core/integer.ts';
import type { Random } from '../core/random.ts';
import { isqrt } from '../core/roots.ts';
import { squareRoots } from '../modular/sqrt.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';

/** Two different odd primes. */
export type TwoPrimes = readonly [p: bigint, q: bigint];

export interface PrimeWishes {
  /** An exponent that must be coprime to p − 1 and q − 1. */
  readonly exponent?: bigint;
  /** The primes are to lie so near each other that Fermat's method needs a dozen steps or so. */
  readonly close?: boolean;
}

// One number in 1.2·digits is prime, so only wishes that next to no prime meets use up this many draws.
const DRAWS_PER_DIGIT = 2000;

/** Random primes p < q whose product has exactly `digits` ≥ 3 digits; undefined if none were found that suit. */
export function freshPrimes(
  digits: number,
  random: Random,
  budget: Budget,
  { exponent = 1n, close = false }: PrimeWishes = {},
): TwoPrimes | undefined {
  const [least, most] = [isqrt(10n ** BigInt(digits - 1)) + 1n, isqrt(10n ** BigInt(digits) - 1n)];
  const draw = (from: bigint, to: bigint, other?: bigint): bigint | undefined => {
    for (let left = DRAWS_PER_DIGIT * digits; left > 0; left--) {
      budget.check();
      const p = random.between(from, to);
      if (p !== other && gcd(exponent, p - 1n) === 1n && isProbablePrime(p, budget)) return p;
    }
    return undefined;
  };
  const p = draw(least, most);
  if (p === undefined) return undefined;
  const reach = close ? 10n * isqrt(p) : most;
  const q = draw(max(least, p - reach), min(most, p + reach), p);
  return q === undefined ? undefined : [min(p, q), max(p, q)];
}

/** A random unit modulo n > 1. */
export function randomUnit(n: bigint, random: Random): bigint {
  for (;;) {
    const x = random.between(1n, n - 1n);
    if (gcd(x, n) === 1n) return x;
  }
}

/** The square roots of a modulo a product of different primes, ascending. A unit has four modulo pq, or none. */
export function rootsModulo(a: bigint, primes: readonly bigint[], budget: Budget): bigint[] {
  const powers = primes.map((prime) => ({ prime, exponent: 1 }));
  return [...squareRoots(a, powers, budget)].sort(compare);
}

/** The proper factor of n that a² ≡ b² gives away, unless a ≡ ±b. */
export function factorFromRoots(a: bigint, b: bigint, n: bigint): bigint | undefined {
  return (a - b) % n === 0n || (a + b) % n === 0n ? undefined : gcd(a - b, n);
}
