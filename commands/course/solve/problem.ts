import type { AnswerFile, Value } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, join, math, symbols, tuple } from '../../../src/answer/formula.ts';
import { congruence, variable } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import { type Expr, substituted } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { Residues } from '../../../src/input/residues.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import type { Condition } from '../../../src/math/diophantine/conditions.ts';
import { lexicographic } from '../../../src/math/diophantine/order.ts';
import type { Vector } from '../../../src/math/lattice/gram-schmidt.ts';
import { type Modulus, modulusShown } from '../shared/modulus.ts';

/** An equation, or with a modulus a congruence. */
export interface Statement {
  readonly left: Expr;
  readonly right: Expr;
  readonly modulus?: Modulus;
  /** A modulus that has an unknown in it. */
  readonly divisor?: Expr;
}

export interface Problem {
  readonly statements: readonly Statement[];
  /** In alphabetical order, which is also that of a solution's entries. */
  readonly names: readonly string[];
  /** The inequalities, as they are tested and as they are shown. */
  readonly conditions: readonly Condition[];
  readonly inequalities: readonly Formula[];
}

/** How many solutions `value` and the file list, and how many the message does. */
export const MOST_LISTED = 1000;
export const MOST_SHOWN = 24;

export const difference = ({ left, right }: Statement): Expr => ({ kind: 'subtract', left, right });

export function written({ left, right, modulus, divisor }: Statement): Formula {
  const [a, b] = [expression(left), expression(right)];
  if (divisor !== undefined) return congruence(a, b, expression(divisor));
  return modulus === undefined ? math`${a} = ${b}` : congruence(a, b, modulusShown(modulus));
}

export function titleOf({ statements, inequalities }: Problem): Line {
  const domain = statements.every(({ modulus }) => modulus !== undefined) ? '' : ' in whole numbers';
  const bounds = inequalities.length === 0 ? '' : say`${domain === '' ? ',' : ''} with ${listOf(inequalities)}`;
  return say`Solve ${listOf(statements.map(written))}${domain}${bounds}`;
}

export function atPoint(statement: Statement, names: readonly string[], point: Vector): Statement {
  const values = Object.fromEntries(names.map((name, i) => [name, point[i]]));
  const { left, right, modulus, divisor } = statement;
  const put = (expr: Expr): Expr => substituted(expr, values);
  return { left: put(left), right: put(right), modulus, divisor: divisor && put(divisor) };
}

/** Whether a statement with no unknown left is true. One that has no value, such as 1/0 = 1, is not. */
export function isTrue(statement: Statement, budget: Budget): boolean {
  const [gap, { modulus, divisor }] = [difference(statement), statement];
  try {
    if (modulus !== undefined) return new Residues(budget).of(gap, modulus.value) === 0n;
    const { exact } = evaluate(divisor ? { kind: 'divide', left: gap, right: divisor } : gap, budget);
    return exact instanceof Rational && (divisor ? exact.isInteger() : exact.isZero());
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Works from what was typed, so it shares nothing with the solvers. */
export const holdsAt = ({ statements, names }: Problem, point: Vector, budget: Budget): boolean =>
  statements.every((statement) => isTrue(atPoint(statement, names, point), budget));

/** x, or (x, y). */
export const unknownsShown = (names: readonly string[]): Formula =>
  names.length === 1 ? variable(names[0]) : tuple(names.map(variable));

export const pointShown = (point: Vector): Formula => (point.length === 1 ? math`${point[0]}` : tuple(point));

/** The first points, and an ellipsis if `more` follow or some are left out. */
export const pointsShown = (points: readonly Vector[], most = MOST_SHOWN, more = false): Formula =>
  join([...points.slice(0, most).map(pointShown), ...(more || points.length > most ? [symbols('…')] : [])]);

/** Letters for the working that the question has not taken, with the wanted ones first. */
export const freeLetters = (names: readonly string[], wanted: string): string[] =>
  [...new Set(`${wanted}tskuvwrjhgqTSKUVWRJHGQXYZ`)].filter((letter) => names.every((name) => name[0] !== letter));

/** As `value` holds them: ascending, and bare numbers for one unknown. */
export const solutionsValue = (points: readonly Vector[]): Value =>
  points.toSorted(lexicographic).map((point) => (point.length === 1 ? point[0] : point));

export const sentences = (first: Line, second: Line | undefined): Line => (second ? say`${first} ${second}` : first);

/** The listed solutions, when the message has no room for them. */
export function solutionsFile(names: readonly string[], listed: readonly Vector[]): AnswerFile[] {
  const button = listed.length === MOST_LISTED ? '1,000 solutions' : 'All solutions';
  return listed.length > MOST_SHOWN ? [{ name: 'solutions.csv', content: csv(names, listed), button }] : [];
}
