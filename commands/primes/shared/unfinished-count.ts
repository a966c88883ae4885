import type { Answer } from '../../../src/answer/answer.ts';
import type { Formula } from '../../../src/answer/formula.ts';
import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Budget, UNLIMITED } from '../../../src/math/core/budget.ts';
import { BOUNDS_FROM } from '../../../src/math/primes/count/estimates.ts';

/** A count too small for the bounds takes a millisecond, so it is always finished. */
export const budgetFor = (size: bigint, budget: Budget): Budget => (size < BOUNDS_FROM ? UNLIMITED : budget);

export const unfinishedCount = (
  sought: Formula,
  between: readonly bigint[],
): Pick<Answer, 'result' | 'value' | 'partial'> => ({
  result: [
    'The time ran out before the count was finished and checked.',
    say`By Büthe’s bounds on ${math`li x - π(x)`}, it is certain that ${math`${between[0]} ≤ ${sought} ≤ ${between[1]}`}.`,
  ],
  value: { between },
  partial: true,
});
