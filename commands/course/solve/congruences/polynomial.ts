import type { Answer } from '../../../../src/answer/answer.ts';
import { join } from '../../../../src/answer/formula.ts';
import { elided, productOfPowers, variable } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { polynomialModulo } from '../../../../src/input/polynomial-mod.ts';
import {
  classesOf,
  countBetween,
  countOf,
  leastMembers,
  localCount,
} from '../../../../src/math/congruence/root-set.ts';
import {
  type Congruence,
  isLinear,
  type Piece,
  type SolvedSystem,
  solveSystem,
} from '../../../../src/math/congruence/system.ts';
import { type Budget, OutOfTime } from '../../../../src/math/core/budget.ts';
import { compare } from '../../../../src/math/core/integer.ts';
import type { Interval } from '../../../../src/math/diophantine/box.ts';
import { intervalsOf } from '../../../../src/math/diophantine/conditions.ts';
import { degreeOf } from '../../../../src/math/diophantine/integer-form.ts';
import { Unfactored } from '../../../../src/math/factor/factor.ts';
import type { PrimePower } from '../../../../src/math/factor/factorization.ts';
import type { ResidueClass } from '../../../../src/math/modular/crt.ts';
import { sparseDegree } from '../../../../src/math/polynomial/sparse.ts';
import { Stopped, whereStopped } from '../../../shared/caveats.ts';
import { type Modulus, modulusShown } from '../../shared/modulus.ts';
import { congruenceColumnSteps, notForColumns } from '../columns.ts';
import {
  difference,
  MOST_LISTED,
  MOST_SHOWN,
  type Problem,
  pointsShown,
  type Statement,
  sentences,
  solutionsFile,
  titleOf,
} from '../problem.ts';
import { congruenceCheck } from './check.ts';
import { factorsAsTyped } from './factors.ts';
import { coefficientsOf, linearObstacle } from './linear.ts';
import { classesShown, localShown, residuesShown } from './wording.ts';
import { congruenceSteps } from './working.ts';

const MOST_PARTS = 6;

export interface CongruenceStatement extends Statement {
  readonly modulus: Modulus;
}

export const toCongruence = (statement: CongruenceStatement, budget: Budget): Congruence => ({
  f: polynomialModulo(difference(statement), statement.modulus.value, budget),
  m: statement.modulus.value,
});

/** The bounds on the one unknown. */
export function rangeOf({ conditions }: Problem): Interval {
  if (conditions.some(({ form, test }) => test === 'non-zero' || degreeOf(form) === 0)) {
    throw new InputError(
      'With congruences, an inequality must be a bound on the unknown.',
      '/solve 3x ≡ 2 (mod 5), 0 < x < 20',
    );
  }
  return intervalsOf(conditions, 1)[0];
}

function kindOf(congruences: readonly Congruence[]): Line {
  if (congruences.length > 1) return `This is a system of ${congruences.every(isLinear) ? 'linear ' : ''}congruences.`;
  const degree = sparseDegree(congruences[0].f);
  return degree <= 2n
    ? `This is a ${degree <= 1n ? 'linear' : 'quadratic'} congruence.`
    : say`This is a congruence of degree ${degree}.`;
}

function whyNone(
  congruences: readonly Congruence[],
  { pieces, set, modulus }: SolvedSystem,
  name: string,
  budget: Budget,
): Line | undefined {
  const obstacle = linearObstacle(congruences.filter(isLinear), name, budget);
  const piece = pieces.find(({ roots }) => localCount(roots) === 0n);
  const empty = piece?.roots;
  if (obstacle !== undefined) return obstacle;
  if (empty === undefined)
    return say`The congruences share no root modulo ${set.find((part) => localCount(part) === 0n)?.modulus ?? modulus}.`;
  if (piece && congruences.length > 1)
    return say`Congruence ${congruences.indexOf(piece.congruence) + 1} has no root modulo ${empty.modulus}.`;
  return empty.modulus === modulus ? undefined : say`There is none even modulo ${empty.modulus}.`;
}

function inRange(
  classes: readonly ResidueClass[],
  { least, most }: Interval,
  name: string,
): { line: Line; members: bigint[] } {
  const turned = classes.map((one) => ({ ...one, residue: -one.residue }));
  const members =
    least === undefined
      ? leastMembers(turned, -(most ?? 0n), undefined, 6).map((x) => -x)
      : leastMembers(classes, least, most, most === undefined ? 6 : MOST_LISTED);
  const count = least === undefined || most === undefined ? undefined : countBetween(classes, least, most);
  const shown = pointsShown(
    members.map((x) => [x]),
    MOST_SHOWN,
    count === undefined,
  );
  if (count === 0n) return { line: 'None of them is within the bounds.', members };
  return {
    line: say`Within the bounds${count === undefined ? '' : say` there ${count === 1n ? 'is' : 'are'} ${count}`}: ${variable(name)} = ${shown}`,
    members: members.sort(compare),
  };
}

function solveOrStop(
  statements: readonly CongruenceStatement[],
  congruences: readonly Congruence[],
  name: string,
  budget: Budget,
): SolvedSystem {
  const pieces: Piece[] = [];
  const powers: PrimePower[] = [];
  const factorsOf = (one: Congruence): readonly PrimePower[] => {
    const factors = factorsAsTyped(statements[congruences.indexOf(one)].modulus, budget);
    powers.push(...factors);
    return factors;
  };
  try {
    const { result } = budget.withAssumedPrimes(() => solveSystem(congruences, budget, factorsOf, pieces));
    // One part with no root settles it, whatever the other factors are.
    const empty = pieces.filter(({ roots }) => localCount(roots) === 0n);
    for (const { power } of empty.length > 0 ? empty : pieces) budget.assumePrime(power.prime);
    return result;
  } catch (error) {
    if (error instanceof Unfactored)
      throw new Stopped(...whereStopped(error), 'If you know them, write the modulus as their product.');
    const next = powers.at(pieces.length);
    if (!(error instanceof OutOfTime) || next === undefined) throw error;
    throw new Stopped(
      say`The time ran out in the search for roots modulo ${productOfPowers([next])}.`,
      ...pieces.slice(0, MOST_PARTS).map(({ roots }) => say`Modulo ${roots.modulus}, ${localShown(roots, name)}.`),
    );
  }
}

/** Polynomial congruences in one unknown. */
export function solveCongruences(
  problem: Problem,
  statements: readonly CongruenceStatement[],
  byColumns: boolean,
  budget: Budget,
): Answer {
  const [[name], bounds] = [problem.names, rangeOf(problem)];
  const congruences = statements.map((statement) => toCongruence(statement, budget));
  if (byColumns && !congruences.every(isLinear)) throw notForColumns();
  const solved = solveOrStop(statements, congruences, name, budget);
  const { modulus, set } = solved;
  const shownModulus = statements.length === 1 ? modulusShown(statements[0].modulus) : modulus;
  const count = countOf(set);
  const { classes, whole } = classesOf(set, budget);
  const roots = leastMembers(classes, 0n, modulus - 1n, MOST_LISTED);
  const bounded = problem.conditions.length > 0 && count > 0n;
  if (bounded && !whole)
    throw new InputError('The solutions fall into too many classes to sort by size, so leave the bounds out.');
  const within = bounded ? inRange(classes, bounds, name) : undefined;

  const tally = say`${kindOf(congruences)} It has ${count === 1n ? 'one solution' : counted(count, 'solution')} modulo ${shownModulus}`;
  const described = (): Line[] => {
    if (count === 0n)
      return ['There is no solution.', sentences(kindOf(congruences), whyNone(congruences, solved, name, budget))];
    if (count === modulus) return ['Every whole number is a solution.'];
    const coarser = whole && classes.length < count && classes.length <= MOST_SHOWN;
    if (count <= MOST_SHOWN)
      return [
        residuesShown(roots, shownModulus, name),
        say`${tally}.${coarser ? say` In short, ${classesShown(classes, name)}.` : ''}`,
      ];
    const listing = say`${count <= MOST_LISTED ? '' : whole ? 'The least are ' : 'Some are '}${join(elided(roots.slice(0, count <= MOST_LISTED ? MOST_LISTED : 6), 8))}`;
    if (coarser)
      return [classesShown(classes, name), count <= MOST_LISTED ? say`${tally}: ${listing}.` : say`${tally}.`];
    const parts =
      set.length <= MOST_PARTS && count > MOST_LISTED
        ? set.map((part) => say`Modulo ${part.modulus}, ${localShown(part, name)}.`)
        : [];
    return [say`${tally}${count <= MOST_LISTED ? ':' : '.'} ${listing}.`, ...parts];
  };
  const listed = within?.members ?? roots;
  return {
    question: titleOf(problem),
    result: [...described(), ...(within ? [within.line] : [])],
    check: congruenceCheck(problem, congruences, solved, count, roots, budget),
    steps: () =>
      byColumns
        ? congruenceColumnSteps(
            congruences.map((one) => ({ row: [coefficientsOf(one)[0]], right: coefficientsOf(one)[1], m: one.m })),
            problem.names,
            budget,
          )
        : congruenceSteps(problem, congruences, solved, budget),
    files: () =>
      within || count < modulus
        ? solutionsFile(
            problem.names,
            listed.map((x) => [x]),
          )
        : [],
    value: {
      modulus,
      count,
      solutions: roots,
      classes:
        whole && classes.length <= MOST_LISTED
          ? classes.toSorted((a, b) => compare(a.residue, b.residue)).map((one) => [one.residue, one.modulus])
          : null,
      ...(problem.conditions.length > 0 ? { within: within?.members ?? [] } : {}),
    },
  };
}
