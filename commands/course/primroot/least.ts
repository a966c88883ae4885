import type { Answer, Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import { rootTrials } from '../../../src/math/arithmetic/primitive-root.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { compare } from '../../../src/math/core/integer.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { probableNote } from '../shared/certainty.ts';
import { listed } from '../shared/listing.ts';
import { orderCheck } from '../shared/order-check.ts';
import { type Cyclic, criterion, lifting, safePrimeRemark, trialTable } from './cyclic.ts';

const LISTED_UNASKED_UP_TO = 24n;

/** The least primitive root, and all of them if they are few or wanted. */
export function leastRoot(cyclic: Cyclic, wantAll: boolean, budget: Budget): Omit<Answer, 'question'> {
  const { m, factors, odd, order, below } = cyclic;
  const trials = odd === undefined ? [] : rootTrials(odd, factors.length > 1, below, budget);
  const root = trials.at(-1)?.candidate ?? m - 1n;
  const [units, count] = [multiplyOut(order), phi(order)];
  const roots =
    wantAll || count <= LISTED_UNASKED_UP_TO
      ? firstPowers(root, m, Number(units))
          .filter((_, k) => gcd(BigInt(k), units) === 1n)
          .sort(compare)
      : undefined;
  const others = say`There are ${math`φ(${units}) = ${count}`} in all${roots ? say`: ${listed(roots, roots.length)}` : ''}.`;
  const steps = (): Step[] =>
    odd === undefined
      ? [[m === 4n ? 'The units are 3 and 3² ≡ 1.' : 'There is only one unit, which is its own first power.']]
      : [
          criterion(cyclic, odd),
          [
            say`Try the units in turn, modulo ${odd.prime}. A power that is 1 rules one out.`,
            ...trialTable(cyclic, odd, trials),
          ],
          [
            say`So ${root} is the least. All of them are the ${math`${root}^k`} with k coprime to ${units}.`,
            ...(odd.prime === m ? [...lifting(root, m, budget).lines, ...safePrimeRemark(cyclic, m)] : []),
          ],
        ];
  return {
    result: [
      say`The least primitive root modulo ${m} is ${root}.`,
      count === 1n ? 'It is the only one.' : others,
      ...probableNote(factors, order),
    ],
    check: orderCheck(root, m, order, budget),
    steps,
    value: { root, count, ...(roots && { roots }) },
  };
}
