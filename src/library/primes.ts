import type { Budget } from '../math/core/budget.ts';
import * as factoring from '../math/factor/factor.ts';
import * as powers from '../math/factor/perfect-power.ts';
import * as bailliePsw from '../math/primes/baillie-psw.ts';
import * as counting from '../math/primes/count/count.ts';
import * as nth from '../math/primes/count/nth-prime.ts';
import * as neighbours from '../math/primes/neighbours.ts';
import * as proofs from '../math/primes/prove.ts';
import * as sieve from '../math/primes/segmented-sieve.ts';
import { atLeast, BUDGET, between, checked, INTEGER, NONZERO, POSITIVE } from './checked.ts';

export type { Factorization, PrimeFactor, PrimePower } from '../math/factor/factorization.ts';
export type { PerfectPower } from '../math/factor/perfect-power.ts';
export type { Primality } from '../math/primes/prove.ts';

const ANY_INTEGER = { n: INTEGER, budget: BUDGET };

/** Factors n ≠ 0 as far as the budget allows. What is left is in `unfactored`. */
export const factor: typeof factoring.factor = checked('factor', factoring.factor, { n: NONZERO, budget: BUDGET });

/** The complete factorisation of |n|, or OutOfTime. */
export const primeFactors: typeof factoring.primeFactors = checked('primeFactors', factoring.primeFactors, {
  n: NONZERO,
  budget: BUDGET,
});

/** n ≥ 1 as root^exponent, with the greatest exponent. */
export const perfectPower: (n: bigint, budget?: Budget) => powers.PerfectPower = checked(
  'perfectPower',
  powers.perfectPower,
  { n: POSITIVE, budget: BUDGET },
);

/** The Baillie–PSW test: false is certain, and no composite is known for which it is true. */
export const isProbablePrime: typeof bailliePsw.isProbablePrime = checked(
  'isProbablePrime',
  bailliePsw.isProbablePrime,
  ANY_INTEGER,
);

/** Whether n ≥ 2 is 'composite', a 'proven' prime, or a 'probable' one for which no proof was found in time. */
export const primality: typeof proofs.primality = checked('primality', proofs.primality, {
  n: atLeast(2n),
  budget: BUDGET,
});

/** The least prime above n, probable from 2⁶⁴ on. */
export const nextPrime: typeof neighbours.nextPrime = checked('nextPrime', neighbours.nextPrime, ANY_INTEGER);

/** The greatest prime below n, probable from 2⁶⁴ on; undefined for n ≤ 2. */
export const previousPrime: typeof neighbours.previousPrime = checked(
  'previousPrime',
  neighbours.previousPrime,
  ANY_INTEGER,
);

/** The number of primes up to x ≤ 10¹⁵. */
export const primePi: typeof counting.primePi = checked('primePi', counting.primePi, { x: INTEGER, budget: BUDGET });

/** The n-th prime, of which 2 is the first. */
export const nthPrime: typeof nth.nthPrime = checked('nthPrime', nth.nthPrime, { n: POSITIVE, budget: BUDGET });

const SIEVED = between(0n, 10n ** 15n);
const WIDEST_RANGE = 10n ** 8n;

/** The primes from `from` to `to` ≤ 10¹⁵, both included. The two may be 10⁸ apart. */
export const primesBetween: (from: bigint, to: bigint, budget?: Budget) => bigint[] = checked(
  'primesBetween',
  (from, to, budget) => {
    if (to - from > WIDEST_RANGE) throw new RangeError('primesBetween lists a range of at most 10^8 at a time');
    return sieve.primesBetween(Number(from), Number(to), budget).map(BigInt);
  },
  { from: SIEVED, to: SIEVED, budget: BUDGET },
);
