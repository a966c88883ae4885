import { check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { math } from '../../../src/answer/formula.ts';
import { linearCombination } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, option } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { latticePointsBySteps, SMALL_CIRCLE_LIMIT } from '../../../src/math/circle/count.ts';
import type { Effort } from '../../../src/math/circle/jump-scan.ts';
import { nextRoot, searchNearSquares } from '../../../src/math/circle/near-squares.ts';
import { type CircleRecord, lowAfter } from '../../../src/math/circle/records.ts';
import { captionNumber } from '../caption.ts';
import { namingRange } from '../phrases.ts';
import { quarterPowers, scaleFor } from './record-pictures.ts';
import { errorOf, lastRecords, placeOf, plotted, recordsFile } from './record-table.ts';
import { restoreScan, saveScan } from './saved-scan.ts';

const SAVED_AS = 'circle-near-squares';
const LOWS_SHOWN = 20;

function chart(lows: readonly CircleRecord[], from: number, reached: number): Figure {
  const first = Math.max(1, from);
  // Far out, the ticks of a short range would all read alike.
  const origin = reached - first < first / 100 ? first : 0;
  const points = lows.map(plotted).map(([t, error]) => [t - origin, error] as const);
  return {
    kind: 'chart',
    name: 'circle-near-squares',
    title: 'Lows of the error just below squares',
    subtitle: `Searched ${from > 1 ? `from ${captionNumber(from)}` : 'up'} to ${captionNumber(reached)}; not proven records`,
    alt: `The lows of the error E that were found just below squares, against t from ${first} to ${reached}.`,
    x: {
      label: origin > 0 ? `t − ${captionNumber(origin)}` : 't, the square of the radius',
      scale: scaleFor(first, reached),
      domain: [first - origin, reached - origin],
      integer: true,
    },
    y: { label: 'E(t) = P(t) − πt' },
    layers: [
      ...(origin > 0 ? [] : quarterPowers(first, reached, [-1])),
      { mark: 'points', label: 'lowest so far', colour: 'blue', points },
    ],
  };
}

function steps(lows: readonly CircleRecord[], window: number, effort: Effort): Step[] {
  const shown = lows.slice(-LOWS_SHOWN);
  const rows = shown.map((low) => [nextRoot(low.t), nextRoot(low.t) ** 2 - low.t, errorOf(low)]);
  const depth = linearCombination([[BigInt(window), math`√m`]]);
  return [
    [
      say`Just before the radius reaches a whole number m, four nearly straight runs of points are about to enter the circle, so the count tends to be low. Search only ${math`m^2 - ${depth} ≤ t ≤ m^2`}.`,
    ],
    [
      say`Within each window, jump as the record scan does: E falls by at most π a unit. That took ${counted(effort.counts, 'count')} of P by the root method.`,
    ],
    ...(rows.length === 0
      ? []
      : [
          [
            say`Keep the lowest value at each square, if it is below all found before.${shown.length < lows.length ? say` These are the last ${shown.length}; the CSV has all.` : ''}`,
            table([math`m`, math`m^2 - t`, math`E(t-0)`], rows),
          ],
        ]),
  ];
}

export const near: Command = defineCommand({
  name: 'near',
  summary: 'Hunt for deep lows of the error just below squares, far past a full scan',
  description:
    'Most record lows of E lie just below a square. This searches only m² − window·√m ≤ t ≤ m², so it reaches much further than /circle records, but what it finds are not proven records. t can be at most 2.5·10^15. Each square costs about 0.3m square roots, so give from= when t is past 10^10. A search that runs out of time can be continued.',
  parameters: {
    t: count('Where the search ends: the square of the radius', 1, SMALL_CIRCLE_LIMIT),
    from: option(count('Where the search begins', 0, SMALL_CIRCLE_LIMIT), '1'),
    window: option(count('How far below each m² to look, in units of √m', 0, 100), '20'),
  },
  examples: [
    { ask: '/circle near 10^8', about: 'ten thousand squares' },
    { ask: '/circle near 6.45*10^10 from=6.44*10^10', about: 'a deep low, far out' },
  ],
  valueKeys: {
    lows: 'each t where the limit of E from the left is the lowest at its square, and below all searched before',
    reached: 'how far the search got',
  },
  rephrase: namingRange,
  run({ t, from, window }, { budget, resume }) {
    if (from > t) throw new InputError(`from must be at most t, and ${from} is more than ${t}.`);
    const saved = restoreScan(resume, SAVED_AS);
    const fresh = { reached: Math.max(0, from - 1), counts: 0, lows: [] };
    const start = saved !== undefined && saved.reached >= fresh.reached && saved.reached <= t ? saved : fresh;
    const effort: Effort = { counts: start.counts, lastJumps: [] };
    const search = searchNearSquares(start, t, window, budget, effort);
    const { reached } = search;
    const lows = search.lows.map(lowAfter);
    const lowest = lows.at(-1);
    const partial = reached < t;
    const stopped = partial ? say`The time ran out at ${math`t = ${reached}`}. ` : '';
    const recounted = lowest && latticePointsBySteps(BigInt(lowest.t - 1));
    return {
      question: say`Lows of the circle’s error near squares, ${from > 1 ? say`from ${from} ` : 'up '}to ${t}`,
      result:
        lowest === undefined
          ? [
              say`${stopped}No t in that range is close enough below a square. The next square is ${math`${nextRoot(reached + 1)}^2 = ${nextRoot(reached + 1) ** 2}`}.`,
            ]
          : [
              say`${stopped}The lowest error found is about ${errorOf(lowest)} ${placeOf(lowest)}.`,
              say`The search met ${counted(lows.length, 'new low')}. It looks only just below squares, so it proves no record.`,
              ...lastRecords(lows),
            ],
      check:
        lowest &&
        check(
          say`Tromp’s step method also gives ${math`P(${lowest.t - 1}) = ${lowest.points}`}`,
          recounted === BigInt(lowest.points),
        ),
      steps: () => steps(lows, window, effort),
      figures: () => (lows.length > 0 && reached > Math.max(1, from) ? [chart(lows, from, reached)] : []),
      files: () => (lows.length > 0 ? [recordsFile('circle-near-squares.csv', lows)] : []),
      value: { lows: lows.map((low) => low.t), reached },
      partial,
      resume: partial ? saveScan(SAVED_AS, { ...search, counts: effort.counts, highs: [] }) : undefined,
    };
  },
});
