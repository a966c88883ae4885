import { type Step, table } from '../../../../src/answer/answer.ts';
import { join } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { constantOf, type IntegerForm, isConstant } from '../../../../src/math/diophantine/integer-form.ts';
import { findObstruction } from '../../../../src/math/diophantine/obstruction.ts';
import { formShown } from '../forms.ts';
import type { Solved } from './solved.ts';

/** "No solution", if the equation has none modulo some small number. */
export function obstructed(
  form: IntegerForm,
  names: readonly string[],
  kind: Solved['kind'],
  largest: number,
  budget: Budget,
): Solved | undefined {
  const found = findObstruction(form, budget, largest);
  if (found === undefined) return undefined;
  const { modulus, summands, values, needed } = found;
  const [left, right] = [
    formShown(
      form.filter((term) => !isConstant(term)),
      names,
    ),
    -constantOf(form),
  ];
  const dropped = summands.flatMap(({ terms }) => terms).length < form.filter((term) => !isConstant(term)).length;
  const steps = (): Step[] => [
    [
      say`A solution in whole numbers would also be one modulo ${modulus}.${dropped ? say` There the terms with a multiple of ${modulus} drop out.` : ''}`,
    ],
    summands.length === 0
      ? []
      : [
          'List the values that each part takes.',
          table(
            ['part', 'values'],
            summands.map((part) => [formShown(part.terms, names), join(part.values)]),
          ),
        ],
    [
      say`So the left side can only be ${join(values)}. The right side is ${needed} modulo ${modulus}, which is not among them.`,
    ],
  ];
  const remark = say`Modulo ${modulus}, ${form.length > 12 ? 'the left side' : left} is never ${needed}${right === BigInt(needed) ? '' : say`, the residue of ${right}`}.`;
  return { kind, remark, steps };
}
