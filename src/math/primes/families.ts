import { type Budget, UNLIMITED } from '../core/budget.ts';
import { max } from '../core/integer.ts';
import { isPrimeWord, WORD } from '../factor/word.ts';
import { isProbablePrime } from './baillie-psw.ts';
import { sieveDepth, unsieved } from './neighbours.ts';
import { primeSegments } from './segmented-sieve.ts';
import { primesUpTo } from './sieve.ts';

/** Every prime, the lesser of each pair of twins, or each q for which 2q + 1 is prime too. */
export type Family = 'all' | 'twin' | 'germain';

/** Up to here a range is sieved completely. Beyond, it is sieved in part and then tested, and must be narrow. */
export const SIEVED_UP_TO: bigint = 10n ** 15n;

export const partnerOf = (p: bigint, family: Family): bigint | undefined =>
  family === 'all' ? undefined : family === 'twin' ? p + 2n : 2n * p + 1n;

const passes = (n: bigint, budget: Budget): boolean => (n < WORD ? isPrimeWord(n) : isProbablePrime(n, budget));

function* primesIn(first: bigint, last: bigint, budget: Budget): Generator<bigint> {
  if (last <= SIEVED_UP_TO) {
    for (const batch of primeSegments(Number(first), Number(last), budget)) for (const p of batch) yield BigInt(p);
  } else {
    for (const n of unsieved(first, last, primesUpTo(sieveDepth(last)), budget)) if (passes(n, budget)) yield n;
  }
}

/** The members from `first` to `last`, ascending; both twins must be in the range. They are probable from 2⁶⁴ on. */
export function* familyIn(family: Family, first: bigint, last: bigint, budget: Budget = UNLIMITED): Generator<bigint> {
  if (last < max(first, 2n)) return;
  let previous: bigint | undefined;
  for (const p of primesIn(max(first, 2n), last, budget)) {
    if (family === 'germain') budget.check();
    if (family === 'all' || (family === 'germain' && passes(2n * p + 1n, budget))) yield p;
    else if (family === 'twin' && previous === p - 2n) yield previous;
    previous = p;
  }
}
