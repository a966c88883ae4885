import type { Budget } from '../../core/budget.ts';

/** f(0) = 0, f(1), …, f(last), straight from a definition. It shares nothing with the quick sums, and so checks them. */
export type Terms = (last: number, budget: Budget) => Int32Array;

/** Calls `visit` for each divisor d of each n ≤ last, d ascending. */
function overMultiples(last: number, budget: Budget, visit: (d: number, n: number) => void): void {
  for (let d = 1; d <= last; d++) {
    if (d < 64 || (d & 0xfff) === 0) budget.check();
    for (let n = d; n <= last; n += d) visit(d, n);
  }
}

/** The sum of `weight` over the divisors. */
const divisorSums =
  (weight: (d: number) => number): Terms =>
  (last, budget) => {
    const terms = new Int32Array(last + 1);
    overMultiples(last, budget, (d, n) => {
      terms[n] += weight(d);
    });
    return terms;
  };

/** The function whose sums over the divisors are `total`. */
const withDivisorSums =
  (total: (n: number) => number): Terms =>
  (last, budget) => {
    const terms = new Int32Array(last + 1).map((_, n) => total(n));
    overMultiples(last, budget, (d, n) => {
      if (n > d) terms[n] -= terms[d];
    });
    return terms;
  };

export const tauTerms: Terms = (last, budget) => divisorSums(() => 1)(last, budget);
export const sigmaTerms: Terms = (last, budget) => divisorSums((d) => d)(last, budget);
export const phiTerms: Terms = (last, budget) => withDivisorSums((n) => n)(last, budget);
export const muTerms: Terms = (last, budget) => withDivisorSums((n) => (n === 1 ? 1 : 0))(last, budget);

/** 1 at each squarefree number. */
export const squarefreeTerms: Terms = (last) => {
  const terms = new Int32Array(last + 1).fill(1, 1);
  for (let d = 2; d * d <= last; d++) for (let n = d * d; n <= last; n += d * d) terms[n] = 0;
  return terms;
};
