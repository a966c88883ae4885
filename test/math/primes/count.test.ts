import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OutOfTime } from '../../../src/math/core/budget.ts';
import { COUNT_LIMIT, primePi } from '../../../src/math/primes/count/count.ts';
import { MEISSEL_FROM, meisselCount } from '../../../src/math/primes/count/meissel.ts';
import { NTH_LIMIT, nthPrime } from '../../../src/math/primes/count/nth-prime.ts';
import { isCountOdd } from '../../../src/math/primes/count/parity.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { budgetOfChecks } from '../../support/ask.ts';
import { between } from './reference.ts';

const primes = primesUpTo(3_000_000);
const counted = (x: number) => BigInt(primes.findLastIndex((p) => p <= x) + 1);

// PARI's primepi and prime.
const COUNTS = [
  [4915805, 343013],
  [47837282, 2878952],
  [916570942, 46813425],
  [3136925017, 150717449],
  [9136250380, 417465999],
  [13920086148, 624019485],
  [1e12, 37607912018],
];
const PRIMES = [
  [4949, 48029],
  [340865, 4883269],
  [8814716, 156982283],
  [15719043, 289600081],
  [1e9, 22801763489],
];

test('π(x), its parity and the k-th prime agree with PARI', () => {
  for (const [x, count] of COUNTS) {
    expect([primePi(BigInt(x)), isCountOdd(BigInt(x))]).toEqual([BigInt(count), count % 2 === 1]);
  }
  for (const [k, prime] of PRIMES) expect(nthPrime(BigInt(k))).toBe(BigInt(prime));
});

test('small x and k agree with the sieve', () => {
  const list = primesUpTo(2000);
  for (const x of between(-2, 500)) expect(primePi(BigInt(x))).toBe(BigInt(list.filter((p) => p <= x).length));
  for (const x of between(1, 500)) expect(isCountOdd(BigInt(x))).toBe(list.filter((p) => p <= x).length % 2 === 1);
  expect(between(1, list.length).map((k) => Number(nthPrime(BigInt(k))))).toEqual(list);
});

test('Meissel’s method steps up exactly at a prime', () => {
  fc.assert(
    fc.property(fc.integer({ min: 169, max: primes.length - 1 }), (i) => {
      expect([primes[i] - 1, primes[i]].map((x) => meisselCount(x).count)).toEqual([BigInt(i), BigInt(i + 1)]);
    }),
    { numRuns: 40 },
  );
});

test('Meissel’s method is right on both sides of squares and cubes of primes, where its parts trade numbers', () => {
  const edges = [...[37, 101, 1009, 1723].map((p) => p * p), ...[11, 17, 19, 23, 139].map((p) => p ** 3), 17 ** 4];
  for (const x of [MEISSEL_FROM, ...edges.flatMap((edge) => [edge - 1, edge])]) {
    expect(meisselCount(x).count, `${x}`).toBe(counted(x));
  }
});

test('counting stops with its budget and refuses what is past its limit', () => {
  expect(() => primePi(10n ** 13n, budgetOfChecks(50))).toThrow(OutOfTime);
  expect(() => primePi(COUNT_LIMIT + 1n)).toThrow(RangeError);
  expect(() => nthPrime(NTH_LIMIT + 1n)).toThrow(RangeError);
  expect(() => nthPrime(0n)).toThrow(RangeError);
});
