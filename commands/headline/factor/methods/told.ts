import { type Block, type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, math, type Term } from '../../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { max, min } from '../../../../src/math/core/integer.ts';
import { type Excerpt, LAST_ROWS } from '../../../../src/math/factor/classroom/excerpt.ts';

/** A split in one sentence, and in full where there is more to show. */
export interface Told {
  readonly gist: Line;
  readonly steps?: () => Step[];
}

/** Past this a table of residues is too wide to read, and only its outcome is given. */
export const TABLES_BELOW: bigint = 10n ** 30n;

export const splitAs = (n: bigint, divisor: bigint): Formula =>
  math`${n} = ${min(divisor, n / divisor)} * ${max(divisor, n / divisor)}`;

export const gcdIs = (of: Term, n: bigint, divisor: bigint): Formula => math`gcd(${of}, ${n}) = ${divisor}`;

/** A table with a row of dots before its last rows, if any are left out there. */
export function gappedTable(
  head: readonly Cell[],
  rows: readonly Cell[][],
  leftOut: bigint | number,
  after: number,
): Block[] {
  if (leftOut <= 0) return [table(head, rows)];
  const gapped = rows.toSpliced(
    rows.length - after,
    0,
    head.map(() => '…'),
  );
  return [table(head, gapped), say`The dots stand for ${counted(leftOut, 'row')}.`];
}

export const excerptTable = <Row>(
  head: readonly Cell[],
  { rows, leftOut }: Excerpt<Row>,
  cells: (row: Row) => Cell[],
): Block[] => gappedTable(head, rows.map(cells), leftOut, LAST_ROWS);
