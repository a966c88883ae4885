import { type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { circleError } from '../../../src/math/circle/error.ts';
import type { Effort } from '../../../src/math/circle/jump-scan.ts';
import type { CircleRecord, RecordScan } from '../../../src/math/circle/records.ts';
import { PLACES } from './count-steps.ts';
import { recordTable } from './record-table.ts';

export type ScanMethod = 'jumps' | 'sieve';

export interface Run extends Effort {
  readonly scan: RecordScan;
}

const RECORDS_SHOWN = 160;

const sawtoothStep = (): Step => [
  say`${math`E(t) = P(t) - πt`} falls with slope ${math`-π`}, and jumps up at each sum of two squares. So a high is at an integer t, and a low just before one, at ${math`t-0`}.`,
];

function jumpSteps({ scan, counts, lastJumps }: Run): Step[] {
  const rows = lastJumps.map(({ from, to, back }) => [
    from.n,
    to.n,
    decimal(circleError(BigInt(to.points), BigInt(to.n)), PLACES),
    back,
  ]);
  return [
    [
      say`Jump forward. Let lo be the least value of E at the integers so far. From n, E cannot fall below lo before ${math`k = n + ⌊(E(n) - ${'lo'})/π⌋ + 1`}, so count P there. If ${math`E(k) < ${'lo'}`}, there is a record low at ${math`(k + 1)-0`}.`,
    ],
    [
      say`Walk back from k for the highs. Let hi be the greatest value so far. Going back from m, E cannot rise above hi before ${math`m - ⌊(${'hi'} - E(m))/π⌋ - 1`}.`,
      'Pass over any number that is no sum of two squares, since E does not jump there: one whose odd part is 3 modulo 4, or that a small prime 3 modulo 4 divides an odd number of times.',
    ],
    ...(rows.length === 0
      ? []
      : [
          [
            say`Up to ${scan.at.n} that took ${counted(counts, 'count')} of P by the root method. The scan ended like this.`,
            table([math`n`, math`k`, math`E(k)`, 'steps back'], rows),
          ],
        ]),
  ];
}

const sieveStep = (): Step => [
  say`Go through the points with ${math`0 ≤ x ≤ y`}, and add each, with its mirror images, to the tally of ${math`x^2 + y^2`}. The running total of the tallies is P at every integer. Note each value of E that beats all before it.`,
];

function listStep(records: readonly CircleRecord[]): Step[] {
  const shown = records.slice(-RECORDS_SHOWN);
  const heading =
    shown.length < records.length
      ? say`These are the last ${shown.length} of the ${records.length} records; the CSV has all.`
      : `These are the records.`;
  return records.length < 2 ? [] : [[heading, recordTable(shown)]];
}

export function recordSteps(run: Run, method: ScanMethod, records: readonly CircleRecord[]): Step[] {
  return [sawtoothStep(), ...(method === 'jumps' ? jumpSteps(run) : [sieveStep()]), ...listStep(records)];
}
