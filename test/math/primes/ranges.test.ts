import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { recordGaps } from '../../../src/math/primes/gaps.ts';
import { nextPrime, previousPrime, randomPrime } from '../../../src/math/primes/neighbours.ts';
import { primesBetween } from '../../../src/math/primes/segmented-sieve.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { smoothPart } from '../../../src/math/primes/trial-division.ts';
import { budgetOfChecks } from '../../support/ask.ts';
import { between, factorsByTrial, isPrimeByDefinition, PRIMES_NEAR_POWERS_OF_TWO } from './reference.ts';

test('the segmented sieve is right on every small range, and across its segments', () => {
  for (const from of between(-1, 22)) {
    for (const to of [from - 1, from, from + 1, 289]) {
      expect(primesBetween(from, to)).toEqual(between(from, to).filter(isPrimeByDefinition));
    }
  }
  const primes = primesUpTo(16_200);
  for (const from of [...between(0, 19), 289, 16_127, 16_129]) {
    for (const to of [16_127, 16_128, 16_129]) {
      expect(primesBetween(from, to).join()).toBe(primes.filter((p) => from <= p && p <= to).join());
    }
  }
  expect(primesBetween(0, 600_000).join()).toBe(primesUpTo(600_000).join());
});

test('the segmented sieve agrees with Baillie–PSW far out, and with PARI at 10^15', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 2 ** 36 }), (from) => {
      const expected = between(from, from + 300).filter((n) => isProbablePrime(BigInt(n)));
      expect(primesBetween(from, from + 300)).toEqual(expected);
    }),
    { numRuns: 20 },
  );
  expect(primesBetween(1e15 - 130, 1e15 + 100).map((p) => p - 1e15)).toEqual([-123, -117, -53, -11, 37, 91]);
});

test('the next and previous primes are right for every n to 1,500', () => {
  const primes = between(2, 1600).filter(isPrimeByDefinition).map(BigInt);
  for (const n of between(-3, 1500).map(BigInt)) {
    expect([nextPrime(n), previousPrime(n)]).toEqual([primes.find((p) => p > n), primes.findLast((p) => p < n)]);
  }
});

test('they step through PARI’s primes around the word sizes, and over a gap longer than a window', () => {
  for (const [k, offsets] of PRIMES_NEAR_POWERS_OF_TWO) {
    const primes = offsets.map((d) => 2n ** k + BigInt(d));
    expect(primes.slice(0, -1).map((p) => nextPrime(p))).toEqual(primes.slice(1));
    expect(primes.slice(1).map((p) => previousPrime(p))).toEqual(primes.slice(0, -1));
  }
  expect(nextPrime(218209405436543n)).toBe(218209405436543n + 906n);
  expect(previousPrime(218209405436543n + 906n)).toBe(218209405436543n);
});

test('a random prime can be any in its range, and an empty range is refused', () => {
  const random = Random.seeded(1);
  const drawn = new Set(between(1, 200).map(() => randomPrime(89n, 113n, random)));
  expect(drawn).toEqual(new Set([89n, 97n, 101n, 103n, 107n, 109n, 113n]));
  for (const [least, most] of [
    [114n, 126n],
    [-5n, 1n],
    [11n, 7n],
  ]) {
    expect(() => randomPrime(least, most, random)).toThrow(RangeError);
  }
});

test('the smooth part holds just the small prime powers', () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 8n), (n) => {
      expect(smoothPart(n, 500, UNLIMITED).factors).toEqual(factorsByTrial(n).filter(({ prime }) => prime <= 500n));
    }),
  );
});

test('the record gaps are the same however often the search is interrupted', () => {
  const whole = recordGaps(1_400_000);
  expect(whole.records.map(([, gap]) => gap)).toEqual([
    1, 2, 4, 6, 8, 14, 18, 20, 22, 34, 36, 44, 52, 72, 86, 96, 112, 114, 118, 132,
  ]);
  let search = recordGaps(1_400_000, budgetOfChecks(2));
  expect(search.complete).toBe(false);
  while (!search.complete) search = recordGaps(1_400_000, budgetOfChecks(2), search);
  expect(search).toEqual(whole);
});
