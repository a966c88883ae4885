import type { Block, Cell, Table } from '../answer/answer.ts';
import { type Line, partsOf } from '../answer/prose.ts';
import type { Numerals } from './numerals.ts';
import type { Part, Span } from './reply.ts';
import { toText } from './unicode.ts';

export function spansOf(line: Line | Cell, numerals: Numerals): Span[] {
  const spans: Span[] = [];
  for (const part of partsOf(line)) {
    const text = typeof part === 'string' ? part : toText(part, numerals);
    // A short number reads better as a word of the sentence.
    const code = typeof part !== 'string' && !(part.kind === 'number' && text.length <= 12);
    const last = spans.at(-1);
    if (last?.code === code) spans[spans.length - 1] = { text: last.text + text, code };
    else if (text !== '') spans.push({ text, code });
  }
  return spans;
}

export const lineText = (line: Line | Cell, numerals: Numerals): string =>
  spansOf(line, numerals)
    .map((span) => span.text)
    .join('');

const width = (text: string): number => text.replace(/\p{M}/gu, '').replace(/[\u{10000}-\u{10ffff}]/gu, '.').length;

// One very wide cell should not pad every other row to its width.
const WIDEST_PADDING = 60;

/** Columns of numbers are aligned right, and others left. */
function tableText({ head, rows }: Table, numerals: Numerals): string {
  const body = rows.map((cells) => cells.map((cell) => lineText(cell, numerals)));
  const all = head.length > 0 ? [head.map((cell) => lineText(cell, numerals)), ...body] : body;
  const count = all.reduce((most, cells) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length: count }, (_, i) => ({
    width: Math.min(
      WIDEST_PADDING,
      all.reduce((most, cells) => Math.max(most, width(cells[i] ?? '')), 0),
    ),
    right: body.every((cells) => /^[−+]?[\d.…∞]*(⟨.*⟩|·10\S+|%)?$/u.test(cells[i] ?? '')),
  }));
  const pad = (text: string, i: number): string => {
    const fill = ' '.repeat(Math.max(0, columns[i].width - width(text)));
    return columns[i].right ? fill + text : text + fill;
  };
  return all.map((cells) => cells.map(pad).join('  ').trimEnd()).join('\n');
}

export function partOf(block: Block, numerals: Numerals): Part {
  if (typeof block !== 'string' && block.kind === 'table') return { kind: 'table', text: tableText(block, numerals) };
  return { kind: 'line', spans: spansOf(block, numerals) };
}
