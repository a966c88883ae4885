import { type Check, check, table } from '../../src/answer/answer.ts';
import { join, math, tuple } from '../../src/answer/formula.ts';
import { counted, type Line, say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { option, rational, whole } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { readTuples } from '../../src/input/tuples.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { lcm } from '../../src/math/core/gcd.ts';
import { abs, digitCount } from '../../src/math/core/integer.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { visitBall } from '../../src/math/lattice/enumerate.ts';
import { dot, orthogonalise, type Vector } from '../../src/math/lattice/gram-schmidt.ts';
import { type Move, meetsLovasz, type ReducedLattice, reduceLattice } from '../../src/math/lattice/lll.ts';
import { coordinatesIn, hermiteBasis } from '../../src/math/lattice/span.ts';
import { basisPicture } from './lll/picture.ts';
import { MOST_MOVES, type Reduction, working } from './lll/working.ts';

const MOST_VECTORS = 30;
const MOST_ENTRIES = 40;
const MOST_DIGITS = 300;
const MOST_BRANCHES = 20_000;
const LONGEST_IN_TITLE = 16;

/** The vectors times the common denominator of their entries. */
function readVectors(text: string, _name: string, budget: Budget): { given: Vector[]; scale: bigint } {
  const rows = readTuples(text, budget);
  if (rows.length < 2 || rows.length > MOST_VECTORS)
    throw new InputError(
      `There must be from 2 to ${MOST_VECTORS} vectors, each in brackets or with semicolons between them. That has ${rows.length}.`,
    );
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd >= 0)
    throw new InputError(
      `The first vector has ${rows[0].length} entries, but vector ${odd + 1} has ${rows[odd].length}.`,
    );
  if (rows[0].length > MOST_ENTRIES) throw new InputError(`A vector can have at most ${MOST_ENTRIES} entries.`);
  const limited = (n: bigint): bigint => {
    if (digitCount(n) <= MOST_DIGITS) return n;
    throw new InputError(`Over their common denominator, the entries can have at most ${MOST_DIGITS} digits.`);
  };
  const scale = rows.flat().reduce((all, { den }) => limited(lcm(all, limited(den), budget)), 1n);
  const given = rows.map((row) => row.map(({ num, den }) => limited(num * (scale / den))));
  if (given.flat().every((entry) => entry === 0n)) throw new InputError('Every vector is 0, so there is no basis.');
  return { given, scale };
}

/** Undefined if the search would be long. */
function shortestVector(lattice: ReducedLattice, budget: Budget): Vector | undefined {
  let [best] = lattice.basis;
  const visit = (v: Vector): void => {
    if (dot(v, v) > 0n && dot(v, v) < dot(best, best)) best = v;
  };
  const origin = best.map(() => 0n);
  return visitBall(lattice, origin, dot(best, best), visit, MOST_BRANCHES, budget) <= MOST_BRANCHES ? best : undefined;
}

function checkOf({ given, start, lattice: { basis }, delta }: Reduction, budget: Budget): Check {
  const fresh = orthogonalise(basis, budget);
  const reduced = fresh?.lambda.every(
    (row, k) => row.every((entry, j) => 2n * abs(entry) <= fresh.d[j + 1]) && (k === 0 || meetsLovasz(fresh, k, delta)),
  );
  const sameLattice = (): boolean =>
    ![...coordinatesIn(basis, given, budget), ...coordinatesIn(start, basis, budget)].includes(undefined);
  return check(
    say`it spans the same lattice, and Gram–Schmidt done afresh shows every ${math`|μ| ≤ 1/2`} and Lovász’s condition`,
    reduced === true && sameLattice(),
  );
}

export const lll = defineCommand({
  name: 'lll',
  summary: 'A reduced basis of a lattice, by the LLL algorithm in exact arithmetic',
  description: `Takes up to ${MOST_VECTORS} vectors of up to ${MOST_ENTRIES} whole numbers or fractions, with up to ${MOST_DIGITS} digits. They need not be independent. In low dimensions it also finds a shortest vector.`,
  parameters: {
    vectors: whole('Vectors such as (1, 1, 1) (-1, 0, 2) (3, 5, 6), or rows with semicolons between them', readVectors),
    delta: option(rational('The constant in Lovász’s condition, above 1/4 and at most 1'), '3/4'),
  },
  examples: [
    { ask: '/lll (1, 1, 1) (-1, 0, 2) (3, 5, 6)', about: 'in three dimensions' },
    { ask: '/lll (13, 0) (5, 1)', about: 'a short vector gives 13 = 2² + 3²' },
    { ask: '/lll 1 0 0 1000; 0 1 0 1618; 0 0 1 2618', about: 'the relation 1 + φ = φ², from four figures' },
  ],
  valueKeys: {
    basis: 'the reduced vectors',
    gram: 'the Gram determinant, which is the square of the lattice’s volume',
    shortest: 'a shortest vector other than 0, or `null` if the search would be long',
  },
  rephrase: (text) => text.replace(/(?<![a-z])[a-z]_?(?:\d+|[₀-₉]+)? ?= ?(?=[([])|(?<=[)\]])(?:\^T|ᵀ)/gi, ''),
  run({ vectors: { given, scale }, delta }, { budget }) {
    if (delta.compare(Rational.of(1n, 4n)) <= 0 || delta.compare(1n) > 0 || digitCount(delta.den) > 20)
      throw new InputError('delta must be above 1/4 and at most 1, with at most 20 digits.');
    const start = orthogonalise(given, budget) ? given : hermiteBasis(given, budget);
    const moves: Move[] = [];
    let moveCount = 0;
    const onMove = (move: Move): unknown => moveCount++ < MOST_MOVES && moves.push(move);
    const lattice = reduceLattice(start, budget, { delta, onMove });
    const reduction = { given, start, scale, delta, lattice, moves, moveCount };
    const { basis, d } = lattice;
    const unscaled = (v: Vector): Rational[] => v.map((entry) => Rational.of(entry, scale, budget));
    const squared = (v: Vector): Rational => Rational.of(dot(v, v), scale * scale, budget);
    const shortest = shortestVector(lattice, budget);
    const shortestLines: Line[] =
      shortest === undefined
        ? []
        : [
            shortest === basis[0]
              ? 'No vector of the lattice but 0 is shorter than the first.'
              : say`A shortest vector of the lattice is ${tuple(unscaled(shortest))}, with squared length ${squared(shortest)}.`,
          ];
    const named =
      given.flat().length <= LONGEST_IN_TITLE
        ? join(given.map((v) => tuple(unscaled(v))))
        : counted(given.length, 'vector');
    return {
      question: say`A reduced basis for ${named}`,
      result: [
        table(
          ['', 'vector', 'length²'],
          basis.map((v, i) => [math`b_${i + 1}`, tuple(unscaled(v)), squared(v)]),
        ),
        ...(start === given ? [] : [say`The given vectors are dependent: the lattice has rank ${basis.length}.`]),
        ...(start === given && moveCount === 0 ? ['The given basis was reduced already.'] : []),
        ...shortestLines,
      ],
      check: checkOf(reduction, budget),
      steps: () => working(reduction, budget),
      figures: () => basisPicture(reduction),
      value: {
        basis: basis.map(unscaled),
        gram: Rational.of(d[basis.length], scale ** BigInt(2 * basis.length), budget),
        shortest: shortest && unscaled(shortest),
      },
    };
  },
});
