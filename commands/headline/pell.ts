import { defineCommand } from '../../src/command/command.ts';
import { integer, optional, parameter } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { isSquare } from '../../src/math/core/roots.ts';
import { PellTooLarge } from '../../src/math/quadratic/pell.ts';
import { withCaveats } from '../shared/caveats.ts';
import { degeneratePell } from './pell/degenerate.ts';
import { isEquation, readPellEquation, titleFor } from './pell/equation.ts';
import { pellExercise } from './pell/exercise.ts';
import { ordinaryPell } from './pell/ordinary.ts';

const TOO_LARGE = {
  digits: 'For that d, the least solution of x² − dy² = 1 has more than a million digits, which is the limit.',
  classes: 'That right side splits into too many cases to list. Try one with fewer or smaller factors.',
};

export const pell = defineCommand({
  name: 'pell',
  summary: 'All whole-number solutions of x² − dy² = n, or why there is none',
  description:
    'Gives the least positive solution, every class of solutions and the recurrence that makes the rest. Square, zero and negative d get their own answer. d and n may have 1,000 digits, as long as n can be factored in time and the least solution for n = 1 has at most a million digits.',
  parameters: {
    d: parameter('The coefficient d, or the whole equation', readPellEquation),
    n: optional(integer('The right side; 1 if left out', { mostDigits: 1000 })),
  },
  examples: [
    { ask: '/pell 61', about: 'Fermat’s challenge' },
    { ask: '/pell x^2 - 13y^2 = 27', about: 'four classes of solutions' },
    { ask: '/pell 34 -1', about: 'no solution, though no congruence forbids one' },
    { ask: '/pell 410286423278424', about: 'Archimedes’ cattle problem' },
  ],
  valueKeys: {
    least: '`[x, y]`, the least solution with both positive, or `null`',
    classes: 'the number of orbits of solutions under ± the units of norm 1, or `infinite`',
    representatives: 'for d > 0 that is no square and n ≠ 0: the least positive `[x, y]` of each class',
    unit: 'when there are such classes: the least positive solution for n = 1',
  },
  exercises: [pellExercise],
  split: (text) => (isEquation(text) ? [text] : undefined),
  run({ d: given, n }, { budget }) {
    if (given.n !== undefined && n !== undefined)
      throw new InputError('The equation already has its right side, so leave n out.');
    const equation = { ...given, n: given.n ?? n ?? 1n };
    const ordinary = equation.d > 0n && !isSquare(equation.d) && equation.n !== 0n;
    try {
      return withCaveats(
        budget,
        () => (ordinary ? ordinaryPell : degeneratePell)(equation, budget),
        () => ({
          question: titleFor(equation),
          known:
            ordinary && equation.n === 1n
              ? ['There are infinitely many solutions, as for every d > 0 that is no square (Lagrange).']
              : [],
        }),
      );
    } catch (error) {
      throw error instanceof PellTooLarge ? new InputError(TOO_LARGE[error.limit]) : error;
    }
  },
});
