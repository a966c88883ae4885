import { product } from '../../../src/math/core/integer.ts';
import { FIGURATE, figurateIndex } from '../../../src/math/facts/figurate.ts';
import * as digits from '../facts/digits.ts';
import * as divisors from '../facts/divisors.ts';
import * as factors from '../facts/factors.ts';
import * as powers from '../facts/powers.ts';
import * as primes from '../facts/primes.ts';
import * as quadratic from '../facts/quadratic.ts';
import * as sequences from '../facts/sequences.ts';
import * as circles from '../pictures/circles.ts';
import * as parts from '../pictures/divisors.ts';
import { cutPolygons, ferrersDiagrams } from '../pictures/galleries.ts';
import { goldbachComet, hailstoneFlight } from '../pictures/graphs.ts';
import { euclidSquares, flow } from '../pictures/journeys.ts';
import { cubesInARow } from '../pictures/solids.ts';
import { luckyAround, pascalsTriangle, primesAround, ulamSpiral } from '../pictures/tables.ts';
import { halfRectangle } from '../pictures/triangles.ts';
import * as own from './own-challenges.ts';
import { theme } from './theme.ts';

export const perfect = theme(divisors.perfect, [28, 8128], {
  look: 'bars',
  picture: (_, n) => parts.divisorBars(`${n} is filled exactly by its divisors`, [[n, n]]),
});

export const amicable = theme(divisors.amicable, [220, 6400], {
  look: 'bars',
  picture: (friend, n) =>
    parts.divisorBars(`${n} and ${friend} fill each other`, [
      [n, friend],
      [friend, n],
    ]),
});

export const weird = theme(divisors.weird, [70, 6000], {
  look: 'bars',
  picture: (_, n) => parts.divisorBars(`No choice of these blocks is as long as ${n}`, [[n, n]]),
});

export const taxicab = theme(powers.taxicab, [1729, 4104], {
  look: 'cubes',
  picture: (pairs, n) => cubesInARow(pairs[1], n),
});

export const piFraction = theme(quadratic.piFraction, [22, 355], {
  picture: ({ p, q }) =>
    euclidSquares(
      p,
      q,
      `A rectangle of ${p} by ${q}`,
      'Cutting off squares gives the start of the continued fraction of π: 3, then 7, and so on.',
    ),
});

export const pascal = theme(sequences.pascal, [70, 6435], {
  quota: 25,
  picture: pascalsTriangle,
  challenge: own.committee,
});

export const hailstoneRecord = theme(digits.hailstoneRecord, [18, 4000], {
  look: 'flight',
  picture: (_, n) => hailstoneFlight(n),
  challenge: own.flightOfLength,
});

export const constructible = theme(factors.constructible, [15, 102], { picture: (_, n) => circles.regularPolygon(n) });

export const ruthAaron = theme(factors.ruthAaron, [15, 5000], {
  suits: ({ theirs }, n) => product(theirs) > n,
  look: 'tree',
  shows: ['factor-tree'],
  picture: ({ theirs }, n) => parts.twoFactorTrees(n, product(theirs)),
});

export const manySquares = theme(powers.manySquares, [325, 5525], {
  quota: 32,
  look: 'lattice-circle',
  picture: (_, n) => circles.squareLatticeCircle(n),
});

export const catalan = theme(sequences.catalan, [14, 4862], { look: 'gallery', picture: cutPolygons });

export const partition = theme(sequences.partition, [22, 5604], { look: 'gallery', picture: ferrersDiagrams });

export const goldbachRecord = theme(primes.goldbachRecord, [22, 4620], {
  picture: (_, n) => (n < 700n ? circles.goldbachArcs(n) : goldbachComet(n)),
});

export const quadruplet = theme(primes.quadruplet, [101, 3500], {
  suits: ([first], n) => n === first,
  look: 'primes-around',
  picture: (four, n) => primesAround(n, four, 'today’s four'),
});

export const eulerPrime = theme(primes.eulerPrime, [151, 2500], {
  quota: 24,
  look: 'spiral',
  picture: (_, n) =>
    ulamSpiral(n, 41n, (p) => figurateIndex(FIGURATE.euler, p, 0n) !== undefined, 'primes from Euler’s formula'),
});

export const triangleArea = theme(powers.triangleArea, [30, 9999], {
  suits: ([a, , c]) => 8n * a > c,
  look: 'triangle',
  picture: halfRectangle,
});

export const cunningham = theme(primes.cunningham, [41, 4000], {
  quota: 22,
  look: 'flow',
  picture: (chain, n) =>
    flow(
      `A chain of primes from ${n}`,
      'Each arrow doubles and adds 1.',
      [...chain, 2n * chain[chain.length - 1] + 1n],
      'not prime',
    ),
});

export const twoCubes = theme(powers.twoCubes, [28, 5000], { quota: 32, look: 'cubes', picture: cubesInARow });

export const lucky = theme(sequences.lucky, [30, 1700], { quota: 24, picture: (_, n) => luckyAround(n) });
