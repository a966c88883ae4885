import { check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count } from '../../../src/command/parameters.ts';
import { overLog } from '../../../src/math/primes/count/estimates.ts';
import { type GapSearch, recordGaps } from '../../../src/math/primes/gaps.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { endOfSearch } from '../shared/phrases.ts';
import { restore, save } from '../shared/saved.ts';
import { sieveStep } from '../shared/sieve-picture.ts';

const RECORDS_SHOWN = 8;

function chart({ records }: GapSearch, reach: number): Figure {
  const curve = (power: number): Point[] =>
    Array.from({ length: 41 }, (_, i) => 2 * (reach / 2) ** (i / 40)).map((p) => [p, Math.log(p) ** power]);
  return {
    kind: 'chart',
    name: 'record-gaps',
    title: `Record gaps between primes up to ${reach}`,
    alt: `The ${records.length} record gaps against the prime that starts each, between the curves ln p and (ln p)².`,
    x: { label: 'p', scale: 'log' },
    y: { label: 'gap after p' },
    layers: [
      { mark: 'points', label: 'record gap', points: records },
      { mark: 'line', label: '(ln p)², Cramér’s guess', points: curve(2), dashed: true },
      { mark: 'line', label: 'ln p, the average gap', points: curve(1) },
    ],
  };
}

function steps({ records }: GapSearch, reach: number): Step[] {
  const merit = (p: number, gap: number): ReturnType<typeof decimal> =>
    decimal((bits, budget) => overLog(BigInt(p))(bits, budget).mul(BigInt(gap)).div(BigInt(p)), 2);
  return [
    sieveStep(reach),
    [
      say`Subtract each prime from the next, and note each gap that beats all before it. The average gap near p is ${math`ln p`}.`,
      table(
        ['gap', math`p`, math`gap/ln p`],
        records.map(([p, gap]) => [gap, p, merit(p, gap)]),
      ),
    ],
  ];
}

export const gaps: Command = defineCommand({
  name: 'gaps',
  summary: 'The record gaps between primes up to x',
  description:
    'Sieves up to x and lists each gap between neighbouring primes that is wider than all before it. Both primes must be at most x. x can be at most 10^10; past 2·10^9 it may need more time than the default.',
  parameters: { x: count('Where the search ends', 3, 1e10) },
  examples: [{ ask: '/primes gaps 10^6', about: 'the records up to a million' }],
  valueKeys: { records: 'each record as [prime, gap after it]', reached: 'how far the search got' },
  split: endOfSearch,
  run({ x }, { budget, resume }) {
    const [saved, ...earlier] = restore(resume, 'gaps', 2).map(([p, gap]): [number, number] => [
      Number(p),
      Number(gap),
    ]);
    const search = recordGaps(x, budget, saved && { last: saved[0], records: earlier });
    const { records, last, complete } = search;
    const reach = complete ? x : last;
    const [start, widest] = records.at(-1) ?? [2, 1];
    const shown = records.slice(-RECORDS_SHOWN);
    return {
      question: say`Record gaps between primes up to ${x}`,
      result: [
        say`${complete ? '' : say`The time ran out at ${last}. `}The widest gap${complete ? '' : ' so far'} is ${widest}, from ${start} to ${start + widest}.`,
        ...(shown.length < records.length
          ? [say`These are the last ${shown.length} of ${counted(records.length, 'record')}; the working has all.`]
          : []),
        table(
          ['gap', 'after'],
          shown.map(([p, gap]) => [gap, p]),
        ),
      ],
      check: check(
        'testing the numbers of each gap one by one finds the same primes at its ends',
        records.every(([p, gap]) => nextPrime(BigInt(p - 1)) === BigInt(p) && nextPrime(BigInt(p)) === BigInt(p + gap)),
      ),
      steps: () => steps(search, reach),
      figures: () => (records.length > 2 ? [chart(search, reach)] : []),
      value: { records, reached: reach },
      partial: !complete,
      resume: complete ? undefined : save('gaps', [last, 0, ...records.flat()]),
    };
  },
});
