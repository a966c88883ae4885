import type { Point } from '../../answer/figure.ts';
import { INK } from './palette.ts';
import { printable } from './text.ts';

/** SVG elements that lie between (0, 0) and (width, height), in the units of a picture 600 wide. */
export interface Sketch {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** `content` is markup: text goes in through {@link label}. */
export function element(name: string, attributes: Attributes, content = ''): string {
  let opening = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) opening += ` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`;
  }
  return content === '' ? `<${opening}/>` : `<${opening}>${content}</${name}>`;
}

export const pathThrough = (points: readonly Point[]): string =>
  points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${rounded(x)} ${rounded(y)}`).join('');

export const placed = (svg: string, x: number, y: number, scale = 1): string =>
  element('g', { transform: `translate(${rounded(x)} ${rounded(y)}) scale(${scale})` }, svg);

export interface LabelStyle {
  readonly size: number;
  readonly colour?: string;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
}

/** Text whose digits are centred on the height y. */
export function label(text: string, x: number, y: number, style: LabelStyle): string {
  const { size, colour = INK, anchor = 'middle', bold } = style;
  const font = { 'font-size': size, 'font-weight': bold ? 'bold' : undefined, 'text-anchor': anchor };
  return element('text', { x, y: y + 0.365 * size, fill: colour, ...font }, escaped(printable(text)));
}
