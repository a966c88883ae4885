import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { isqrt, isSquare } from '../../core/roots.ts';
import { jacobi } from '../../modular/kronecker.ts';
import { divideMod, powMod } from '../../modular/power.ts';
import type { Binomial } from './form.ts';

/** What a number shares with Φ_index(a, b), in two halves if that has an Aurifeuillian factorisation. */
export interface CyclotomicPart {
  readonly index: number;
  readonly values: readonly bigint[];
}

// The halves are told apart by a gcd, whose time grows with the square of the length.
const HALVES_BELOW: bigint = 1n << 40_000n;

function divisorsOf(k: number): number[] {
  const divisors: number[] = [];
  for (let d = 1; d <= k; d++) if (k % d === 0) divisors.push(d);
  return divisors;
}

/** Φ_d(a, b), by Φ_mp(a, b) = Φ_m(a^p, b^p)/Φ_m(a, b) for a prime p ∤ m, and Φ_m(a^p, b^p) alone for p | m. */
export function cyclotomicValue(d: number, a: bigint, b: bigint, budget: Budget): bigint {
  if (d === 1) return a - b;
  budget.check();
  let p = 2;
  while (d % p !== 0) p++;
  const raised = cyclotomicValue(d / p, a ** BigInt(p), b ** BigInt(p), budget);
  return (d / p) % p === 0 ? raised : raised / cyclotomicValue(d / p, a, b, budget);
}

/**
 * Aurifeuille's split of m | Φ_d(a, b), if there is one. Modulo m, a/b is a d-th root of unity ζ. When ab = s·t² and d
 * is an odd multiple of s (s ≡ 1 mod 4) or of 2s, a Gauss sum gives √s, so ±ab has two unrelated square roots.
 */
function aurifeuillianDivisor(m: bigint, d: number, a: bigint, b: bigint, budget: Budget): bigint | undefined {
  const s = divisorsOf(d).find((divisor) => (a * b) % BigInt(divisor) === 0n && isSquare((a * b) / BigInt(divisor)));
  if (s === undefined || s === 1 || (d / (s % 4 === 1 ? s : 2 * s)) % 2 !== 1) return undefined;
  const zeta = divideMod(a, b, m, budget);
  const zetaTo = (exponent: number): bigint => powMod(zeta, BigInt(exponent), m, budget);
  const [oddD, oddS] = [d / (d & -d), s % 2 === 0 ? s / 2 : s];
  const eta = zetaTo(d / oddS);
  let gaussSum = 0n;
  for (let j = 0n, power = 1n; j < oddS; j++, power = (power * eta) % m) {
    budget.check();
    gaussSum += BigInt(jacobi(j, BigInt(oddS))) * power;
  }
  // ζ^((oddD + 1)/2) squares to ζ times a fourth root of unity, which √(±2i) = 1 ± i makes up for when s is even.
  const fromZeta = b * zetaTo((oddD + 1) / 2);
  const units = s % 2 === 0 ? [1n + zetaTo(d / 4), 1n - zetaTo(d / 4)] : [1n];
  const t = isqrt((a * b) / BigInt(s));
  return units.map((unit) => gcd(gaussSum * t * unit - fromZeta, m, budget)).find((g) => g > 1n && g < m);
}

/**
 * Splits a divisor m of a^k ± b^k along its factors Φ_d(a, b): d | k for the difference, d | 2k with d ∤ k for the sum.
 * @throws OutOfTime
 */
export function cyclotomicParts(m: bigint, { a, b, k, sign }: Binomial, budget: Budget): CyclotomicPart[] {
  const indices = sign < 0 ? divisorsOf(k) : divisorsOf(2 * k).filter((d) => k % d !== 0);
  const parts: CyclotomicPart[] = [];
  let rest = m;
  for (const index of indices) {
    const value = index === indices.at(-1) ? rest : gcd(cyclotomicValue(index, a, b, budget), rest, budget);
    if (value === 1n) continue;
    rest /= value;
    const half = value < HALVES_BELOW ? aurifeuillianDivisor(value, index, a, b, budget) : undefined;
    parts.push({ index, values: half === undefined ? [value] : [half, value / half] });
  }
  return parts;
}
