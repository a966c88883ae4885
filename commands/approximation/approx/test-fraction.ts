import type { Answer } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { RealNumber } from '../../../src/input/numbers.ts';
import { bestFractions } from '../../../src/math/approximation/best-fractions.ts';
import type { Convergent } from '../../../src/math/continued-fraction/convergents.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { refine } from '../../../src/math/real/real.ts';
import { errorOf, miss, quantityOf, rough, signOf, sizeOf } from '../../shared/reals.ts';
import { convergentsStep, neighbourCheck, written } from './one-number.ts';

/** Whether a given fraction is a best approximation, and how fast its error adds up. */
export function testFraction(number: RealNumber, tested: Rational, budget: Budget): Answer {
  const x = quantityOf(number);
  const { num: p, den: q } = tested;
  const { terms, second, closest, tied } = bestFractions(x, q, budget);
  const convergent = second[second.length - 1];
  const isTested = (one?: Convergent): boolean => one?.p === p && one.q === q;
  // Of two whole numbers that are equally near, both are best.
  const kind =
    isTested(convergent) || (q === 1n && isTested(tied)) ? 'second' : isTested(closest) ? 'first' : 'neither';
  const error = errorOf(x, p, q);
  const size = sizeOf(error);
  const drift =
    size instanceof Rational
      ? size.isZero()
        ? undefined
        : size.inverse().round()
      : refine(size, (ball) => Ball.of(1n, ball.bits).div(ball).round(), budget);
  const missOf = (one: Convergent): Line => rough(sizeOf(miss(x, one.p, one.q)), budget);
  const verdicts = {
    second: (): Line =>
      say`It is best of both kinds: no smaller denominator gives so small an error, nor so small a ${math`|qx - p|`}.`,
    first: (): Line =>
      say`It is best of the first kind only: no smaller denominator comes as close, but its ${math`|qx - p|`} is about ${missOf({ p, q })}, and that of ${written(convergent)} is about ${missOf(convergent)}.`,
    neither: (): Line =>
      say`It is not a best approximation: ${written(closest)} is ${isTested(tied) ? 'just as close' : 'closer'}, with an error of about ${rough(sizeOf(errorOf(x, closest.p, closest.q)), budget)}.`,
  };
  const addsUp = drift !== undefined && drift > 1n ? say`, which adds up to 1 in about ${drift} steps` : '';
  const opening =
    drift === undefined
      ? say`${tested} is exact.`
      : say`${tested} is too ${signOf(error, budget) > 0 ? 'small' : 'large'} by about ${rough(size, budget)}${addsUp}.`;
  return {
    question: say`${tested} as an approximation to ${expression(number.expr)}`,
    result: [opening, verdicts[kind]()],
    check: neighbourCheck(x, closest, q, budget),
    steps: () => [
      convergentsStep(x, terms, budget),
      [
        say`With the fractions in between, the closest with a denominator up to ${q} is ${written(closest)}.`,
        verdicts[kind](),
      ],
    ],
    value: { kind, drift, closest: [closest.p, closest.q] },
  };
}
