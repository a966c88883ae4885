import { type Block, type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, join, legendreSymbol, math } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, polynomial } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { min, range, signedMod } from '../../../src/math/core/integer.ts';
import { solutionsBelow } from '../../../src/math/curves/equation.ts';
import type { SweepMethod } from '../../../src/math/curves/sweeps.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { equal } from '../../../src/math/polynomial/dense.ts';
import { PolynomialsMod } from '../../../src/math/polynomial/modular.ts';
import { isPlain } from './equation.ts';
import { type Counted, isSweep, type Problem } from './problem.ts';
import { nearZero, shortcutSteps } from './shortcut-steps.ts';

const ROWS_SHOWN = 23n;

function preparation({ equation, shift, g, p }: Problem): Step[] {
  const right = nearZero(g, p);
  if (isPlain(equation)) {
    return equal(right, equation.f) || equal(g, equation.f)
      ? []
      : [[say`Reduce the coefficients: ${congruence(math`f(x)`, polynomial(right), p)}.`]];
  }
  const divide = equation.c === 1n ? '' : say`Divide by ${equation.c}. `;
  if (shift.length === 0)
    return [
      [say`${divide}That leaves ${congruence(math`y^2`, polynomial(right), p)}. Call the right side ${math`f(x)`}.`],
    ];
  const moved = linearCombination([
    [1n, math`y`],
    [1n, shift.length === 1 ? polynomial(shift) : math`(${polynomial(shift)})`],
  ]);
  return [
    [
      say`${divide}Complete the square: ${congruence(math`(${moved})^2`, polynomial(right), p)}.`,
      say`Moving y does not change the number of solutions, so call the bracket y and the right side ${math`f(x)`}.`,
    ],
  ];
}

function squaresOf(p: bigint): Formula {
  const shown = range(1n, min(p / 2n, ROWS_SHOWN)).map((y) => (y * y) % p);
  return p / 2n > ROWS_SHOWN ? math`${join(shown)}, …` : join(shown);
}

function methodStep(method: SweepMethod, p: bigint): Step {
  const squares =
    p === 3n
      ? 'The only non-zero square is 1.'
      : say`The squares of 1 to ${p / 2n} give all the non-zero squares: ${squaresOf(p)}.`;
  return {
    pairs: [say`Try all ${math`p^2 = ${p * p}`} pairs: for each x, compare ${math`f(x)`} with the square of every y.`],
    list: [
      'List the squares once, and search the list for each value of f.',
      squares,
      say`A search may take ${counted(p / 2n, 'comparison')}, so the work still grows like ${math`p^2`}.`,
    ],
    table: [
      'Tick the squares in a table with a place for each residue.',
      squares,
      'Each value of f then takes one look, so the work grows like p.',
    ],
    euler: [
      say`By Euler’s criterion, ${math`f(x)^${p / 2n}`} is 1 for a non-zero square and −1 for a non-square.`,
      say`Repeated squaring finds the power with no table, so the work grows like ${math`p*log p`}.`,
    ],
  }[method];
}

function sweepSteps({ g, p }: Problem, method: SweepMethod, count: bigint, budget: Budget): Step[] {
  const field = new PolynomialsMod(p);
  const end = min(p, ROWS_SHOWN);
  const solutions = solutionsBelow({ c: 1n, h: [], f: g }, p, end, budget);
  const rows = range(0n, end - 1n).map((x): Cell[] => {
    const value = field.evaluate(g, x);
    const ys = solutions.filter(([at]) => at === x).map(([, y]) => y);
    return method === 'euler'
      ? [x, value, signedMod(powMod(value, p / 2n, p), p), ys.length]
      : [x, value, ys.length, join(ys)];
  });
  const rest: Block[] = end < p ? [say`The table leaves out the other ${p - end} values of x.`] : [];
  return [
    methodStep(method, p),
    [
      'A non-zero square has two roots, 0 has one, and a non-square has none.',
      table([math`x`, math`f(x)`, ...(method === 'euler' ? ['power', 'roots'] : ['roots', math`y`])], rows),
      ...rest,
    ],
    [
      say`The roots number ${math`N = ${count}`}. In terms of Legendre symbols, ${math`N = p + Σ ${legendreSymbol(math`f(x)`, math`p`)}`}, and the sum is ${count - p}.`,
    ],
  ];
}

export function curveSteps(problem: Problem, { method, count, shortcut }: Counted, budget: Budget): Step[] {
  const counting = isSweep(method)
    ? sweepSteps(problem, method, count, budget)
    : shortcut
      ? shortcutSteps(problem, shortcut)
      : [];
  return [...preparation(problem), ...counting];
}
