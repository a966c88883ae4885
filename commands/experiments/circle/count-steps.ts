import { type Block, type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Column, capColumns, squareAndCap } from '../../../src/math/circle/count.ts';
import { circleError } from '../../../src/math/circle/error.ts';
import type { Rational } from '../../../src/math/core/rational.ts';

/** The decimal places of every printed error. */
export const PLACES = 3;

const COLUMNS_SHOWN = 12;

function columnTable(n: bigint, head: readonly Cell[], row: (column: Column) => Cell[]): Block[] {
  const { K, L } = squareAndCap(n);
  const rows: Cell[][] = [];
  for (const column of capColumns(n)) if (rows.push(row(column)) === COLUMNS_SHOWN) break;
  const left = L - K - BigInt(rows.length);
  return [table(head, rows), ...(left > 0n ? [say`The table leaves out ${counted(left, 'more column')}.`] : [])];
}

function rootSteps(n: bigint, points: bigint): Step[] {
  const { K, L } = squareAndCap(n);
  const heights = (points - 1n - 4n * (L + K * K)) / 8n;
  return [
    [
      say`The column at x reaches up to ${math`⌊√{${n} - x^2}⌋`}.`,
      ...columnTable(n, [math`x`, math`${n} - x^2`, 'height'], ({ x, height }) => [x, n - x * x, height]),
    ],
    [
      say`The heights add up to ${heights}, and by symmetry each counts eight times. The origin, the four half-axes and the four quarters of the square give the rest.`,
      math`P = 1 + 4(L + K^2) + 8*${heights} = ${points}`,
    ],
  ];
}

function trompSteps(n: bigint, points: bigint): Step[] {
  const { K } = squareAndCap(n);
  const cap = (points - (2n * K + 1n) ** 2n) / 4n;
  return [
    [
      say`Start at ${math`(L, 0)`} and keep ${math`D = x^2 + y^2 - ${n}`}. A step up adds ${math`2y + 1`} to D, and a step to the left subtracts ${math`2x - 1`}.`,
      say`Go up until ${math`D > 0`}: the column then has ${math`J = 2y - 1`} points. Go left and down one, and repeat.`,
      ...columnTable(n, [math`x`, math`y`, math`D`, math`J`], ({ x, height }) => [
        x,
        height + 1n,
        x * x + (height + 1n) ** 2n - n,
        2n * height + 1n,
      ]),
    ],
    [say`The values of J add up to ${cap}, the points of one cap.`, math`P = ${2n * K + 1n}^2 + 4*${cap} = ${points}`],
  ];
}

export function countSteps(t: Rational, points: bigint, method: 'root' | 'step'): Step[] {
  const n = t.floor();
  const { K, L } = squareAndCap(n);
  const rounding = t.isInteger() ? [] : [[say`${math`x^2 + y^2`} is a whole number, so it can be at most ${n}.`]];
  const square = say`The largest square in the circle has ${math`|x|, |y| ≤ K = ⌊√{${n}/2}⌋ = ${K}`}, and the circle reaches out to ${math`L = ⌊√${n}⌋ = ${L}`}.`;
  const counting: Step[] =
    K === L
      ? [[square], [say`Nothing lies outside that square, so ${math`P = ${2n * K + 1n}^2 = ${points}`}.`]]
      : [
          [
            square,
            say`Around the square lie four equal caps. The one on the right has the columns ${math`K < x ≤ L`}.`,
          ],
          ...(method === 'root' ? rootSteps : trompSteps)(n, points),
        ];
  const comparison = [
    say`Compare with the area: ${math`E = ${points} - π*${t} ≈ ${decimal(circleError(points, t), PLACES)}`}.`,
    say`Gauss showed that E grows no faster than ${math`√t`}. The exponent ${math`1/2`} has since been lowered to below ${math`1/3`}, and cannot go below ${math`1/4`}. That every exponent above ${math`1/4`} will do is a conjecture.`,
  ];
  return [...rounding, ...counting, ...(t.isZero() ? [] : [comparison])];
}
