import { type Formula, join, math } from '../../../src/answer/formula.ts';
import { linearCombination, raised, variable } from '../../../src/answer/notation.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { toPolynomial } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import {
  constantOf,
  degreeOf,
  type IntegerForm,
  integerForm,
  isConstant,
  linearPart,
} from '../../../src/math/diophantine/integer-form.ts';
import { MOST_DEGREE } from '../shared/polynomials.ts';
import type { LinearStatement } from './columns.ts';

const MOST_DEGREE_IN_SEVERAL = 200;

/** form = 0, or form ≡ 0 (mod m). */
export interface FormStatement {
  readonly form: IntegerForm;
  readonly m?: bigint;
}

/** Multiplied out, and cleared of fractions. Modulo m that needs denominators coprime to m. */
export function formOf(expr: Expr, names: readonly string[], m: bigint | undefined, budget: Budget): IntegerForm {
  const f = toPolynomial(expr, budget);
  if (f.degree() > (names.length === 1 ? MOST_DEGREE : MOST_DEGREE_IN_SEVERAL)) {
    throw new InputError('The degree there is past the limit: 2,000 in one unknown, and 200 in several.');
  }
  if (m !== undefined && gcd(f.denominator(budget), m, budget) !== 1n) {
    throw new InputError(
      'That divides by a number that has no inverse modulo the modulus. Multiply both sides and the modulus by it.',
    );
  }
  const form = integerForm(f, names, budget);
  for (const { coefficient } of form) checkBounds(coefficient, 'A coefficient', { mostDigits: 5000 });
  return m === undefined
    ? form
    : form.map((term) => ({ ...term, coefficient: term.coefficient % m })).filter((term) => term.coefficient !== 0n);
}

export const asLinear = ({ form, m }: FormStatement, unknowns: number): LinearStatement => ({
  row: linearPart(form, unknowns),
  right: -constantOf(form),
  m,
});

export const formShown = (form: IntegerForm, names: readonly string[]): Formula =>
  linearCombination(
    form.map(({ coefficient, exponents }) => {
      const factors = exponents.flatMap((e, i) => (e === 0 ? [] : [raised(variable(names[i]), e)]));
      return [coefficient, factors.length > 1 ? join(factors, '') : factors[0]];
    }),
  );

/** With the constant on the right, but for a polynomial in one unknown. */
export const equationShown = (form: IntegerForm, names: readonly string[]): Formula =>
  names.length === 1 && degreeOf(form) > 1
    ? math`${formShown(form, names)} = 0`
    : math`${formShown(
        form.filter((term) => !isConstant(term)),
        names,
      )} = ${-constantOf(form)}`;
