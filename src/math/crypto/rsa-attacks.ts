import { convergents } from '../continued-fraction/convergents.ts';
import { expandRational } from '../continued-fraction/finite.ts';
import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { bitLength, removeFactor } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { exactRoot, exactSqrt } from '../core/roots.ts';
import { powMod } from '../modular/power.ts';

/** The roots of t² − sum·t + n, which lie `gap` apart. */
export interface QuadraticSplit {
  readonly sum: bigint;
  readonly gap: bigint;
  readonly divisor: bigint;
}

/**
 * Splits n = pq from φ = (p − 1)(q − 1); undefined if no two factors of n give that φ.
 * @example splitByPhi(3233n, 3120n) // { sum: 114n, gap: 8n, divisor: 53n }
 */
export function splitByPhi(n: bigint, phi: bigint): QuadraticSplit | undefined {
  const sum = n + 1n - phi;
  const gap = sum * sum < 4n * n ? undefined : exactSqrt(sum * sum - 4n * n);
  return gap === undefined || sum - gap <= 2n ? undefined : { sum, gap, divisor: (sum - gap) / 2n };
}

/** ed − 1 = 2^twos·odd, and `chain` squares base^odd until it is 1. The last before 1 is not −1. */
export interface ExponentSplit {
  readonly twos: number;
  readonly odd: bigint;
  readonly base: bigint;
  readonly chain: readonly bigint[];
  readonly divisor: bigint;
}

// At least half of all bases split a product of two primes.
const LAST_BASE = 200n;

/** Splits n from a pair of exponents with ed > 1; undefined if they do not undo each other, or n is a prime power. */
export function splitByExponents(n: bigint, e: bigint, d: bigint, budget: Budget): ExponentSplit | undefined {
  const { exponent: twos, rest: odd } = removeFactor(e * d - 1n, 2n);
  for (let base = 2n; base <= LAST_BASE; base++) {
    if (gcd(base, n) !== 1n) continue;
    const chain = [powMod(base, odd, n, budget)];
    for (let x = chain[0]; x !== 1n; chain.push(x)) {
      if (chain.length > twos) return undefined;
      x = (x * x) % n;
    }
    const root = chain.at(-2);
    if (root !== undefined && root !== n - 1n) return { twos, odd, base, chain, divisor: gcd(root - 1n, n) };
  }
  return undefined;
}

/** A convergent k/d of e/n, and the φ = (ed − 1)/k that it proposes if that is whole. */
export interface WienerTrial {
  readonly k: bigint;
  readonly d: bigint;
  readonly phi?: bigint;
  readonly split?: QuadraticSplit;
}

/** Wiener's attack, which is certain when e < φ, d < ⁴√n/3 and p + q < 3√n. Only the last trial can have a split. */
export function wiener(n: bigint, e: bigint, budget: Budget): WienerTrial[] {
  const trials: WienerTrial[] = [];
  for (const { p: k, q: d } of convergents(expandRational(Rational.of(e, n), budget))) {
    if (k === 0n) continue;
    const phi = (e * d - 1n) % k === 0n ? (e * d - 1n) / k : undefined;
    const split = phi === undefined ? undefined : splitByPhi(n, phi);
    trials.push({ k, d, phi, split });
    if (split !== undefined) break;
  }
  return trials;
}

/** The x with xᵉ = y in the integers, as when a block was too short for the modulus to come into play. */
export function unreducedRoot(y: bigint, e: bigint): bigint | undefined {
  if (y < 2n) return y;
  return e < bitLength(y) ? exactRoot(y, Number(e)) : undefined;
}
