import { type Answer, type Block, check } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { sum } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { type CurveEquation, completedSquare, solutionsBelow } from '../../../src/math/curves/equation.ts';
import { genusOf } from '../../../src/math/curves/invariants.ts';
import { hasseBound } from '../../../src/math/curves/mestre.ts';
import { pointsAtInfinity } from '../../../src/math/curves/structure.ts';
import { degree, evaluate } from '../../../src/math/polynomial/dense.ts';
import { checkCount } from './check.ts';
import { equationFormula } from './equation.ts';
import { type Counted, METHOD_NAMES, type Problem, type Unfinished } from './problem.ts';
import { solutionLine, solutionViews } from './solutions.ts';
import { curveSteps } from './steps.ts';

const questionOf = (equation: CurveEquation, p: bigint): Line =>
  say`Solutions of ${math`${equationFormula(equation, '≡')} (mod ${p})`}`;

const headline = (count: bigint): Line =>
  count === 0n
    ? say`There is no solution: ${math`N = 0`}.`
    : say`There ${count === 1n ? 'is' : 'are'} ${math`N = ${count}`} ${count === 1n ? 'solution' : 'solutions'}.`;

const isCubic = (equation: CurveEquation): boolean => degree(completedSquare(equation)) === 3;

/** What kind of curve it is, and how far N is from p. */
function verdict({ equation, g, root, p }: Problem, count: bigint): Block[] {
  const typed = degree(completedSquare(equation));
  const dropped =
    degree(g) < typed
      ? say`Modulo p ${g.length === 0 ? 'the right side is 0' : say`the degree drops to ${degree(g)}`}. `
      : '';
  const gap = typed === 3 || degree(g) === 3 ? math`p - N = ${p - count}` : math`N - p = ${count - p}`;
  const polynomial = equation.h.length === 0 ? 'The polynomial' : 'With the square in y completed, the right side';
  if (degree(root) > 0)
    return [say`${dropped}${polynomial} has a repeated root modulo p, so the curve is singular. Here ${gap}.`];
  if (degree(g) < 3) return [say`${dropped}Here ${gap}.`];
  const [genus, atInfinity] = [genusOf(g), BigInt(pointsAtInfinity(g, p))];
  const factor = BigInt(2 * genus);
  const bound = math`|a_p| ≤ ⌊${factor}√p⌋ = ${isqrt(factor * factor * p)}`;
  const trace = p + 1n - count - atInfinity;
  if (degree(g) === 3) {
    return [
      say`${dropped}With the point at infinity, the elliptic curve has ${counted(count + 1n, 'point')}.`,
      say`Its trace is ${math`a_p = p - N = ${trace}`}, within Hasse’s bound ${bound}.`,
    ];
  }
  return [
    say`${dropped}The curve has genus ${genus}. With ${atInfinity === 0n ? 'none' : atInfinity} at infinity, it has ${counted(count + atInfinity, 'point')}.`,
    say`So ${math`a_p = p + 1 - ${count + atInfinity} = ${trace}`}, within ${genus === 1 ? 'Hasse' : 'Weil'}’s bound ${bound}.`,
  ];
}

export function countedAnswer(problem: Problem, result: Counted, notes: readonly Line[], budget: Budget): Answer {
  const { equation, g, p } = problem;
  const { count, method } = result;
  const confirmation = unlessOutOfTime(() => checkCount(problem, result, budget));
  return {
    question: questionOf(equation, p),
    result: [
      headline(count),
      ...solutionLine(equation, p, count),
      ...verdict(problem, count),
      ...notes,
      ...(confirmation === undefined ? ['The time ran out before the count could be checked.'] : []),
    ],
    check: confirmation,
    steps: () => curveSteps(problem, result, budget),
    ...solutionViews(equation, p),
    value: { affine: count, trace: isCubic(equation) || degree(g) === 3 ? p - count : null, method },
    partial: confirmation === undefined,
  };
}

export function unfinishedAnswer({ equation, g, root, p }: Problem, { method, sweep, resume }: Unfinished): Answer {
  const smoothCubic = degree(g) === 3 && degree(root) === 0;
  return {
    question: questionOf(equation, p),
    result: [
      `The time ran out while counting by ${METHOD_NAMES[method]}.`,
      ...(sweep?.reached
        ? [say`So far, ${math`x < ${sweep.reached}`} gives ${counted(sweep.count, 'solution')}.`]
        : []),
      ...(smoothCubic ? [say`By Hasse’s theorem, ${math`${p - hasseBound(p)} ≤ N ≤ ${p + hasseBound(p)}`}.`] : []),
    ],
    ...solutionViews(equation, p, BigInt(sweep?.reached ?? 0)),
    value: { affine: null, trace: null, method },
    partial: true,
    resume,
  };
}

/** Squares cannot be completed modulo 2, and there are only four pairs. */
export function answerModuloTwo(equation: CurveEquation, budget: Budget): Answer {
  const count = BigInt(solutionsBelow(equation, 2n, 2n, budget).length);
  const linear = sum(
    [0n, 1n].map((x) => (evaluate(equation.h, x) % 2n === 0n ? 1n : evaluate(equation.f, x) % 2n === 0n ? 2n : 0n)),
  );
  return {
    question: questionOf(equation, 2n),
    result: [
      headline(count),
      ...solutionLine(equation, 2n, count),
      ...(isCubic(equation) ? [say`Here ${math`p - N = ${2n - count}`}.`] : []),
    ],
    check: check(
      say`since ${math`y^2 ≡ y`}, the equation is linear in y, and solving it also gives ${linear}`,
      linear === count,
    ),
    steps: () => [
      [
        say`Modulo 2 there are only four pairs, so no other method is needed. Trying each finds ${counted(count, 'solution')}.`,
      ],
    ],
    ...solutionViews(equation, 2n),
    value: { affine: count, trace: isCubic(equation) ? 2n - count : null, method: 'pairs' },
  };
}
