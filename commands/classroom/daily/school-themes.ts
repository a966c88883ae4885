import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { isPalindrome, reversed } from '../../../src/math/facts/digits.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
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
import { pythagoras } from '../pictures/triangles.ts';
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
    look: 'product',
    picture: (times, n) => tables.longProduct(n, times, 'The same digits come out in the opposite order.', 4),
  }),
  theme(digits.automorphic, [25, 9999], {
    look: 'product',
    picture: (length, n) => tables.longProduct(n, n, 'The number turns up again at the end.', length),
  }),
  theme(digits.kaprekar, [45, 7777], {
    look: 'product',
    suits: (_, n) => !`${n}`.endsWith('99'),
    picture: ([left, right], n) =>
      tables.longProduct(n, n, `The two parts add up to ${left} + ${right} = ${n}.`, `${n}`.length, 'green'),
  }),
  theme(digits.narcissistic, [153, 407], {
    look: 'cubes',
    picture: (_, n) => solids.cubesInARow(Array.from(`${n}`.replaceAll('0', ''), BigInt), n),
  }),
  theme(divisors.vampire, [1260, 6880], {
    look: 'product',
    shows: ['rectangles'],
    picture: ([a, b], n) => tables.longProduct(b, a, `The digits at the top come back in ${n}.`, `${n}`.length),
  }),
  theme(digits.keith, [14, 8000], {
    look: 'flow',
    picture: (terms, n) =>
      flow(`From the digits of ${n} to ${n}`, `Each new term is the sum of the ${`${n}`.length} before it.`, terms),
  }),
  shared.catalan,
  shared.quadruplet,
  theme(sequences.fibonacci, [13, 11_000], { picture: patterns.fibonacciSpiral, challenge: own.fibonacciSum }),
  theme(divisors.highlyComposite, [24, 5040], { shows: ['rectangles'], picture: (_, n) => parts.rectangles(n) }),
  theme(shapes.magic, [15, 2056], { suits: (k) => k % 4n !== 2n, picture: tables.magicSquare }),
  theme(shapes.sumOfCubes, [100, 6084], { picture: tables.timesTable }),
  theme(shapes.cube, [27, 4096], { look: 'cubes', picture: solids.bigCube, challenge: own.paintedCube }),
  theme(shapes.pancake, [11, 37], { picture: patterns.pancakeCuts, challenge: own.crustless }),
  theme(shapes.star, [13, 1400], { picture: patterns.starBoard }),
  theme(shapes.tetrahedral, [20, 1540], { picture: solids.ballPyramid, challenge: own.hiddenBalls }),
  theme(shapes.pyramidal, [14, 2870], { picture: solids.steppedPyramid }),
  theme(shapes.threeInARow, [24, 5000], { look: 'cubes', picture: solids.brick }),
  shared.pascal,
  shared.partition,
  theme(shapes.centredHexagonal, [19, 1200], { picture: patterns.honeycomb, challenge: own.honeycombWalls }),
  theme(digits.doublePalindrome, [33, 9999], { look: 'bases', picture: (_, n) => tables.inManyBases(n) }),
  shared.hailstoneRecord,
  shared.weird,
  theme(divisors.oddAbundant, [945, 7000], {
    look: 'bars',
    shows: ['divisor-sum'],
    picture: (_, n) => parts.divisorBars(`${n} is outgrown by its divisors`, [[n, n]]),
  }),
  theme(modular.fullPeriod, [7, 61], {
    look: 'wheel',
    picture: (_, n) => circles.decimalWheel(n),
    challenge: own.lastOfPeriod,
  }),
  theme(modular.shortPeriod, [21, 2000], {
    look: 'wheel',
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
  shared.goldbachRecord,
  shared.eulerPrime,
  shared.twoCubes,
  shared.triangleArea,
  shared.cunningham,
  theme(primes.twinPrime, [50, 2000], {
    quota: 28,
    look: 'primes-around',
    suits: (twin, n) => twin > n,
    picture: (twin, n) => tables.primesAround(n, [n, twin], 'today’s twins'),
    challenge: own.nextTwins,
  }),
  theme(primes.emirp, [70, 1500], {
    quota: 20,
    look: 'spiral',
    picture: (_, n) =>
      tables.ulamSpiral(
        n,
        1n,
        (p) => !isPalindrome(`${p}`) && isPrimeWord(BigInt(reversed(`${p}`))),
        'another prime backwards',
      ),
  }),
  shared.manySquares,
  theme(factors.smith, [22, 6000], {
    quota: 24,
    look: 'tree',
    suits: ({ primes: all }) => all.length > 2,
    shows: ['factor-tree'],
    picture: ({ total }, n) => parts.factorTree(n, `The blue digits add up to ${total}, like those at the top.`),
  }),
  theme(powers.hypotenuse, [17, 1500], {
    quota: 28,
    look: 'triangle',
    suits: ([a], n) => 6n * a > n,
    picture: pythagoras,
    challenge: own.inscribedCircle,
  }),
  theme(digits.hailstone, [20, 3000], {
    suits: (_, n) => n % 2n === 1n,
    quota: 20,
    look: 'flight',
    picture: shared.hailstoneRecord.picture,
    challenge: own.flightOfLength,
  }),
  theme(divisors.practical, [18, 1500], {
    quota: 24,
    suits: (_, n) => new Subject(n).tau <= 16n,
    shows: ['weights', 'rectangles'],
    picture: (_, n) => tables.weights(n),
    challenge: own.weighing,
  }),
  theme(digits.happy, [19, 2000], {
    quota: 20,
    look: 'flow',
    suits: (chain) => chain.length >= 4,
    picture: (chain, n) =>
      flow(`The way from ${n} to 1`, 'Each arrow squares the digits and adds them up.', [n, ...chain]),
  }),
  theme(digits.palindromeInBases, [50, 4000], { quota: 24, look: 'bases', picture: (_, n) => tables.inManyBases(n) }),
  theme(powers.runOfSquares, [29, 5000], {
    quota: 28,
    suits: ([first, last]) => last - first < 12n && last < 32n,
    picture: patterns.squaresInARow,
  }),
  theme(primes.longRunOfPrimes, [150, 1500], {
    quota: 20,
    suits: (run) => run.length <= 16 && run[run.length - 1] < 130n,
    look: 'columns',
    picture: patterns.primeColumns,
  }),
  theme(powers.threeCubes, [36, 3000], {
    quota: 16,
    suits: ([a, b, c]) => a < b && b < c,
    look: 'cubes',
    picture: solids.cubesInARow,
  }),
  theme(primes.balancedPrime, [53, 3000], {
    quota: 16,
    look: 'primes-around',
    picture: (gap, n) => tables.primesAround(n, [n - gap, n, n + gap], 'evenly spaced'),
  }),
  theme(primes.truncatablePrime, [233, 7400], {
    look: 'flow',
    picture: (starts, n) => flow(`${n} stays prime`, 'Each arrow drops the last digit.', starts),
  }),
  theme(sequences.primeSum, [28, 1100], {
    suits: ({ index }) => index < 60n,
    look: 'columns',
    picture: ({ index }, n) => patterns.primeColumns(primesUpTo(Number(index)).map(BigInt), n),
  }),
  theme(factors.achilles, [72, 5000], {
    quota: 16,
    look: 'tree',
    shows: ['factor-tree'],
    picture: (_, n) => parts.factorTree(n, 'Each prime turns up at least twice.'),
  }),
  shared.lucky,
  theme(powers.staircase, [30, 1000], {
    quota: 20,
    suits: ({ first, last }) => last - first >= 5n && last < 3n * (last - first),
    picture: patterns.steps,
  }),
];
