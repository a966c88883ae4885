import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { abs, compare } from '../../../src/math/core/integer.ts';
import { triangleWithArea } from '../../../src/math/facts/quadratic.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import * as sums from '../../../src/math/facts/sums.ts';
import { atLeast, fact, when } from './kind.ts';
import { equal, series, sumOfPowers } from './wording.ts';

const MOST_WAYS_SHOWN = 4;

function ways(pairs: readonly sums.Pair[], exponent: number, n: bigint) {
  const shown = pairs.slice(0, n > 10n ** 12n ? 2 : MOST_WAYS_SHOWN);
  const equation = equal(n, ...shown.map((pair) => sumOfPowers(pair, exponent)));
  return shown.length < pairs.length ? say`${equation}, and ${pairs.length - shown.length} more` : equation;
}

const cubePairs = ({ n, divisors }: Subject): sums.Pair[] | undefined => divisors && sums.twoCubes(n, divisors);

export const taxicab = fact({
  name: 'taxicab',
  census: [2, 1 / 3, 1],
  family: 'two-cubes',
  least: true,
  reach: 100,
  find: (subject) => atLeast(2, cubePairs(subject)),
  tell: (pairs, n) => say`is a sum of two positive cubes in ${pairs.length} ways: ${ways(pairs, 3, n)}.`,
  explore: (_, n) => `/arith ${n}`,
});

export const twoCubes = fact({
  name: 'two-cubes',
  census: [126, 2 / 3],
  family: 'two-cubes',
  reach: 100,
  find: (subject) => cubePairs(subject)?.at(0),
  tell: (pair, n) => say`is a sum of two cubes, so ${pair[0] + pair[1]} divides it: ${ways([pair], 3, n)}.`,
  explore: (_, n) => `/factor ${n}`,
});

export const threeCubes = fact({
  name: 'three-cubes',
  census: [584, 1],
  family: 'two-cubes',
  reach: 7,
  find: ({ n }) => sums.threeCubes(Number(n)),
  tell: (bases, n) => say`is a sum of three positive cubes: ${equal(n, sumOfPowers(bases, 3))}.`,
  explore: (bases) => `/calc ${bases.join('^3+')}^3`,
});

export const manySquares = fact({
  name: 'two-squares-often',
  census: [74, 1, -0.5],
  family: 'two-squares',
  least: true,
  reach: 300,
  find: (subject) => atLeast(3, subject.squarePairs),
  tell: (pairs, n) => say`is a sum of two positive squares in ${pairs.length} ways: ${ways(pairs, 2, n)}.`,
  explore: (_, n) => `/squares ${n}`,
});

export const twoSquares = fact({
  name: 'two-squares',
  census: [1401, 1, -0.5],
  family: 'two-squares',
  reach: 300,
  find: (subject) => atLeast(1, subject.squarePairs),
  tell: (pairs, n) =>
    say`is a sum of two positive squares in ${pairs.length === 1 ? 'just one way' : counted(pairs.length, 'way')}: ${ways(pairs, 2, n)}.`,
  explore: (_, n) => `/squares ${n}`,
});

export const twoFourthPowers = fact({
  name: 'two-fourth-powers',
  census: [26, 1 / 2],
  reach: 300,
  find: ({ squarePairs }) => atLeast(1, squarePairs && sums.twoFourthPowers(squarePairs)),
  tell: (pairs, n) =>
    say`is a sum of two different fourth powers${pairs.length > 1 ? say` in ${pairs.length} ways` : ''}: ${ways(pairs, 4, n)}.`,
  explore: (_, n) => `/squares ${n}`,
});

export const hypotenuse = fact({
  name: 'hypotenuse',
  census: [556, 1, -0.5],
  family: 'two-squares',
  reach: 300,
  find({ squarePairs }) {
    const pair = squarePairs?.findLast(([a, b]) => (a + b) % 2n === 1n && gcd(a, b) === 1n);
    return pair && [abs(pair[0] ** 2n - pair[1] ** 2n), 2n * pair[0] * pair[1]].sort(compare);
  },
  tell: ([a, b], n) =>
    say`is the longest side of a right triangle whose sides share no factor: ${math`${a}^2 + ${b}^2 = ${n}^2`}.`,
  explore: (_, n) => `/solve x^2 + y^2 = ${n}^2`,
});

export const triangleArea = fact({
  name: 'triangle-area',
  census: [30, 1 / 2],
  reach: 12,
  find: ({ n, divisors }) => (n % 6n === 0n && divisors ? triangleWithArea(n, divisors) : undefined),
  tell: ([a, b, c], n) =>
    say`is the area of the right triangle with sides ${a}, ${b} and ${c}: ${math`${a}*${b} = 2*${n}`}.`,
  explore: ([, , c]) => `/solve x^2 + y^2 = ${c}^2`,
});

export const runOfSquares = fact({
  name: 'run-of-squares',
  census: [288, 2 / 3],
  family: 'run-of-squares',
  reach: 9,
  find: ({ n, budget }) => sums.runOfPowers(n, 2n, budget),
  tell: ([first, last], n) =>
    say`is a sum of ${last - first + 1n} squares in a row: ${equal(
      n,
      series(first, last, (k) => math`${k}^2`),
    )}.`,
  explore: (_, n) => `/squares ${n}`,
});

export const runOfCubes = fact({
  name: 'run-of-cubes',
  census: [38, 1 / 2],
  family: 'two-cubes',
  reach: 13,
  find: ({ n, budget }) => sums.runOfPowers(n, 3n, budget),
  tell: ([first, last], n) =>
    say`is a sum of ${last - first + 1n} cubes in a row: ${equal(
      n,
      series(first, last, (k) => math`${k}^3`),
    )}.`,
  explore: (_, n) => `/factor ${n}`,
});

function runs({ n, divisors }: Subject): { count: number; first: bigint; last: bigint } | undefined {
  const all = divisors ? sums.staircases(n, divisors) : [];
  return all.length > 0 ? { count: all.length, first: all[0][0], last: all[0][1] } : undefined;
}

export const manyStaircases = fact({
  name: 'staircases',
  census: [265, 1],
  family: 'staircase',
  reach: 100,
  find(subject) {
    const found = runs(subject);
    return found && when(found.count >= 11, found);
  },
  tell: ({ count, first, last }, n) =>
    say`is a sum of consecutive positive numbers in ${count} ways, one for each odd divisor above 1. The longest is ${equal(n, series(first, last))}.`,
  explore: (_, n) => `/arith ${n}`,
});

export const staircase = fact({
  name: 'staircase',
  census: [4222, 1],
  family: 'staircase',
  reach: 100,
  find(subject) {
    const found = runs(subject);
    return found && when(found.first > 1n && found.last - found.first > 1n, found);
  },
  tell: ({ first, last }, n) =>
    say`is a sum of ${last - first + 1n} numbers in a row: ${equal(n, series(first, last))}.`,
  explore: (_, n) => `/arith ${n}`,
});

export const eisenstein = fact({
  name: 'eisenstein',
  census: [302, 1, -0.5],
  advanced: true,
  reach: 8,
  find: ({ n }) =>
    atLeast(
      2,
      sums.eisensteinPairs(n).filter(([a]) => a > 0n),
    ),
  tell: (pairs, n) =>
    say`is ${math`a^2 + ab + b^2`}, a squared distance in the triangular lattice, for ${pairs.length} pairs of positive integers: ${equal(n, ...pairs.slice(0, 2).map(([a, b]) => math`${a}^2 + ${a}*${b} + ${b}^2`))}.`,
  explore: (_, n) => `/solve x^2 + x*y + y^2 = ${n}`,
});
