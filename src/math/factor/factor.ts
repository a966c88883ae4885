import { type Budget, OutOfTime, UNLIMITED, unlessOutOfTime } from '../core/budget.ts';
import { abs, compare } from '../core/integer.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../primes/baillie-psw.ts';
import type { Factorization, PrimePower } from './factorization.ts';
import { runPipeline } from './pipeline.ts';
import { type FactoringState, initialState, type Piece } from './state.ts';

const repeated = (pieces: readonly Piece[]): bigint[] =>
  pieces.flatMap(({ value, exponent }) => Array<bigint>(exponent).fill(value));

/** What a state for |n| has found. */
export function factorizationOf(n: bigint, { trial, phase, primes, pieces }: FactoringState): Factorization {
  const found: FactoringState['primes'] = [...trial.found, ...primes.toSorted((p, q) => compare(p.prime, q.prime))];
  const factors = found.map(({ prime, exponent, proven = prime < BAILLIE_PSW_PROVEN_BELOW }) => ({
    prime,
    exponent,
    proven,
  }));
  const sign = n < 0n ? -1 : 1;
  if (phase === 'trial') return { sign, factors, unfactored: [trial.rest], untested: [trial.rest] };
  const untested = repeated(pieces.filter(({ known }) => known !== 'composite'));
  return { sign, factors, unfactored: repeated(pieces), untested };
}

/** Factors n ≠ 0 from a state that was made for |n|. The state then holds the working, and what a later call needs. */
export function factorFrom(n: bigint, state: FactoringState, budget: Budget): Factorization {
  if (n === 0n) throw new RangeError('0 has no factorisation');
  unlessOutOfTime(() => runPipeline(abs(n), state, budget));
  return factorizationOf(n, state);
}

/**
 * Factors n ≠ 0 as far as the budget allows. A number below 2^64 is always finished, within about a millisecond.
 * @example factor(-360n).factors.map(({ prime, exponent }) => [prime, exponent]) // [[2n, 3], [3n, 2], [5n, 1]]
 */
export function factor(n: bigint, budget: Budget = UNLIMITED): Factorization {
  return factorFrom(n, initialState(abs(n)), budget);
}

/** The time ran out with n factored only this far. */
export class Unfactored extends OutOfTime {
  readonly n: bigint;
  readonly found: Factorization;

  constructor(n: bigint, found: Factorization) {
    super();
    this.n = n;
    this.found = found;
  }
}

/**
 * The complete factorisation of |n| into (probable) primes, for algorithms that cannot go on without it.
 * @throws OutOfTime
 */
export function primeFactors(n: bigint, budget: Budget = UNLIMITED): readonly PrimePower[] {
  const found = factor(n, budget);
  if (found.unfactored.length > 0) throw new Unfactored(abs(n), found);
  for (const { prime, proven } of found.factors) if (!proven) budget.assumePrime(prime);
  return found.factors;
}
