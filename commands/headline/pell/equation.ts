import { type Check, check } from '../../../src/answer/answer.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { linearCombination, variable } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { readInteger } from '../../../src/input/numbers.ts';
import { equationToPolynomial, parseEquation } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs } from '../../../src/math/core/integer.ts';
import { isSquare } from '../../../src/math/core/roots.ts';
import type { Pair } from '../../../src/math/quadratic/pell.ts';

/** x² − dy² = n, in the asker's own letters. */
export interface PellEquation {
  readonly d: bigint;
  readonly n: bigint;
  readonly x: Formula;
  readonly y: Formula;
  /** The letters that the working must not use for anything else. */
  readonly taken: readonly string[];
}

/** Letters for the working, as capitals where the question has taken them. */
export const spareLetters = ({ taken }: PellEquation, wanted: string): Formula[] =>
  [...wanted].map((letter) => variable(taken.includes(letter) ? letter.toUpperCase() : letter));

type Given = Omit<PellEquation, 'n'> & { readonly n?: bigint };

const EXAMPLE = '/pell x^2 - 61y^2 = 1';
const BOUNDS = { mostDigits: 1000 };

export const isEquation = (text: string): boolean => /=|(?<![a-z])[a-z]\s*\^/i.test(text);

export function readPellEquation(text: string, name: string, budget: Budget): Given {
  if (!isEquation(text))
    return {
      d: checkBounds(readInteger(text, name, budget), name, BOUNDS),
      x: variable('x'),
      y: variable('y'),
      taken: [],
    };
  const equation = parseEquation(text);
  const f = equationToPolynomial(equation, budget);
  const names = f.variables();
  const squares = names.map((letter) => f.coefficient({ [letter]: 2 }));
  const constant = f.coefficient();
  if (names.length === 2 && squares.every((c) => !c.isZero()) && f.size === (constant.isZero() ? 2 : 3)) {
    for (const [lead, other] of [
      [0, 1],
      [1, 0],
    ]) {
      const [d, n] = [squares[other], constant].map((c) => c.neg().div(squares[lead], budget));
      if (!d.isInteger() || !n.isInteger()) continue;
      const right = equation.right === undefined && n.isZero() ? undefined : checkBounds(n.num, 'n', BOUNDS);
      return {
        d: checkBounds(d.num, 'd', BOUNDS),
        n: right,
        x: variable(names[lead]),
        y: variable(names[other]),
        taken: names,
      };
    }
  }
  // Text copied from a PDF loses its superscripts.
  const advice = /[a-z]2(?!\d)/i.test(text) ? 'Write x2 as x^2.' : '/solve takes any quadratic in two unknowns.';
  throw new InputError(`That equation is not of the form x² − dy² = n with whole d and n. ${advice}`, EXAMPLE);
}

export function written({ d, n, x, y }: PellEquation): Formula {
  return math`${linearCombination([
    [1n, math`${x}^2`],
    [-d, math`${y}^2`],
  ])} = ${n}`;
}

export const titleFor = (equation: PellEquation): Line => say`Solve ${written(equation)} in whole numbers`;

export const valuesOf = ({ x, y }: PellEquation, [u, v]: Pair): Formula => math`${x} = ${u}, ${y} = ${v}`;

/** Puts every solution into the equation, and shows the first. */
export function substitution({ d, n }: PellEquation, solutions: readonly Pair[]): Check {
  const [u, v] = solutions[0];
  const line = math`${u}^2 ${d < 0n ? '+' : '−'} ${abs(d) === 1n ? '' : math`${abs(d)}*`}${v}^2 = ${n}`;
  return check(
    solutions.length > 1 ? say`${line}, and likewise the others` : line,
    solutions.every(([x, y]) => x * x - d * y * y === n),
  );
}

const SEARCHED = 2000n;

/** The weaker check that is left when there is nothing to substitute. */
export function searchFindsNone({ d, n, y }: PellEquation, from = 0n): Check {
  let found = false;
  for (let v = from; v <= SEARCHED && !found; v++) found = isSquare(n + d * v * v);
  return check(say`a direct search finds none with ${math`${from} ≤ ${y} ≤ ${SEARCHED}`}`, !found);
}
