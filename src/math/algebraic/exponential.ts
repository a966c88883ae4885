import { type Budget, UNLIMITED } from '../core/budget.ts';
import { factorial, range } from '../core/integer.ts';
import { add, derivative, evaluate, multiply, type Polynomial } from '../polynomial/dense.ts';

/** Padé's pair of degree n for eˣ: Q·eˣ − P has no term below x^(2n + 1). */
export function padePair(n: bigint): { P: Polynomial; Q: Polynomial } {
  const P = range(0n, n).map((k) => factorial(2n * n - k) / (factorial(n - k) * factorial(k)));
  return { P, Q: P.map((c, k) => (k % 2 === 0 ? c : -c)) };
}

export interface HermiteApproximation {
  readonly f: Polynomial;
  /** f + f′ + f″ + …. */
  readonly F: Polynomial;
  /** F(k)/n!, so that b[k]/b[0] is near eᵏ. */
  readonly b: readonly bigint[];
}

/** Hermite's approximations from f = ∏(x − k)^(n + extra[k]), where each extra is 0 or 1. */
export function hermiteApproximation(
  n: bigint,
  extra: readonly bigint[],
  budget: Budget = UNLIMITED,
): HermiteApproximation {
  const roots = extra.flatMap((more, k) => range(1n, n + more).map(() => BigInt(k)));
  const f = roots.reduce<Polynomial>((all, k) => multiply(all, [-k, 1n], budget), [1n]);
  let F: Polynomial = [];
  for (let term = f; term.length > 0; term = derivative(term)) {
    budget.check();
    F = add(F, term);
  }
  return { f, F, b: extra.map((_, k) => evaluate(F, BigInt(k)) / factorial(n)) };
}
