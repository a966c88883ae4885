import { check, type Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { math } from '../../../src/answer/formula.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { prime } from '../../../src/command/parameters.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { longestInTime } from '../../../src/math/core/stages.ts';
import { bernoulli, bernoulliByPowerSum } from '../../../src/math/series/bernoulli.ts';
import { bernoulliResidues, irregularIndices, passesChecksum } from '../../../src/math/series/fermat/regular.ts';
import { firstRows } from '../../shared/rows.ts';
import { dataFile, spread } from '../series/shown.ts';

const NUMERATORS_SHOWN_UP_TO = 43n;
const NUMERATOR_IN_RESULT_UP_TO = 60;
const MOST_POINTS = 2500;

type Entry = readonly [k: number, residue: bigint];

function chart(p: bigint, entries: readonly Entry[]): Figure {
  const points = (some: readonly Entry[]): Point[] => some.map(([k, residue]) => [k, Number(residue)]);
  const zeros = entries.filter(([, residue]) => residue === 0n);
  const others = entries.filter(([, residue]) => residue !== 0n);
  const drawn = spread(others, MOST_POINTS);
  return {
    kind: 'chart',
    name: 'bernoulli-residues',
    title: `The Bernoulli numbers modulo ${p}`,
    subtitle: `${zeros.length > 0 ? 'One zero makes' : `None is zero up to k = ${2 * entries.length}. One would make`} the prime irregular${drawn.length < others.length ? `. Of those not zero, ${drawn.length} are drawn` : ''}`,
    alt: `The residues of Bₖ modulo ${p} for even k up to ${entries[entries.length - 1][0]}, scattered evenly. Zeros: ${zeros.length}.`,
    x: { label: 'k', integer: true },
    y: { label: `Bₖ mod ${p}`, integer: true, domain: [-Number(p) / 25, Number(p)] },
    layers: [
      { mark: 'rule', y: 0, colour: 'grey' },
      { mark: 'points', label: 'not zero', colour: 'blue', points: points(drawn) },
      ...(zeros.length === 0
        ? []
        : [
            {
              mark: 'points',
              label: 'zero',
              colour: 'orange',
              shape: 'diamond',
              radius: 8,
              points: points(zeros),
            } as const,
          ]),
    ],
  };
}

function steps(p: bigint, entries: readonly Entry[], indices: readonly number[]): Step[] {
  const numerators = (): Step => [
    say`Divide each numerator by ${p}.`,
    ...firstRows([math`k`, math`B_k`, 'remainder'], entries, ([k]) => {
      const B = bernoulli(BigInt(k));
      return [k, B, mod(B.num, p)];
    }),
  ];
  const residues = (): Step => [
    say`No denominator among them is a multiple of p, so they can be found modulo p, all at once, by dividing the series of ${math`cosh x`} by that of ${math`(sinh x)/x`}. The quotient is ${math`Σ 2^k*B_k*x^k/k!`}, over even k.`,
    ...firstRows([math`k`, math`B_k mod ${p}`], entries, (entry) => entry, 20),
  ];
  return [
    [
      say`Kummer split ${math`x^p + y^p`} into the factors ${math`x + ζ^k*y`}, with ${math`ζ = e^{2πi/p}`}. His proof works when p is regular: when it divides none of the numerators of ${math`B_2, B_4, …, B_{p-3}`}.`,
    ],
    entries.length === 0 ? [] : p <= NUMERATORS_SHOWN_UP_TO ? numerators() : residues(),
    [
      indices.length > 0
        ? say`There is a zero at ${listOf(indices.map((k) => math`k = ${k}`))}, so ${p} is irregular.`
        : say`${entries.length === 0 ? 'That list is empty' : 'None is zero'}, so ${p} is regular.`,
    ],
  ];
}

export const regular: Command = defineCommand({
  name: 'regular',
  summary: 'Whether a prime is regular, by Kummer’s criterion',
  description:
    'Tests whether the odd prime p divides the numerator of one of the Bernoulli numbers B₂, B₄, …, Bₚ₋₃. If it does not, Kummer’s proof of Fermat’s last theorem works for the exponent p. p can be at most 200,000.',
  parameters: { p: prime('An odd prime', { least: 3n, most: 200_000n }) },
  examples: [
    { ask: '/fermat regular 37', about: 'the first irregular prime' },
    { ask: '/fermat regular 23', about: 'a case that Kummer proved' },
    { ask: '/fermat regular 491', about: 'irregular three times over' },
  ],
  valueKeys: {
    regular: 'whether p is regular, or `null` if the time ran out first',
    indices: 'each k for which p divides the numerator of Bₖ',
    reached: 'if the time ran out: the last k tested',
  },
  run({ p }, { budget }) {
    const confirmed = new Map<number, boolean>();
    const { residues, indices } = longestInTime(Number(p - 1n) / 2, (length) => {
      const residues = bernoulliResidues(p, budget, length);
      const indices = irregularIndices(residues);
      for (const k of indices)
        if (!confirmed.has(k)) confirmed.set(k, bernoulliByPowerSum(BigInt(k), p, budget) === 0n);
      return { residues, indices };
    });
    const entries = residues.map((residue, half): Entry => [2 * half, residue]).slice(1);
    const zerosConfirmed = indices.every((k) => confirmed.get(k));
    const equation = math`x^${p} + y^${p} = z^${p}`;
    const named = indices.map((k) =>
      k <= NUMERATOR_IN_RESULT_UP_TO ? math`B_${k} = ${bernoulli(BigInt(k))}` : math`B_${k}`,
    );
    const tested =
      p === 3n
        ? 'there is no Bernoulli number to test'
        : p === 5n
          ? say`it does not divide the numerator of ${math`B_2`}`
          : say`it divides no numerator of ${math`B_k`} for even k from 2 to ${p - 3n}`;
    const irregular = say`${p} is irregular: it divides the ${indices.length > 1 ? 'numerators' : 'numerator'} of ${listOf(named)}.`;
    const common = {
      question: say`Kummer’s criterion for ${p}`,
      figures: () => (entries.length > 2 ? [chart(p, entries)] : []),
      files: () =>
        p === 3n
          ? []
          : [dataFile('bernoulli-residues', ['k', `B_k mod ${p}`], entries, (entry) => entry, entries.length)],
    };
    const reached = 2 * entries.length;
    if (reached < p - 3n) {
      const stopped = say`The time ran out at ${math`B_${reached}`}, short of ${math`B_${p - 3n}`}.`;
      return {
        ...common,
        result:
          indices.length === 0
            ? [say`${stopped} So far ${p} divides no numerator, which does not decide it.`]
            : [irregular, say`${stopped} It may divide later numerators too.`],
        check: indices.length === 0 ? undefined : check('a sum of powers confirms each zero', zerosConfirmed),
        value: { regular: indices.length === 0 ? null : false, indices, reached },
        partial: true,
      };
    }
    return {
      ...common,
      result:
        indices.length === 0
          ? [
              say`${p} is regular: ${tested}.`,
              say`So by Kummer’s theorem, ${equation} has no solution in positive whole numbers.`,
            ]
          : [
              irregular,
              say`So Kummer’s criterion says nothing about ${equation}. It has no solution in positive whole numbers all the same, by Wiles’s theorem.`,
            ],
      check:
        p === 3n
          ? undefined
          : check(
              say`${math`Σ 2^k(k + 1)B_k ≡ -4 (mod ${p})`}${indices.length > 0 ? ', and a sum of powers confirms each zero' : ''}`,
              passesChecksum(residues, p) && zerosConfirmed,
            ),
      steps: () => steps(p, entries, indices),
      value: { regular: indices.length === 0, indices },
    };
  },
});
