import { type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { elided, raised } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import { abs } from '../../../src/math/core/integer.ts';
import type { PrimeFactor, PrimePower } from '../../../src/math/factor/factorization.ts';
import { WORD } from '../../../src/math/factor/word.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { primesBetween } from '../../../src/math/primes/segmented-sieve.ts';
import { METHOD_NOTES } from './method-notes.ts';
import type { Solution } from './solve.ts';
import { tell } from './tell.ts';

const MOST_DIVISIONS_TOLD = 10;
const MOST_ROWS = 25;
const SPLITS_IN_FULL = 2;
const MOST_PRIMES_NAMED = 12;
const QUOTIENTS_SHOWN_BELOW = 10n ** 60n;

const howOften = (times: number): Line => ['once', 'twice'][times - 1] ?? say`${times} times`;

/** One step for each prime, as it is done by hand. */
function divisions(n: bigint, found: readonly PrimePower[]): Step[] {
  let [rest, last] = [n, 1n];
  return found.map(({ prime, exponent }, i) => {
    const skipped = primesBetween(Number(last) + 1, Number(prime > last + 30n ? last + 30n : prime - 1n));
    const misses =
      prime > last + 30n
        ? say`No prime ${i === 0 ? 'below' : say`between ${last} and`} ${prime} divides ${rest}. `
        : skipped.length > 0
          ? say`${listOf(skipped)} ${skipped.length > 1 ? 'do' : 'does'} not divide ${rest}. `
          : '';
    const quotient = rest / prime ** BigInt(exponent);
    const power = raised(prime, exponent);
    const equation = quotient === 1n ? math`${rest} = ${power}` : math`${rest} = ${power} * ${quotient}`;
    [rest, last] = [quotient, prime];
    return [
      say`${i === 0 ? 'Divide by the primes in turn. ' : ''}${misses}${prime} goes ${howOften(exponent)}: ${equation}.`,
    ];
  });
}

function divisionTable(found: readonly PrimePower[]): Step {
  const rows = found.slice(0, MOST_ROWS).map(({ prime, exponent }) => [prime, exponent]);
  const more =
    found.length > MOST_ROWS ? [say`The table leaves out ${counted(found.length - MOST_ROWS, 'more prime')}.`] : [];
  return ['Divide by the primes in turn, each as often as it goes.', table(['prime', 'times'], rows), ...more];
}

/** Whether trial division went far enough to show that its rest is prime. */
const provesRest = ({ state: { trial } }: Solution): boolean => nextPrime(BigInt(trial.triedTo)) ** 2n > trial.rest;

function trialSteps(n: bigint, solution: Solution): Step[] {
  const { found, rest, triedTo } = solution.state.trial;
  const byHand = found.length <= MOST_DIVISIONS_TOLD && n < QUOTIENTS_SHOWN_BELOW;
  const steps = byHand || found.length === 0 ? divisions(n, found) : [divisionTable(found)];
  if (rest === 1n || triedTo < 2) return steps;
  const next = nextPrime(BigInt(triedTo));
  if (provesRest(solution)) {
    const tried =
      found.length === 0 && triedTo < 30
        ? say`${listOf(elided(primesBetween(2, triedTo), 12))} ${triedTo > 2 ? 'do' : 'does'} not divide`
        : say`No prime below ${next} divides`;
    return [
      ...steps,
      [
        say`${tried} ${rest}, and ${math`${next}^2 = ${next * next}`} is greater. A composite has a prime no greater than its square root, so ${rest} is prime.`,
      ],
    ];
  }
  return [...steps, [say`No prime below ${next} divides ${found.length > 0 ? say`what is left, ${rest}` : rest}.`]];
}

function primalitySteps(primes: readonly PrimeFactor[], byHandBelow: bigint): Step[] {
  const group = (suits: (factor: PrimeFactor) => boolean, why: (they: string) => Line): Step[] => {
    const members = primes.filter(suits).map(({ prime }) => prime);
    if (members.length === 0) return [];
    const many = members.length > 1;
    return [[say`${listOf(elided(members, MOST_PRIMES_NAMED))} ${many ? 'are' : 'is'} ${why(many ? 'each' : 'it')}.`]];
  };
  return [
    ...group(
      ({ prime }) => prime < byHandBelow,
      (it) => say`prime: ${it} is too small to have two factors that trial division missed`,
    ),
    ...group(
      ({ prime }) => prime >= byHandBelow && prime < WORD,
      (it) => say`prime: ${it} passes tests that no composite below ${math`2^64`} passes`,
    ),
    ...group(
      ({ prime, proven }) => prime >= WORD && proven,
      (it) => say`prime: ${it} passes the Baillie–PSW test, and has then been proven. /isprime shows such a proof`,
    ),
    ...group(
      ({ proven }) => !proven,
      (it) => say`probably prime: ${it} passes the Baillie–PSW test, which is no proof`,
    ),
  ];
}

export function factorWorking(n: bigint, solution: Solution, result: Line): Step[] {
  const { method, state, factors } = solution;
  const { trial, splits, splitsLeftOut, pieces } = state;
  const size = abs(n);
  if (size === 1n)
    return [[say`No prime divides ${n}. Its factorisation is ${n < 0n ? 'the sign and ' : ''}the empty product.`]];
  if (size < 4n) return [[say`The only positive divisors of ${size} are 1 and ${size}, so ${size} is prime.`]];
  const steps: Step[] = n < 0n ? [[say`Set the sign aside: ${math`${n} = -1 * ${size}`}.`]] : [];
  const divided = method === undefined || method === 'trial';
  if (divided) steps.push(...trialSteps(size, solution));
  else if (trial.found.length > 0) {
    const twos = math`${size} = ${raised(2n, trial.found[0].exponent)} * ${trial.rest}`;
    steps.push([say`An odd number is needed for ${METHOD_NOTES[method].name}, so take out the 2s first: ${twos}.`]);
  }
  let inFull = 0;
  for (const split of splits) {
    const told = tell(split);
    steps.push(...(told.steps !== undefined && inFull++ < SPLITS_IN_FULL ? told.steps() : [[told.gist]]));
  }
  if (splitsLeftOut > 0) steps.push([say`The working leaves out ${counted(splitsLeftOut, 'more split')}.`]);
  if (!(divided && provesRest(solution))) {
    const byHandBelow = method === undefined ? BigInt(trial.triedTo) ** 2n : 0n;
    steps.push(...primalitySteps(factors.slice(trial.found.length), byHandBelow));
  }
  for (const { value } of pieces.filter(({ known }) => known === 'composite').slice(0, MOST_PRIMES_NAMED)) {
    steps.push([say`${value} fails the Baillie–PSW test, so it is composite, but it has not been split.`]);
  }
  const collected = factors.length + pieces.length > 1 && factors.length <= MOST_ROWS;
  return collected ? [...steps, [say`So ${result}.`]] : steps;
}
