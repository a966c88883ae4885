import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import type { Figure, Layer } from '../../../src/answer/figure.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Budget, takeInTime } from '../../../src/math/core/budget.ts';
import { sum } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { exactSqrt } from '../../../src/math/core/roots.ts';
import { distinctByLength } from '../../../src/math/series/partitions/distinct.ts';
import { listPartitions } from '../../../src/math/series/partitions/list.ts';
import { eulerCoefficient } from '../../../src/math/series/partitions/pentagonal.ts';
import { firstRows } from '../../shared/rows.ts';
import { dataFile } from '../series/shown.ts';
import { diagrams, listingStep, MOST_LISTED } from './small.ts';

const LEAST_PERCENT_DRAWN = 0.01;

function lengthChart(n: number, counts: readonly bigint[], total: bigint, complete: boolean): Figure {
  const bars = counts
    .map((count, k) => [k - 0.4, k + 0.4, Rational.of(100n * count, total).toNumber()] as const)
    .map((bar, k) => ({ bar, k }))
    .filter(({ bar }) => bar[2] >= LEAST_PERCENT_DRAWN);
  const layer = (label: string, parity: number): Layer => ({
    mark: 'bars',
    label,
    bars: bars.filter(({ k }) => k % 2 === parity).map(({ bar }) => bar),
  });
  return {
    kind: 'chart',
    name: 'distinct-parts',
    title: `Partitions of ${n} into distinct parts, by length`,
    subtitle: complete
      ? 'The totals of the two colours differ by one partition at most'
      : `Only those with up to ${counts.length - 1} parts`,
    alt: `A bar chart of the partitions of ${n} into distinct parts by their number of parts, with even and odd in two colours.`,
    x: { label: 'number of parts', integer: true },
    y: { label: complete ? 'share, in %' : 'share of those counted, in %' },
    layers: [layer('even', 0), layer('odd', 1)],
  };
}

function theoremLine(n: number): Line {
  const square = 24n * BigInt(n) + 1n;
  const root = exactSqrt(square);
  if (root === undefined) return say`${math`24*${n} + 1 = ${square}`} is no square, so even and odd must tie.`;
  const k = root % 6n === 5n ? (root + 1n) / 6n : (1n - root) / 6n;
  return say`${math`24*${n} + 1 = ${root}^2`} is ${math`(6k - 1)^2`} with ${math`k = ${k}`}, so even minus odd must be ${math`(-1)^k = ${eulerCoefficient(n)}`}.`;
}

function steps(n: number, counts: readonly bigint[]): Step[] {
  const rows = counts.map((count, k) => [k, n - (k * (k + 1)) / 2, count]).filter(([, , count]) => count !== 0n);
  return [
    [
      say`Sort them by their number k of parts. Taking ${math`k, …, 2, 1`} from the parts leaves any partition of the rest into at most k parts, and those are counted in a table.`,
      ...firstRows([math`k`, 'rest', 'partitions'], rows, (row) => row),
    ],
    [
      say`Multiplying out ${math`∏(1 - q^m)`} counts each even partition of n as ${math`+q^n`} and each odd one as ${math`-q^n`}. By Euler’s pentagonal theorem they cancel, unless ${math`24n + 1`} is a square.`,
      theoremLine(n),
    ],
  ];
}

export function distinctParts(n: number, budget: Budget): Answer {
  const { taken: counts, complete } = takeInTime(distinctByLength(n, budget));
  const [even, odd] = [0, 1].map((parity) => sum(counts.filter((_, k) => k % 2 === parity)));
  const count = even + odd;
  const question = say`The partitions of ${n} into distinct parts`;
  const files: Answer['files'] = () => [
    dataFile('distinct-parts', ['parts', 'partitions'], counts, (ways, k) => [k, ways]),
  ];
  if (!complete) {
    const reached = counts.length - 1;
    return {
      question,
      result: [
        reached === 0
          ? 'The time ran out before any were counted.'
          : say`The time ran out after those with up to ${counted(reached, 'part')}, which number ${count}. The longer ones are not counted.`,
        theoremLine(n),
      ],
      figures: () => (reached > 1 ? [lengthChart(n, counts, count, false)] : []),
      files,
      value: { reached },
      partial: true,
    };
  }
  const listed = n > 0 && count <= MOST_LISTED ? [...listPartitions(n, true)] : undefined;
  return {
    question,
    result: [
      say`There ${count === 1n ? 'is' : 'are'} ${count}: ${even} with an even number of parts, and ${odd} with an odd number.`,
      theoremLine(n),
    ],
    check: check(
      say`even minus odd is ${eulerCoefficient(n)}, as Euler’s pentagonal theorem says`,
      even - odd === eulerCoefficient(n),
    ),
    steps: () => [...(listed ? [listingStep(listed)] : []), ...steps(n, counts)],
    figures: () => (n < 3 ? [] : [listed ? diagrams(n, listed, true) : lengthChart(n, counts, count, true)]),
    files,
    value: { count, even, odd },
  };
}
