import { type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { min } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { primePi } from '../../../src/math/primes/count/count.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { leastPrimeDivisor } from '../../../src/math/primes/trial-division.ts';
import { furtherBasesCheck } from '../shared/checks.ts';
import { shortly } from '../shared/wording.ts';
import { divisorFinding, type Finding } from './finding.ts';
import { noAnswer } from './strong.ts';

export const TRIAL_REACH = 100_000_000n;
const SHOWN_UP_TO = 60n;

/** The divisions by the primes up to `last`, which is a divisor or where the search ended. */
export function divisionSteps(n: bigint, last: bigint): Step[] {
  const intro = say`A composite has a prime factor p with ${math`p^2 ≤ n`}, so here ${math`p ≤ ${isqrt(n)}`}.`;
  if (last < 2n) return [[say`${intro} No prime is that small.`]];
  const shown = primesUpTo(Number(min(last, SHOWN_UP_TO))).map(BigInt);
  const found = last > SHOWN_UP_TO && n % last === 0n;
  const hidden = primePi(last) - BigInt(shown.length) - (found ? 1n : 0n);
  const rows = [...shown.map((p) => [p, n % p]), ...(hidden > 0n ? [['…', '…']] : []), ...(found ? [[last, 0n]] : [])];
  const note = hidden > 0n ? [say`Left out: ${counted(hidden, 'more prime')} up to ${last}, with no remainder 0.`] : [];
  return [[intro], ['Divide by each prime in turn.', table([math`p`, math`${shortly(n)} mod p`], rows), ...note]];
}

/** What the primes up to `reach` decide, if anything. */
export function trialFinding(n: bigint, reach: bigint, budget: Budget): Finding | undefined {
  const root = isqrt(n);
  const divisor = leastPrimeDivisor(n, Number(min(root, reach)), budget);
  if (divisor !== undefined) return divisorFinding(n, divisor, 'trial', () => divisionSteps(n, divisor));
  if (root > reach) return undefined;
  return {
    verdict: 'prime',
    method: 'trial',
    evidence: [
      root < 2n
        ? say`Its only positive divisors are 1 and ${n}.`
        : say`No prime up to ${math`⌊√${n}⌋ = ${root}`} divides it.`,
    ],
    check: furtherBasesCheck(n, budget),
    steps: () => [...divisionSteps(n, root), [say`So ${n} is prime.`]],
  };
}

export function byTrialDivision(n: bigint, budget: Budget): Finding {
  const shortOf: Line = say`Trial division stops there, and a proof would have to go on to ${isqrt(n)}.`;
  const passing = {
    method: 'trial',
    passes: say`has no factor up to ${math`10^8`}`,
    ifPrime: say`${shortOf} The number does pass the Baillie–PSW test.`,
    ifComposite: (): Line => shortOf,
    steps: (): Step[] => divisionSteps(n, TRIAL_REACH),
  };
  return trialFinding(n, TRIAL_REACH, budget) ?? noAnswer(n, passing, budget);
}
