import { gcd } from '../../core/gcd.ts';
import { range, valuation } from '../../core/integer.ts';
import type { Rational } from '../../core/rational.ts';
import { exactSqrt } from '../../core/roots.ts';
import { primeFactors } from '../../factor/factor.ts';

export type RationalPoint = readonly [x: Rational, y: Rational];

/**
 * Integers a ≤ b with a³ + b³ = c·z³ and gcd(a, b, z) = 1, for c, z ≥ 1. The sum s = a + b divides cz³, and then
 * 3(b − a)² = 4cz³/s − s².
 */
export function twoCubesOver(c: bigint, z: bigint): [a: bigint, b: bigint] | undefined {
  const total = c * z ** 3n;
  let sums = [1n];
  for (const { prime, exponent } of primeFactors(c * z)) {
    const full = valuation(total, prime);
    // A prime that does not divide 3c divides only one of a + b and a² − ab + b².
    const exponents = (3n * c) % prime === 0n ? range(0n, BigInt(full)) : [0n, BigInt(3 * exponent)];
    sums = sums.flatMap((s) => exponents.map((e) => s * prime ** e)).filter((s) => s ** 3n <= 4n * total);
  }
  for (const s of sums) {
    const tripled = (4n * total) / s - s * s;
    const difference = tripled % 3n === 0n ? exactSqrt(tripled / 3n) : undefined;
    if (difference === undefined) continue;
    const [a, b] = [(s - difference) / 2n, (s + difference) / 2n];
    if (gcd(gcd(a, b), z) === 1n) return [a, b];
  }
  return undefined;
}

/** Where the tangent to x³ + y³ = c at a point with x ≠ y meets the curve again. */
export function tangentPoint([x, y]: RationalPoint): RationalPoint {
  const [X, Y] = [x.pow(3n), y.pow(3n)];
  return [x.mul(X.add(Y.mul(2n))).div(X.sub(Y)), y.mul(Y.add(X.mul(2n))).div(Y.sub(X))];
}
