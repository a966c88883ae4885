import { type Answer, type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { continuedFraction, decimal, elided } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type CertainExpansion, expandReal } from '../../../src/math/continued-fraction/certain.ts';
import { convergents, lastConvergents } from '../../../src/math/continued-fraction/convergents.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { bitLength, max } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Real, Undecided } from '../../../src/math/real/real.ts';
import { MOST_ROWS, rowsLeftOut } from '../../shared/rows.ts';
import {
  betweenConvergents,
  convergentsLine,
  convergentsStep,
  MOST_SHOWN,
  staircase,
  termsFile,
  titleFor,
} from './shared.ts';

/** Says which fraction the number could not be told from. */
function lookalike({ terms, ball, doubtful }: CertainExpansion, budget: Budget): Line {
  if (ball === undefined) throw new Undecided();
  const candidates = [...(doubtful ? [[...terms, max(doubtful[0], doubtful[1])]] : []), terms].filter(
    (list) => list.length > 0,
  );
  const fractions = candidates
    .map((list) => lastConvergents(list, budget))
    .map(({ p, q }) => Rational.of(p, q, budget));
  const near = fractions.find((candidate) => ball.contains(candidate));
  if (near === undefined) return 'The next term is too large to find.';
  const places = Math.floor((ball.bits - bitLength(ball.radius) - 2) * Math.log10(2));
  return say`It agrees with ${near} to ${places} decimal places. If it is exactly that, ask for the fraction itself: digits alone cannot prove it, so no further term is certain.`;
}

function quotientRows(x: Real, terms: readonly bigint[], budget: Budget): Cell[][] {
  const before = [{ p: 0n, q: 1n }, { p: 1n, q: 0n }, ...convergents(terms.slice(0, MOST_ROWS))];
  return terms.slice(0, MOST_ROWS).map((a, k) => {
    const [older, newer] = [before[k], before[k + 1]];
    const quotient: Real = (bits, time) => {
      const ball = x(bits, time);
      return ball.mul(-older.q).add(older.p).div(ball.mul(newer.q).sub(newer.p));
    };
    return [k, decimal(quotient, 6, budget), a];
  });
}

export function expandOtherReal(x: Real, typed: Formula, count: number, budget: Budget): Answer {
  const expansion = expandReal(x, count, budget);
  const { terms, stopped } = expansion;
  const start =
    terms.length > 0 ? [math`${typed} = ${continuedFraction([...elided(terms, MOST_SHOWN), symbols('…')])}`] : [];
  const known = { question: titleFor(typed), files: () => termsFile(terms), value: { terms, period: [], exact: null } };
  if (stopped === 'time') {
    return {
      ...known,
      result: [...start, say`The time ran out with ${terms.length} of ${count} terms certain.`],
      partial: true,
    };
  }
  if (stopped === 'undecided') return { ...known, result: [...start, lookalike(expansion, budget)] };
  const steps = (): Step[] => [
    [
      say`Take ${math`a_k = ⌊x_k⌋`} and ${math`x_{k+1} = 1/(x_k - a_k)`}. This is done on an upper and a lower bound, and a term counts only when both give it.`,
      table(['k', math`x_k ≈`, math`a_k`], quotientRows(x, terms, budget)),
      ...rowsLeftOut(terms.length),
    ],
    convergentsStep(terms, x, budget),
  ];
  return {
    ...known,
    result: [
      ...start,
      count === 1 ? 'This first term is certain.' : say`These ${count} terms are all certain.`,
      ...convergentsLine(terms, true),
    ],
    check: betweenConvergents(x, terms, budget),
    steps,
    figures: () => staircase(typed, terms, true),
  };
}
