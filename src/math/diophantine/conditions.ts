import { ceilDiv, floorDiv } from '../core/integer.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import { type Interval, overlap } from './box.ts';
import { constantOf, degreeOf, formAt, type IntegerForm, isConstant } from './integer-form.ts';

/** An inequality that solutions must meet: form ≥ 0, or form ≠ 0. */
export interface Condition {
  readonly form: IntegerForm;
  readonly test: 'non-negative' | 'non-zero';
}

export const meets = (conditions: readonly Condition[], point: Vector): boolean =>
  conditions.every(({ form, test }) => (test === 'non-zero' ? formAt(form, point) !== 0n : formAt(form, point) >= 0n));

/** The bounds on each unknown that the conditions imply, as far as one pass over them for each unknown shows. */
export function intervalsOf(conditions: readonly Condition[], unknowns: number): Interval[] {
  const intervals = Array<Interval>(unknowns).fill({});
  const linear = conditions.filter(({ form, test }) => test === 'non-negative' && degreeOf(form) === 1);
  for (let pass = 0; pass < unknowns; pass++) {
    for (const { form } of linear) {
      const terms = form
        .filter((term) => !isConstant(term))
        .map(({ coefficient, exponents }) => ({ a: coefficient, i: exponents.indexOf(1) }));
      for (const { a, i } of terms) {
        const greatest = terms
          .filter((other) => other.i !== i)
          .reduce<bigint | undefined>((total, other) => {
            const end = other.a > 0n ? intervals[other.i].most : intervals[other.i].least;
            return total === undefined || end === undefined ? undefined : total + other.a * end;
          }, constantOf(form));
        if (greatest === undefined) continue;
        intervals[i] = overlap(
          intervals[i],
          a > 0n ? { least: ceilDiv(-greatest, a) } : { most: floorDiv(greatest, -a) },
        );
      }
    }
  }
  return intervals;
}
