import { type Check, check } from '../../../../src/answer/answer.ts';
import { type Formula, math } from '../../../../src/answer/formula.ts';
import { variable } from '../../../../src/answer/notation.ts';
import { say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs, range } from '../../../../src/math/core/integer.ts';
import { meets } from '../../../../src/math/diophantine/conditions.ts';
import { image } from '../../../../src/math/diophantine/conic/conic.ts';
import { lexicographic } from '../../../../src/math/diophantine/order.ts';
import { formAlong } from '../../../../src/math/diophantine/path.ts';
import type { Restricted } from '../../../../src/math/diophantine/restrict.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { atPoint, holdsAt, MOST_LISTED, pointShown, written } from '../problem.ts';
import { smallSolutions, solvesAll } from './search.ts';
import type { Equations, Solved } from './solved.ts';

const MOST_AS_TYPED = 4;
const SEARCHED = 200n;

/** The first solution put into the question as it was typed, and all the others into the polynomials. */
export function substitution({ problem, forms, names }: Equations, points: readonly Vector[], budget: Budget): Check {
  const small = points.filter((point) => point.every((entry) => abs(entry) < 10n ** 100n));
  const [statement] = problem.statements;
  const readable = problem.statements.length === 1 && small.length > 0;
  const passed = points.every((point) => {
    budget.check();
    return solvesAll(forms, point);
  });
  return check(
    readable ? written(atPoint(statement, names, small[0])) : say`putting in ${pointShown(points[0])} works`,
    passed &&
      small
        .slice(0, forms.length === 0 ? MOST_LISTED : MOST_AS_TYPED)
        .every((point) => holdsAt(problem, point, budget)),
  );
}

function search(equations: Equations, { holds }: Solved, budget: Budget): { box: Formula; found: Vector[] } {
  if (holds === undefined) return smallSolutions(equations, budget);
  const near = range(-SEARCHED, SEARCHED).map((x) => [x]);
  return {
    box: math`${-SEARCHED} ≤ ${variable(equations.names[0])} ≤ ${SEARCHED}`,
    found: near.filter((point) => {
      budget.check();
      return meets(equations.conditions, point) && holds(point[0]);
    }),
  };
}

export function checkOf(
  equations: Equations,
  solved: Solved,
  { count, listed }: Restricted,
  budget: Budget,
): Check | undefined {
  const { paths = [], recurrence } = solved;
  const identities = paths.every((path) =>
    equations.forms.every(({ form, m }) => m !== undefined || formAlong(form, path, budget).length === 0),
  );
  const images =
    recurrence?.seeds
      .slice(0, 3)
      .flatMap((seed) => [image(recurrence.forward, seed), image(recurrence.backward, seed)]) ?? [];
  const sound =
    identities && [...(recurrence?.seeds ?? []), ...images].every((point) => solvesAll(equations.forms, point));
  if (count === 0n && solved.check !== undefined) return solved.check;
  const searched = count === undefined || count > MOST_LISTED ? undefined : search(equations, solved, budget);
  const complete = searched?.found.every((point) => listed.some((known) => lexicographic(known, point) === 0)) ?? true;
  if (count === 0n) return searched && check(say`a direct search of ${searched.box} finds none`, complete);
  const first = substitution(equations, listed, budget);
  const others =
    count === undefined
      ? `, and the ${recurrence ? 'steps keep' : paths.length > 1 ? 'families keep' : 'family keeps'} the equation true`
      : count > 1n
        ? `, and likewise the ${count === 2n ? 'other' : count > MOST_LISTED ? 'others listed' : 'others'}`
        : '';
  return check(say`${first.line}${others}`, first.passed && sound && complete);
}
