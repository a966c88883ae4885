import { type Answer, type Cell, check, type Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { join, math, tuple } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { type AtLevel, bestInTurn, type Method } from '../../../src/math/padic/approximation/best.ts';
import { criterion, qualityOf } from '../../../src/math/padic/approximation/criterion.ts';
import { TooFewDigits } from '../../../src/math/padic/number.ts';
import { firstRows } from '../../shared/rows.ts';
import { undecidedLine, whileDecided } from '../alpha.ts';
import { solveLevel } from './at-level.ts';
import { latticePicture } from './picture.ts';
import { inversionLines, inversionSteps, isConfirmed, type Problem, pairsOf } from './problem.ts';
import { NORM_NAMES, orderCell, orderValue } from './wording.ts';
import { incrementalSteps } from './working.ts';

const MOST_IN_MESSAGE = 14;

function steps(problem: Problem, method: Method, found: readonly AtLevel[]): Step[] {
  const { p } = problem.target;
  const { level } = found[Math.min(found.length, 5) - 1];
  const [opening, ...rest] = method === 'incremental' ? [] : solveLevel(problem, method, level).steps();
  const quality = ({ level: m, best }: AtLevel): Cell[] => [
    m,
    tuple(best[0].pair),
    best[0].atLeast ? '?' : decimal(qualityOf(best[0], p), 2),
    criterion(best[0], p) ? 'best' : best[0].atLeast ? '?' : 'silent',
  ];
  return [
    ...inversionSteps(problem),
    ['Start at level 1. A best pair stays best up to its own order, so go on from the level after that.'],
    ...(opening
      ? [[say`Level ${level} shows how each is found.`, ...opening], ...rest]
      : incrementalSteps(problem, found[found.length - 1].level)),
    ...(problem.norm === 'max'
      ? [
          [
            say`The quality ${math`max(|P|, |Q|)^2/${p}^n`} of a best pair of order n is at most 1. Below 1/2, de Weger’s criterion shows by itself that the pair is best.`,
            ...firstRows(['level', '(P, Q)', 'quality ≈', 'criterion'], found, quality),
          ],
        ]
      : []),
  ];
}

/** The best pairs of one level after another. @throws TooFewDigits if not even the first are known */
export function inTurnAnswer(problem: Problem, method: Method, count: number): Omit<Answer, 'question'> {
  const { alpha, target, norm } = problem;
  const { found, undecided, outOfTime } = whileDecided(bestInTurn(target, norm, method), count);
  const last = found.at(-1);
  if (last === undefined) throw new TooFewDigits(target.precision);
  const row = ({ level, best }: AtLevel): Cell[] => [
    level,
    join(pairsOf(problem, best).map(tuple)),
    orderCell(best[0]),
  ];
  const closing =
    last.best[0].order === Infinity
      ? 'The last is α itself, so there are no more.'
      : undecided
        ? undecidedLine(alpha, last.best[0].order < target.precision ? 'the next' : 'the lattice of the next level')
        : outOfTime
          ? 'The time ran out before the next was found.'
          : 'More follow: terms= lists further.';
  const confirmed = outOfTime
    ? undefined
    : unlessOutOfTime(() => found.every((one) => isConfirmed(problem, one.level, one)));
  const everyPair = found.flatMap(({ level, best }) => pairsOf(problem, best).map((pair) => [level, ...pair]));
  return {
    result: [
      say`The best pairs in the ${NORM_NAMES[norm]}, each from the level at which it becomes best:`,
      ...firstRows(['level', '(P, Q)', 'order'], found, row, MOST_IN_MESSAGE),
      closing,
      ...(confirmed === undefined ? ['There was no time left to check these.'] : []),
      ...inversionLines(problem),
    ],
    partial: confirmed === undefined,
    check:
      confirmed === undefined
        ? undefined
        : check('at each level, a search of the lattice finds nothing shorter', confirmed),
    steps: () => steps(problem, method, found),
    stepFigures: () => {
      const shown = found[Math.min(found.length, 5) - 1];
      return latticePicture(problem, shown.level, shown);
    },
    files: () =>
      found.length > MOST_IN_MESSAGE ? [{ name: 'best.csv', content: csv(['level', 'P', 'Q'], everyPair) }] : [],
    value: {
      best: found.flatMap(({ best }) => pairsOf(problem, best)),
      levels: found.map(({ level, best }) => ({ level, order: orderValue(best[0]), best: pairsOf(problem, best) })),
    },
  };
}
