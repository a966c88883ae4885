import { defineCommand } from '../../src/command/command.ts';
import { whole } from '../../src/command/parameters.ts';
import { InputError, quoted } from '../../src/input/input-error.ts';
import { readTypedInteger } from '../../src/input/numbers.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { crtExercise } from './crt/exercise.ts';
import { readModulus, splitModuli } from './shared/modulus.ts';
import { clausesOf } from './solve/clauses.ts';
import type { Problem, Statement } from './solve/problem.ts';
import { MOST_STATEMENTS, readProblem } from './solve/read.ts';
import { CONGRUENCE_KEYS, solveProblem } from './solve/solve-problem.ts';

function readClasses(text: string, budget: Budget): Problem {
  if (/[=≡]/.test(text)) {
    const problem = readProblem(text, budget);
    if (problem.names.length === 1 && problem.statements.every(({ modulus }) => modulus)) return problem;
    throw new InputError('This takes congruences in one unknown, each with its modulus. /solve takes more.');
  }
  const spelt = text
    .replace(/(?<![a-z])mod ?\((-?\d+), ?(\d+)\)/gi, '$1 mod $2')
    .replace(/(mod ?[\d^]+\)?)(?: +|,)(?=-?\d+ ?\(? ?mod)/gi, '$1; ');
  const { clauses } = clausesOf(spelt);
  if (clauses.length === 0 || clauses.length > MOST_STATEMENTS)
    throw new InputError(`This takes from 1 to ${MOST_STATEMENTS} congruences.`);
  const statements = clauses.map((clause): Statement => {
    const [residue, ...moduli] = splitModuli(clause);
    if (moduli.length !== 1)
      throw new InputError(`Write each congruence as “remainder mod modulus”, which ${quoted(clause)} is not.`);
    const right = readTypedInteger(residue, 'A remainder', budget).expr;
    return { left: { kind: 'name', name: 'x' }, right, modulus: readModulus(moduli[0], budget) };
  });
  return { statements, names: ['x'], conditions: [], inequalities: [] };
}

export const crt = defineCommand({
  name: 'crt',
  summary: 'The numbers with given remainders, by the Chinese remainder theorem',
  description:
    'A short way to /solve x ≡ r (mod m) for up to 50 moduli, of 5,000 digits each. The moduli may share factors.',
  parameters: {
    congruences: whole('Each remainder with its modulus, as in 2 mod 3, 3 mod 5', (text, _name, budget) =>
      readClasses(text, budget),
    ),
  },
  examples: [
    { ask: '/crt 2 mod 3, 3 mod 5, 2 mod 7', about: 'Sunzi’s problem' },
    { ask: '/crt 10 mod 33, 7 mod 24, 15 mod 28', about: 'moduli that share factors' },
  ],
  valueKeys: { ...CONGRUENCE_KEYS, within: 'with bounds on the unknown: the first whole numbers within them' },
  exercises: [crtExercise],
  run: ({ congruences }, { budget }) => solveProblem(congruences, false, budget),
});
