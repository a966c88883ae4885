import type { Answer, Step } from '../../../src/answer/answer.ts';
import { math, tuple } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { bestFinder, type Method } from '../../../src/math/padic/approximation/best.ts';
import { runMahler } from '../../../src/math/padic/approximation/mahler.ts';
import { type Pair, samePair } from '../../../src/math/padic/approximation/pair.ts';
import {
  latticeBasis,
  reduceBasis,
  type Shortening,
  selectFromBasis,
} from '../../../src/math/padic/approximation/reduce.ts';
import type { Selection } from '../../../src/math/padic/approximation/target.ts';
import { MOST_ROWS } from '../../shared/rows.ts';
import { latticePicture } from './picture.ts';
import { inversionLines, inversionSteps, levelCheck, type Problem, pairsOf, turned } from './problem.ts';
import { NORM_NAMES, normOf, orderCell, orderValue, pairList } from './wording.ts';
import { incrementalSteps, latticeStep, mahlerSteps, reductionStep, selectionStep } from './working.ts';

export interface Solved {
  readonly selection: Selection;
  readonly steps: () => Step[];
  /** What Mahler's own algorithm returns. */
  readonly plain?: Pair;
}

export function solveLevel(problem: Problem, method: Method, level: number): Solved {
  const { target, norm } = problem;
  const told = (selection: Selection, middle: () => Step[]): Solved => ({
    selection,
    steps: () => [latticeStep(problem, level), ...middle(), selectionStep(problem, selection)],
  });
  if (method === 'incremental')
    return told(bestFinder(target, norm, method)(level), () => incrementalSteps(problem, level));
  if (method === 'mahler') {
    const run = runMahler(target, level);
    return { ...told(run, () => mahlerSteps(problem, level, run)), plain: run.plain };
  }
  const first: Shortening[] = [];
  let total = 0;
  const basis = reduceBasis(latticeBasis(target, level), norm, target.budget, (step) => {
    if (++total <= MOST_ROWS) first.push(step);
  });
  return told(selectFromBasis(target, basis, norm), () => [reductionStep(norm, first, total, basis)]);
}

function bestLines(problem: Problem, { nearBest, best }: Selection): Line[] {
  const [first] = best;
  const beaten = nearBest.filter((one) => !best.includes(one));
  const pairs = pairsOf(problem, best);
  const size = say`${NORM_NAMES[problem.norm]} ${normOf(first.pair, problem.norm)}`;
  return [
    pairs.length === 1
      ? say`The best pair is ${math`(P, Q) = ${tuple(pairs[0])}`}, with ${size} and order ${orderCell(first)}.`
      : say`The best pairs (P, Q) are ${pairList(pairs)}, each with ${size} and order ${orderCell(first)}.`,
    ...(first.order === Infinity ? ['P/Q is α itself.'] : []),
    ...(first.order < Infinity && !problem.inverted
      ? [
          say`The order is how many times ${problem.target.p} divides ${math`Qα - P`}, and no shorter pair reaches the level.`,
        ]
      : []),
    ...(first.atLeast ? ['P/Q fits every digit that was given.'] : []),
    ...(beaten.length > 0 ? [say`As short, but of lower order: ${pairList(pairsOf(problem, beaten))}.`] : []),
  ];
}

export function atLevelAnswer(problem: Problem, method: Method | 'plain', level: number): Omit<Answer, 'question'> {
  const { selection, steps, plain } = solveLevel(problem, method === 'plain' ? 'mahler' : method, level);
  const own = method === 'plain' ? plain : undefined;
  const isBest = selection.best.some(({ pair }) => own && samePair(pair, own));
  return {
    result: [
      ...(own
        ? [
            say`Mahler’s own algorithm gives ${tuple(turned(problem, own))}, of order ${orderCell(problem.target.rank(own))}, which is ${isBest ? 'best' : 'not best'} at this level.`,
          ]
        : []),
      ...bestLines(problem, selection),
      ...inversionLines(problem),
    ],
    check: levelCheck(problem, level, selection),
    steps: () => [...inversionSteps(problem), ...steps()],
    figures: () => latticePicture(problem, level, selection),
    value: {
      best: pairsOf(problem, selection.best),
      nearBest: pairsOf(problem, selection.nearBest),
      order: orderValue(selection.best[0]),
      ...(own ? { plain: turned(problem, own) } : {}),
    },
  };
}
