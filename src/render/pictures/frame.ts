import type { Key } from '../../answer/figure.ts';
import { textWidth } from './fonts.ts';
import { HEX, INK, SOFT_INK } from './palette.ts';
import { element, label, placed, type Sketch } from './svg.ts';
import { shortened, wrapped } from './text.ts';

/** A phone shows a picture about 350 points wide, so text of size 18 here is about 10.5 points there. */
export const WIDTH = 600;
export const PADDING = 22;
export const INNER_WIDTH = WIDTH - 2 * PADDING;

const MOST_KEYS = 16;
const KEY_SIZE = 17;
const SWATCH_WIDTH = 32;

export interface LegendEntry {
  /** Centred on the origin, and at most 26 wide. */
  readonly swatch: string;
  readonly label: string;
}

/** The part of a picture between its title and its foot. */
export interface Body extends Sketch {
  readonly legend?: readonly LegendEntry[];
  /** What had to be left out. */
  readonly omission?: string;
}

export const swatches = (keys: readonly Key[] = []): LegendEntry[] =>
  keys.map((key) => {
    const paint = { fill: HEX[key.colour], stroke: key.colour === 'white' ? SOFT_INK : undefined };
    return { swatch: element('rect', { x: -9, y: -9, width: 18, height: 18, rx: 3, ...paint }), label: key.label };
  });

function paragraph(text: string, size: number, colour: string, bold = false): Sketch {
  const lines = wrapped(text, size, INNER_WIDTH, 3, bold);
  const leading = 1.3 * size;
  const svg = lines.map((line, i) => label(line, 0, (i + 0.5) * leading, { size, colour, bold, anchor: 'start' }));
  return { svg: svg.join(''), width: INNER_WIDTH, height: lines.length * leading };
}

function legendOf(entries: readonly LegendEntry[]): Sketch {
  const more = { swatch: '', label: `and ${entries.length - MOST_KEYS} more` };
  const shown = entries.length > MOST_KEYS ? [...entries.slice(0, MOST_KEYS), more] : entries;
  const leading = 26;
  let [svg, x, y] = ['', 0, leading / 2];
  for (const entry of shown) {
    const text = shortened(entry.label, KEY_SIZE, INNER_WIDTH - SWATCH_WIDTH);
    const width = SWATCH_WIDTH + textWidth(text, KEY_SIZE);
    if (x > 0 && x + width > INNER_WIDTH) [x, y] = [0, y + leading];
    svg += placed(entry.swatch, x + 13, y) + label(text, x + SWATCH_WIDTH, y, { size: KEY_SIZE, anchor: 'start' });
    x += width + 20;
  }
  return { svg, width: INNER_WIDTH, height: entries.length === 0 ? 0 : y + leading / 2 };
}

/** Title, subtitle, body, legend and omission, one under another. */
export function framed(body: Body, title: string, subtitle = ''): Sketch {
  let [svg, y] = ['', 0];
  const add = (part: Sketch, gap: number): void => {
    if (part.height === 0) return;
    const scale = Math.min(1, INNER_WIDTH / part.width);
    const top = y === 0 ? PADDING - 4 : y + gap;
    svg += placed(part.svg, Math.round((WIDTH - scale * part.width) / 2), Math.round(top), scale);
    y = top + scale * part.height;
  };
  add(paragraph(title, 23, INK, true), 0);
  add(paragraph(subtitle, 17, SOFT_INK), 2);
  add(body, 14);
  add(legendOf(body.legend ?? []), 12);
  add(paragraph(body.omission ?? '', 16, SOFT_INK), 8);
  return { svg, width: WIDTH, height: y + PADDING };
}
