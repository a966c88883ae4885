import type { Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { fraction, math, tuple } from '../../../src/answer/formula.ts';
import {
  congruence,
  continuedFraction,
  elided,
  linearCombination,
  quadraticNumber,
  raised,
} from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { byConvergent, byPeriod, byPigeonhole } from '../../../src/math/arithmetic/squares/classroom.ts';
import type { Splittable } from '../../../src/math/arithmetic/squares/fewest.ts';
import {
  multiplyPairs,
  pairFromRoot,
  powerAsTwoSquares,
  type TwoSquares,
  tidyPair,
} from '../../../src/math/arithmetic/two-squares.ts';
import { euclidDivisions } from '../../../src/math/continued-fraction/finite.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { max, min } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { sqrtModPrime } from '../../../src/math/modular/sqrt.ts';
import { factored, listed, tableOf } from '../shared/listing.ts';
import { squareSum } from './notation.ts';

export const SPLITTINGS = ['euclid', 'pigeonhole', 'convergent', 'period'] as const;
export type Splitting = (typeof SPLITTINGS)[number];

const MOST_SEARCHED_PRIME = 10n ** 12n;
const MOST_PRIMES_SHOWN = 6;

interface Split {
  readonly pair: TwoSquares;
  readonly lines: () => Line[];
}

function remaindersDownTo(p: bigint, root: bigint, last: bigint): bigint[] {
  const remainders = [p, root];
  for (const { remainder } of euclidDivisions(p, root)) {
    if (remainder < last) break;
    remainders.push(remainder);
  }
  return remainders;
}

/** A prime p ≡ 1 (mod 4) as two squares. */
function splitPrime(p: bigint, method: Splitting, budget: Budget): Split {
  if ((method === 'pigeonhole' || method === 'period') && p > MOST_SEARCHED_PRIME) {
    throw new InputError(
      `method=${method} takes about √p steps for a prime p of n, so p can be at most 10^12.`,
      `/squares 29 method=${method}`,
    );
  }
  if (method === 'period') {
    const { index, pair } = byPeriod(p, budget);
    return {
      pair,
      lines: () => [
        say`The complete quotients of ${math`√${p}`} have the form ${fraction(math`A + √${p}`, math`B`)}, and ${math`${p} - A^2`} is the product of B and the B before it.`,
        say`In the middle of the period B repeats, at ${math`α_${index} = ${quadraticNumber(pair[0], 1n, p, pair[1])}`}.`,
      ],
    };
  }
  const either = sqrtModPrime(-1n, p, budget) as bigint;
  const a = min(either, p - either);
  const opening = say`For the prime ${p}, start from ${congruence(math`${a}^2`, -1, p)}.`;
  if (method === 'euclid') {
    const pair = pairFromRoot(p, a, budget);
    return {
      pair,
      lines: () => [
        say`${opening} Run Euclid’s algorithm on the two until a number is below ${math`√${p}`}: ${listed(remaindersDownTo(p, a, pair[0]), 12)}. Its square is one of the two.`,
      ],
    };
  }
  if (method === 'convergent') {
    const { terms, top, pair } = byConvergent(p, a, budget);
    return {
      pair,
      lines: () => [
        say`${opening} Expand ${math`${fraction(a, p)} = ${continuedFraction(elided(terms, 15))}`}.`,
        say`The last convergent with a denominator below ${math`√${p}`} is ${fraction(top, pair[1])}. Take ${math`y = ${pair[1]}`} and ${math`x = |${a}*${pair[1]} - ${p}*${top}| = ${pair[0]}`}.`,
      ],
    };
  }
  const [x, y] = byPigeonhole(p, a, budget);
  const side = isqrt(p);
  const form = linearCombination([
    [1n, math`x`],
    [a, math`y`],
  ]);
  return {
    pair: [x, y],
    lines: () => [
      say`${opening} There are ${(side + 1n) ** 2n} points with ${math`0 ≤ x, y ≤ ${side}`}, so two of them share ${form} modulo ${p}: ${tuple([max(x, 0n), y])} and ${tuple([max(-x, 0n), 0])}.`,
      say`At their difference ${tuple([x, y])}, ${math`x^2 + y^2`} is a multiple of ${p}, and less than twice it.`,
    ],
  };
}

/** Two squares for a number that has them, built up from its primes. */
export function twoSquares(
  { factors, scale }: Splittable,
  method: Splitting,
  budget: Budget,
): { roots: bigint[]; steps: () => Step[] } {
  const splits = new Map(
    factors.filter(({ prime }) => prime % 4n === 1n).map(({ prime }) => [prime, splitPrime(prime, method, budget)]),
  );
  let [reached, running]: [bigint, TwoSquares] = [1n, [1n, 0n]];
  const rows = factors.map((power) => {
    const pair = tidyPair(powerAsTwoSquares(power, (p) => splits.get(p)?.pair ?? [1n, 1n]));
    [reached, running] = [reached * multiplyOut([power]), tidyPair(multiplyPairs(running, pair))];
    return [raised(power.prime, power.exponent), squareSum(pair), math`${reached} = ${squareSum(running)}`];
  });
  const isPrime = factors.length === 1 && factors[0].exponent === 1 && scale === 1n;
  const shape = scale === 1n ? factored(factors) : math`${factored(factors)} * ${scale}^2`;
  const steps = (): Step[] => [
    [
      say`A number is a sum of two squares exactly when each prime ${math`4k + 3`} in it has an even exponent.`,
      isPrime
        ? say`This one is ${factors[0].prime === 2n ? 'the prime 2' : say`a prime ${math`4k + 1`}`}.`
        : say`That holds for ${shape}.`,
    ],
    ...[...splits]
      .slice(0, MOST_PRIMES_SHOWN)
      .map(([p, { pair, lines }]) => [...lines(), say`So ${math`${p} = ${squareSum(tidyPair(pair))}`}.`]),
    splits.size > MOST_PRIMES_SHOWN ? [say`The other primes ${math`4k + 1`} go the same way.`] : [],
    isPrime
      ? []
      : [
          say`Multiply them together by the rule ${math`(a^2 + b^2)(c^2 + d^2) = (ac - bd)^2 + (ad + bc)^2`}.`,
          ...tableOf(['factor', 'as squares', 'product so far'], rows, (row) => row, 20),
          ...(scale === 1n ? [] : [say`Last, multiply both roots by ${scale}.`]),
        ],
  ];
  return { roots: running.map((root) => root * scale), steps };
}

/** The lattice points on the circle x² + y² = n. */
export function circlePicture(n: bigint, pairs: readonly (readonly bigint[])[]): Figure {
  const radius = Math.sqrt(Number(n));
  const circle = Array.from(
    { length: 181 },
    (_, i): Point => [radius * Math.cos((i * Math.PI) / 90), radius * Math.sin((i * Math.PI) / 90)],
  );
  const quarter = pairs
    .flatMap(([x, y]) =>
      x === y
        ? [[x, y]]
        : [
            [x, y],
            [y, x],
          ],
    )
    .map(([x, y]): Point => [Number(x), Number(y)]);
  const points = quarter.flatMap(([x, y]): Point[] => [
    [x, y],
    [-y, x],
    [-x, -y],
    [y, -x],
  ]);
  const axis = { domain: [-1.25 * radius, 1.25 * radius], integer: true } as const;
  return {
    kind: 'chart',
    name: 'circle',
    title: `The ${points.length} lattice points on x² + y² = ${n}`,
    alt: `A circle through ${quarter.map(([x, y]) => `(${x}, ${y})`).join(', ')} and their reflections in the axes.`,
    x: { label: 'x', ...axis },
    y: { label: 'y', ...axis },
    equalAspect: true,
    layers: [
      { mark: 'line', points: circle, colour: 'grey' },
      { mark: 'points', points, colour: 'blue', radius: 5 },
      {
        mark: 'labels',
        side: 'right',
        labels: quarter.filter(([x, y]) => x >= y).map((at) => ({ at, text: `(${at[0]}, ${at[1]})` })),
      },
    ],
  };
}
