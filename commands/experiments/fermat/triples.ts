import { check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { join, math, tuple } from '../../../src/answer/formula.ts';
import { decimal, elided } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count } from '../../../src/command/parameters.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { pi } from '../../../src/math/real/elementary.ts';
import { circlePoint } from '../../../src/math/series/fermat/rational-points.ts';
import { countByHypotenuse, primitiveTriples, type Triple } from '../../../src/math/series/fermat/triples.ts';
import { firstRows } from '../../shared/rows.ts';
import { namingEnd } from '../phrases.ts';
import { dataFile } from '../series/shown.ts';

const MOST_IN_RESULT = 16;
const MOST_IN_VALUE = 1000;
const DRAWN_UP_TO = 20_000;
const MULTIPLES_DRAWN_UP_TO = 2000;

const sides = ({ x, y, z }: Triple): number[] => [Math.min(x, y), Math.max(x, y), z];

function chart(all: readonly Triple[], n: number): Figure {
  const reach = Math.min(n, DRAWN_UP_TO);
  const triples = all.filter(({ z }) => z <= reach);
  const bothWays = (x: number, y: number): Point[] => [
    [x, y],
    [y, x],
  ];
  const multiples = (n > MULTIPLES_DRAWN_UP_TO ? [] : triples).flatMap(({ x, y, z }) =>
    Array.from({ length: Math.floor(n / z) - 1 }, (_, i) => bothWays((i + 2) * x, (i + 2) * y)).flat(),
  );
  const axis = (label: string) => ({ label, integer: true, domain: [0, reach] }) as const;
  return {
    kind: 'chart',
    name: 'pythagorean-triples',
    title: `Whole right triangles with a hypotenuse up to ${reach}`,
    subtitle: reach < n ? 'The larger ones are too many to draw' : undefined,
    alt: 'The two legs of each Pythagorean triple as a point. They fill a quarter disc, and line up along parabolas.',
    x: axis('one leg'),
    y: axis('the other leg'),
    equalAspect: true,
    layers: [
      ...(multiples.length === 0
        ? []
        : [{ mark: 'points', label: 'multiple', colour: 'orange', shape: 'cross', points: multiples } as const]),
      { mark: 'points', label: 'primitive', colour: 'blue', points: triples.flatMap(({ x, y }) => bothWays(x, y)) },
    ],
  };
}

const steps = (triples: readonly Triple[], n: number): Step[] => [
  [
    say`Dividing ${math`x^2 + y^2 = z^2`} by ${math`z^2`} gives a rational point on the unit circle. The line through ${math`(-1, 0)`} with slope ${math`1/t`} meets the circle again at ${math`((t^2 - 1)/(t^2 + 1), 2t/(t^2 + 1))`}, and every other rational point comes from a rational t.`,
    table(
      [math`t`, 'point'],
      [2n, 3n, 4n].map((t) => [t, tuple(circlePoint(t))]),
    ),
  ],
  [
    say`Put ${math`t = a/b`} and clear the denominators: ${math`(a^2 - b^2, 2ab, a^2 + b^2)`}. Each primitive triple comes once, from coprime ${math`a > b > 0`} of which one is even.`,
  ],
  triples.length === 0
    ? [say`The least such pair is ${math`a = 2, b = 1`}, and its hypotenuse is 5.`]
    : [
        say`Take each such pair with ${math`a^2 + b^2 ≤ ${n}`}.`,
        ...firstRows([math`a`, math`b`, math`a^2 - b^2`, math`2ab`, math`a^2 + b^2`], triples, ({ a, b, x, y, z }) => [
          a,
          b,
          x,
          y,
          z,
        ]),
      ],
];

export const triples: Command = defineCommand({
  name: 'triples',
  summary: 'The Pythagorean triples with a hypotenuse up to n',
  description:
    'Lists the solutions of x² + y² = z² with z ≤ n that have no common factor, and counts their multiples too. n can be at most 1,000,000.',
  parameters: { n: count('The greatest hypotenuse', 1, 1_000_000) },
  examples: [
    { ask: '/fermat triples 100', about: 'all sixteen' },
    { ask: '/fermat triples 10000', about: 'the pattern they make' },
  ],
  valueKeys: {
    count: 'the number of primitive triples',
    all: 'the number of triples, multiples included',
    triples: 'the first 1,000 primitive ones as [x, y, z] with x < y, by z and then by x',
  },
  rephrase: (text) => namingEnd(text.replace(/^[zc] ?(?=[<≤])/i, ''), 'n'),
  run({ n }, { budget }) {
    const found = primitiveTriples(n, budget);
    const all = found.reduce((total, { z }) => total + Math.floor(n / z), 0);
    const listed = [...found.slice(0, MOST_IN_RESULT), ...found.slice(MOST_IN_RESULT).slice(-2)].map((triple) =>
      tuple(sides(triple)),
    );
    const estimate = decimal((bits) => Ball.of(BigInt(n), bits).div(pi(bits).mul(2n)), 1);
    return {
      question: say`Pythagorean triples with a hypotenuse up to ${n}`,
      result:
        found.length === 0
          ? [say`There is none. The least is ${tuple([3, 4, 5])}.`]
          : [
              say`There ${found.length === 1 ? 'is 1 primitive triple' : say`are ${found.length} primitive triples`}, with no common factor: ${join(elided(listed, found.length > MOST_IN_RESULT ? 8 : MOST_IN_RESULT))}.`,
              say`Counting multiples makes ${all}. Lehmer’s estimate for the primitive ones is ${math`n/(2π) ≈ ${estimate}`}.`,
            ],
      check: check(
        say`each has ${math`x^2 + y^2 = z^2`}, and factoring every z up to ${n} gives the same count`,
        found.every(({ x, y, z }) => x * x + y * y === z * z) && countByHypotenuse(n) === found.length,
      ),
      steps: () => steps(found, n),
      figures: () => (found.length > 0 ? [chart(found, n)] : []),
      files: () =>
        found.length > 0 ? [dataFile('triples', ['x', 'y', 'z', 'a', 'b'], found, (t) => [...sides(t), t.a, t.b])] : [],
      value: { count: found.length, all, triples: found.slice(0, MOST_IN_VALUE).map(sides) },
    };
  },
});
