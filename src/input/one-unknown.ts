import type { Budget } from '../math/core/budget.ts';
import { digitCount } from '../math/core/integer.ts';
import { fromMultivariate, type Polynomial } from '../math/polynomial/dense.ts';
import type { Multivariate } from '../math/polynomial/multivariate.ts';
import { InputError } from './input-error.ts';

const MOST_COEFFICIENT_DIGITS = 200;

/** A typed polynomial in one unknown, cleared of fractions. @throws InputError */
export function inOneUnknown(
  f: Multivariate,
  mostDegree: number,
  budget: Budget,
): { numerator: Polynomial; denominator: bigint } {
  if (f.variables().length !== 1) throw new InputError('The polynomial must have exactly one unknown.');
  if (f.degree() > mostDegree)
    throw new InputError(`The degree can be at most ${mostDegree}, and it is ${f.degree()}.`);
  const cleared = fromMultivariate(f, budget);
  if (cleared.numerator.some((c) => digitCount(c) > MOST_COEFFICIENT_DIGITS))
    throw new InputError(`A coefficient can have at most ${MOST_COEFFICIENT_DIGITS} digits.`);
  return cleared;
}
