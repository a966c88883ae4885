import { defineCommand } from '../../src/command/command.ts';
import { choice, option, whole } from '../../src/command/parameters.ts';
import { congruenceExercise } from './solve/exercise.ts';
import { readProblem } from './solve/read.ts';
import { solveProblem } from './solve/solve-problem.ts';

export const solve = defineCommand({
  name: 'solve',
  summary: 'Congruences and equations in whole numbers: every solution, or why there is none',
  description:
    'Solves polynomial and exponential congruences to any modulus of up to 5,000 digits, linear equations and systems, every quadratic in two unknowns, and ax² + by² + cz² = 0. Separate up to 50 statements, in up to 20 unknowns, by commas; linear inequalities such as x, y > 0 may be among them. For other equations it looks for a modulus that rules them out, or for small solutions, and says when it cannot decide.',
  parameters: {
    equations: whole('The equations or congruences, separated by commas', (text, _name, budget) =>
      readProblem(text, budget),
    ),
    method: option(choice('Show a linear problem by column operations on a matrix', ['columns'])),
  },
  examples: [
    { ask: '/solve 38x ≡ 4 (mod 26)', about: 'a linear congruence' },
    { ask: '/solve x^3 - 3x^2 - 1 ≡ 0 (mod 125)', about: 'Hensel lifting' },
    { ask: '/solve 3x ≡ 2 (mod 5), 4x ≡ 6 (mod 14)', about: 'a system' },
    { ask: '/solve 3^x ≡ 13 (mod 17)', about: 'an unknown exponent' },
    { ask: '/solve 87x + 13y + 6z = 1', about: 'the column method' },
    { ask: '/solve 7x + 11y = 200, x, y > 0', about: 'with bounds' },
    { ask: '/solve x^2 - xy - y^2 = 1', about: 'a hyperbola, and Fibonacci’s numbers' },
    { ask: '/solve 3x^2 + 2y^2 = z^2', about: 'Legendre’s test' },
  ],
  valueKeys: {
    modulus: 'for congruences: the lcm of the moduli',
    solvable:
      'for equations: whether there is a solution, other than (0, 0, 0) for ax² + by² + cz² = 0; `null` if undecided',
    count:
      'how many solutions there are, modulo `modulus` for congruences; `infinite`; or `null` if undecided. For an unknown exponent, how many `classes`',
    solutions:
      'up to 1,000 of them, or a few of infinitely many: numbers for one unknown, else tuples. For an unknown exponent, the least of each class',
    unknowns: 'their names, in the alphabetical order that tuples have',
    classes:
      'for congruences in one unknown: `[residue, modulus]` pairs; for an unknown exponent, also in 2ⁿ − 1 = 7m, `[least, period]`, with period 0 for a lone one',
    within: 'for congruences in one unknown with bounds: the first whole numbers within them',
    families: 'for each family with one parameter: a polynomial for each unknown, the leading coefficient first',
    recurrence: '`seeds`, and the maps `forward` and `backward` as rows `[a, b, c]` for ax + by + c',
    base: 'for linear equations with several parameters: one solution',
    steps: 'and the vectors whose multiples may be added to it',
  },
  exercises: [congruenceExercise],
  run: ({ equations, method }, { budget }) => solveProblem(equations, method === 'columns', budget),
});
