import { check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { math } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { mod, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import {
  dedekindByDefinition,
  dedekindByQuotients,
  type Reciprocity,
  reciprocityChain,
  reducedPair,
  sawtooth,
} from '../../../src/math/series/modular/dedekind.ts';
import { firstRows } from '../../shared/rows.ts';
import { withoutName } from '../series/notation.ts';
import { dataFile } from '../series/shown.ts';

const TERMS_SHOWN_UP_TO = 20n;
const SUMMED_UP_TO = 100_000n;
const DRAWN_UP_TO = 5000n;

const allSums = (k: bigint): Rational[] => range(0n, k - 1n).map((h) => dedekindByQuotients(h, k));

function chart(h: bigint, k: bigint): Figure {
  const points = allSums(k).map((sum, a): Point => [a, sum.toNumber()]);
  return {
    kind: 'chart',
    name: 'dedekind-sums',
    title: `The Dedekind sums s(h, ${k})`,
    subtitle: 'They peak where h/k is near a simple fraction',
    alt: `s(h, ${k}) for each h below ${k}, with h = ${h} ringed. The picture is the same when turned upside down.`,
    x: { label: 'h', integer: true },
    y: { label: `s(h, ${k})` },
    layers: [
      { mark: 'rule', y: 0, colour: 'grey' },
      { mark: 'points', label: 'each h', colour: 'blue', points },
      { mark: 'points', label: `h = ${h}`, colour: 'black', shape: 'ring', radius: 9, points: [points[Number(h)]] },
    ],
  };
}

function definitionStep(h: bigint, k: bigint): Step {
  const definition = say`${math`s(h, k) = Σ ((r/k))*((hr/k))`}, over ${math`0 < r < k`}. The sawtooth ${math`((x))`} is ${math`x - ⌊x⌋ - 1/2`}, or 0 when x is whole.`;
  if (k === 1n || k > TERMS_SHOWN_UP_TO) return [definition];
  const rows = range(1n, k - 1n).map((r) => {
    const [first, second] = [r, h * r].map((a) => Rational.of(sawtooth(a, k), 2n * k));
    return [r, first, second, first.mul(second)];
  });
  return [definition, table([math`r`, math`((r/k))`, math`((hr/k))`, 'product'], rows)];
}

function reciprocitySteps(h: bigint, k: bigint, chain: readonly Reciprocity[]): Step[] {
  const [a, b] = reducedPair(h, k);
  const reduction = say`The sum depends only on the fraction ${math`h/k`} modulo 1, so it equals ${math`s(${a}, ${b})`}.`;
  return [
    a === h && b === k ? [] : [reduction],
    chain.length === 0
      ? ['That sum has no terms, so it is 0.']
      : [
          say`The reciprocity law is ${math`s(h, k) + s(k, h) = R`}, with ${math`R = (h^2 + k^2 + 1 - 3hk)/(12hk)`}. It takes the pair down as Euclid’s algorithm does, to ${math`s(0, 1) = 0`}. Each sum is its R less the sum below it.`,
          ...firstRows([math`h`, math`k`, math`R`, math`s(h, k)`], chain, (row) => [row.h, row.k, row.both, row.value]),
        ],
  ];
}

export const dedekind: Command = defineCommand({
  name: 'dedekind',
  summary: 'The Dedekind sum s(h, k)',
  description:
    'Gives s(h, k) = Σ ((r/k))((hr/k)) as an exact fraction, by the reciprocity law. h and k can have 1,000 digits, and need not be coprime.',
  parameters: {
    h: integer('Any whole number', { mostDigits: 1000 }),
    k: integer('The modulus', { least: 1n, mostDigits: 1000 }),
  },
  examples: [
    { ask: '/modular dedekind 5 17', about: 'term by term, and by reciprocity' },
    { ask: '/modular dedekind 337 1009', about: 'a peak, because 337/1009 is near 1/3' },
  ],
  valueKeys: { coefficient: 's(h, k)' },
  rephrase: (text) => withoutName(text, 's').replace(/^(-?\d+) ?\/ ?(\d+)$/, '$1; $2'),
  run({ h, k }, { budget }) {
    const chain = reciprocityChain(h, k, budget);
    const sum = chain[0]?.value ?? Rational.ZERO;
    const drawn = k > 2n && k <= DRAWN_UP_TO;
    return {
      question: say`The Dedekind sum ${math`s(${h}, ${k})`}`,
      result: [math`s(${h}, ${k}) = ${sum}`],
      check:
        k <= SUMMED_UP_TO
          ? check('adding the terms one by one gives the same', dedekindByDefinition(mod(h, k), k).equals(sum))
          : check(
              say`Hickerson’s formula in the partial quotients of ${math`h/k`} gives the same`,
              dedekindByQuotients(h, k).equals(sum),
            ),
      steps: () => [definitionStep(h, k), ...reciprocitySteps(h, k, chain)],
      figures: () => (drawn ? [chart(mod(h, k), k)] : []),
      files: () =>
        drawn
          ? [dataFile('dedekind-sums', ['h', 'numerator', 'denominator'], allSums(k), (s, a) => [a, s.num, s.den])]
          : [],
      value: { coefficient: sum },
    };
  },
});
