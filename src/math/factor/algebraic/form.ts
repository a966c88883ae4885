import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { abs, bitLength, log2 } from '../../core/integer.ts';
import { exactRoot } from '../../core/roots.ts';
import { perfectPower } from '../perfect-power.ts';

/** a^k + sign·b^k, with a > b ≥ 1 coprime and k ≥ 2. */
export interface Binomial {
  readonly a: bigint;
  readonly b: bigint;
  readonly k: number;
  readonly sign: 1 | -1;
}

// The bases of the Cunningham tables: every other base to 12 is a power of one of them.
const SMALL_BASES = [2n, 3n, 5n, 6n, 7n, 10n, 11n, 12n];
const LARGEST_PAIRED_BASE = 30;
// Bounds the search for an exponent, in bits passed over, to some tens of milliseconds a base.
const SEARCH_BITS = 2e8;

/** A small a and a k with m | a^k ± 1, where a^k is at most the cube of n. */
function multipleWithSmallBase(n: bigint, m: bigint, budget: Budget): Binomial | undefined {
  const [bits, minusOne] = [bitLength(n), m - 1n];
  for (const a of SMALL_BASES) {
    const first = Math.floor((bits - 2) / Math.log2(Number(a)));
    let power = a ** BigInt(first) % m;
    for (let k = first; k <= first + Math.min(2 * first, SEARCH_BITS / bits); k++) {
      if (power === 1n || power === minusOne) return { a, b: 1n, k, sign: power === 1n ? -1 : 1 };
      if (k % 16 === 0) budget.check();
      power = (power * a) % m;
    }
  }
  return undefined;
}

function nextToPower(n: bigint, budget: Budget): Binomial | undefined {
  for (const sign of [-1, 1] as const) {
    const { root, exponent } = perfectPower(n - BigInt(sign), budget, 13);
    if (exponent > 1) return { a: root, b: 1n, k: exponent, sign };
  }
  return undefined;
}

function twoPowers(n: bigint, budget: Budget): Binomial | undefined {
  const bits = log2(n);
  for (let base = 3; base <= LARGEST_PAIRED_BASE; base++) {
    const k = Math.round(bits / Math.log2(base));
    if (k < 3 || Math.abs(2 ** (bits - k * Math.log2(base)) - 1) > (1 - 1 / base) ** k + 1e-6) continue;
    budget.check();
    const a = BigInt(base);
    const rest = n - a ** BigInt(k);
    const b = exactRoot(abs(rest), k);
    if (b !== undefined && b < a && gcd(a, b) === 1n) return { a, b, k, sign: rest < 0n ? -1 : 1 };
  }
  return undefined;
}

/**
 * Finds from the digits alone a binomial that m divides, where m is what trial division left of n: n is a^k ± 1, or
 * a^k ± b^k with a ≤ 30, or m divides a^k ± 1 with a ≤ 12, as a repunit does.
 * @throws OutOfTime
 */
export function binomialMultiple(n: bigint, m: bigint, budget: Budget): Binomial | undefined {
  return multipleWithSmallBase(n, m, budget) ?? twoPowers(n, budget) ?? nextToPower(n, budget);
}
