import { type Answer, type Check, check, type Step } from '../../../../src/answer/answer.ts';
import { type Formula, join, math, tuple } from '../../../../src/answer/formula.ts';
import { congruence } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { countModulo, everyResidue, pointsModulo, triangular } from '../../../../src/math/congruence/several.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { lcm } from '../../../../src/math/core/gcd.ts';
import { degreeOf, formAt } from '../../../../src/math/diophantine/integer-form.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { Stopped } from '../../../shared/caveats.ts';
import { congruenceColumnSteps, latticeLines, notForColumns, solveLinear } from '../columns.ts';
import { noneByMinors } from '../equations/linear.ts';
import { asLinear, type FormStatement, formOf } from '../forms.ts';
import {
  difference,
  holdsAt,
  MOST_LISTED,
  MOST_SHOWN,
  type Problem,
  pointsShown,
  solutionsFile,
  titleOf,
  unknownsShown,
} from '../problem.ts';
import type { CongruenceStatement } from './polynomial.ts';

const MOST_TRIED = 1_100_000n;
const MOST_TRIED_IN_CHECK = 5000n;
const MOST_AS_TYPED = 400;

interface Found {
  readonly count: bigint;
  readonly listed: readonly Vector[];
  readonly general?: Formula;
  readonly steps: () => Step[];
}

function tryAll(forms: readonly FormStatement[], unknowns: number, modulus: bigint, budget: Budget): Found {
  const listed: Vector[] = [];
  let count = 0n;
  for (const point of everyResidue(unknowns, modulus)) {
    if (budget.expired()) {
      const some = count === 0n ? 'no solution' : say`${counted(count, 'solution')}, such as ${pointsShown(listed, 6)}`;
      throw new Stopped(say`The time ran out at ${tuple(point)}. The choices of residues before it gave ${some}.`);
    }
    if (forms.every(({ form, m = 1n }) => formAt(form, point) % m === 0n) && count++ < MOST_LISTED) listed.push(point);
  }
  return {
    count,
    listed,
    steps: () => [[say`Try all ${math`${modulus}^${unknowns}`} choices of residues, and keep those that work.`]],
  };
}

function byColumns(forms: readonly FormStatement[], names: readonly string[], modulus: bigint, budget: Budget): Found {
  const linear = forms.map((one) => asLinear(one, names.length));
  const steps = (): Step[] => congruenceColumnSteps(linear, names, budget);
  const solved = solveLinear(linear, budget);
  if (solved === undefined) return { count: 0n, listed: [], steps };
  const lattice = triangular(solved, budget);
  const listed: Vector[] = [];
  for (const point of pointsModulo(lattice, modulus)) if (listed.push(point) === MOST_LISTED) break;
  const moving = lattice.steps.filter((step) => step.some((entry) => entry % modulus !== 0n));
  const general = join(latticeLines({ base: lattice.base, steps: moving }, names));
  return { count: countModulo(lattice, modulus), listed, general, steps };
}

function noneAsTyped(problem: Problem, modulus: bigint, budget: Budget): Check {
  const points: Vector[] = [];
  for (const point of everyResidue(problem.names.length, modulus)) if (points.push(point) > MOST_AS_TYPED) break;
  const tried = points.slice(0, MOST_AS_TYPED);
  return check(
    say`put into the question as it was typed, none of the ${tried.length < points.length ? 'first ' : ''}${tried.length} choices works`,
    tried.every((point) => !holdsAt(problem, point, budget)),
  );
}

/** Congruences in two or more unknowns. */
export function solveInSeveral(
  problem: Problem,
  statements: readonly CongruenceStatement[],
  columnsWanted: boolean,
  budget: Budget,
): Answer {
  const { names } = problem;
  const forms = statements.map((one) => ({
    form: formOf(difference(one), names, one.modulus.value, budget),
    m: one.modulus.value,
  }));
  const modulus = forms.reduce((all, { m }) => lcm(all, m, budget), 1n);
  const linear = forms.every(({ form }) => degreeOf(form) <= 1);
  if (columnsWanted && !linear) throw notForColumns();
  const choices = modulus > MOST_TRIED ? modulus : modulus ** BigInt(names.length);
  if (!linear && choices > MOST_TRIED) {
    throw new InputError(
      'Congruences in several unknowns that are not linear are solved by trying every choice of residues, and the limit is about a million choices. /curve counts the solutions of y² ≡ f(x) modulo larger primes.',
      '/solve x^2 + y^2 ≡ 1 (mod 13)',
    );
  }
  const { count, listed, general, steps } = linear
    ? byColumns(forms, names, modulus, budget)
    : tryAll(forms, names.length, modulus, budget);
  const kind = `This is ${forms.length > 1 ? `a system of ${linear ? 'linear ' : ''}congruences` : `a ${linear ? 'linear ' : ''}congruence`} in ${names.length} unknowns.`;
  const result: Line[] =
    count === 0n
      ? ['There is no solution.', kind]
      : [
          congruence(unknownsShown(names), pointsShown(listed, count > MOST_SHOWN ? 6 : MOST_SHOWN), modulus),
          say`${kind} It has ${count === 1n ? 'one solution' : counted(count, 'solution')} modulo ${modulus}.`,
          ...(general !== undefined && count > 6n
            ? [say`Modulo ${modulus} they are ${general}, for any whole values of the new letters.`]
            : []),
        ];
  const tried =
    linear && choices <= MOST_TRIED_IN_CHECK ? tryAll(forms, names.length, modulus, budget).count : undefined;
  const checked = (): Check => {
    if (count === 0n && tried !== undefined)
      return check(say`none of the ${choices} choices of residues works`, tried === 0n);
    if (count === 0n) {
      const rows = linear ? forms.map((one) => asLinear(one, names.length)) : undefined;
      return (rows && noneByMinors(rows, budget)) ?? noneAsTyped(problem, modulus, budget);
    }
    const line = say`putting in ${tuple(listed[0])}${count > 1n ? ' and the next few' : ''} works${tried === undefined ? '' : say`, and trying all ${choices} choices finds ${tried}`}`;
    return check(
      line,
      (tried ?? count) === count && listed.slice(0, 6).every((point) => holdsAt(problem, point, budget)),
    );
  };
  return {
    question: titleOf(problem),
    result,
    check: checked(),
    steps,
    files: () => solutionsFile(names, listed),
    value: { unknowns: names, modulus, count, solutions: listed },
  };
}
