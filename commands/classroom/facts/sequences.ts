import { fraction, math, type Term } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { pascalPlaces } from '../../../src/math/facts/pascal.ts';
import * as terms from '../../../src/math/facts/sequences.ts';
import { luckyPlace } from '../../../src/math/facts/sieves.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import { mersenneExponent } from '../../../src/math/primes/mersenne.ts';
import { atLeast, fact, when } from './kind.ts';
import { equal, ordinal } from './wording.ts';

/** The first terms of most sequences are every small number, so a sequence counts from `least` on. */
const placeFrom =
  (sequence: terms.Sequence, least: bigint) =>
  ({ n, budget }: Subject) => {
    const place = n < least ? undefined : terms.placeIn(sequence, n, budget);
    return place && { index: place.index, before: place.before, twoBefore: place.twoBefore };
  };

const choose = (row: bigint, k: bigint): Term => math`C(${row}, ${k})`;

export const fibonacci = fact({
  name: 'fibonacci',
  census: [17, 0, 1],
  reach: 10_000,
  find: placeFrom(terms.fibonacci, 2n),
  tell: ({ index, before, twoBefore }, n) =>
    say`is the ${ordinal(index)} Fibonacci number, the sum of the two before it: ${math`${n} = ${twoBefore} + ${before}`}.`,
  explore: ({ index }) => `/cf fib(${index})/fib(${index - 1n})`,
});

export const lucas = fact({
  name: 'lucas',
  census: [13, 0, 1],
  reach: 10_000,
  find: placeFrom(terms.lucas, 11n),
  tell: ({ before, twoBefore }, n) =>
    say`is a Lucas number, made by Fibonacci’s rule from 1 and 3: ${math`${n} = ${twoBefore} + ${before}`}.`,
  explore: ({ before }, n) => `/gcd ${n} ${before}`,
});

export const pellNumber = fact({
  name: 'pell-number',
  census: [7, 0, 1],
  reach: 10_000,
  find: placeFrom(terms.pellNumbers, 12n),
  tell({ index, before }, n) {
    const miss = index % 2n === 0n ? 1 : -1;
    return say`is the denominator of a fraction as close to ${math`√2`} as its size allows: ${math`${n + before}^2 - 2*${n}^2 = ${miss}`}.`;
  },
  explore: () => '/cf sqrt(2)',
});

export const factorial = fact({
  name: 'factorial',
  census: [4, 0, 0.6],
  find: ({ n }) => (n < 6n ? undefined : terms.factorialIndex(n)),
  tell: (index, n) => say`counts the ways to put ${index} things in order: ${math`${n} = ${index}!`}.`,
  explore: (index) => `/arith ${index}!`,
});

export const primorial = fact({
  name: 'primorial',
  census: [3, 0, 0.6],
  family: 'primes-in-a-row',
  reach: 10_000,
  find: placeFrom(terms.primorials, 30n),
  tell: ({ index }) => say`is the product of all the primes up to ${index}.`,
  explore: (_, n) => `/factor ${n}`,
});

export const commonMultiple = fact({
  name: 'common-multiple',
  census: [5, 0, 0.7],
  reach: 2000,
  find({ n, budget }) {
    if (n < 12n || terms.placeIn(terms.commonMultiples, n, budget) === undefined) return undefined;
    let last = 1n;
    while (n % (last + 1n) === 0n) last++;
    return last;
  },
  tell: (last) => say`is the least number that every one of 1 to ${last} divides.`,
  explore: (_, n) => `/arith ${n}`,
});

export const primeSum = fact({
  name: 'prime-sum',
  census: [47, 1 / 2, -0.5],
  family: 'run-of-primes',
  reach: 8,
  find: placeFrom(terms.primeSums, 10n),
  tell: ({ index }) => say`is the sum of all the primes up to ${index}.`,
  explore: ({ index }) => `/primes list 2 ${index}`,
});

export const catalan = fact({
  name: 'catalan',
  census: [6, 0, 1],
  reach: 3000,
  find: placeFrom(terms.catalan, 14n),
  tell: ({ index }, n) =>
    say`is a Catalan number: it counts the ways to cut a convex polygon of ${index + 2n} sides into triangles along diagonals, ${equal(n, fraction(choose(2n * index, index), index + 1n))}.`,
  explore: ({ index }) => `/factor binomial(${2n * index},${index})/${index + 1n}`,
});

export const derangement = fact({
  name: 'derangement',
  census: [4, 0, 0.6],
  reach: 10_000,
  find: placeFrom(terms.derangements, 9n),
  tell: ({ index, before, twoBefore }, n) =>
    say`counts the ways to put ${index} letters in their envelopes with every one wrong: ${math`${n} = ${index - 1n}*(${before} + ${twoBefore})`}.`,
  explore: ({ index }, n) => `/cf ${index}!/${n}`,
});

export const bell = fact({
  name: 'bell',
  census: [5, 0, 0.7],
  reach: 500,
  find: placeFrom(terms.bell, 15n),
  tell: ({ index }) => say`is a Bell number: it counts the ways to split ${index} people into groups.`,
  explore: (_, n) => `/factor ${n}`,
});

export const partition = fact({
  name: 'partition',
  census: [24, 0, 2],
  reach: 50,
  find: placeFrom(terms.partitionNumbers, 11n),
  tell: ({ index }) =>
    say`counts the partitions of ${index}, the ways to write it as a sum when order does not matter.`,
  explore: ({ index }) => `/partitions ${index}`,
});

export const farey = fact({
  name: 'farey',
  census: [123, 1 / 2],
  advanced: true,
  reach: 7,
  find: placeFrom(terms.fareyLengths, 11n),
  tell: ({ index }) => say`counts the fractions from 0 to 1 whose denominator is at most ${index}.`,
  explore: ({ index }) => `/farey ${index}`,
});

export const lucky = fact({
  name: 'lucky',
  census: [609, 1, -1],
  reach: 5,
  find: ({ n }) => (n > 1n ? luckyPlace(Number(n)) : undefined),
  tell: (place) =>
    say`is the ${ordinal(BigInt(place))} lucky number, left standing by Ulam’s sieve, which strikes numbers out by their place in line.`,
  explore: (_, n) => `/primes count ${n}`,
});

export const hanoi = fact({
  name: 'hanoi',
  census: [10, 0, 1],
  family: 'mersenne',
  find: ({ n }) => when(n >= 7n, mersenneExponent(n)),
  tell: (discs, n) =>
    say`is the fewest moves that shift a Tower of Hanoi with ${discs} discs: ${math`${n} = 2^${discs} - 1`}.`,
  explore: (discs) => `/factor 2^${discs}-1`,
});

const placesInPascal = ({ n, budget }: Subject) => pascalPlaces(n, budget);

export const pascal = fact({
  name: 'pascal',
  census: [23, 1 / 4],
  family: 'pascal',
  reach: 60,
  find: (subject) => placesInPascal(subject).findLast(([, k]) => k >= 4n),
  tell: ([row, k], n) =>
    say`lies deep in Pascal’s triangle, and counts the ways to choose ${k} things from ${row}: ${equal(n, choose(row, k))}.`,
  explore: ([row, k]) => `/factor binomial(${row},${k})`,
});

export const pascalRepeat = fact({
  name: 'pascal-repeat',
  census: [4, 0, 1],
  family: 'pascal',
  reach: 60,
  least: true,
  find: (subject) => atLeast(2, placesInPascal(subject)),
  tell: (places, n) =>
    say`turns up in ${places.length + 1} different rows of Pascal’s triangle: ${equal(...[[n, 1n], ...places].map(([row, k]) => choose(row, k)))}.`,
  explore: ([, [row, k]]) => `/factor binomial(${row},${k})`,
});
