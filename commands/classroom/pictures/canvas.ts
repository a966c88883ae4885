import type { Colour, Drawing, Key, Point, Shape } from '../../../src/answer/figure.ts';

export const COLOURS: readonly Colour[] = ['blue', 'orange', 'green', 'purple', 'sky', 'red', 'yellow'];

export const colourOf = (i: number, among = COLOURS.length): Colour => COLOURS[i % among];

/** 0, 1, …, count − 1. */
export const indices = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** The name, title, subtitle and description of a picture. */
export const captioned = (title: string, subtitle: string) => ({
  name: 'number',
  title,
  subtitle,
  alt: `${title}. ${subtitle}`,
});

export function drawing(title: string, subtitle: string, shapes: readonly Shape[], legend?: readonly Key[]): Drawing {
  return { kind: 'drawing', ...captioned(title, subtitle), shapes, legend };
}

export const dot = (at: Point, fill: Colour, radius = 0.43): Shape => ({ shape: 'circle', at, radius, fill });

export const tile = (at: Point, fill: Colour, width = 1, height = 1): Shape => ({
  shape: 'rectangle',
  at,
  width,
  height,
  fill,
  stroke: 'white',
  thickness: 1,
});

export const segment = (from: Point, to: Point, stroke: Colour = 'grey', thickness = 2): Shape => ({
  shape: 'line',
  points: [from, to],
  stroke,
  thickness,
});

type TextStyle = Partial<Omit<Extract<Shape, { shape: 'text' }>, 'shape'>>;

export const words = (at: Point, text: string | number | bigint, style: TextStyle = {}): Shape => ({
  shape: 'text',
  at,
  text: `${text}`,
  ...style,
});

/** Clockwise from the top. */
export const onCircle = (turns: number, radius = 1, [x, y]: Point = [0, 0]): Point => [
  x + radius * Math.sin(2 * Math.PI * turns),
  y + radius * Math.cos(2 * Math.PI * turns),
];

export const between = ([x0, y0]: Point, [x1, y1]: Point, share: number): Point => [
  x0 + share * (x1 - x0),
  y0 + share * (y1 - y0),
];

/** A point of the triangular lattice, whose neighbours are 1 apart. */
export const triangularPoint = (a: number, b: number): Point => [a + b / 2, (b * Math.sqrt(3)) / 2];

/** Every pair of whole numbers from −reach to reach. */
export const pairsWithin = (reach: number): Point[] =>
  indices(2 * reach + 1).flatMap((a) => indices(2 * reach + 1).map((b): Point => [a - reach, b - reach]));

export const inRows = <T>(items: readonly T[], width: number): T[][] =>
  indices(Math.ceil(items.length / width)).map((row) => items.slice(row * width, (row + 1) * width));
