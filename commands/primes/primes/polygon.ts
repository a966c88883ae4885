import { check } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { productOfPowers } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { removeFactor } from '../../../src/math/core/integer.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';

// 2^(2^m) + 1 is known to be composite for m from 5 to 32, and the next has over two billion digits.
const FERMAT_PRIMES = [3n, 5n, 17n, 257n, 65537n];
const DRAWN_UP_TO = 60n;

function drawing(sides: number): Figure {
  const points = Array.from(
    { length: sides },
    (_, i): Point => [Math.sin((2 * Math.PI * i) / sides), Math.cos((2 * Math.PI * i) / sides)],
  );
  return {
    kind: 'drawing',
    name: 'polygon',
    title: `The regular ${sides}-gon`,
    alt: `A regular polygon with ${sides} sides inside its circle.`,
    shapes: [
      { shape: 'circle', at: [0, 0], radius: 1, stroke: 'grey', dashed: true },
      { shape: 'polygon', points, fill: 'sky', stroke: 'blue', pale: true },
      ...points.map((at) => ({ shape: 'circle' as const, at, radius: 0.02, fill: 'blue' as const })),
    ],
  };
}

export const polygon: Command = defineCommand({
  name: 'polygon',
  summary: 'Whether ruler and compass can construct the regular n-gon',
  description:
    'Applies the theorem of Gauss and Wantzel: the regular n-gon is constructible exactly when n is a power of 2 times distinct Fermat primes. n is at least 3, with at most 1,000 digits.',
  parameters: { n: integer('The number of sides', { least: 3n, mostDigits: 1000 }) },
  examples: [
    { ask: '/primes polygon 17', about: 'Gauss’s polygon' },
    { ask: '/primes polygon 9', about: 'why an angle cannot be trisected' },
  ],
  valueKeys: { constructible: 'whether the polygon can be constructed' },
  run({ n }) {
    const powers = [2n, ...FERMAT_PRIMES]
      .map((prime) => ({ prime, exponent: removeFactor(n, prime).exponent }))
      .filter(({ exponent }) => exponent > 0);
    const rest = n / multiplyOut(powers);
    const repeated = powers.find(({ prime, exponent }) => prime > 2n && exponent > 1);
    const constructible = rest === 1n && repeated === undefined;
    const parts = [...(powers.length > 0 ? [productOfPowers(powers)] : []), ...(rest > 1n ? [rest] : [])];
    const split = math`n = ${join(parts, ' * ')}`;
    const reason: Line = repeated
      ? say`The Fermat prime ${repeated.prime} divides n more than once.`
      : rest > 1n
        ? say`${rest === n ? n : say`Its factor ${rest}`} is odd and has no Fermat prime as a factor.`
        : say`${split} is a power of 2${powers.at(-1)?.prime === 2n ? '' : ', which may be 1, times distinct Fermat primes'}.`;
    const odd = removeFactor(n, 2n).rest;
    return {
      question: say`Can the regular ${n}-gon be constructed?`,
      result: [say`It ${constructible ? 'can' : 'cannot'} be constructed with ruler and compass.`, reason],
      check: check(
        say`the odd part of n ${constructible ? 'divides' : 'does not divide'} ${math`2^32 - 1 = ${join(FERMAT_PRIMES, '*')}`}`,
        ((2n ** 32n - 1n) % odd === 0n) === constructible,
      ),
      steps: () => [
        [
          say`By Gauss and Wantzel, the n-gon is constructible exactly when n is a power of 2 times distinct primes of the form ${math`2^{(2^m)} + 1`}.`,
        ],
        [
          say`Those Fermat primes begin ${join(FERMAT_PRIMES)}. Any other has more than two billion digits, so it cannot divide n.`,
        ],
        [say`Divide out 2 and these five: ${split}.`, reason],
      ],
      stepFigures: () => (n <= DRAWN_UP_TO ? [drawing(Number(n))] : []),
      value: { constructible },
    };
  },
});
