import type { Budget } from '../../core/budget.ts';
import { primesUpTo } from '../../primes/sieve.ts';

// Quotients of integers below 2^53 are exact here: the float's error is less than the gap to the next integer.

/** μ(0) = 0, μ(1), …, μ(limit). */
export function moebiusTable(limit: number, budget: Budget): Int8Array {
  const table = new Int8Array(limit + 1).fill(1, 1);
  for (const [i, p] of primesUpTo(limit).entries()) {
    if (i < 100 || i % 1000 === 0) budget.check();
    for (let n = p; n <= limit; n += p) table[n] = -table[n];
    for (let n = p * p; n <= limit; n += p * p) table[n] = 0;
  }
  return table;
}

/**
 * Mertens's M at every ⌊x/k⌋: from a table up to `sieved` ≥ √x, and above it from Σ M(⌊v/j⌋) = 1. With the table
 * near x^(2/3) that takes about x^(2/3) steps.
 */
export function mertensAtQuotients(x: number, sieved: number, budget: Budget): (quotient: number) => number {
  const mu = moebiusTable(sieved, budget);
  const small = new Int32Array(sieved + 1);
  for (let n = 1; n <= sieved; n++) small[n] = small[n - 1] + mu[n];
  const large = new Float64Array(Math.floor(x / (sieved + 1)) + 1);
  for (let k = large.length - 1; k >= 1; k--) {
    budget.check();
    const v = Math.floor(x / k);
    const root = Math.floor(Math.sqrt(v));
    // The pairs with j·d ≤ v have j ≤ √v or d ≤ √v, and those with both are counted twice.
    let total = 1 + root * small[root] - v;
    for (let j = 2; j <= root; j++) {
      const quotient = Math.floor(v / j);
      total -= (quotient <= sieved ? small[quotient] : large[k * j]) + mu[j] * quotient;
    }
    large[k] = total;
  }
  return (quotient) => (quotient <= sieved ? small[quotient] : large[Math.floor(x / quotient)]);
}
