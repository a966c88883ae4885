import type { Budget } from '../core/budget.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import type { Multivariate } from '../polynomial/multivariate.ts';

export interface FormTerm {
  readonly coefficient: bigint;
  /** One for each unknown. */
  readonly exponents: readonly number[];
}

/** A polynomial with whole coefficients in unknowns that are known by their place: quick to evaluate. */
export type IntegerForm = readonly FormTerm[];

/** f, times its denominator, in the given unknowns. */
export function integerForm(f: Multivariate, names: readonly string[], budget: Budget): IntegerForm {
  const denominator = f.denominator(budget);
  return f.monomials().map(({ coefficient: { num, den }, powers }) => ({
    coefficient: num * (denominator / den),
    exponents: names.map((name) => powers[name] ?? 0),
  }));
}

export const isConstant = ({ exponents }: FormTerm): boolean => exponents.every((e) => e === 0);

export const constantOf = (form: IntegerForm): bigint => form.find(isConstant)?.coefficient ?? 0n;

export function formAt(form: IntegerForm, point: Vector): bigint {
  let total = 0n;
  for (const { coefficient, exponents } of form) {
    let term = coefficient;
    for (let i = 0; i < point.length; i++) if (exponents[i] > 0) term *= point[i] ** BigInt(exponents[i]);
    total += term;
  }
  return total;
}

export const termDegree = ({ exponents }: FormTerm): number => exponents.reduce((total, e) => total + e, 0);

/** The total degree; 0 for a constant, and for no terms. */
export const degreeOf = (form: IntegerForm): number => form.reduce((most, term) => Math.max(most, termDegree(term)), 0);

export const coefficientOf = (form: IntegerForm, exponents: readonly number[]): bigint =>
  form.find((term) => term.exponents.every((e, i) => e === exponents[i]))?.coefficient ?? 0n;

/** The coefficient of each unknown's first power. */
export const linearPart = (form: IntegerForm, unknowns: number): bigint[] =>
  Array.from(
    { length: unknowns },
    (_, i) => form.find((term) => termDegree(term) === 1 && term.exponents[i] === 1)?.coefficient ?? 0n,
  );
