import { isDeepStrictEqual } from 'node:util';
import { type Block, check, type Json } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { choice, count, option } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { smallLatticePoints } from '../../../src/math/circle/count.ts';
import { type Effort, scanByJumps } from '../../../src/math/circle/jump-scan.ts';
import { type CircleRecord, RECORDS_LIMIT, recordsOf, SCAN_START } from '../../../src/math/circle/records.ts';
import { scanBySieve } from '../../../src/math/circle/sieve-scan.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { namingMethod, namingRange } from '../phrases.ts';
import { recordsChart, scaledChart } from './record-pictures.ts';
import { type Run, recordSteps, type ScanMethod } from './record-steps.ts';
import { errorOf, lastRecords, placeOf, recordsFile } from './record-table.ts';
import { restoreScan, saveScan } from './saved-scan.ts';

const SAVED_AS = 'circle-records';
// Each stretch is searched and checked before the next, so that a run that is cut short loses little.
const STRETCH = 1 << 21;

const CHECKS = {
  jumps: 'a sieve that finds P at every integer gives the same records',
  sieve: 'the root method gives the same P at every record',
};

function savedRun(resume: Json | undefined, end: number): Run {
  const { reached = 0, counts = 0, highs = [], lows = [] } = restoreScan(resume, SAVED_AS) ?? {};
  if (reached > end || highs.length === 0 || lows.length === 0) return { scan: SCAN_START, counts: 0, lastJumps: [] };
  return { scan: { at: { n: reached, points: smallLatticePoints(reached) }, highs, lows }, counts, lastJumps: [] };
}

function search(start: Run, end: number, method: ScanMethod, budget: Budget): { run: Run; confirmed: boolean } {
  let [run, agreed] = [start, true];
  unlessOutOfTime(() => {
    while (run.scan.at.n < end && agreed) {
      const { scan, counts } = run;
      budget.report({ stage: 'Scanning', share: scan.at.n / end, known: `searched up to ${scan.at.n}` });
      const stop = Math.min(end, scan.at.n + STRETCH);
      const effort: Effort = { counts, lastJumps: [] };
      const sieved = scanBySieve(scan, stop, budget);
      if (method === 'jumps') agreed = isDeepStrictEqual(scanByJumps(scan, stop, budget, effort), sieved);
      run = { scan: sieved, ...effort };
    }
  });
  const { at, highs, lows } = run.scan;
  const recounted = [at, ...highs, ...lows].every(({ n, points }) => smallLatticePoints(n) === points);
  return { run, confirmed: agreed && recounted };
}

function extremes(records: readonly CircleRecord[], subject = 'E'): Block[] {
  const [high, low] = ['high', 'low'].map((wanted) => records.findLast(({ kind }) => kind === wanted));
  if (high === undefined || low === undefined) return [];
  return [
    say`${subject} rises to about ${errorOf(high)} ${placeOf(high)}, and falls to about ${errorOf(low)} ${placeOf(low)}.`,
  ];
}

export const records: Command = defineCommand({
  name: 'records',
  summary: 'The record highs and lows of the error E(t) = P(t) − πt, plotted',
  description:
    'Finds every place up to t where the error is above or below all its earlier values, by van de Lune and Wattel’s scan, and confirms them with a sieve. The search always starts at 0, since a record must beat everything before it; from= only chooses which are listed. t can be at most 10^11. Past about 3·10^8 a scan needs more than the default time, and can be continued; method=sieve gets several times further.',
  parameters: {
    t: count('Where the search ends: the square of the radius', 0, RECORDS_LIMIT),
    from: option(count('List only the records from here on', 0, RECORDS_LIMIT), '0'),
    method: option(choice('Jump over what can hold no record, or sieve every integer', ['jumps', 'sieve']), 'jumps'),
  },
  examples: [
    { ask: '/circle records 100000', about: 'all 89, plotted' },
    { ask: '/circle records 100', about: 'on the graph of the error' },
    { ask: '/circle records 10^7 from=10^6', about: 'only the later ones' },
  ],
  valueKeys: {
    count: 'the number of records from `from` to t, with the high at 0 and the low at 1 − 0',
    highs: 'each t where E(t) is a record high',
    lows: 'each t where the limit of E from the left is a record low',
    reached: 'how far the search got',
  },
  rephrase: (text) => namingRange(namingMethod(text, Object.keys(CHECKS))),
  run({ t, from, method }, { budget, resume }) {
    if (from > t) throw new InputError(`from must be at most t, and ${from} is more than ${t}.`);
    const { run, confirmed } = search(savedRun(resume, t), t, method, budget);
    const { scan, counts } = run;
    const reached = scan.at.n;
    const partial = reached < t;
    const all = recordsOf(scan);
    const found = all.filter((record) => record.t >= from);
    const [highs, lows] = ['high', 'low'].map((wanted) =>
      found.filter(({ kind }) => kind === wanted).map(({ t }) => t),
    );
    const tally = say`${counted(found.length, 'record')}: ${counted(highs.length, 'high')} and ${counted(lows.length, 'low')}`;
    const stopped = partial ? say`The time ran out at ${math`t = ${reached}`}. So far there` : 'There';
    return {
      question: say`Records of the circle’s error ${from > 0 ? say`from ${from} ` : 'up '}to ${t}`,
      result:
        found.length === 0
          ? [
              reached < from
                ? say`A record must beat everything from 0 on, and the time ran out at ${math`t = ${reached}`}, before that range.`
                : say`${stopped} is no record in that range.`,
              ...extremes(all, reached < from ? 'So far E' : 'Before it, E'),
            ]
          : [say`${stopped} ${found.length === 1 ? 'is' : 'are'} ${tally}.`, ...extremes(found), ...lastRecords(found)],
      check: reached === 0 ? undefined : check(CHECKS[method], confirmed),
      steps: () => recordSteps(run, method, found),
      figures: () => (reached === 0 ? [] : [recordsChart(found.length > 0 ? found : all, scan.at)]),
      stepFigures: () => scaledChart(found),
      files: () => (found.length > 0 ? [recordsFile('circle-records.csv', found)] : []),
      value: { count: found.length, highs, lows, reached },
      partial,
      resume: partial ? saveScan(SAVED_AS, { ...scan, reached, counts }) : undefined,
    };
  },
});
