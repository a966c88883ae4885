import type { Context, Parameter } from '../../../src/command/command.ts';
import { count, option, prime } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { freshPrimes, type PrimeWishes, type TwoPrimes } from '../../../src/math/crypto/two-primes.ts';

/** A modulus of 2,048 bits has 617. */
export const MOST_DIGITS = 620;

export const oddPrime = (description: string, modulusDigits: number): Parameter<bigint | undefined> =>
  option(prime(description, { least: 3n, mostDigits: modulusDigits / 2 }));

export const modulusLength = (most: number): Parameter<number | undefined> =>
  option(count(`How many digits a fresh modulus has, from 3 to ${most}`, 3, most));

export interface PrimeOptions {
  readonly p?: bigint;
  readonly q?: bigint;
  readonly digits?: number;
}

/** The two primes that were given, or else fresh ones. */
export function primesFor(
  { p, q, digits }: PrimeOptions,
  usualDigits: number,
  { random, budget }: Context,
  wishes?: PrimeWishes,
): TwoPrimes {
  if (p === undefined && q === undefined) {
    const fresh = freshPrimes(digits ?? usualDigits, random, budget, wishes);
    if (fresh !== undefined) return fresh;
    throw new InputError('No two primes of that length were found that suit. Ask for more digits, or another e.');
  }
  if (p === undefined || q === undefined) throw new InputError('Give both primes, p= and q=, or neither.');
  if (digits !== undefined)
    throw new InputError('digits= is the length of a fresh modulus. Leave it out with p and q.');
  if (p === q) throw new InputError('p and q must differ: anyone can take the square root of p².');
  return [p, q];
}
