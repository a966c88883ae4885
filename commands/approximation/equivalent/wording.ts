import type { Answer, Step } from '../../../src/answer/answer.ts';
import { type Formula, fraction, math, matrix } from '../../../src/answer/formula.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type Matrix, type Meeting, matrixOf } from '../../../src/math/approximation/equivalence.ts';
import type { Budget } from '../../../src/math/core/budget.ts';

export type Comparison = Omit<Answer, 'question'>;

export const rowsOf = ([a, b, c, d]: Matrix): bigint[][] => [
  [a, b],
  [c, d],
];

export const determinant = ([a, b, c, d]: Matrix): bigint => a * d - b * c;

export const isUnimodular = (link: Matrix): boolean => determinant(link) ** 2n === 1n;

export function mapFormula([a, b, c, d]: Matrix): Formula {
  const top = polynomial([b, a], 'y');
  return math`x = ${c === 0n && d === 1n ? top : fraction(top, polynomial([d, c], 'y'))}`;
}

export const matrixLine = (link: Matrix): Line =>
  say`The matrix ${matrix(rowsOf(link))} has determinant ${determinant(link)}.`;

export function linkStep({ ofX, ofY }: Meeting, link: Matrix, budget: Budget): Step {
  const [M, N] = [ofX, ofY].map((terms) => matrix(rowsOf(matrixOf(terms, budget))));
  return [
    'The last two convergents before that point are the columns of a matrix that takes the common tail to the number:',
    say`${math`M = ${M}`} for x, and ${math`N = ${N}`} for y.`,
    say`So ${math`M*N^{-1} = ±${matrix(rowsOf(link))}`} takes y to x.`,
  ];
}
