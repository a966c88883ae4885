import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { continuedFraction, elided } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { lastConvergents } from '../../../src/math/continued-fraction/convergents.ts';
import { type Division, euclidDivisions } from '../../../src/math/continued-fraction/finite.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { MOST_ROWS, rowsLeftOut } from '../../shared/rows.ts';
import { convergentsLine, convergentsStep, MOST_SHOWN, simplified, staircase, termsFile, titleFor } from './shared.ts';

export function expandFraction(x: Rational, typed: Formula, budget: Budget): Answer {
  const terms: bigint[] = [];
  const divisions: Division[] = [];
  for (const division of euclidDivisions(x.num, x.den)) {
    if (terms.push(division.quotient) <= MOST_ROWS) divisions.push(division);
    if (division.remainder === 0n || !budget.expired()) continue;
    return {
      question: titleFor(typed),
      result: [
        math`${typed} = ${continuedFraction([...terms.slice(0, MOST_SHOWN), symbols('…')])}`,
        say`The time ran out after ${terms.length} terms, before the expansion ended.`,
      ],
      files: () => termsFile(terms),
      value: { terms, period: [], exact: x },
      partial: true,
    };
  }
  const { p, q } = lastConvergents(terms, budget);
  const steps = (): Step[] => [
    [
      say`Run Euclid’s algorithm on ${x.num} and ${x.den}. The quotients are the terms.`,
      ...divisions.map(
        ({ dividend, divisor, quotient, remainder }) => math`${dividend} = ${divisor}*${quotient} + ${remainder}`,
      ),
      ...rowsLeftOut(terms.length),
    ],
    convergentsStep(terms, x, budget),
  ];
  return {
    question: titleFor(typed),
    result: [
      math`${simplified(typed, x)} = ${continuedFraction(elided(terms, MOST_SHOWN))}`,
      ...(terms.length > MOST_SHOWN ? [say`It has ${terms.length} terms.`] : []),
      ...convergentsLine(terms, false),
    ],
    check: check(say`folding the terms back up gives ${x}`, p === x.num && q === x.den),
    steps,
    figures: () => staircase(typed, terms, false),
    files: () => termsFile(terms),
    value: { terms, period: [], exact: x },
  };
}
