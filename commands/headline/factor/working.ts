import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { elided, raised } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import { abs } from '../../../src/math/core/integer.ts';
import type { PrimeFactor } from '../../../src/math/factor/factorization.ts';
import { WORD } from '../../../src/math/factor/word.ts';
import { METHOD_NOTES } from './method-notes.ts';
import type { Solution } from './solve.ts';
import { tell } from './tell.ts';
import { provesRest, trialSteps } from './trial-working.ts';

const SPLITS_IN_FULL = 2;
const MOST_PRIMES_NAMED = 12;
const MOST_PRIMES_COLLECTED = 25;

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
  if (divided) steps.push(...trialSteps(size, trial));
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
  if (!(divided && provesRest(trial))) {
    const byHandBelow = method === undefined ? BigInt(trial.triedTo) ** 2n : 0n;
    steps.push(...primalitySteps(factors.slice(trial.found.length), byHandBelow));
  }
  for (const { value } of pieces.filter(({ known }) => known === 'composite').slice(0, MOST_PRIMES_NAMED)) {
    steps.push([say`${value} fails the Baillie–PSW test, so it is composite, but it has not been split.`]);
  }
  const collected = factors.length + pieces.length > 1 && factors.length <= MOST_PRIMES_COLLECTED;
  return collected ? [...steps, [say`So ${result}.`]] : steps;
}
