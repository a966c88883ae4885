import type { Answer } from '../../../src/answer/answer.ts';
import { isExponential } from '../../../src/input/exponential.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { PastLimit } from '../../../src/math/congruence/past-limit.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { PellTooLarge } from '../../../src/math/quadratic/pell.ts';
import { withCaveats } from '../../shared/caveats.ts';
import { notForColumns } from './columns.ts';
import { solveExponential } from './congruences/exponential.ts';
import { type CongruenceStatement, solveCongruences } from './congruences/polynomial.ts';
import { solveInSeveral } from './congruences/several.ts';
import { solveEquations } from './equations/choose.ts';
import { difference, type Problem, titleOf } from './problem.ts';

const PAST_LIMIT = {
  degree:
    'Modulo a prime above 2 million, the degree can be at most 5,000, unless the polynomial is one in a power of the unknown.',
  classes: 'That has more solutions, or classes of them, than can be held: the limit is some tens of thousands.',
  digits:
    'The solutions, if there are any, need a recurrence with more than 100,000 digits, which is the limit. For x² − dy² = n, /pell goes further.',
};

function choose(problem: Problem, byColumns: boolean, budget: Budget): Answer {
  const congruences = problem.statements.filter((one): one is CongruenceStatement => one.modulus !== undefined);
  const exponential = congruences.some((one) => isExponential(difference(one)));
  if (exponential && byColumns) throw notForColumns();
  if (congruences.length < problem.statements.length) return solveEquations(problem, byColumns, budget);
  if (problem.names.length === 1) {
    return exponential
      ? solveExponential(problem, congruences, budget)
      : solveCongruences(problem, congruences, byColumns, budget);
  }
  return exponential || problem.conditions.length > 0
    ? solveEquations(problem, byColumns, budget)
    : solveInSeveral(problem, congruences, byColumns, budget);
}

/** Picks the method that suits the problem. */
export function solveProblem(problem: Problem, byColumns: boolean, budget: Budget): Answer {
  try {
    return withCaveats(
      budget,
      () => choose(problem, byColumns, budget),
      () => ({ question: titleOf(problem), value: { count: null, solutions: null } }),
    );
  } catch (error) {
    throw error instanceof PastLimit || error instanceof PellTooLarge ? new InputError(PAST_LIMIT[error.limit]) : error;
  }
}

export const CONGRUENCE_KEYS = {
  modulus: 'the lcm of the moduli',
  count: 'how many solutions there are modulo it',
  solutions: 'those solutions, up to 1,000 of them',
  classes: 'the same as `[residue, modulus]` pairs with moduli as small as can be, or `null` for more than 1,000',
};
