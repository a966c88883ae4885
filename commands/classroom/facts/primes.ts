import { fraction, math } from '../../../src/answer/formula.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { isPalindrome, reversed, rotations } from '../../../src/math/facts/digits.ts';
import { FIGURATE, figurateIndex } from '../../../src/math/facts/figurate.ts';
import { isRecord } from '../../../src/math/facts/records.ts';
import { factorialIndex } from '../../../src/math/facts/sequences.ts';
import { goldbachPrimes, runOfPrimes } from '../../../src/math/facts/sieves.ts';
import { COUNTED_BELOW, type Subject } from '../../../src/math/facts/subject.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { primePi } from '../../../src/math/primes/count/count.ts';
import { fermatIndex, mersenneExponent } from '../../../src/math/primes/mersenne.ts';
import { nextPrime, previousPrime } from '../../../src/math/primes/neighbours.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { fact, primeFact, when } from './kind.ts';
import { chainOf, equal, ordinal, sumOf } from './wording.ts';

const allPrime = (subject: Subject, numbers: readonly bigint[]): boolean => numbers.every((m) => subject.isPrime(m));

/** Within this many digits a search for the next prime is certain. */
const CERTAIN_DIGITS = 18;

export const prime = primeFact({
  name: 'prime',
  census: [669, 1, -1],
  find: ({ n, budget }) => ({ index: n < COUNTED_BELOW ? primePi(n, budget) : undefined }),
  tell: ({ index }) => (index === undefined ? say`is prime.` : say`is the ${ordinal(index)} prime.`),
  explore: (_, n) => `/isprime ${n}`,
});

export const mersennePrime = primeFact({
  name: 'mersenne-prime',
  census: [4, 0, 0.3],
  family: 'mersenne',
  find: ({ n }) => mersenneExponent(n),
  tell: (exponent, n) => say`is a Mersenne prime, one less than a power of 2: ${math`${n} = 2^${exponent} - 1`}.`,
  explore: (exponent) => `/isprime 2^${exponent}-1${exponent > 2 ? ' method=lucas-lehmer' : ''}`,
});

export const fermatPrime = primeFact({
  name: 'fermat-prime',
  census: [4, 0],
  family: 'constructible',
  find: ({ n }) => fermatIndex(n),
  tell: (m, n) =>
    say`is a Fermat prime, ${math`${n} = 2^${2 ** m} + 1`}, so a regular polygon with that many sides can be drawn with ruler and compasses.`,
  explore: (m, n) => `/isprime ${n}${m > 0 ? ' method=pepin' : ''}`,
});

export const factorialPrime = primeFact({
  name: 'factorial-prime',
  census: [2, 0, 0.3],
  reach: 3000,
  find({ n }) {
    const [below, above] = [n - 1n, n + 1n].map((m) => (m < 24n ? undefined : factorialIndex(m)));
    if (below !== undefined) return { k: below, offset: 1n };
    return above === undefined ? undefined : { k: above, offset: -1n };
  },
  tell: ({ k, offset }, n) =>
    say`is a prime next to a factorial: ${equal(n, offset > 0n ? math`${k}! + 1` : math`${k}! - 1`)}.`,
  explore: (_, n) => `/isprime ${n}`,
});

export const twinPrime = primeFact({
  name: 'twin-prime',
  census: [251, 1, -2],
  family: 'twin',
  reach: 1000,
  find: (subject) => [subject.n + 2n, subject.n - 2n].find((twin) => subject.isPrime(twin)),
  tell: (twin) => say`is a twin prime: ${twin}, just 2 away, is prime too.`,
  explore: (twin) => `/primes list ${twin > 100n ? twin - 100n : 2n} ${twin + 100n} kind=twin`,
});

export const quadruplet = primeFact({
  name: 'prime-quadruplet',
  census: [36, 1, -4],
  family: 'twin',
  reach: 300,
  find(subject) {
    const start = subject.n - (subject.n % 10n);
    const four = [1n, 3n, 7n, 9n].map((digit) => start + digit);
    return when(allPrime(subject, four), four);
  },
  tell: (four) => say`is one of four primes in a single ten, as many as there is room for: ${listOf(four)}.`,
  explore: ([first]) => `/primes list ${first - 1n} ${first + 99n}`,
});

export const betweenTwins = fact({
  name: 'between-twins',
  census: [126, 1, -2],
  reach: 1000,
  find: (subject) => when(subject.n % 2n === 0n && allPrime(subject, [subject.n - 1n, subject.n + 1n]), subject.n - 1n),
  tell: (below) => say`sits between the twin primes ${below} and ${below + 2n}.`,
  explore: (below) => `/primes list ${below > 100n ? below - 100n : 2n} ${below + 100n} kind=twin`,
});

function doublings(subject: Subject): bigint[] {
  const chain = [subject.n];
  for (let next = 2n * subject.n + 1n; subject.isPrime(next); next = 2n * next + 1n) chain.push(next);
  return chain;
}

export const germain = primeFact({
  name: 'sophie-germain',
  census: [115, 1, -2],
  family: 'germain',
  reach: 1000,
  find: (subject) => doublings(subject).at(1),
  tell: (safe, n) => say`is a Sophie Germain prime: ${math`2*${n} + 1 = ${safe}`} is prime as well.`,
  explore: (safe) => `/isprime ${safe}`,
});

export const cunningham = primeFact({
  name: 'cunningham-chain',
  census: [28, 1, -3],
  family: 'germain',
  reach: 1000,
  find(subject) {
    const chain = doublings(subject);
    return when(chain.length >= 3, chain);
  },
  tell: (chain) => say`starts a chain of ${chain.length} primes, each twice the last plus 1: ${chainOf(chain)}.`,
  explore: (chain) => `/factor ${2n * chain[chain.length - 1] + 1n}`,
});

export const balancedPrime = primeFact({
  name: 'balanced-prime',
  census: [40, 1, -2],
  reach: CERTAIN_DIGITS,
  find: ({ n }) => when(previousPrime(n) === 2n * n - nextPrime(n), nextPrime(n) - n),
  tell: (gap, n) =>
    say`is a prime halfway between the primes on either side: ${equal(n, fraction(math`${n - gap} + ${n + gap}`, 2))}.`,
  explore: (_, n) => `/primes next ${n}`,
});

export const gapRecord = primeFact({
  name: 'gap-record',
  census: [8, 0, 1],
  family: 'gap',
  reach: 6,
  find(subject) {
    const gapAfter = (m: bigint): bigint | undefined => (subject.isPrime(m) ? nextPrime(m) - m : undefined);
    return when(subject.n > 5n && isRecord(subject.n, gapAfter, subject.budget), nextPrime(subject.n));
  },
  tell: (next, n) =>
    say`is a prime followed by a longer gap than any before it: the next prime is ${next}, ${next - n} on.`,
  explore: (next) => `/primes gaps ${next}`,
});

export const longGap = primeFact({
  name: 'long-gap',
  census: [51, 1, -1],
  family: 'gap',
  reach: CERTAIN_DIGITS,
  find: ({ n, digitCount }) => when(nextPrime(n) - n >= 4 * digitCount + 2, nextPrime(n)),
  tell: (next, n) => say`is the last prime before ${next - n - 1n} composite numbers in a row. The next is ${next}.`,
  explore: (_, n) => `/primes next ${n}`,
});

export const eulerPrime = primeFact({
  name: 'euler-prime',
  census: [64, 1 / 2, -1],
  find: ({ n }) => figurateIndex(FIGURATE.euler, n, 0n),
  tell: (k, n) =>
    say`is one of the primes from Euler’s formula ${math`x^2 + x + 41`}: ${math`${n} = ${k}^2 + ${k} + 41`}.`,
  explore: (_, n) => `/solve x^2 + x + 41 = 0 mod ${n}`,
});

export const emirp = primeFact({
  name: 'emirp',
  census: [147, 1, -2],
  family: 'prime-digits',
  decimal: true,
  reach: 1000,
  find(subject) {
    const back = BigInt(reversed(subject.digits));
    return when(back !== subject.n && subject.isPrime(back), back);
  },
  tell: (back) => say`is a prime that gives another prime when it is written backwards, ${back}.`,
  explore: (back) => `/isprime ${back}`,
});

export const palindromicPrime = primeFact({
  name: 'palindromic-prime',
  census: [16, 1 / 2, -1],
  family: 'palindrome',
  decimal: true,
  find: ({ n, digits }) => when(n > 9n && isPalindrome(digits), true),
  tell: () => say`is a prime that reads the same backwards.`,
  explore: (_, n) => `/isprime ${n}`,
});

export const circularPrime = primeFact({
  name: 'circular-prime',
  census: [16, 0, 1],
  family: 'prime-digits',
  decimal: true,
  reach: CERTAIN_DIGITS,
  find(subject) {
    const turns = rotations(subject.digits).slice(1);
    return when(subject.n > 99n && allPrime(subject, turns), turns);
  },
  tell: (turns) => say`is a prime that stays prime as its digits go round: ${listOf(turns)}.`,
  explore: ([turn]) => `/isprime ${turn}`,
});

export const truncatablePrime = primeFact({
  name: 'truncatable-prime',
  census: [25, 0, 1],
  decimal: true,
  reach: CERTAIN_DIGITS,
  find(subject) {
    const starts = Array.from(subject.digits, (_, i) => subject.n / 10n ** BigInt(i));
    return when(subject.n > 99n && allPrime(subject, starts), starts);
  },
  tell: (starts) => say`is a prime that stays prime as digits drop off its end: ${chainOf(starts)}.`,
  explore: (_, n) => `/isprime ${n}`,
});

export const wieferich = primeFact({
  name: 'wieferich',
  census: [2, 0],
  reach: 100,
  least: true,
  find: ({ n, budget }) => when(powMod(2n, n - 1n, n * n, budget) === 1n, true),
  tell: (_, n) =>
    say`is a Wieferich prime, for which Fermat’s little theorem holds even modulo its square: ${math`2^${n - 1n} ≡ 1 (mod ${n}^2)`}.`,
  explore: (_, n) => `/order 2 mod ${n}^2`,
});

export const wilson = primeFact({
  name: 'wilson',
  census: [3, 0],
  advanced: true,
  reach: 5,
  find({ n }) {
    let residue = 1n;
    for (let k = 2n, square = n * n; k < n; k++) residue = (residue * k) % square;
    return when(residue === n * n - 1n, true);
  },
  tell: (_, n) =>
    say`is a Wilson prime, for which Wilson’s theorem holds even modulo its square: ${math`${n - 1n}! ≡ -1 (mod ${n}^2)`}.`,
  explore: (_, n) => `/residues ${n}`,
});

export const primesInARow = fact({
  name: 'sum-of-three-primes',
  census: [261, 1, -1],
  family: 'run-of-primes',
  reach: CERTAIN_DIGITS,
  find({ n }) {
    if (n < 10n) return undefined;
    // The middle one of the three is a prime next to n/3.
    const above = nextPrime(n / 3n);
    return [previousPrime(above) ?? 3n, above]
      .map((middle) => [previousPrime(middle) ?? 0n, middle, nextPrime(middle)])
      .find(([a, b, c]) => a + b + c === n);
  },
  tell: (three, n) => say`is a sum of three primes in a row: ${equal(n, sumOf(three))}.`,
  explore: ([first, , last]) => `/primes list ${first} ${last}`,
});

export const longRunOfPrimes = fact({
  name: 'run-of-primes',
  census: [898, 1],
  family: 'run-of-primes',
  reach: 6,
  find: ({ n }) => runOfPrimes(Number(n), 12)?.map(BigInt),
  tell: (run, n) => say`is a sum of ${run.length} primes in a row: ${equal(n, sumOf(run, 6))}.`,
  explore: (run) => `/primes list ${run[0]} ${run.at(-1)}`,
});

export const goldbachRecord = fact({
  name: 'goldbach-record',
  census: [38, 0.35],
  family: 'goldbach',
  reach: 4,
  find({ n, budget }) {
    if (n < 10n || n % 2n === 1n) return undefined;
    const primes = primesUpTo(Number(n));
    const ways = (m: bigint): number | undefined =>
      m % 2n === 0n ? goldbachPrimes(Number(m), primes).length : undefined;
    return isRecord(n, ways, budget) ? goldbachPrimes(Number(n), primes).map(BigInt) : undefined;
  },
  tell: (lesser, n) =>
    say`is a sum of two primes in ${lesser.length} ways, more than any smaller number: ${equal(n, ...[lesser[0], lesser[lesser.length - 1]].map((p) => math`${p} + ${n - p}`))}${lesser.length > 2 ? ', among others' : ''}.`,
  explore: (_, n) => `/primes list 2 ${n}`,
});

export const goldbach = fact({
  name: 'goldbach',
  census: [2499, 1],
  family: 'goldbach',
  reach: 40,
  find(subject) {
    if (subject.n < 4n || subject.n % 2n === 1n) return undefined;
    let small = 2n;
    while (small < subject.n && !subject.isPrime(subject.n - small)) small = nextPrime(small);
    return when(small < subject.n, small);
  },
  tell: (small, n) =>
    say`is a sum of two primes, like every even number above 2 that has been tried: ${math`${n} = ${small} + ${n - small}`}.`,
  explore: (_, n) => `/primes previous ${n}`,
});
