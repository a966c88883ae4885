import { type AnswerFile, type Block, table } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Point } from '../../../src/answer/figure.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { circleError, errorOverRoot, errorOverRootLog } from '../../../src/math/circle/error.ts';
import type { CircleRecord } from '../../../src/math/circle/records.ts';
import { type Real, toDecimal } from '../../../src/math/real/real.ts';
import { plottedError } from './count-pictures.ts';
import { PLACES } from './count-steps.ts';

const RECORDS_IN_MESSAGE = 6;

export const placeOf = ({ kind, t }: CircleRecord): Line =>
  say`${kind === 'low' ? 'just before' : 'at'} ${math`t = ${t}`}`;

export const errorOf = ({ points, t }: CircleRecord): Formula =>
  decimal(circleError(BigInt(points), BigInt(t)), PLACES);

export const plotted = ({ points, t }: CircleRecord): Point => [t, plottedError(BigInt(points), BigInt(t))];

/** Empty at t = 0, where neither H nor Q is defined. */
function rounded(measure: (points: bigint, t: bigint) => Real, { points, t }: CircleRecord): string {
  return t === 0 && measure !== circleError ? '' : toDecimal(measure(BigInt(points), BigInt(t)), PLACES);
}

export const recordTable = (records: readonly CircleRecord[]): Block =>
  table(
    [math`t`, math`E`, math`E/t^{1/4}`],
    // A high is padded to the width of "−0", so that the digits of t line up.
    records.map((record) => [
      symbols(`${record.t}${record.kind === 'low' ? '-0' : '  '}`.padStart(`${records.at(-1)?.t}`.length + 2)),
      errorOf(record),
      symbols(rounded(errorOverRoot, record)),
    ]),
  );

/** The last few records, for the first message. */
export function lastRecords(records: readonly CircleRecord[]): Block[] {
  const shown = records.slice(-RECORDS_IN_MESSAGE);
  const notes = [
    ...(shown.length < records.length ? [`These are the last ${shown.length}; the CSV has all.`] : []),
    ...(shown.some(({ kind }) => kind === 'low') ? ['t−0 means just before t.'] : []),
  ];
  return [...(notes.length > 0 ? [notes.join(' ')] : []), recordTable(shown)];
}

export function recordsFile(name: string, records: readonly CircleRecord[]): AnswerFile {
  const rows = records.map((record) => [
    record.t,
    record.kind,
    record.points,
    ...[circleError, errorOverRoot, errorOverRootLog].map((measure) => rounded(measure, record)),
  ]);
  return { name, button: 'CSV', content: csv(['t', 'kind', 'P', 'E', 'H', 'Q'], rows) };
}
