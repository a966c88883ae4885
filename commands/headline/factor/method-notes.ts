import { type Line, say } from '../../../src/answer/prose.ts';
import { TRIAL_GIVES_UP_AT } from '../../../src/math/factor/classroom/by-method.ts';
import {
  FERMAT_GIVES_UP_AT,
  type Method,
  RHO_GIVES_UP_AT,
  SMOOTHNESS_GIVES_UP_AT,
} from '../../../src/math/factor/classroom/splitters.ts';

export interface MethodNote {
  /** As it stands in the middle of a sentence. */
  readonly name: string;
  readonly mostDigits: number;
  /** The reason for that limit. */
  readonly why: string;
  /** A number that shows the method well. */
  readonly example: number;
  /** Why it can give up. */
  readonly failure?: Line;
}

const LONG = { mostDigits: 1000, why: 'each step slows as n grows' };
const FOURTH_ROOT = 'its work grows with the fourth root of n';
const SMOOTH = {
  why: 'smooth values become too rare',
  failure: 'every congruence of squares that it found was trivial',
};

export const METHOD_NOTES: Readonly<Record<Method, MethodNote>> = {
  trial: {
    name: 'trial division',
    ...LONG,
    example: 1234567,
    failure: say`it has no prime up to ${TRIAL_GIVES_UP_AT}`,
  },
  fermat: {
    name: 'Fermat’s method',
    ...LONG,
    example: 5959,
    failure: say`no two of its divisors are close enough to its square root to show in ${FERMAT_GIVES_UP_AT} steps`,
  },
  rho: {
    name: 'Pollard’s rho',
    ...LONG,
    example: 8051,
    failure: say`${RHO_GIVES_UP_AT} steps did not part its primes, which suggests that each has over 13 digits`,
  },
  pm1: {
    name: 'Pollard’s p − 1 method',
    ...LONG,
    example: 246082373,
    failure: say`it needs a prime p for which p − 1 is made of prime powers up to ${SMOOTHNESS_GIVES_UP_AT} and at most one prime up to ten times that, and there is none`,
  },
  squfof: {
    name: 'Shanks’s square forms',
    mostDigits: 26,
    why: FOURTH_ROOT,
    example: 11111,
    failure: 'each multiplier led only to trivial divisors',
  },
  classgroup: {
    name: 'Shanks’s class group method',
    mostDigits: 26,
    why: 'its work grows with the fifth root of n',
    example: 8051,
    failure: 'each form led only to a trivial divisor',
  },
  shamir: {
    name: 'Shamir’s method',
    mostDigits: 7,
    why: 'it works on numbers of about n binary digits',
    example: 8051,
  },
  strassen: { name: 'the Pollard–Strassen method', mostDigits: 17, why: FOURTH_ROOT, example: 8051 },
  dixon: { name: 'Dixon’s method', mostDigits: 16, ...SMOOTH, example: 84923 },
  cfrac: { name: 'the continued fraction method', mostDigits: 35, ...SMOOTH, example: 13290059 },
  linear: { name: 'the linear sieve', mostDigits: 20, ...SMOOTH, example: 8051 },
  ecm: { name: 'the elliptic curve method', ...LONG, example: 455839, failure: 'no curve parted its primes' },
  qs: { name: 'the quadratic sieve', mostDigits: 77, ...SMOOTH, example: 87463 },
};

export const ALL_AT_ONCE =
  'with every base tried, all its primes p show at the same step, since their p − 1 end in the same prime';

export const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);
