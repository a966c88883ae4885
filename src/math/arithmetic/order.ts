import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { compare } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import { multiplyOut, type PrimePower } from '../factor/factorization.ts';
import { powMod } from '../modular/power.ts';
import { babyGiant } from './logarithm/baby-giant.ts';

// A modulus this long may be hard to factor, so a small order is looked for first.
const SEARCH_FROM = 1n << 128n;
const SMALL_ORDER = 1n << 20n;

/** The factorisation of λ(m) from that of m. Each p − 1 is factored apart, which is far easier than their lcm. */
export function lambdaFactors(factors: readonly PrimePower[], budget: Budget = UNLIMITED): PrimePower[] {
  const highest = new Map<bigint, number>();
  for (const { prime: p, exponent: k } of factors) {
    const own = { prime: p, exponent: p === 2n && k >= 3 ? k - 2 : k - 1 };
    for (const { prime, exponent } of [own, ...primeFactors(p - 1n, budget)]) {
      if (exponent > (highest.get(prime) ?? 0)) highest.set(prime, exponent);
    }
  }
  return [...highest].map(([prime, exponent]) => ({ prime, exponent })).sort((a, b) => compare(a.prime, b.prime));
}

/** For each qᵉ of the factorisation of N, the power a^(N/qᵉ) modulo m. Halving the list shares most of the work. */
export function primaryParts(a: bigint, m: bigint, powers: readonly PrimePower[], budget: Budget): bigint[] {
  if (powers.length <= 1) return powers.map(() => powMod(a, 1n, m));
  const [left, right] = [powers.slice(0, powers.length >> 1), powers.slice(powers.length >> 1)];
  return [
    ...primaryParts(powMod(a, multiplyOut(right), m, budget), m, left, budget),
    ...primaryParts(powMod(a, multiplyOut(left), m, budget), m, right, budget),
  ];
}

/** A prime power of an order, found by raising `start` = a^(N/qᵉ) to the power q until it is 1. */
export interface OrderPart extends PrimePower {
  readonly start: bigint;
}

/** The order of a modulo m, prime by prime, from the factorisation of an N with a^N ≡ 1. Exponents may be 0. */
export function orderParts(a: bigint, m: bigint, multiple: readonly PrimePower[], budget: Budget): OrderPart[] {
  return primaryParts(a, m, multiple, budget).map((start, i) => {
    const { prime, exponent: most } = multiple[i];
    let exponent = 0;
    for (let x = start; x !== 1n; x = powMod(x, prime, m, budget)) {
      if (++exponent > most) throw new RangeError('orderParts needs a multiple of the order');
    }
    return { prime, exponent, start };
  });
}

/** The order of the unit a modulo m if m is long and the order is small. It needs no factoring. */
export function smallOrder(a: bigint, m: bigint, budget: Budget): bigint | undefined {
  const before = m < SEARCH_FROM ? undefined : babyGiant(a, powMod(a, -1n, m, budget), m, SMALL_ORDER, budget);
  return before === undefined ? undefined : before + 1n;
}

/** The factorisation of the order of the unit a modulo m. */
export function orderFactors(a: bigint, m: bigint, budget: Budget): readonly PrimePower[] {
  const small = smallOrder(a, m, budget);
  if (small !== undefined) return primeFactors(small);
  const parts = orderParts(a, m, lambdaFactors(primeFactors(m, budget), budget), budget);
  return parts.filter(({ exponent }) => exponent > 0);
}

/**
 * The least k ≥ 1 with aᵏ ≡ 1 (mod m), for m ≥ 1; undefined when a and m share a factor.
 * @example multiplicativeOrder(10n, 7n) // 6n
 * @throws OutOfTime when m, or p − 1 for one of its primes, cannot be factored in time
 */
export function multiplicativeOrder(a: bigint, m: bigint, budget: Budget = UNLIMITED): bigint | undefined {
  if (m < 1n) throw new RangeError('multiplicativeOrder needs m ≥ 1');
  return gcd(a, m, budget) === 1n ? multiplyOut(orderFactors(a, m, budget)) : undefined;
}
