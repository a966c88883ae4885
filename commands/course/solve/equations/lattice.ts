import { type Answer, check, type Step } from '../../../../src/answer/answer.ts';
import { listOf, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import type { AffineLattice } from '../../../../src/math/diophantine/columns.ts';
import { meets } from '../../../../src/math/diophantine/conditions.ts';
import { bySize } from '../../../../src/math/diophantine/order.ts';
import { lessMultiple } from '../../../../src/math/lattice/gram-schmidt.ts';
import { latticeLines, parametersFor } from '../columns.ts';
import { pointShown, solutionsValue, titleOf } from '../problem.ts';
import { substitution } from './check.ts';
import { smallSolutions, solvesAll } from './search.ts';
import type { Equations, Solved } from './solved.ts';

/** Solutions with several parameters. Conditions are not solved for, and the answer says so. */
export function latticeAnswer(
  equations: Equations,
  solved: Solved,
  lattice: AffineLattice,
  opening: () => Step[],
  budget: Budget,
): Answer {
  const { problem, names, conditions } = equations;
  const { base, steps } = lattice;
  const points = [base, ...steps.map((step) => lessMultiple(base, -1n, step))];
  const bounded = conditions.length > 0;
  const nearby = steps
    .slice(0, 6)
    .reduce((all, step) => all.flatMap((point) => [-1n, 0n, 1n].map((k) => lessMultiple(point, k, step))), [base]);
  const known = bounded
    ? [...nearby.filter((point) => meets(conditions, point)), ...smallSolutions(equations, budget).found]
        .sort(bySize)
        .slice(0, 1)
    : points;
  const parameters = listOf(parametersFor(names, steps.length));
  const first = known.length > 0 ? substitution(equations, known, budget) : undefined;
  return {
    question: titleOf(problem),
    result: [
      ...latticeLines(lattice, names),
      bounded
        ? say`${solved.kind} Those are its solutions for any whole ${parameters}, before the conditions. Too many are left to count those that meet them${known.length > 0 ? say`, but ${pointShown(known[0])} does` : ''}.`
        : say`${solved.kind} It has infinitely many solutions: one for each choice of whole ${parameters}.`,
    ],
    check: check(
      say`${first?.line ?? 'the constants are a solution'}, and each parameter keeps that true`,
      first?.passed !== false && points.every((point) => solvesAll(equations.forms, point)),
    ),
    steps: () => [...opening(), ...solved.steps()],
    value: {
      unknowns: names,
      solvable: known.length > 0 ? true : null,
      count: bounded ? null : 'infinite',
      solutions: solutionsValue(known),
      base,
      steps,
    },
  };
}
