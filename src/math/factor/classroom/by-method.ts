import type { Budget } from '../../core/budget.ts';
import { min, removeFactor } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { isProbablePrime } from '../../primes/baillie-psw.ts';
import { primeDivisors } from '../../primes/trial-division.ts';
import { Ledger } from '../ledger.ts';
import { withKnownFactors } from '../progress.ts';
import type { FactoringState } from '../state.ts';
import type { Trial } from '../trial.ts';
import { type Method, SPLITTERS } from './splitters.ts';

export const TRIAL_GIVES_UP_AT = 1_000_000_000;
// Up to here trial division is left to prove a prime by itself.
const TRIAL_PROVES_TO = 1_000_000;
const TRIAL_STRETCH = 4_000_000;

function divideOut(trial: Trial, prime: bigint): void {
  const { exponent, rest } = removeFactor(trial.rest, prime);
  if (exponent > 0) trial.found.push({ prime, exponent });
  [trial.rest, trial.triedTo] = [rest, Number(prime)];
}

function divideInTurn(trial: Trial, budget: Budget): void {
  for (let tested = 0n; ; ) {
    const last = Number(min(isqrt(trial.rest), BigInt(TRIAL_GIVES_UP_AT)));
    if (trial.triedTo >= last) return;
    if (trial.triedTo >= TRIAL_PROVES_TO && tested !== trial.rest) {
      if (isProbablePrime(trial.rest, budget)) return;
      tested = trial.rest;
    }
    budget.report({ stage: 'trial division', share: trial.triedTo / last });
    const end = Math.min(last, trial.triedTo < TRIAL_PROVES_TO ? TRIAL_PROVES_TO : trial.triedTo + TRIAL_STRETCH);
    const prime = primeDivisors(trial.rest, trial.triedTo + 1, end, budget).next().value;
    if (prime === undefined) trial.triedTo = end;
    else divideOut(trial, prime);
  }
}

/**
 * Splits by one method and no other, once the 2s and any root that it cannot handle are taken out. A piece that the
 * method fails on stays, marked as given up.
 * @throws OutOfTime, leaving the state fit to be passed again
 */
export function runMethod(method: Method, state: FactoringState, outer: Budget): void {
  const [ledger, budget] = [new Ledger(state), withKnownFactors(outer, state)];
  const splitter = method === 'trial' ? undefined : SPLITTERS[method];
  if (state.phase === 'trial') {
    if (splitter === undefined) divideInTurn(state.trial, budget);
    else if (splitter.needs !== 'nothing') divideOut(state.trial, 2n);
    ledger.open();
  }
  for (;;) {
    const piece =
      state.pieces.find(({ known }) => known !== 'composite') ?? state.pieces.find(({ givenUp }) => !givenUp);
    if (piece === undefined) return;
    if (piece.known === 'composite') {
      const find = splitter?.split(piece, budget);
      if (find === undefined) piece.givenUp = true;
      else ledger.split(piece, find);
    } else if (isProbablePrime(piece.value, budget)) ledger.accept(piece);
    else if (splitter?.needs !== 'odd and no power' || !ledger.takeRoot(piece, 2, budget)) piece.known = 'composite';
  }
}
