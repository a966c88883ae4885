import { type Answer, type Block, type Cell, check, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { continuedFraction, elided, exactNumber, quadraticNumber } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import {
  completeQuotients,
  evaluateExpansion,
  expandQuadratic,
  type QuadraticForm,
  quadraticForm,
} from '../../../src/math/continued-fraction/periodic.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { Surd } from '../../../src/math/quadratic/surd.ts';
import type { Real } from '../../../src/math/real/real.ts';
import { MOST_ROWS, rowsLeftOut } from '../../shared/rows.ts';
import {
  betweenConvergents,
  convergentsLine,
  convergentsStep,
  MOST_SHOWN,
  simplified,
  staircase,
  termsFile,
  titleFor,
  unrolled,
} from './shared.ts';

const MOST_TERMS = 500_000;
// Folding a longer period back takes gcds of very long numbers, so those are checked by enclosure.
const MOST_FOLDED = 2000;

/** The first `count` complete quotients, each beside its integer part. */
export function quotientsTable(form: QuadraticForm, count: number): Block[] {
  const quotients = completeQuotients(form);
  const rows = Array.from({ length: Math.min(count, MOST_ROWS) }, (_, k): Cell[] => {
    const { P, Q, a } = quotients.next().value;
    return [k, quadraticNumber(P, 1n, form.D, Q), a];
  });
  return [table(['k', math`x_k`, math`a_k`], rows), ...rowsLeftOut(count)];
}

export const TAKE_FLOORS = say`Take ${math`a_k = ⌊x_k⌋`} and ${math`x_{k+1} = 1/(x_k - a_k)`}, clearing the root from each denominator.`;

export function expandSurd(x: Surd, typed: Formula, wanted: number, budget: Budget): Answer {
  const form = quadraticForm(x, budget);
  const { preperiod, period } = expandQuadratic(form, budget, MOST_TERMS);
  const real: Real = (bits) => x.toBall(bits);
  if (period === undefined) {
    const terms = preperiod.slice(0, wanted);
    const outOfTime = preperiod.length < MOST_TERMS;
    return {
      question: titleFor(typed),
      result: [
        math`${simplified(typed, x)} = ${continuedFraction([...terms.slice(0, MOST_SHOWN), symbols('…')])}`,
        say`It is periodic, but the period had not closed after ${preperiod.length} terms, ${outOfTime ? 'when the time ran out' : 'which is the limit'}.`,
      ],
      check: outOfTime ? undefined : betweenConvergents(real, terms, budget),
      steps: () => [[TAKE_FLOORS, ...quotientsTable(form, terms.length)]],
      files: () => termsFile(terms),
      value: { terms, period: null, exact: `${x}` },
      partial: outOfTime,
    };
  }
  const length = preperiod.length + period.length;
  const first = unrolled(preperiod, period, Math.min(MOST_ROWS, Math.max(8, length + 1)));
  const steps = (): Step[] => [
    [TAKE_FLOORS, ...quotientsTable(form, length + 1)],
    [
      say`Now ${math`x_${length} = x_${preperiod.length}`}, so the terms repeat from ${math`a_${preperiod.length}`} on, with period ${period.length}.`,
    ],
    convergentsStep(first, real, budget),
  ];
  return {
    question: titleFor(typed),
    result: [
      math`${simplified(typed, x)} = ${continuedFraction(elided(preperiod, MOST_SHOWN), elided(period, MOST_SHOWN))}`,
      say`The part in round brackets repeats: the period has length ${period.length}.`,
      ...convergentsLine(first, true),
    ],
    check:
      length <= MOST_FOLDED
        ? check(
            say`folding the terms back up gives ${exactNumber(x)}`,
            x.equals(evaluateExpansion(preperiod, period, budget), budget),
          )
        : betweenConvergents(real, unrolled(preperiod, period, length + 100), budget),
    steps,
    figures: () => staircase(typed, first, true),
    files: () => termsFile(preperiod, period),
    value: { terms: preperiod, period, exact: `${x}` },
  };
}
