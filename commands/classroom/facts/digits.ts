import { join, math, power, symbols } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { factorial } from '../../../src/math/core/integer.ts';
import * as written from '../../../src/math/facts/digits.ts';
import { flight, HAILSTONE_LIMIT, isFlightRecord } from '../../../src/math/facts/hailstone.ts';
import { atLeast, fact, when } from './kind.ts';
import { chainOf, equal, ordinal, sumOf } from './wording.ts';

const digitsOf = (n: bigint): bigint[] => Array.from(`${n}`, BigInt);

export const palindrome = fact({
  name: 'palindrome',
  census: [139, 1 / 2],
  family: 'palindrome',
  decimal: true,
  find: ({ n, digits }) => when(n > 9n && written.isPalindrome(digits), digits.length),
  tell: (length) =>
    length % 2 === 0
      ? say`reads the same backwards and has an even number of digits, so 11 divides it.`
      : say`reads the same backwards.`,
  explore: (_, n) => `/divisible ${n} 11`,
});

export const doublePalindrome = fact({
  name: 'double-palindrome',
  census: [5, 0, 1.5],
  family: 'palindrome',
  decimal: true,
  reach: 100,
  find: ({ n, digits }) =>
    when(n > 9n && written.isPalindrome(digits) && written.isPalindrome(n.toString(2)), n.toString(2)),
  tell: (bits) => say`reads the same backwards, and so does its binary form ${symbols(bits)}.`,
  explore: (_, n) => `/padic ${n} 2`,
});

export const palindromeInBases = fact({
  name: 'palindrome-in-bases',
  census: [151, 1 / 4],
  family: 'palindrome',
  reach: 100,
  find: ({ n }) =>
    atLeast(
      2,
      [2, 3, 4, 5, 6, 7, 8, 9].filter((base) => n >= base * base && written.isPalindrome(n.toString(base))),
    ),
  tell: (bases, n) =>
    say`reads the same backwards when it is written as ${listOf(bases.map((base) => say`${symbols(n.toString(base))} in base ${base}`))}.`,
  explore: (bases, n) => `/padic ${n} ${bases.find((base) => [2, 3, 5, 7].includes(base)) ?? 2}`,
});

export const keith = fact({
  name: 'keith',
  census: [14, 0, 1],
  decimal: true,
  reach: 100,
  find: ({ n }) => (n > 9n ? written.keithSequence(n) : undefined),
  tell: (terms, n) =>
    say`grows from its own digits, when each new term is the sum of the ${`${n}`.length} before it: ${join(elided(terms, 12))}.`,
  explore: (terms, n) => `/calc ${terms.slice(-1 - n.length, -1).join('+')}`,
});

export const repunit = fact({
  name: 'repunit',
  census: [102, 1 / 2],
  family: 'mersenne',
  reach: 100,
  find: ({ n }) => written.asRepunit(n),
  tell: ({ base, length }, n) =>
    say`is written as ${length} ones in base ${base}: ${equal(
      n,
      sumOf(
        Array.from({ length }, (_, i) => (i < 2 ? base ** BigInt(i) : power(base, i))),
        6,
      ),
    )}.`,
  explore: ({ base }, n) => `/order ${base} mod ${n}`,
});

export const narcissistic = fact({
  name: 'narcissistic',
  census: [5, 0, 1],
  decimal: true,
  reach: 60,
  find: ({ n, digitCount }) =>
    when(n > 9n && digitsOf(n).reduce((total, digit) => total + digit ** BigInt(digitCount), 0n) === n, digitCount),
  tell: (length, n) =>
    say`is the sum of the ${length === 3 ? 'cubes' : say`${ordinal(BigInt(length))} powers`} of its own digits: ${equal(n, sumOf(digitsOf(n).map((digit) => power(digit, length))))}.`,
  explore: (length, n) => `/calc ${Array.from(n, (digit) => `${digit}^${length}`).join('+')}`,
});

export const factorion = fact({
  name: 'factorion',
  census: [1, 0],
  decimal: true,
  reach: 7,
  find: ({ n, digits }) => when(n > 9n && written.digitSum(digits, (d) => Number(factorial(BigInt(d)))) === n, digits),
  tell: (_, n) =>
    say`is the sum of the factorials of its own digits: ${equal(n, sumOf(digitsOf(n).map((digit) => math`${digit}!`)))}.`,
  explore: (digits) => `/calc ${[...digits].join('!+')}!`,
});

export const kaprekar = fact({
  name: 'kaprekar',
  census: [10, 0, 2],
  decimal: true,
  reach: 10_000,
  find: ({ n, digitCount }) => written.kaprekarParts(n, digitCount),
  tell: ([left, right], n) =>
    say`comes back when its square is cut in two and added: ${math`${n}^2 = ${n * n}`} and ${math`${left} + ${right} = ${n}`}.`,
  explore: (_, n) => `/calc ${n}^2`,
});

export const automorphic = fact({
  name: 'automorphic',
  census: [6, 0, 1],
  decimal: true,
  reach: 10_000,
  find: ({ n, digitCount }) => when(n > 1n && (n * n - n) % 10n ** BigInt(digitCount) === 0n, digitCount),
  tell: (_, n) => say`reappears at the end of its own square: ${math`${n}^2 = ${n * n}`}.`,
  explore: (length) => `/solve x^2 = x mod 10^${length}`,
});

export const reversalMultiple = fact({
  name: 'reversal-multiple',
  census: [2, 1 / 10],
  decimal: true,
  reach: 10_000,
  least: true,
  find({ n, digits }) {
    const back = BigInt(written.reversed(digits));
    return when(back > n && back % n === 0n, back / n);
  },
  tell: (times, n) => say`turns back to front when it is multiplied: ${math`${times}*${n} = ${times * n}`}.`,
  explore: (times, n) => `/calc ${times}*${n}`,
});

export const digitSumMirror = fact({
  name: 'digit-sum-mirror',
  census: [3, 0],
  family: 'digit-sum',
  decimal: true,
  reach: 5,
  find({ n, digits }) {
    const total = written.digitSum(digits);
    return when(n > 9n && total * BigInt(written.reversed(`${total}`)) === n, total);
  },
  tell: (total, n) =>
    say`is the sum of its digits times that sum written backwards: ${math`${n} = ${total}*${n / total}`}.`,
  explore: (_, n) => `/factor ${n}`,
});

export const harshad = fact({
  name: 'harshad',
  census: [887, 1, -1],
  family: 'digit-sum',
  decimal: true,
  find({ n, digits }) {
    const total = written.digitSum(digits);
    return when(n > 9n && total > 1n && n % total === 0n, total);
  },
  tell: (total, n) => say`is divisible by ${total}, the sum of its digits: ${math`${n} = ${total}*${n / total}`}.`,
  explore: (total, n) => `/divisible ${n} ${total}`,
});

export const happy = fact({
  name: 'happy',
  census: [733, 1],
  decimal: true,
  find: ({ n, digits }) => (n > 1n ? written.happyChain(digits) : undefined),
  tell: (chain, n) =>
    say`is happy: adding the squares of the digits, again and again, leads to 1, by ${chainOf([n, ...chain])}.`,
  explore: ([next]) => `/number ${next}`,
});

function journey(n: bigint): { steps: number; peak: number } {
  const values = flight(n);
  return { steps: values.length - 1, peak: Math.max(...values) };
}

const HAILSTONE_RULE = 'halve if even, else triple and add 1';

export const hailstoneRecord = fact({
  name: 'hailstone-record',
  census: [19, 0, 1],
  family: 'hailstone',
  find: ({ n }) => (n > 9n && n <= HAILSTONE_LIMIT && isFlightRecord(n) ? journey(n) : undefined),
  tell: ({ steps, peak }) =>
    say`takes longer than any smaller number to reach 1 under the rule “${HAILSTONE_RULE}”: ${steps} steps, by way of ${peak}.`,
  explore: ({ peak }) => `/number ${peak}`,
});

export const hailstone = fact({
  name: 'hailstone',
  census: [201, 1],
  family: 'hailstone',
  find({ n }) {
    const trip = n <= HAILSTONE_LIMIT ? journey(n) : undefined;
    return trip && when(trip.peak >= 50n * n, trip);
  },
  tell: ({ steps, peak }) =>
    say`climbs as high as ${peak} under the rule “${HAILSTONE_RULE}”, and reaches 1 after ${steps} steps.`,
  explore: ({ peak }) => `/number ${peak}`,
});
