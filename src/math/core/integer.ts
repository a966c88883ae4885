export const abs = (n: bigint): bigint => (n < 0n ? -n : n);
export const sign = (n: bigint): bigint => (n > 0n ? 1n : n < 0n ? -1n : 0n);
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** Ascending order, for `sort`. */
export const compare = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** The least non-negative residue of a modulo m > 0. */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + m : r;
}

/** The residue of a in (−m/2, m/2]. */
export function signedMod(a: bigint, m: bigint): bigint {
  const r = mod(a, m);
  return 2n * r > m ? r - m : r;
}

/** ⌊a/b⌋ for b of either sign; bigint division rounds toward zero instead. */
export function floorDiv(a: bigint, b: bigint): bigint {
  const q = a / b;
  return a < 0n !== b < 0n && q * b !== a ? q - 1n : q;
}

export const ceilDiv = (a: bigint, b: bigint): bigint => -floorDiv(-a, b);

/** The integer nearest a/b, halves rounded up. */
export const roundDiv = (a: bigint, b: bigint): bigint => floorDiv(2n * a + b, 2n * b);

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  if (n === 0n) return 0;
  const hex = abs(n).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** log₂|n| as a float, for estimates and plots, at any size of n. */
export function log2(n: bigint): number {
  const dropped = Math.max(0, bitLength(n) - 53);
  return Math.log2(Number(abs(n) >> BigInt(dropped))) + dropped;
}

/** The number of decimal digits of |n|, without the cost of printing it. */
export function digitCount(n: bigint): number {
  if (n === 0n) return 1;
  const estimate = log2(n) * Math.log10(2);
  const nearest = Math.round(estimate);
  if (Math.abs(estimate - nearest) > 1e-6) return Math.floor(estimate) + 1;
  return abs(n) >= 10n ** BigInt(nearest) ? nearest + 1 : nearest;
}

export const sum = (terms: Iterable<bigint>): bigint => [...terms].reduce((total, term) => total + term, 0n);

/** Multiplies as a balanced tree, which is far quicker than a running product when the result is long. */
export function product(factors: readonly bigint[], from = 0, to: number = factors.length): bigint {
  if (to - from <= 1) return to > from ? factors[from] : 1n;
  const middle = (from + to) >>> 1;
  return product(factors, from, middle) * product(factors, middle, to);
}

/** The integers from `first` to `last`, both included. */
export function range(first: bigint, last: bigint): bigint[] {
  const all: bigint[] = [];
  for (let n = first; n <= last; n++) all.push(n);
  return all;
}

export const factorial = (n: bigint): bigint => product(range(2n, n));

/** C(n, k) for n ≥ 0; 0 when k is outside 0…n. */
export function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n || k > n) return 0n;
  const smaller = min(k, n - k);
  return product(range(n - smaller + 1n, n)) / factorial(smaller);
}

/**
 * Writes n ≠ 0 as p^exponent · rest with p ∤ rest, for p ≥ 2.
 * @example removeFactor(360n, 2n) // { exponent: 3, rest: 45n }
 */
export function removeFactor(n: bigint, p: bigint): { exponent: number; rest: bigint } {
  if (n === 0n || p < 2n) throw new RangeError('removeFactor needs n ≠ 0 and p ≥ 2');
  if (n % p !== 0n) return { exponent: 0, rest: n };
  if (p === 2n) {
    const exponent = bitLength(n & -n) - 1;
    return { exponent, rest: n >> BigInt(exponent) };
  }
  // Going on with p² makes the number of divisions logarithmic in the exponent.
  const { exponent, rest } = removeFactor(n / p, p * p);
  return rest % p === 0n ? { exponent: 2 * exponent + 2, rest: rest / p } : { exponent: 2 * exponent + 1, rest };
}

/** The exponent of p in n ≠ 0. */
export const valuation = (n: bigint, p: bigint): number => removeFactor(n, p).exponent;
