import { type AnswerFile, type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { type Formula, fraction, join, math, symbols, toFormula } from '../../../src/answer/formula.ts';
import { exactNumber } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { convergents, lastConvergents } from '../../../src/math/continued-fraction/convergents.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { bitLength } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import type { Exact } from '../../../src/math/quadratic/surd.ts';
import { type Real, refine } from '../../../src/math/real/real.ts';
import { toText } from '../../../src/render/unicode.ts';
import { errorOf, rough } from '../../shared/reals.ts';
import { MOST_ROWS, rowsLeftOut } from '../../shared/rows.ts';

export const MOST_SHOWN = 60;

export const titleFor = (typed: Formula): Line => say`The continued fraction of ${typed}`;

/** The number as typed, and after it in its simplest form if that looks different. */
export function simplified(typed: Formula, x: Exact): Formula {
  const plain = exactNumber(x);
  return toText(plain) === toText(typed) ? plain : math`${typed} = ${plain}`;
}

/** The first terms of an expansion that goes on with its period for ever. */
export function unrolled(preperiod: readonly bigint[], period: readonly bigint[], count: number): bigint[] {
  return Array.from({ length: count }, (_, k) => preperiod[k] ?? period[(k - preperiod.length) % period.length]);
}

export function convergentsLine(terms: readonly bigint[], goesOn: boolean): Line[] {
  const first = [...convergents(terms.slice(0, 6))]
    .filter(({ p, q }) => bitLength(p * q) < 100)
    .map(({ p, q }) => Rational.of(p, q));
  if (first.length < 2) return [];
  return [say`Convergents: ${join(goesOn || terms.length > first.length ? [...first, symbols('…')] : first)}`];
}

export function convergentsStep(terms: readonly bigint[], x: Real | Rational, budget: Budget): Step {
  const rows = [...convergents(terms.slice(0, MOST_ROWS))].map(({ p, q }, k) => [
    k,
    terms[k],
    fraction(p, q),
    rough(errorOf(x, p, q), budget),
  ]);
  return [
    say`The convergents follow from ${math`p_k = a_k*p_{k-1} + p_{k-2}`}, and the same for q, starting from 0/1 and 1/0.`,
    table(['k', math`a_k`, math`p_k/q_k`, math`x - p_k/q_k ≈`], rows),
    ...rowsLeftOut(terms.length),
  ];
}

/** The numbers that begin with these terms are exactly those between the last convergent and its mediant. */
export function betweenConvergents(x: Real, terms: readonly bigint[], budget: Budget): Check {
  const { p, q, pBefore, qBefore } = lastConvergents(terms, budget);
  const side = (top: bigint, bottom: bigint): number =>
    refine(x, (ball) => ball.mul(bottom).sub(top).sign(), budget, { bits: 2 * bitLength(q) + 64 });
  const line =
    bitLength(p) + bitLength(q) < 200
      ? say`it lies between ${fraction(p, q)} and ${fraction(p + pBefore, q + qBefore)}`
      : 'it lies between the last convergent and its mediant';
  return check(say`${line}, as only numbers with these terms do`, side(p, q) * side(p + pBefore, q + qBefore) < 0);
}

/** The fraction as it is printed in a book, when its first terms are short enough to read. */
export function staircase(number: Formula, terms: readonly bigint[], goesOn: boolean): Figure[] {
  const shown = terms.slice(0, 6);
  if (shown.length < 2 || shown.some((term) => bitLength(term) > 30) || toText(number).length > 30) return [];
  const last = shown[shown.length - 1];
  const bottom = goesOn || terms.length > shown.length ? math`${last} + ⋱` : toFormula(last);
  const nested = shown.slice(0, -1).reduceRight((below, term) => math`${term} + ${fraction(1, below)}`, bottom);
  const alt = `${toText(number)} as a continued fraction that begins ${shown.join(', ')}`;
  return [{ kind: 'typeset', name: 'continued-fraction', alt, lines: [math`${number} = ${nested}`] }];
}

export function termsFile(preperiod: readonly bigint[], period: readonly bigint[] = []): AnswerFile[] {
  if (preperiod.length <= MOST_SHOWN && period.length <= MOST_SHOWN) return [];
  const all = [...preperiod, ...(period.length > 0 ? [`(${period.join(', ')})`] : [])];
  return [{ name: 'terms.txt', content: `[${all.join(', ').replace(/^([^(,]*),/, '$1;')}]\n` }];
}
