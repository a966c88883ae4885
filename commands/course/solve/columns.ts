import { type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, join, math, tuple } from '../../../src/answer/formula.ts';
import { linearCombination, variable } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import {
  type AffineLattice,
  type ColumnMove,
  reduceColumns,
  startingColumns,
} from '../../../src/math/diophantine/columns.ts';
import type { Vector } from '../../../src/math/lattice/gram-schmidt.ts';
import { freeLetters, unknownsShown } from './problem.ts';

const MOST_MOVES = 14;
const MOST_COLUMNS = 9;

/** row·x = right, or row·x ≡ right (mod m). */
export interface LinearStatement {
  readonly row: Vector;
  readonly right: bigint;
  readonly m?: bigint;
}

/** Each congruence becomes an equation with an unknown of its own, which counts the multiples of its modulus. */
export function asEquations(statements: readonly LinearStatement[]): { A: Vector[]; b: Vector } {
  const congruences = statements.filter(({ m }) => m !== undefined);
  return {
    A: statements.map((one) => [...one.row, ...congruences.map((other) => (other === one ? -(one.m ?? 0n) : 0n))]),
    b: statements.map(({ right }) => right),
  };
}

export function solveLinear(statements: readonly LinearStatement[], budget: Budget): AffineLattice | undefined {
  const { A, b } = asEquations(statements);
  const { solutions } = reduceColumns(A, b, budget);
  const own = (point: Vector): Vector => point.slice(0, statements[0].row.length);
  return solutions && { base: own(solutions.base), steps: solutions.steps.map(own) };
}

export function parametersFor(names: readonly string[], count: number): Formula[] {
  const [t] = freeLetters(names, 't');
  return Array.from({ length: count }, (_, i) => variable(count === 1 ? t : `${t}${i + 1}`));
}

/** x = 1 + 2t₁ − t₂, one for each unknown. */
export function latticeLines({ base, steps }: AffineLattice, names: readonly string[]): Formula[] {
  const parameters = parametersFor(names, steps.length);
  return names.map(
    (name, i) =>
      math`${variable(name)} = ${linearCombination([[base[i], undefined], ...steps.map((step, j) => [step[i], parameters[j]] as const)])}`,
  );
}

function moveShown({ kind, row, column, from, negated }: ColumnMove): Line {
  if (kind === 'constant') return say`Row ${row + 1}: take a multiple of column ${column + 1} off the last column.`;
  const swap = from === column ? '' : say`swap columns ${column + 1} and ${from + 1}, `;
  return say`Row ${row + 1}: ${swap}${negated ? say`negate column ${column + 1}, ` : ''}${from === column && !negated ? '' : 'and '}reduce the later entries modulo the one in column ${column + 1}.`;
}

/** Euclid's algorithm on the columns of [[A, −b], [I, 0]]. The rows of I for added unknowns are dropped. */
export function columnSteps(statements: readonly LinearStatement[], names: readonly string[], budget: Budget): Step[] {
  const { A, b } = asEquations(statements);
  const matrix = (columns: readonly Vector[]): ReturnType<typeof table> =>
    table(
      [],
      [...A.map(() => ''), ...names.map(variable)].map((label, i): Cell[] => [
        label,
        ...columns.slice(0, -1).map((column) => column[i]),
        '|',
        columns[columns.length - 1][i],
      ]),
    );
  const method =
    'Swapping columns, or taking a multiple of one off another, is a change of unknowns that can be undone, and the lower rows record it.';
  if (A[0].length >= MOST_COLUMNS || A.length >= MOST_COLUMNS) {
    return [
      [
        `Run Euclid’s algorithm on the columns of the matrix of coefficients, a row at a time. ${method} The matrices are too large to show.`,
      ],
    ];
  }
  const moves: ColumnMove[] = [];
  let count = 0;
  const { columns, rank, solutions } = reduceColumns(A, b, budget, (move) => {
    if (count++ < MOST_MOVES) moves.push(move);
  });
  const own = (point: Vector): Formula =>
    names.length === 1 ? math`${point[0]}` : tuple(point.slice(0, names.length));
  const parameters = parametersFor(names, solutions?.steps.length ?? 0);
  const conclusion: Step =
    solutions === undefined
      ? ['The top of the last column cannot be made 0, so there is no solution.']
      : [
          say`The top of the last column is 0, so its lower part is a solution.${rank < A[0].length ? ' Any multiple of another column whose top is 0 can be added.' : ''}`,
          math`${unknownsShown(names)} = ${join([own(solutions.base), ...solutions.steps.map((step, j) => math`${parameters[j]}*${own(step)}`)], ' + ')}`,
        ];
  return [
    [
      `Write the coefficients over an identity matrix, with the right sides negated in a last column. ${method}`,
      matrix(startingColumns(A, b)),
    ],
    ...moves.map((move): Step => [moveShown(move), matrix(move.columns)]),
    count > MOST_MOVES ? [say`After ${count - MOST_MOVES} more such moves, this is left.`, matrix(columns)] : [],
    conclusion,
  ];
}

/** The column method, after the congruences are rewritten as equations. */
export function congruenceColumnSteps(
  statements: readonly LinearStatement[],
  names: readonly string[],
  budget: Budget,
): Step[] {
  const { A, b } = asEquations(statements);
  const [k] = freeLetters(names, 'yk');
  const unknowns = A[0].map((_, j) => variable(names[j] ?? `${k}${j - names.length + 1}`));
  const equations = A.map((row, i) => math`${linearCombination(row.map((a, j) => [a, unknowns[j]]))} = ${b[i]}`);
  const rewritten: Step =
    A[0].length > names.length
      ? ['Write each congruence as an equation, with a new unknown for the multiple of its modulus.', ...equations]
      : [];
  return [rewritten, ...columnSteps(statements, names, budget)];
}

export const notForColumns = (): InputError =>
  new InputError('method=columns is for linear equations and congruences.');
