import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { mod } from '../../core/integer.ts';
import { divideMod } from '../../modular/power.ts';
import { PolynomialsMod } from '../../polynomial/modular.ts';

/**
 * B₀, B₂, …, B_{p−3} modulo the odd prime p, from x·coth x = Σ 4ᵏ·B_{2k}·x^(2k)/(2k)!, as one division of series.
 * `length` asks for the first of them only.
 * @throws OutOfTime
 */
export function bernoulliResidues(
  p: bigint,
  budget: Budget = UNLIMITED,
  length: number = Number(p - 1n) / 2,
): bigint[] {
  const half = Number(p - 1n) / 2;
  const factorials = [1n];
  for (let m = 1n; m < p; m++) {
    if ((m & 8191n) === 0n) budget.check();
    factorials.push((factorials[factorials.length - 1] * m) % p);
  }
  // By Wilson's theorem, 1/m! ≡ (−1)^(m+1)·(p − 1 − m)!.
  const cosh = Array.from({ length }, (_, k) => p - factorials[2 * (half - k)]);
  const sinhOverX = Array.from({ length }, (_, k) => factorials[2 * (half - k) - 1]);
  const ring = new PolynomialsMod(p, budget);
  const quotient = ring.multiply(cosh, ring.reciprocal(sinhOverX, length));
  const [quarter, residues] = [divideMod(1n, 4n, p), [] as bigint[]];
  for (let k = 0, scale = 1n; k < length; k++, scale = (scale * quarter) % p) {
    residues.push(((quotient[k] ?? 0n) * factorials[2 * k] * scale) % p);
  }
  return residues;
}

/** The k with p dividing the numerator of B_k, from what {@link bernoulliResidues} gave. */
export const irregularIndices = (residues: readonly bigint[]): number[] =>
  residues.flatMap((residue, half) => (residue === 0n ? [2 * half] : []));

/** Whether Σ 2ᵏ(k + 1)·B_k ≡ −4 over k ≤ p − 3, as it is for every p ≥ 5. One wrong residue would spoil it. */
export function passesChecksum(residues: readonly bigint[], p: bigint): boolean {
  const even = residues.reduceRight((total, B, half) => (4n * total + BigInt(2 * half + 1) * B) % p, 0n);
  // B₁ = −1/2 adds −2.
  return mod(even - 2n + 4n, p) === 0n;
}
