import type { Grid, GridCell } from '../../answer/figure.ts';
import { textWidth } from './fonts.ts';
import { type Body, INNER_WIDTH, swatches } from './frame.ts';
import { HEX, inkOn, SOFT_INK } from './palette.ts';
import { element, label, pathThrough } from './svg.ts';
import { shortened } from './text.ts';

const MOST_CELLS_ACROSS = 200;
const MOST_TEXTS = 1200;
const MOST_HEIGHT = 900;
const LEAST_TEXT_SIZE = 9;
const HEAD_SIZE = 16;
const PLAIN_FILL = '#f1f3f5';

const widest = (texts: readonly string[], size: number): number =>
  texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);

/** Every head if there is room, or else every second, fifth, tenth and so on. */
const strideFor = (needed: number, room: number): number =>
  [1, 2, 5, 10, 20, 50].find((k) => k * room >= needed) ?? 100;

export function sketchGrid(grid: Grid): Body {
  const brief = (text: string, width: number): string => shortened(text, HEAD_SIZE, width);
  const rows = grid.rows.slice(0, MOST_CELLS_ACROSS).map((row) => row.slice(0, MOST_CELLS_ACROSS));
  const columns = Math.max(1, ...rows.map((row) => row.length));
  const rowHeads = (grid.rowHeads ?? []).slice(0, rows.length).map((head) => brief(head, 160));
  const columnHeads = (grid.columnHeads ?? []).slice(0, columns).map((head) => brief(head, 160));
  const texts = rows.flatMap((row) => row.flatMap((cell) => (cell?.text ? [cell.text] : [])));
  const textEms =
    texts.length > MOST_TEXTS
      ? Infinity
      : widest(
          texts.map((text) => brief(text, 220)),
          1,
        );

  const left = rowHeads.length > 0 ? Math.ceil(widest(rowHeads, HEAD_SIZE)) + 8 : 0;
  const top = columnHeads.length > 0 ? 26 : 0;
  const room = (INNER_WIDTH - left) / columns;
  const side = Math.min(room, 56, MOST_HEIGHT / Math.max(1, rows.length));
  const wanted = Math.max(textEms * 20 + 14, widest(columnHeads, HEAD_SIZE) + 8);
  const size = Math.min(22, 0.62 * side, (0.8 * Math.min(room, Math.max(side, wanted))) / textEms);
  const legible = texts.length > 0 && size >= LEAST_TEXT_SIZE;
  // Whole pixels, so that all cells look alike.
  const snapped = (length: number): number => Math.floor(2 * length) / 2;
  const width = snapped(legible ? Math.min(room, Math.max(side, wanted)) : side);
  const height = snapped(legible ? Math.min(side, 2.2 * size) : side);
  const gap = height >= 20 ? 2 : height >= 6 ? 0.5 : 0;

  const areas = new Map<string, string>();
  let marks = '';
  const drawCell = (cell: GridCell, x: number, y: number): void => {
    const [w, h] = [width - gap, height - gap];
    const fill = cell.colour === undefined ? PLAIN_FILL : HEX[cell.colour];
    areas.set(fill, `${areas.get(fill) ?? ''}M${x} ${y}h${w}v${h}h${-w}z`);
    const colour = inkOn(cell.colour);
    if (cell.struck && height >= 6) {
      const d = pathThrough([
        [x + 0.12 * w, y + 0.88 * h],
        [x + 0.88 * w, y + 0.12 * h],
      ]);
      marks += element('path', { d, stroke: colour, 'stroke-width': 1.2, 'stroke-opacity': 0.45 });
    }
    if (legible && cell.text) marks += label(brief(cell.text, 220), x + w / 2, y + h / 2, { size, colour });
  };
  for (const [i, row] of rows.entries()) {
    for (const [j, cell] of row.entries()) if (cell) drawCell(cell, left + j * width, top + i * height);
  }

  const headSize = legible ? Math.min(HEAD_SIZE, Math.max(12, size)) : HEAD_SIZE;
  const head = { size: headSize, colour: SOFT_INK };
  const [across, down] = [strideFor(widest(columnHeads, headSize) + 3, width), strideFor(headSize + 2, height)];
  for (const [j, text] of columnHeads.entries()) {
    if (j % across === 0) marks += label(text, left + (j + 0.5) * width - gap / 2, 11, head);
  }
  for (const [i, text] of rowHeads.entries()) {
    if (i % down === 0) marks += label(text, left - 8, top + (i + 0.5) * height - gap / 2, { ...head, anchor: 'end' });
  }

  const cut = grid.rows.length > MOST_CELLS_ACROSS || grid.rows.some((row) => row.length > MOST_CELLS_ACROSS);
  return {
    svg: [...areas].map(([fill, d]) => element('path', { d, fill })).join('') + marks,
    width: left + columns * width,
    height: top + rows.length * height,
    legend: swatches(grid.legend),
    omission: cut ? `Only the first ${MOST_CELLS_ACROSS} rows and columns are drawn.` : undefined,
  };
}
