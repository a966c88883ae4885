import { fraction, math } from '../../../src/answer/formula.ts';
import { raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { removeFactor } from '../../../src/math/core/integer.ts';
import { exactSqrt } from '../../../src/math/core/roots.ts';
import { perfectPower } from '../../../src/math/factor/perfect-power.ts';
import { FIGURATE, type Figurate, figurateIndex } from '../../../src/math/facts/figurate.ts';
import type { Subject } from '../../../src/math/facts/subject.ts';
import { fact, when } from './kind.ts';
import { anOrdinal, equal, ordinal, series } from './wording.ts';

const indexAs =
  (shape: Figurate, least = 2n) =>
  ({ n }: Subject): bigint | undefined =>
    figurateIndex(shape, n, least);

const triangle = (k: bigint) => fraction(math`${k}*${k + 1n}`, 2);

export const square = fact({
  name: 'square',
  census: [69, 1 / 2],
  family: 'square',
  find: indexAs(FIGURATE.square),
  tell: (k, n) =>
    say`is a square, and so a sum of odd numbers from 1: ${equal(
      n,
      math`${k}^2`,
      series(1n, k, (i) => 2n * i - 1n),
    )}.`,
  explore: (_, n) => `/factor ${n}`,
});

export const cube = fact({
  name: 'cube',
  census: [16, 1 / 3],
  find: indexAs(FIGURATE.cube),
  tell(k, n) {
    const odds = series(1n, k, (i) => k * k - k - 1n + 2n * i);
    return say`is a cube, and so a sum of ${k} odd numbers in a row: ${equal(n, math`${k}^3`, odds)}.`;
  },
  explore: (_, n) => `/factor ${n}`,
});

export const higherPower = fact({
  name: 'power',
  census: [17, 1 / 4],
  family: 'square',
  find({ n, budget }) {
    const found = perfectPower(n, budget);
    return when(found.exponent >= 4, { base: found.root, exponent: found.exponent });
  },
  tell: ({ base, exponent }, n) => say`is ${anOrdinal(BigInt(exponent))} power: ${math`${n} = ${base}^${exponent}`}.`,
  explore: (_, n) => `/factor ${n}`,
});

export const triangular = fact({
  name: 'triangular',
  census: [98, 1 / 2],
  family: 'triangular',
  find: indexAs(FIGURATE.triangular),
  tell: (k, n) => say`is the ${ordinal(k)} triangular number: ${equal(n, series(1n, k), triangle(k))}.`,
  explore: (_, n) => `/solve x^2 + x = 2*${n}`,
});

export const squareTriangular = fact({
  name: 'square-triangular',
  census: [2, 0, 1],
  family: 'triangular',
  least: true,
  find(subject) {
    const rows = triangular.find(subject);
    const side = rows === undefined ? undefined : exactSqrt(subject.n);
    return rows === undefined || side === undefined ? undefined : { rows, side };
  },
  tell: ({ rows, side }, n) =>
    say`is both a square and a triangular number above 1: ${equal(n, math`${side}^2`, series(1n, rows))}.`,
  explore: () => '/pell 8',
});

export const pronic = fact({
  name: 'pronic',
  census: [69, 1 / 2],
  find: indexAs(FIGURATE.pronic),
  tell: (k, n) =>
    say`is a product of two neighbours, and a sum of even numbers from 2: ${equal(
      n,
      math`${k}*${k + 1n}`,
      series(1n, k, (i) => 2n * i),
    )}.`,
  explore: (_, n) => `/solve x^2 + x = ${n}`,
});

export const threeInARow = fact({
  name: 'three-in-a-row',
  census: [15, 1 / 3],
  find: indexAs(FIGURATE.threeInARow),
  tell: (k, n) =>
    say`is a product of three numbers in a row: ${math`${n} = ${k}*${k + 1n}*${k + 2n} = ${k + 1n}^3 - ${k + 1n}`}.`,
  explore: (_, n) => `/solve x^3 - x = ${n}`,
});

export const pentagonal = fact({
  name: 'pentagonal',
  census: [56, 1 / 2],
  find: indexAs(FIGURATE.pentagonal),
  tell: (k, n) =>
    say`is the ${ordinal(k)} pentagonal number: ${equal(
      n,
      series(1n, k, (i) => 3n * i - 2n),
    )}.`,
  explore: (_, n) => `/solve 3x^2 - x = 2*${n}`,
});

export const centredSquare = fact({
  name: 'centred-square',
  census: [49, 1 / 2],
  family: 'two-squares',
  find: indexAs(FIGURATE.centredSquare),
  tell: (k, n) => say`is a sum of two neighbouring squares: ${math`${n} = ${k - 1n}^2 + ${k}^2`}.`,
  explore: (_, n) => `/squares ${n}`,
});

export const centredHexagonal = fact({
  name: 'centred-hexagonal',
  census: [40, 1 / 2],
  find: indexAs(FIGURATE.centredHexagonal),
  tell: (k, n) =>
    say`counts the cells of a six-sided honeycomb with ${k} along each edge, and is the gap between two cubes: ${math`${n} = ${k}^3 - ${k - 1n}^3`}.`,
  explore: (_, n) => `/solve 3x^2 - 3x + 1 = ${n}`,
});

export const star = fact({
  name: 'star',
  census: [28, 1 / 2],
  find: indexAs(FIGURATE.star),
  tell: (k, n) =>
    say`is a star number, a centre and twelve equal triangles: ${k === 2n ? math`${n} = 1 + 12` : math`${n} = 1 + 12*(${series(1n, k - 1n)})`}.`,
  explore: (_, n) => `/solve 6x^2 - 6x + 1 = ${n}`,
});

export const tetrahedral = fact({
  name: 'tetrahedral',
  census: [29, 1 / 3],
  find: indexAs(FIGURATE.tetrahedral),
  tell(k, n) {
    const layers = series(1n, k, (i) => (i * (i + 1n)) / 2n);
    const closed = fraction(math`${k}*${k + 1n}*${k + 2n}`, 6);
    return say`counts the balls in a three-sided pyramid of ${k} layers: ${equal(n, layers, closed)}.`;
  },
  explore: (_, n) => `/solve x(x+1)(x+2) = 6*${n}`,
});

export const pyramidal = fact({
  name: 'pyramidal',
  census: [23, 1 / 3],
  family: 'run-of-squares',
  find: indexAs(FIGURATE.pyramidal),
  tell: (k, n) =>
    say`counts the cubes in a stepped pyramid of ${k} layers: ${equal(
      n,
      series(1n, k, (i) => math`${i}^2`),
    )}.`,
  explore: (_, n) => `/solve x(x+1)(2x+1) = 6*${n}`,
});

export const sumOfCubes = fact({
  name: 'sum-of-cubes',
  census: [10, 1 / 4],
  family: 'square',
  find: indexAs(FIGURATE.sumOfCubes),
  tell: (k, n) =>
    say`is the sum of the first ${k} cubes, which is always a square: ${equal(
      n,
      series(1n, k, (i) => math`${i}^3`),
      math`${(k * (k + 1n)) / 2n}^2`,
    )}.`,
  explore: (_, n) => `/solve (x^2 + x)^2 = 4*${n}`,
});

export const pancake = fact({
  name: 'pancake',
  census: [98, 1 / 2],
  find: indexAs(FIGURATE.pancake),
  tell: (k, n) =>
    say`is the most pieces that ${k} straight cuts can make of a pancake: ${math`${n} = 1 + ${triangle(k)}`}.`,
  explore: (_, n) => `/solve x^2 + x + 2 = 2*${n}`,
});

export const magic = fact({
  name: 'magic',
  census: [19, 1 / 3],
  find: indexAs(FIGURATE.magic, 3n),
  tell: (k, n) =>
    say`is the sum of each row in a magic square of the numbers 1 to ${k * k}: ${equal(n, fraction(math`${k}*${k * k + 1n}`, 2))}.`,
  explore: (_, n) => `/solve x^3 + x = 2*${n}`,
});

export const fourSquares = fact({
  name: 'four-squares',
  census: [831, 1],
  find({ n }) {
    const { exponent, rest } = removeFactor(n, 4n);
    return when(rest % 8n === 7n, { exponent, eights: rest / 8n });
  },
  tell: ({ exponent, eights }, n) =>
    say`cannot be made from fewer than four squares, because of its form: ${equal(n, exponent === 0 ? math`8*${eights} + 7` : math`${raised(4, exponent)}*(8*${eights} + 7)`)}.`,
  explore: (_, n) => `/squares ${n}`,
});
