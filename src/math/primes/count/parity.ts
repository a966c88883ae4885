import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { iroot } from '../../core/roots.ts';
import { primesUpTo } from '../sieve.ts';
import { countBySieve } from './count.ts';

const SEGMENT = 1 << 16;

/** Σ_{n≤u} τ(n) modulo 4, by the hyperbola method. */
function divisorSumMod4(u: number, budget: Budget): number {
  const root = Math.floor(Math.sqrt(u));
  let parity = 0;
  for (let k = 1; k <= root; k++) {
    if ((k & 0xfffff) === 0) budget.check();
    parity ^= Math.floor(u / k);
  }
  return (2 * (parity & 1) - (root & 1)) & 3;
}

/** For each d of a segment, μ(d) times the product of its primes among those given, or 0 if d has a square. */
function signedSmallParts(first: number, length: number, primes: readonly number[]): Int32Array {
  const parts = new Int32Array(length).fill(1);
  for (const p of primes) {
    for (let i = (p - (first % p)) % p; i < length; i += p) parts[i] *= -p;
    for (let i = (p * p - (first % (p * p))) % (p * p); i < length; i += p * p) parts[i] = 0;
  }
  return parts;
}

/**
 * Whether π(x) is odd, for 1 ≤ x ≤ 10¹⁵, in about √x·ln x steps that count no prime above √x.
 * 2^ω(n) is 2 modulo 4 just at the prime powers, and Σ_{n≤x} 2^ω(n) = Σ_d μ(d)·Σ_{n≤x/d²} τ(n).
 */
export function isCountOdd(x: bigint, budget: Budget = UNLIMITED): boolean {
  const [bound, root] = [Number(x), Number(iroot(x, 2))];
  const primes = primesUpTo(Number(iroot(x, 4)));
  let total = 0;
  for (let first = 1; first <= root; first += SEGMENT) {
    budget.check();
    signedSmallParts(first, Math.min(SEGMENT, root - first + 1), primes).forEach((part, i) => {
      if (part === 0) return;
      const d = first + i;
      if (d < SEGMENT) budget.check();
      const mu = Math.abs(part) === d ? Math.sign(part) : -Math.sign(part);
      total = (total + mu * divisorSumMod4(Math.floor(bound / (d * d)), budget)) & 3;
    });
  }
  let higherPowers = 0n;
  for (let k = 2; 1n << BigInt(k) <= x; k++) higherPowers += countBySieve(Number(iroot(x, k)), budget);
  return (BigInt(total >> 1) + higherPowers) % 2n === 1n;
}
