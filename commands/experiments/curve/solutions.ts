import type { Answer, Block } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { join, tuple } from '../../../src/answer/formula.ts';
import { Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { type CurveEquation, solutionsBelow } from '../../../src/math/curves/equation.ts';
import { LISTED_UP_TO } from './check.ts';
import { equationText } from './equation.ts';

const WRITTEN_OUT = 16n;
const SAMPLE = 100n;
const FILE_MS = 1000;

/** The solutions themselves, if they fit in a line. */
export function solutionLine(equation: CurveEquation, p: bigint, count: bigint): Block[] {
  if (count === 0n || count > WRITTEN_OUT || p > LISTED_UP_TO) return [];
  return [join(solutionsBelow(equation, p, p, UNLIMITED).map(tuple))];
}

function plot(equation: CurveEquation, p: bigint, end: bigint): Figure {
  const points = solutionsBelow(equation, p, end, UNLIMITED).map(([x, y]): Point => [Number(x), Number(y)]);
  const size = Number(p);
  const margin = Math.max(0.5, size / 60);
  const domain = [-margin, size - 1 + margin] as const;
  const mirrored = equation.h.length === 0 && p > 2n;
  const name = `${equationText(equation, '≡')} (mod ${p})`;
  return {
    kind: 'chart',
    name: 'curve',
    title: name,
    subtitle: `${points.length} ${points.length === 1 ? 'solution' : 'solutions'}${end < p ? ` with x < ${end}, as far as the count got` : ''}`,
    alt: `The solutions of ${name}, as dots in a square of side ${p}.`,
    x: { label: 'x', domain, integer: true },
    y: { label: 'y', domain, integer: true },
    equalAspect: true,
    layers: [
      ...(mirrored
        ? [{ mark: 'rule', y: size / 2, dashed: true, colour: 'grey', label: 'mirror line y = p/2' } as const]
        : []),
      { mark: 'points', label: 'solution', colour: 'blue', points },
    ],
  };
}

/** The picture and the CSV of the solutions with x below `end`. For a large p, a sample and no picture. */
export function solutionViews(equation: CurveEquation, p: bigint, end = p): Pick<Answer, 'figures' | 'files'> {
  const small = p <= LISTED_UP_TO;
  return {
    figures: () => (small && end > 0n ? [plot(equation, p, end)] : []),
    files: () => [
      {
        name: small ? 'curve.csv' : `curve-x-below-${SAMPLE}.csv`,
        button: small ? 'CSV' : `CSV for x < ${SAMPLE}`,
        content: csv(['x', 'y'], solutionsBelow(equation, p, small ? p : SAMPLE, new Budget(FILE_MS))),
      },
    ],
  };
}
