import { check, type Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { math, symbols } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, integer } from '../../../src/command/parameters.ts';
import { tau as divisorCount, phi } from '../../../src/math/arithmetic/functions.ts';
import { type Budget, takeInTime, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { cos, pi } from '../../../src/math/real/elementary.ts';
import { type Real, toDecimal } from '../../../src/math/real/real.ts';
import {
  cosineSum,
  integerValue,
  type KloostermanTerm,
  kloostermanTerms,
  residueCounts,
} from '../../../src/math/series/modular/kloosterman.ts';
import { firstRows } from '../../shared/rows.ts';
import { withoutName } from '../series/notation.ts';
import { dataFile } from '../series/shown.ts';

const PLACES = 12;
const PATH_POINTS = 4000;
// A million terms in floats are off by far less than this.
const FLOAT_TOLERANCE = 1e-6;

/** The partial sums in the complex plane, in floats: enough of them for a picture, and always the last. */
function path(terms: readonly KloostermanTerm[], k: number): Point[] {
  const stride = Math.ceil(terms.length / PATH_POINTS);
  const points: Point[] = [[0, 0]];
  let [x, y] = [0, 0];
  terms.forEach(({ residue }, i) => {
    x += Math.cos((2 * Math.PI * residue) / k);
    y += Math.sin((2 * Math.PI * residue) / k);
    if (i % stride === 0 || i === terms.length - 1) points.push([x, y]);
  });
  return points;
}

function chart(points: readonly Point[], k: number, complete: boolean): Figure {
  return {
    kind: 'chart',
    name: 'kloosterman-path',
    title: `The Kloosterman sum modulo ${k} as a walk`,
    subtitle: `Each term is a step of length 1${complete ? '' : '. The time ran out on the way'}`,
    alt: `The partial sums in the complex plane: a ${complete ? 'mirror-symmetric path from 0 that ends on the real axis' : 'path from 0'}.`,
    x: { label: 'real part' },
    y: { label: 'imaginary part' },
    equalAspect: true,
    layers: [
      { mark: 'rule', y: 0, colour: 'grey' },
      { mark: 'line', label: 'partial sums', colour: 'blue', points },
      { mark: 'points', label: 'start', colour: 'black', shape: 'ring', radius: 8, points: [points[0]] },
      {
        mark: 'points',
        label: complete ? 'the sum' : 'so far',
        colour: 'orange',
        shape: 'diamond',
        radius: 7,
        points: points.slice(-1),
      },
    ],
  };
}

function steps(terms: readonly KloostermanTerm[], k: number): Step[] {
  const cosine = (r: number): ReturnType<typeof decimal> =>
    decimal((bits) => cos(pi(bits).mul(Rational.of(2n * BigInt(r), BigInt(k)))), 4);
  return [
    [
      say`${math`K(m, n; k) = Σ e^{2πir/k}`} with ${math`r = mh + nh′`}, where h runs over the units modulo k and ${math`h′`} is its inverse. Here that is ${counted(terms.length, 'term')}.`,
    ],
    [
      say`Changing h to ${math`-h`} turns a term into its conjugate, so the sum is real, and the cosines are enough.`,
      ...firstRows(
        [math`h`, math`h′`, math`r mod k`, math`cos(2πr/k)`],
        terms,
        ({ h, inverse, residue }) => [h, inverse, residue, cosine(residue)],
        20,
      ),
    ],
    [
      say`Weil’s bound on the size of the sum is ${math`d(k)*√{gcd(m, n, k)}*√k`}, where ${math`d(k)`} counts the divisors of k.`,
    ],
  ];
}

function sumOf(terms: readonly KloostermanTerm[], k: number, budget: Budget): { exact?: bigint; digits: string } {
  const counts = residueCounts(terms, k);
  const exact = integerValue(counts);
  const sum: Real | Rational = exact === undefined ? (bits) => cosineSum(counts, bits, budget) : Rational.of(exact);
  return { exact, digits: toDecimal(sum, PLACES, budget) };
}

export const kloosterman: Command = defineCommand({
  name: 'kloosterman',
  summary: 'The Kloosterman sum K(m, n; k), drawn as a walk',
  description:
    'Adds exp(2πi(mh + nh′)/k) over the units h modulo k, where h′ is the inverse of h. A sum that is a whole number is given exactly, and any other to 12 places. k can be at most 1,000,000.',
  parameters: {
    m: integer('The multiple of h', { mostDigits: 1000 }),
    n: integer('The multiple of its inverse', { mostDigits: 1000 }),
    k: count('The modulus', 1, 1_000_000),
  },
  examples: [
    { ask: '/modular kloosterman 1 1 7', about: 'six terms' },
    { ask: '/modular kloosterman 1 1 1009', about: 'a thousand steps that nearly cancel' },
  ],
  valueKeys: { coefficient: 'the sum if it is a whole number, else null', decimal: 'the sum, rounded to 12 places' },
  rephrase: (text) => withoutName(text, 'K|S'),
  run({ m, n, k }, { budget }) {
    const K = BigInt(k);
    const factors = primeFactors(K);
    const boundSquared = divisorCount(factors) ** 2n * gcd(gcd(m, n), K) * K;
    const bound = say`Weil’s bound on its size is about ${decimal((bits) => Ball.of(boundSquared, bits).sqrt(), 2)}`;
    const name = math`K(${m}, ${n}; ${k})`;
    const { taken: terms, complete } = takeInTime(kloostermanTerms(m, n, k, budget));
    const walk = path(terms, k);
    const common = {
      question: say`The Kloosterman sum ${name}`,
      figures: () => (terms.length > 1 ? [chart(walk, k, complete)] : []),
      files: () => [
        dataFile('kloosterman', ['h', 'inverse', 'r'], terms, ({ h, inverse, residue }) => [h, inverse, residue]),
      ],
    };
    const total = complete ? unlessOutOfTime(() => sumOf(terms, k, budget)) : undefined;
    if (total === undefined) {
      const progress = complete
        ? 'while the terms were being added'
        : say`after ${terms.length} of ${counted(phi(factors), 'term')}`;
      return {
        ...common,
        result: [say`The time ran out ${progress}. The sum is real, and ${bound}.`],
        value: {},
        partial: true,
      };
    }
    const { exact, digits } = total;
    const [x, y] = walk[walk.length - 1];
    return {
      ...common,
      result: [
        exact === undefined ? math`${name} ≈ ${symbols(digits)}` : math`${name} = ${exact}`,
        say`It has ${counted(terms.length, 'term')} of size 1. ${bound}.`,
      ],
      check: check(
        say`the ${math`φ(k)`} terms, added as complex numbers, end there on the real axis, within Weil’s bound`,
        BigInt(terms.length) === phi(factors) &&
          terms.every(({ h, inverse }) => (h * inverse) % k === 1 % k) &&
          Math.hypot(x - Number(digits), y) < FLOAT_TOLERANCE &&
          Math.abs(x) < Math.sqrt(Number(boundSquared)) + FLOAT_TOLERANCE,
      ),
      steps: () => steps(terms, k),
      value: { coefficient: exact, decimal: digits },
    };
  },
});
