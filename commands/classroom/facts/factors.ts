import { fraction, math } from '../../../src/answer/formula.ts';
import { productOfPowers } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { product, sum } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { spelledOut } from '../../../src/math/factor/factorization.ts';
import { digitSum } from '../../../src/math/facts/digits.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import { fermatIndex } from '../../../src/math/primes/mersenne.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { isCarmichael } from '../../../src/math/primes/pseudoprimes.ts';
import { fact, when } from './kind.ts';
import { equal, productOf, sumOf } from './wording.ts';

const factorIt = (_: unknown, n: string): string => `/factor ${n}`;

const isSquarefree = ({ factors }: Subject): boolean => factors.every(({ exponent }) => exponent === 1);

export const achilles = fact({
  name: 'achilles',
  census: [39, 1 / 2],
  least: true,
  find({ n, factors }) {
    const exponents = factors.map(({ exponent }) => BigInt(exponent));
    if (n === 1n || exponents.includes(1n) || exponents.reduce((a, b) => gcd(a, b)) > 1n) return undefined;
    const cubed = product(factors.filter(({ exponent }) => exponent % 2 === 1).map(({ prime }) => prime));
    return { squared: isqrt(n / cubed ** 3n), cubed };
  },
  tell: ({ squared, cubed }, n) =>
    say`is a square times a cube without being a power itself: ${math`${n} = ${squared}^2*${cubed}^3`}.`,
  explore: factorIt,
});

export const productInARow = fact({
  name: 'primes-in-a-row',
  census: [28, 1 / 2, -1],
  family: 'primes-in-a-row',
  reach: 18,
  find(subject) {
    const primes = spelledOut(subject.factors);
    return when(primes.length > 1 && primes.every((p, i) => i === 0 || p === nextPrime(primes[i - 1])), primes);
  },
  tell: (primes, n) => say`is a product of ${primes.length} primes in a row: ${equal(n, productOf(primes))}.`,
  explore: (primes, n) => `/factor ${n}${primes.length === 2 && primes[0] > 2n ? ' method=fermat' : ''}`,
});

export const semiprime = fact({
  name: 'semiprime',
  census: [1346, 1, -0.7],
  family: 'primes-in-a-row',
  find: (subject) => (subject.factors.length === 2 && isSquarefree(subject) ? spelledOut(subject.factors) : undefined),
  tell: (primes, n) =>
    say`is the product of just two primes, like the key of the RSA cipher: ${equal(n, productOf(primes))}.`,
  explore: factorIt,
});

export const ruthAaron = fact({
  name: 'ruth-aaron',
  census: [28, 0.55],
  reach: 18,
  find({ n, factors, budget }) {
    if (n < 3n) return undefined;
    const own = spelledOut(factors);
    const theirs = [n + 1n, n - 1n]
      .map((m) => spelledOut(primeFactors(m, budget)))
      .find((primes) => sum(primes) === sum(own));
    return theirs && { own, theirs };
  },
  tell: ({ own, theirs }) =>
    say`has prime factors with the same sum as those of its neighbour ${product(theirs)}: ${equal(sumOf(own), sumOf(theirs))}.`,
  explore: ({ theirs }) => `/factor ${product(theirs)}`,
});

export const giuga = fact({
  name: 'giuga',
  census: [3, 0, 0.5],
  least: true,
  advanced: true,
  reach: 1000,
  find: ({ n, factors }) =>
    when(
      factors.length > 1 && factors.every(({ prime }) => (n / prime) % prime === 1n),
      factors.map(({ prime }) => prime),
    ),
  tell: (primes, n) =>
    say`is a Giuga number, since ${math`${sumOf(primes.map((p) => fraction(1, p)))} - ${fraction(1, n)}`} is a whole number.`,
  explore: factorIt,
});

export const constructible = fact({
  name: 'constructible',
  census: [80, 0, 1.5],
  family: 'constructible',
  find({ n, factors }) {
    const allowed = factors.every(
      ({ prime, exponent }) => prime === 2n || (exponent === 1 && fermatIndex(prime) !== undefined),
    );
    return when(n > 2n && allowed, factors);
  },
  tell(factors, n) {
    const claim = 'is the number of sides of a regular polygon that can be drawn with ruler and compasses';
    if (factors.length === 1) return say`${claim}, being ${n % 2n === 0n ? 'a power of two' : 'a Fermat prime'}.`;
    return say`${claim}, since each odd prime in ${equal(n, productOfPowers(factors))} is a Fermat prime, and comes once.`;
  },
  explore: (_, n) => `/primes polygon ${n}`,
});

export const smith = fact({
  name: 'smith',
  census: [186, 1, -0.5],
  decimal: true,
  reach: 1000,
  find({ digits, factors }) {
    const primes = spelledOut(factors);
    const total = digitSum(digits);
    return when(primes.length > 1 && digitSum(primes.join('')) === total, { primes, total });
  },
  tell: ({ primes, total }) =>
    say`is a Smith number: its digits add up to ${total}, and so do those of its prime factors ${productOf(primes)}.`,
  explore: factorIt,
});

export const carmichael = fact({
  name: 'carmichael',
  census: [5, 0.34],
  family: 'pseudoprime',
  least: true,
  find: ({ n, factors }) => (isCarmichael(n, factors) ? spelledOut(factors) : undefined),
  tell: (primes, n) =>
    say`is a Carmichael number: ${equal(n, productOf(primes))} passes Fermat’s test for primes to every base coprime to it, because ${listOf(primes.map((p) => p - 1n))} all divide ${n - 1n}.`,
  explore: (_, n) => `/primes carmichael ${n}`,
});

export const rootsOfOne = fact({
  name: 'roots-of-one',
  census: [430, 1],
  advanced: true,
  find({ n, factors }) {
    const fromTwos = n % 8n === 0n ? 2 : n % 4n === 0n ? 1 : 0;
    const doublings = fromTwos + factors.filter(({ prime }) => prime > 2n).length;
    return when(doublings >= 4, 1n << BigInt(doublings));
  },
  tell: (count) => say`is a modulus in which 1 has ${count} square roots.`,
  explore: (_, n) => `/sqrtmod 1 mod ${n}`,
});
