import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { type SparseTerm, seriesOne, seriesPower } from '../power-series.ts';

/** The terms of ∏(1 − qᵐ)³ = 1 − 3q + 5q³ − 7q⁶ + … after the 1, below q^length (Jacobi). */
export function jacobiTerms(length: number): SparseTerm[] {
  const terms: SparseTerm[] = [];
  for (let k = 1, exponent = 1; exponent < length; exponent += ++k) {
    terms.push({ exponent, coefficient: BigInt(k % 2 === 0 ? 2 * k + 1 : -2 * k - 1) });
  }
  return terms;
}

/** ∏(1 − qᵐ)³. */
export function jacobiSeries(length: number): bigint[] {
  const series = seriesOne(length);
  for (const { exponent, coefficient } of jacobiTerms(length)) series[exponent] = coefficient;
  return series;
}

/** Δ = q·∏(1 − qᵐ)²⁴, that is 0, τ(1), τ(2), …. */
export const discriminant = (length: number, budget: Budget = UNLIMITED): bigint[] => [
  0n,
  ...seriesPower(jacobiSeries(length - 1), 8, budget),
];
