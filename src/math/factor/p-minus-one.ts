import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { Modulus } from '../modular/modulus.ts';
import { primeSegments } from '../primes/segmented-sieve.ts';

export interface SmoothnessBounds {
  readonly base: bigint;
  readonly firstBound: number;
  /** No greater than the first bound for no second stage. */
  readonly secondBound: number;
}

/** The first prime after which gcd(value − 1, n) > 1. That is n itself when every prime of n showed at once. */
export interface SmoothOrder extends SmoothnessBounds {
  readonly divisor: bigint;
  readonly stage: 1 | 2;
  readonly prime: number;
  /** How often stage one had raised to that prime. */
  readonly times: number;
  readonly value: bigint;
}

const PRIMES_PER_GCD = 256;

/** The exponent of the highest power of p within the bound. */
export function timesWithin(p: number, bound: number): number {
  let times = 1;
  for (let power = p * p; power <= bound; power *= p) times++;
  return times;
}

function* primeBatches(from: number, to: number, budget: Budget): Generator<number[]> {
  for (const primes of primeSegments(from, to, budget)) {
    for (let i = 0; i < primes.length; i += PRIMES_PER_GCD) yield primes.slice(i, i + PRIMES_PER_GCD);
  }
}

function stageTwo(modulus: Modulus, a: bigint, bounds: SmoothnessBounds, budget: Budget): SmoothOrder | undefined {
  const gapPowers: bigint[] = [];
  let [value, last] = [1n, 0];
  for (const primes of primeBatches(bounds.firstBound + 1, bounds.secondBound, budget)) {
    let product = 1n;
    const values = primes.map((p) => {
      if (last > 0) gapPowers[p - last] ??= modulus.power(a, BigInt(p - last));
      value = last > 0 ? modulus.multiply(value, gapPowers[p - last]) : modulus.power(a, BigInt(p));
      last = p;
      product = modulus.multiply(product, value - 1n);
      return value;
    });
    if (gcd(product, modulus.n, budget) === 1n) continue;
    const at = values.findIndex((power) => gcd(power - 1n, modulus.n, budget) > 1n);
    const divisor = gcd(values[at] - 1n, modulus.n, budget);
    return { ...bounds, divisor, stage: 2, prime: primes[at], times: 1, value: values[at] };
  }
  return undefined;
}

/**
 * Pollard's p − 1 method. It finds a prime p of n when p − 1 is made of prime powers within the first bound and at
 * most one prime within the second.
 * @example pMinusOne(299n, { base: 2n, firstBound: 5, secondBound: 5 })?.divisor // 13n
 * @throws OutOfTime
 */
export function pMinusOne(n: bigint, bounds: SmoothnessBounds, budget: Budget = UNLIMITED): SmoothOrder | undefined {
  const modulus = new Modulus(n, budget);
  let value = bounds.base % n;
  for (const primes of primeBatches(2, bounds.firstBound, budget)) {
    const exponent = primes.reduce((all, p) => all * BigInt(p ** timesWithin(p, bounds.firstBound)), 1n);
    const next = modulus.power(value, exponent);
    if (gcd(next - 1n, n, budget) === 1n) {
      value = next;
      continue;
    }
    for (const prime of primes) {
      for (let times = 1; times <= timesWithin(prime, bounds.firstBound); times++) {
        value = modulus.power(value, BigInt(prime));
        const divisor = gcd(value - 1n, n, budget);
        if (divisor > 1n) return { ...bounds, divisor, stage: 1, prime, times, value };
      }
    }
  }
  return bounds.secondBound > bounds.firstBound ? stageTwo(modulus, value, bounds, budget) : undefined;
}
