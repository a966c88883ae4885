import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { isPalindrome, reversed } from '../../../src/math/facts/digits.ts';
import { FIGURATE, figurateIndex } from '../../../src/math/facts/figurate.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import * as digits from '../facts/digits.ts';
import * as divisors from '../facts/divisors.ts';
import * as factors from '../facts/factors.ts';
import * as modular from '../facts/modular.ts';
import * as powers from '../facts/powers.ts';
import * as primes from '../facts/primes.ts';
import * as sequences from '../facts/sequences.ts';
import * as shapes from '../facts/shapes.ts';
import * as circles from '../pictures/circles.ts';
import * as parts from '../pictures/divisors.ts';
import { flow } from '../pictures/journeys.ts';
import * as patterns from '../pictures/patterns.ts';
import * as solids from '../pictures/solids.ts';
import * as tables from '../pictures/tables.ts';
import * as own from './own-challenges.ts';
import * as shared from './shared-themes.ts';
import { type Theme, theme } from './theme.ts';

/** The scarcest come first, since a number goes to the first theme that wants it. */
export const SCHOOL_THEMES: readonly Theme[] = [
  shared.perfect,
  shared.amicable,
  shared.taxicab,
  shared.piFraction,
  theme(digits.reversalMultiple, [1000, 3000], {
    picture: (times, n) => tables.longProduct(n, times, 'The same digits come out in the opposite order.', 4),
  }),
  theme(digits.automorphic, [25, 9999], {
    picture: (length, n) => tables.longProduct(n, n, 'The number turns up again at the end.', length),
  }),
  theme(digits.kaprekar, [45, 7777], {
    suits: (_, n) => !`${n}`.endsWith('99'),
    picture: ([left, right], n) =>
      tables.longProduct(n, n, `The two parts add up to ${left} + ${right} = ${n}.`, `${n}`.length, 'green'),
  }),
  theme(sequences.fibonacci, [13, 11_000], { picture: patterns.fibonacciSpiral, challenge: own.fibonacciSum }),
  theme(divisors.highlyComposite, [24, 5040], { shows: ['rectangles'], picture: (_, n) => parts.rectangles(n) }),
  theme(shapes.magic, [15, 2056], { suits: (k) => k % 4n !== 2n, picture: tables.magicSquare }),
  theme(shapes.sumOfCubes, [100, 6084], { picture: tables.timesTable }),
  theme(shapes.cube, [27, 4096], { picture: solids.bigCube, challenge: own.paintedCube }),
  theme(shapes.pancake, [11, 37], { picture: patterns.pancakeCuts, challenge: own.crustless }),
  theme(shapes.star, [13, 1400], { picture: patterns.starBoard }),
  theme(shapes.tetrahedral, [20, 1540], { picture: solids.ballPyramid, challenge: own.hiddenBalls }),
  theme(shapes.pyramidal, [14, 2870], { picture: solids.steppedPyramid }),
  theme(shapes.threeInARow, [24, 5000], { picture: solids.brick }),
  shared.pascal,
  theme(shapes.centredHexagonal, [19, 1200], { picture: patterns.honeycomb, challenge: own.honeycombWalls }),
  theme(digits.doublePalindrome, [33, 9999], { picture: (_, n) => tables.inManyBases(n) }),
  shared.hailstoneRecord,
  shared.weird,
  theme(divisors.oddAbundant, [945, 7000], {
    shows: ['divisor-sum'],
    picture: (_, n) => parts.divisorBars(`${n} is outgrown by its divisors`, [[n, n]]),
  }),
  theme(modular.fullPeriod, [7, 61], { picture: (_, n) => circles.decimalWheel(n), challenge: own.lastOfPeriod }),
  theme(modular.shortPeriod, [21, 2000], {
    quota: 24,
    suits: (length) => length >= 4,
    picture: (_, n) => circles.decimalWheel(n),
  }),
  shared.constructible,
  theme(shapes.square, [16, 1024], { picture: patterns.squareOfOdds, challenge: own.squaresOnBoard }),
  theme(shapes.pentagonal, [12, 1100], { picture: patterns.nestedPentagons }),
  theme(shapes.centredSquare, [25, 1100], { picture: patterns.diamond }),
  theme(shapes.triangular, [10, 1100], {
    picture: (k, n) => (k < 32n && k % 2n === 0n ? patterns.handshakes(k, n) : patterns.triangleOfDots(k, n)),
    challenge: own.diagonals,
  }),
  theme(shapes.pronic, [20, 1100], { picture: patterns.twoTriangles, challenge: own.matchsticks }),
  shared.ruthAaron,
  theme(primes.eulerPrime, [151, 2500], {
    quota: 28,
    picture: (_, n) =>
      tables.ulamSpiral(
        n,
        41n,
        (p) => figurateIndex(FIGURATE.euler, p, 0n) !== undefined,
        'primes from Euler’s formula',
      ),
  }),
  theme(powers.twoCubes, [28, 5000], { picture: solids.twoCubes }),
  theme(powers.triangleArea, [30, 9999], {
    suits: ([a, , c]) => 8n * a > c,
    picture: ([a, b, c], n) => circles.pythagoras([a, b], c, `A right triangle of area ${n}`),
  }),
  theme(primes.cunningham, [41, 3000], {
    quota: 20,
    picture: (chain, n) =>
      flow(
        `A chain of primes from ${n}`,
        'Each arrow doubles and adds 1.',
        [...chain, 2n * chain[chain.length - 1] + 1n],
        'not prime',
      ),
  }),
  theme(primes.twinPrime, [50, 2000], {
    suits: (twin, n) => twin > n,
    picture: (twin, n) => tables.primesAround(n, [n, twin], 'today’s twins'),
    challenge: own.nextTwins,
  }),
  theme(primes.emirp, [70, 1500], {
    quota: 28,
    picture: (_, n) =>
      tables.ulamSpiral(
        n,
        1n,
        (p) => !isPalindrome(`${p}`) && isPrimeWord(BigInt(reversed(`${p}`))),
        'another prime backwards',
      ),
  }),
  shared.manySquares,
  theme(factors.smith, [22, 3000], {
    suits: ({ primes: all }) => all.length > 2,
    shows: ['factor-tree'],
    picture: ({ total }, n) =>
      parts.factorTree(n, `The digits of the blue primes add up to ${total}, as those at the top do.`),
  }),
  theme(powers.hypotenuse, [17, 1500], {
    suits: ([a], n) => 6n * a > n,
    picture: (legs, n) => circles.pythagoras(legs, n, `A right triangle with longest side ${n}`),
    challenge: own.inscribedCircle,
  }),
  theme(digits.hailstone, [20, 2000], {
    suits: (_, n) => n % 2n === 1n,
    quota: 28,
    picture: shared.hailstoneRecord.picture,
    challenge: own.flightOfLength,
  }),
  theme(divisors.practical, [18, 1000], {
    suits: (_, n) => new Subject(n).tau <= 16n,
    shows: ['weights', 'rectangles'],
    picture: (_, n) => tables.weights(n),
    challenge: own.weighing,
  }),
  theme(digits.happy, [19, 1000], {
    suits: (chain) => chain.length >= 4,
    picture: (chain, n) =>
      flow(`The way from ${n} to 1`, 'Each arrow squares the digits and adds them up.', [n, ...chain]),
  }),
  theme(powers.staircase, [30, 1000], {
    suits: ({ first, last }) => last - first >= 5n && last < 3n * (last - first),
    picture: patterns.steps,
  }),
  theme(primes.goldbach, [30, 1000], { suits: (_, n) => n % 6n === 0n, picture: (_, n) => circles.goldbachArcs(n) }),
];
