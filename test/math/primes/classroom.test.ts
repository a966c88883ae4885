import { expect, test } from 'vitest';
import { UNLIMITED, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { findFlaw } from '../../../src/math/primes/certificate/verify.ts';
import { chainCertificate, growChain } from '../../../src/math/primes/construct.ts';
import {
  fermatIndex,
  isMersennePrime,
  lucasLehmer,
  mersenneExponent,
  PUBLISHED_MERSENNE_EXPONENTS,
  pepin,
} from '../../../src/math/primes/mersenne.ts';
import { pseudoprimesUpTo } from '../../../src/math/primes/pseudoprimes.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { leastWitness, strongTest } from '../../../src/math/primes/witness.ts';
import { budgetOfChecks } from '../../support/ask.ts';
import { between, isPrimeByDefinition, STRONG_PSEUDOPRIMES } from './reference.ts';

test('a prime has no witness, and a composite has at most a quarter of its bases as liars', () => {
  for (let n = 3; n < 300; n += 2) {
    const tests = between(1, n - 1).map((base) => strongTest(BigInt(n), BigInt(base)));
    const liars = tests.filter(({ passed }) => passed).length;
    expect(isPrimeByDefinition(n) ? liars === n - 1 : liars <= (n - 1) / 4, `${n}`).toBe(true);
    const divisors = tests.flatMap(({ divisor }) => (divisor === undefined ? [] : [Number(divisor)]));
    expect(divisors.filter((d) => d === 1 || d === n || n % d !== 0)).toEqual([]);
  }
});

test('the strong pseudoprimes have their known least witnesses', () => {
  expect(STRONG_PSEUDOPRIMES.map((n) => Number(leastWitness(n).base))).toEqual([3, 5, 7, 11, 13, 17, 23, 37, 14, 22]);
});

test('Lucas–Lehmer finds the published exponents, and so does Lucas’s own test where it applies', () => {
  expect(primesUpTo(700).filter((p) => isMersennePrime(p))).toEqual(
    PUBLISHED_MERSENNE_EXPONENTS.filter((p) => p <= 700),
  );
  const original = between(3, 130).filter((s) => s % 4 === 3 && lucasLehmer(s, UNLIMITED, { kept: [] }, 3n) === 0n);
  expect(original).toEqual([3, 7, 19, 31, 107, 127]);
  expect(PUBLISHED_MERSENNE_EXPONENTS.filter(isPrimeByDefinition).length).toBe(52);
});

test('an interrupted Lucas–Lehmer test goes on from its trail', () => {
  const trail = { kept: [] };
  expect(unlessOutOfTime(() => lucasLehmer(1279, budgetOfChecks(700), trail))).toBeUndefined();
  expect(lucasLehmer(1279, budgetOfChecks(700), trail)).toBe(0n);
});

test('Pépin’s test passes just the first Fermat numbers', () => {
  expect(between(1, 10).filter((m) => pepin(m) === 1n << (1n << BigInt(m)))).toEqual([1, 2, 3, 4]);
});

test('Mersenne and Fermat numbers are recognised, and nothing else is', () => {
  const numbers = between(1, 600).map(BigInt);
  expect(numbers.filter((n) => mersenneExponent(n) !== undefined)).toEqual([
    1n,
    3n,
    7n,
    15n,
    31n,
    63n,
    127n,
    255n,
    511n,
  ]);
  expect(numbers.flatMap((n) => (fermatIndex(n) === undefined ? [] : [[n, fermatIndex(n)]]))).toEqual([
    [3n, 0],
    [5n, 1],
    [17n, 2],
    [257n, 3],
  ]);
});

test('a random chain ends in a certified prime of exactly the length asked for', () => {
  const random = Random.seeded(4);
  for (const digits of [...between(2, 30), ...between(2, 8), 77, 120]) {
    const rounds = [];
    growChain(rounds, digits, random);
    const certificate = chainCertificate(rounds);
    expect([`${certificate.prime}`.length, isProbablePrime(certificate.prime)]).toEqual([digits, true]);
    expect(rounds.every(({ F, Q }) => F <= Q && Q <= 2n * F + 1n)).toBe(true);
    expect(findFlaw(certificate)).toBeUndefined();
  }
});

test('pseudoprimes agree with brute force in small bases, and with the known counts', () => {
  const listed = (x, kind, base) => pseudoprimesUpTo(x, kind, base).map(({ n }) => n);
  for (const base of [2, 3, 5, 6, 10, 49]) {
    const passes = (n) => !isPrimeByDefinition(n) && powMod(BigInt(base), BigInt(n - 1), BigInt(n)) === 1n;
    expect(listed(3000, 'fermat', base)).toEqual(between(2, 3000).filter(passes));
  }
  expect(['fermat', 'strong', 'carmichael'].map((kind) => listed(1e6, kind, 2).length)).toEqual([245, 46, 43]);
});
