import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, fraction, math } from '../../../src/answer/formula.ts';
import {
  continuedFraction,
  decimal,
  exactNumber,
  linearCombination,
  polynomial,
} from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import type { WrittenExpansion } from '../../../src/input/continued-fraction.ts';
import { lastConvergents } from '../../../src/math/continued-fraction/convergents.ts';
import { expandRational } from '../../../src/math/continued-fraction/finite.ts';
import {
  evaluateExpansion,
  expandQuadratic,
  periodEquation,
  quadraticForm,
} from '../../../src/math/continued-fraction/periodic.ts';
import { type Budget, OutOfTime } from '../../../src/math/core/budget.ts';
import { Surd } from '../../../src/math/quadratic/surd.ts';
import { convergentsStep, staircase, unrolled } from './shared.ts';

function periodicSteps({ preperiod, period }: WrittenExpansion, x: Surd, budget: Budget): Step[] {
  const applied = (terms: readonly bigint[]): Formula => {
    const { p, q, pBefore, qBefore } = lastConvergents(terms, budget);
    const line = (slope: bigint, constant: bigint): Formula =>
      linearCombination([
        [slope, math`t`],
        [constant, undefined],
      ]);
    return fraction(line(p, pBefore), line(q, qBefore));
  };
  const [A, B, C] = periodEquation(period, budget);
  return [
    [say`Call the repeating part t. It contains itself, so its convergents give`, math`t = ${applied(period)}`],
    [
      say`So ${math`${polynomial([C, B, A], 't')} = 0`}, and t is the positive root:`,
      math`t = ${exactNumber(evaluateExpansion([], period, budget))}`,
    ],
    ...(preperiod.length > 0
      ? [['Put t after the terms that do not repeat.', math`x = ${applied(preperiod)} = ${exactNumber(x)}`]]
      : []),
  ];
}

/** A finite expansion in the form that does not end in 1. */
function withoutClosingOne(terms: readonly bigint[]): readonly bigint[] {
  return terms.length > 1 && terms.at(-1) === 1n ? [...terms.slice(0, -2), terms[terms.length - 2] + 1n] : terms;
}

export function backToNumber(written: WrittenExpansion, budget: Budget): Answer {
  const { preperiod, period } = written;
  const x = evaluateExpansion(preperiod, period, budget);
  const again =
    x instanceof Surd
      ? expandQuadratic(quadraticForm(x, budget), budget)
      : { preperiod: expandRational(x, budget), period: [] };
  if (again.period === undefined) throw new OutOfTime();
  const compared = preperiod.length + 2 * period.length;
  const [given, found] =
    x instanceof Surd
      ? [unrolled(preperiod, period, compared), unrolled(again.preperiod, again.period, compared)]
      : [withoutClosingOne(preperiod), again.preperiod];
  const typed = continuedFraction(preperiod, period);
  const shorter = again.preperiod.length + again.period.length < preperiod.length + period.length;
  return {
    question: say`The number ${typed}`,
    result: [
      math`x = ${exactNumber(x)}${x instanceof Surd ? math` ≈ ${decimal((bits) => x.toBall(bits), 6, budget)}` : ''}`,
      ...(shorter ? [say`Its shortest form is ${continuedFraction(again.preperiod, again.period)}.`] : []),
    ],
    check: check('expanding it again gives the same continued fraction', given.join() === found.join()),
    steps: () => (x instanceof Surd ? periodicSteps(written, x, budget) : [convergentsStep(preperiod, x, budget)]),
    stepFigures: () =>
      staircase(exactNumber(x), x instanceof Surd ? unrolled(preperiod, period, 6) : preperiod, x instanceof Surd),
    value: { terms: again.preperiod, period: again.period, exact: `${x}` },
  };
}
