import { product } from '../../../src/math/core/integer.ts';
import * as digits from '../facts/digits.ts';
import * as divisors from '../facts/divisors.ts';
import * as factors from '../facts/factors.ts';
import * as powers from '../facts/powers.ts';
import * as quadratic from '../facts/quadratic.ts';
import * as sequences from '../facts/sequences.ts';
import * as circles from '../pictures/circles.ts';
import * as parts from '../pictures/divisors.ts';
import { hailstoneFlight } from '../pictures/graphs.ts';
import { euclidSquares } from '../pictures/journeys.ts';
import { twoCubes } from '../pictures/solids.ts';
import { pascalsTriangle } from '../pictures/tables.ts';
import * as own from './own-challenges.ts';
import { theme } from './theme.ts';

export const perfect = theme(divisors.perfect, [28, 8128], {
  picture: (_, n) => parts.divisorBars(`${n} is filled exactly by its divisors`, [[n, n]]),
});

export const amicable = theme(divisors.amicable, [220, 6400], {
  picture: (friend, n) =>
    parts.divisorBars(`${n} and ${friend} fill each other`, [
      [n, friend],
      [friend, n],
    ]),
});

export const weird = theme(divisors.weird, [70, 6000], {
  picture: (_, n) => parts.divisorBars(`No choice of these blocks is as long as ${n}`, [[n, n]]),
});

export const taxicab = theme(powers.taxicab, [1729, 4104], { picture: (pairs, n) => twoCubes(pairs[1], n) });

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
  picture: pascalsTriangle,
  challenge: own.rowSum,
});

export const hailstoneRecord = theme(digits.hailstoneRecord, [18, 4000], {
  picture: (_, n) => hailstoneFlight(n),
  challenge: own.flightOfLength,
});

export const constructible = theme(factors.constructible, [15, 102], { picture: (_, n) => circles.regularPolygon(n) });

export const ruthAaron = theme(factors.ruthAaron, [15, 5000], {
  suits: ({ theirs }, n) => product(theirs) > n,
  shows: ['factor-tree'],
  picture: ({ theirs }, n) => parts.twoFactorTrees(n, product(theirs)),
});

export const manySquares = theme(powers.manySquares, [325, 5525], {
  quota: 32,
  picture: (_, n) => circles.squareLatticeCircle(n),
});
