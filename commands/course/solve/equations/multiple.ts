import { type Answer, check, type Step } from '../../../../src/answer/answer.ts';
import { expression } from '../../../../src/answer/expression.ts';
import { fraction, math } from '../../../../src/answer/formula.ts';
import { variable } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import { evaluate } from '../../../../src/input/evaluate.ts';
import { isExponential } from '../../../../src/input/exponential.ts';
import { childrenOf, type Expr, namesIn, numberExpr, substituted } from '../../../../src/input/expr.ts';
import { InputError } from '../../../../src/input/input-error.ts';
import { toPolynomial } from '../../../../src/input/polynomial.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs } from '../../../../src/math/core/integer.ts';
import { Rational } from '../../../../src/math/core/rational.ts';
import { intervalsOf, meets } from '../../../../src/math/diophantine/conditions.ts';
import type { Vector } from '../../../../src/math/lattice/gram-schmidt.ts';
import { exponentCheck, firstWithin, solveExponents } from '../congruences/exponential.ts';
import { progressionsShown } from '../congruences/logarithm.ts';
import type { CongruenceStatement } from '../congruences/polynomial.ts';
import {
  atPoint,
  difference,
  holdsAt,
  MOST_LISTED,
  type Problem,
  pointsShown,
  solutionsValue,
  titleOf,
  unknownsShown,
  written,
} from '../problem.ts';

// Examples stop at this exponent, before the other unknown is too long to be of use.
const LARGEST_EXAMPLE = 1000n;

/** powers = slope·free with slope > 0, where the powers hold only the other unknown. */
interface Multiple {
  readonly powers: Expr;
  readonly slope: bigint;
  readonly free: string;
  readonly exponent: string;
}

interface Term {
  readonly expr: Expr;
  readonly negative: boolean;
}

function termsOf(expr: Expr, negative = false): Term[] {
  if (expr.kind === 'negate') return termsOf(expr.operand, !negative);
  if (expr.kind === 'number' && expr.value.isZero()) return [];
  if (expr.kind !== 'add' && expr.kind !== 'subtract') return [{ expr, negative }];
  return [...termsOf(expr.left, negative), ...termsOf(expr.right, negative !== (expr.kind === 'subtract'))];
}

const sumOf = ([first, ...others]: readonly Term[], turned: boolean): Expr =>
  others.reduce<Expr>(
    (left, { expr, negative }) => ({ kind: negative === turned ? 'add' : 'subtract', left, right: expr }),
    first.negative === turned ? first.expr : { kind: 'negate', operand: first.expr },
  );

/** Whole for every unknown from 0 up, as its form shows: it has no division, and no exponent that may be negative. */
function staysWhole(expr: Expr, inExponent = false): boolean {
  if (expr.kind === 'number') return expr.value.isInteger();
  if (expr.kind === 'name') return expr.name.replace(/\d/g, '').length === 1;
  if (expr.kind === 'power')
    return staysWhole(expr.left, inExponent) && !isExponential(expr.right) && staysWhole(expr.right, true);
  if (expr.kind === 'call' || expr.kind === 'divide') return false;
  if (inExponent && (expr.kind === 'negate' || expr.kind === 'subtract')) return false;
  return childrenOf(expr).every((part) => staysWhole(part, inExponent));
}

function asMultiple({ statements, names }: Problem, budget: Budget): Multiple | undefined {
  if (statements.length > 1 || names.length !== 2 || statements[0].modulus !== undefined) return undefined;
  const terms = termsOf(difference(statements[0]));
  if (!terms.every(({ expr }) => staysWhole(expr))) return undefined;
  for (const [free, exponent] of [names, names.toReversed()]) {
    const [own, rest] = [true, false].map((has) => terms.filter(({ expr }) => namesIn(expr).has(free) === has));
    if (own.length === 0 || own.some(({ expr }) => isExponential(expr)) || rest.length === 0) continue;
    const linear = toPolynomial(sumOf(own, false), budget);
    const slope = linear.coefficient({ [free]: 1 }).num;
    if (linear.size === 1 && slope !== 0n)
      return { powers: sumOf(rest, slope > 0n), slope: abs(slope), free, exponent };
  }
  return undefined;
}

/** Like 2ⁿ − 1 = 7m, which says that 7 divides 2ⁿ − 1. Undefined for other problems, or past a congruence's limits. */
export function solveAsMultiple(problem: Problem, budget: Budget): Answer | undefined {
  const multiple = asMultiple(problem, budget);
  if (multiple === undefined) return undefined;
  try {
    return answerFor(problem, multiple, budget);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function answerFor(problem: Problem, { powers, slope, free, exponent }: Multiple, budget: Budget): Answer | undefined {
  const { names, conditions, statements } = problem;
  const bounds = intervalsOf(conditions, 2)[names.indexOf(exponent)];
  if ((bounds.least ?? 0n) < 0n || (bounds.most ?? 0n) < 0n) return undefined;
  const modulus = { value: slope, expr: numberExpr(slope) };
  const congruence: CongruenceStatement = { left: powers, right: numberExpr(0n), modulus };
  const solved = solveExponents([congruence], exponent, budget);
  const { progressions } = solved;
  const pointAt = (n: bigint): Vector[] => {
    const { exact } = evaluate(substituted(powers, { [exponent]: n }), budget);
    return exact instanceof Rational ? [names.map((name) => (name === free ? exact.num / slope : n))] : [];
  };
  const { members, more } = firstWithin(progressions, bounds);
  const small = members.filter((n) => n <= LARGEST_EXAMPLE);
  const points = small.flatMap(pointAt).filter((point) => meets(conditions, point));
  const allListed = !more && small.length === members.length;
  const endless = conditions.length === 0 && progressions.some(({ period }) => period > 0n);

  const n = variable(exponent);
  const formula = math`${variable(free)} = ${slope === 1n ? expression(powers) : fraction(expression(powers), slope)}`;
  const kind = say`${variable(free)} is whole ${slope === 1n ? say`for every ${math`${n} ≥ 0`}` : say`exactly when ${written(congruence)}`}.`;
  const result = (): Line[] => {
    if (allListed && points.length === 0)
      return ['There is no solution.', progressions.length === 0 ? kind : say`${kind} No such ${n} meets the bounds.`];
    const examples = math`${unknownsShown(names)} = ${pointsShown(points, allListed ? undefined : 4, !allListed)}`;
    if (allListed) return [examples, say`${kind} There is no other solution.`];
    return [
      say`${progressionsShown(progressions, exponent, names)}, and ${formula}`,
      conditions.length > 0 ? say`${kind} Of those solutions, keep the ones within the bounds.` : kind,
      ...(points.length > 0 ? [examples] : []),
    ];
  };
  const inCongruence = exponentCheck({ ...problem, statements: [congruence], names: [exponent] }, solved, budget);
  const domain = bounds.least === undefined ? [math`${n} ≥ 0`] : [];
  return {
    question: titleOf({ ...problem, inequalities: [...domain, ...problem.inequalities] }),
    result: result(),
    check: check(
      points.length > 0
        ? say`${written(atPoint(statements[0], names, points[0]))}${slope === 1n ? '' : say`; ${inCongruence.line}`}`
        : inCongruence.line,
      inCongruence.passed && points.every((point) => holdsAt(problem, point, budget)),
    ),
    steps: (): Step[] => [[say`The equation gives ${formula}, so ${kind}`], ...(slope === 1n ? [] : solved.steps())],
    value: {
      unknowns: names,
      solvable: points.length > 0 || (conditions.length === 0 && members.length > 0) ? true : allListed ? false : null,
      count: endless ? 'infinite' : allListed ? points.length : null,
      solutions: solutionsValue(points),
      classes: progressions.slice(0, MOST_LISTED).map(({ least, period }) => [least, period]),
    },
  };
}
