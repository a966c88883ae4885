import { fraction, math, symbols } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { binomial, range } from '../../../src/math/core/integer.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { FIGURATE, termOf } from '../../../src/math/facts/figurate.ts';
import { flight, flightLength } from '../../../src/math/facts/hailstone.ts';
import { markovChildren, type Triple } from '../../../src/math/facts/quadratic.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { type Pair, subsetWithSum } from '../../../src/math/facts/sums.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { chainOf, equal, ordinal, series, sumOf } from '../facts/wording.ts';
import { asking, type Challenge } from './challenge.ts';

export const diagonals = (k: bigint, n: bigint): Challenge =>
  asking(
    say`How many diagonals does a convex polygon with ${k + 1n} corners have?`,
    n - k - 1n,
    say`Its corners make ${n} pairs, and ${k + 1n} of those are sides.`,
  );

export const squaresOnBoard = (k: bigint): Challenge =>
  asking(
    say`How many squares of all sizes can be traced along the lines of a ${k} by ${k} board?`,
    termOf(FIGURATE.pyramidal, k),
    say`From the largest size down there are ${series(1n, k, (i) => math`${i}^2`)}.`,
  );

export function paintedCube(k: bigint, _: bigint, random: Random): Challenge {
  const task = (faces: string) =>
    say`A cube of edge ${k} is painted and then cut into unit cubes. How many have paint on exactly ${faces}?`;
  return random.pick([
    asking(
      task('one face'),
      6n * (k - 2n) ** 2n,
      say`Each of the 6 faces has ${math`${k - 2n}^2`} away from its edges.`,
    ),
    asking(task('two faces'), 12n * (k - 2n), say`Each of the 12 edges has ${k - 2n} between its corners.`),
  ]);
}

export const hiddenBalls = (k: bigint): Challenge | undefined =>
  k < 6n
    ? undefined
    : asking(
        say`How many balls of a three-sided pyramid with ${k} layers lie inside, on none of its four faces?`,
        termOf(FIGURATE.tetrahedral, k - 4n),
        say`Peeling off each face takes one layer, which leaves a pyramid of ${k - 4n}.`,
      );

export const honeycombWalls = (k: bigint, n: bigint): Challenge =>
  asking(
    say`A six-sided honeycomb has ${n} cells, ${k} along each edge. How many walls are shared by two cells?`,
    3n * n - (6n * k - 3n),
    say`The cells have ${6n * n} sides, of which ${12n * k - 6n} face outward and the rest pair up.`,
  );

export const matchsticks = (k: bigint): Challenge =>
  asking(
    say`How many matches make a grid of ${k} by ${k + 1n} small squares, one match to a side?`,
    2n * k * k + 4n * k + 1n,
    say`There are ${math`${k + 1n}*${k + 1n}`} one way and ${math`${k}*${k + 2n}`} the other.`,
  );

export const crustless = (k: bigint, n: bigint): Challenge =>
  asking(
    say`A round pancake is cut into ${n} pieces by ${k} straight cuts. Every cut crosses every other inside it. How many pieces have no part of the rim?`,
    n - 2n * k,
    say`The ends of the cuts divide the rim into ${2n * k} arcs, one to a piece.`,
  );

export const fibonacciSum = ({ before }: { before: bigint }, n: bigint): Challenge =>
  asking(
    say`What is the sum of the Fibonacci numbers ${sumOf([1, 1, 2, 3, symbols('…'), before, n])}?`,
    2n * n + before - 1n,
    say`Each such sum is 1 less than the Fibonacci number two places on.`,
  );

export const committee = ([row, k]: Pair, n: bigint, random: Random): Challenge =>
  random.pick([
    asking(
      say`A team of ${k} is chosen from ${row} people, two of whom will not serve together. How many teams are possible?`,
      n - binomial(row - 2n, k - 2n),
      say`From all ${n} take the ${math`C(${row - 2n}, ${k - 2n}) = ${binomial(row - 2n, k - 2n)}`} that have both.`,
    ),
    asking(
      say`In how many ways can ${k} of ${row} chairs in a row be chosen, with no two side by side?`,
      binomial(row - k + 1n, k),
      say`The other ${row - k} chairs leave ${row - k + 1n} gaps, counting the ends, and ${k} of those are chosen.`,
    ),
  ]);

export function nextTwins(twin: bigint, n: bigint): Challenge | undefined {
  const upper = twin > n ? twin : n;
  // The picture shows the primes up to here.
  const shown = ((upper + 60n) / 10n) * 10n;
  let next = nextPrime(shown);
  while (!isPrimeWord(next + 2n)) next = nextPrime(next);
  const task = say`Find the smaller prime of the first twin pair after ${shown}.`;
  return n > 1000n
    ? undefined
    : asking(task, next, say`Its twin is ${next + 2n}. Only numbers just below a multiple of 6 need be tried.`);
}

export const inscribedCircle = ([a, b]: readonly bigint[], c: bigint): Challenge =>
  asking(
    say`What is the radius of the largest circle inside the right triangle with sides ${a}, ${b} and ${c}?`,
    (a + b - c) / 2n,
    say`The two tangents from a corner are equal, which gives ${fraction(math`${a} + ${b} - ${c}`, 2)}.`,
  );

export function flightOfLength(_: unknown, __: bigint, random: Random): Challenge {
  const start = random.pick(range(7n, 99n).filter((m) => m % 2n === 1n && flightLength(m) > 8 && flightLength(m) < 20));
  const steps = BigInt(flightLength(start));
  return {
    task: say`Halve if even, else triple and add 1. Find an odd number that takes exactly ${steps} steps to reach 1.`,
    goal: 'hailstone',
    givens: [steps],
    answer: [start],
    solution: say`One goes ${chainOf(flight(start), 7)}. It helps to work backwards from 1.`,
  };
}

export function weighing(_: unknown, n: bigint): Challenge | undefined {
  const total = n - 3n;
  const answer = subsetWithSum(new Subject(n).divisors ?? [], total);
  return (
    answer && {
      task: say`Write ${total} as a sum of different divisors of ${n}.`,
      goal: 'divisors',
      givens: [n, total],
      answer,
      solution: say`${equal(total, sumOf(answer.toReversed(), 12))}. Take the largest divisor that fits, again and again.`,
    }
  );
}

export function lastOfPeriod(length: bigint, p: bigint): Challenge {
  const digit = range(1n, 9n).find((d) => (d * p) % 10n === 9n) ?? 0n;
  return asking(
    say`What is the ${ordinal(10n * length)} digit after the point in ${fraction(1, p)}?`,
    digit,
    say`It ends a block, and ${p} times the block is all nines, so ${math`${digit}*${p % 10n}`} must end in 9.`,
  );
}

export function nextMarkov(triple: Triple, n: bigint): Challenge {
  const [, [b, , next]] = markovChildren(triple);
  return asking(
    say`Besides ${triple[0]}, which x solves ${math`x^2 + ${b}^2 + ${n}^2 = 3*${b}*${n}x`}?`,
    next,
    say`The two roots of the quadratic add up to ${math`3*${b}*${n}`}.`,
  );
}

export const fareyNeighbour = ({ index }: { index: bigint }, _: bigint, random: Random): Challenge | undefined => {
  const [p, q] = random.pick([
    [2n, 5n],
    [3n, 7n],
    [2n, 7n],
    [3n, 8n],
    [4n, 9n],
  ]);
  const s = range(1n, index).findLast((k) => (p * k + 1n) % q === 0n);
  return s === undefined || q > index
    ? undefined
    : asking(
        say`Of the fractions with denominator at most ${index}, one comes next after ${fraction(p, q)}. What is its denominator?`,
        s,
        say`The fraction is ${fraction((p * s + 1n) / q, s)}: neighbours have ${math`${q}r - ${p}s = 1`}, with s as large as is allowed.`,
      );
};
