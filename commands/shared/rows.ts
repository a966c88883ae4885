import { type Block, type Cell, table } from '../../src/answer/answer.ts';
import { counted, say } from '../../src/answer/prose.ts';

export const MOST_ROWS = 30;

export const rowsLeftOut = (total: number, most = MOST_ROWS): Block[] =>
  total > most ? [say`${counted(total - most, 'further row is', 'further rows are')} not shown.`] : [];

/** A table of the first items, which says how many it leaves out. Only the rows that are shown are made. */
export function firstRows<T>(
  head: readonly Cell[],
  items: readonly T[],
  row: (item: T, index: number) => readonly Cell[],
  most = MOST_ROWS,
): Block[] {
  return [table(head, items.slice(0, most).map(row)), ...rowsLeftOut(items.length, most)];
}
