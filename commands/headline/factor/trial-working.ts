import { type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { raised } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import type { Trial } from '../../../src/math/factor/trial.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { primesBetween } from '../../../src/math/primes/segmented-sieve.ts';

const MOST_DIVISIONS_TOLD = 10;
const MOST_ROWS = 25;
const QUOTIENTS_SHOWN_BELOW = 10n ** 60n;
const LONGEST_RUN_LISTED = 30;

const howOften = (times: number): Line => ['once', 'twice'][times - 1] ?? say`${times} times`;

/** That the primes after `last` and up to `end` do not divide n; nothing if there are none. */
function misses(n: bigint, last: number, end: number): Line {
  if (end > last + LONGEST_RUN_LISTED) return say`No prime from ${nextPrime(BigInt(last))} to ${end} divides ${n}. `;
  const primes = primesBetween(last + 1, end);
  return primes.length === 0 ? '' : say`${listOf(primes)} ${primes.length > 1 ? 'do' : 'does'} not divide ${n}. `;
}

/** One step for each prime, as it is done by hand. */
function divisions(n: bigint, found: readonly PrimePower[]): Step[] {
  let [rest, last] = [n, 1];
  return found.map(({ prime, exponent }, i) => {
    const quotient = rest / prime ** BigInt(exponent);
    const power = raised(prime, exponent);
    const equation = quotient === 1n ? math`${rest} = ${power}` : math`${rest} = ${power} * ${quotient}`;
    const opening = say`${i === 0 ? 'Try the primes in turn. ' : ''}${misses(rest, last, Number(prime) - 1)}`;
    [rest, last] = [quotient, Number(prime)];
    return [say`${opening}Divide by ${prime}, ${howOften(exponent)}: ${equation}.`];
  });
}

function divisionTable(found: readonly PrimePower[]): Step {
  const rows = found.slice(0, MOST_ROWS).map(({ prime, exponent }) => [prime, exponent]);
  const more = found.length - MOST_ROWS;
  return [
    'Divide by the primes in turn, each as often as it goes.',
    table(['prime', 'times'], rows),
    ...(more > 0 ? [say`The table leaves out ${counted(more, 'more prime')}.`] : []),
  ];
}

/** Whether trial division went far enough to show that its rest is prime. */
export const provesRest = ({ triedTo, rest }: Trial): boolean => nextPrime(BigInt(triedTo)) ** 2n > rest;

export function trialSteps(n: bigint, trial: Trial): Step[] {
  const { found, rest, triedTo } = trial;
  const byHand = found.length === 0 || (found.length <= MOST_DIVISIONS_TOLD && n < QUOTIENTS_SHOWN_BELOW);
  const steps = byHand ? divisions(n, found) : [divisionTable(found)];
  if (rest === 1n || triedTo < 2) return steps;
  if (!provesRest(trial)) {
    return [
      ...steps,
      [say`No prime up to ${triedTo} divides ${found.length > 0 ? say`what is left, ${rest}` : rest}.`],
    ];
  }
  const next = nextPrime(BigInt(triedTo));
  const failed = misses(rest, Number(found.at(-1)?.prime ?? 1n), triedTo);
  const reason = say`Any prime of ${rest} is now at least ${next}, and ${math`${next}^2 > ${rest}`}, so there is no room for two`;
  return [...steps, [say`${failed}${reason}: ${rest} is prime.`]];
}
