import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';

/** Sums are plotted up to here, term by term. */
export const MOST_PLOTTED = 1_000_000;
// Up to here a sum is drawn beside its main term. Past it the two look alike, so their difference is drawn.
const SIDE_BY_SIDE_UP_TO = 200;
const BUCKETS = 500;
const CURVE_POINTS = 120;

/** The sums of the terms up to each n, as floats for a picture. */
export function runningSums(last: number, term: (n: number) => number): Float64Array {
  const sums = new Float64Array(last + 1);
  for (let n = 1; n <= last; n++) sums[n] = sums[n - 1] + term(n);
  return sums;
}

/** The lowest and highest point of each stretch, so that no swing is lost. */
export function extremes(first: number, last: number, at: (n: number) => number): Point[] {
  const width = Math.ceil((last - first + 1) / BUCKETS);
  const points: Point[] = [];
  for (let from = first; from <= last; from += width) {
    let [low, high, least, most] = [from, from, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (let n = from; n < from + width && n <= last; n++) {
      const y = at(n);
      if (y < least) [low, least] = [n, y];
      if (y > most) [high, most] = [n, y];
    }
    for (const n of new Set([Math.min(low, high), Math.max(low, high)])) points.push([n, n === low ? least : most]);
  }
  return points;
}

/** Places from `first` to `last` in equal ratios. */
export const spreadOut = (first: number, last: number): number[] =>
  Array.from({ length: CURVE_POINTS + 1 }, (_, i) => first * (last / first) ** (i / CURVE_POINTS));

export const curve = (label: string, first: number, last: number, at: (x: number) => number): Layer => ({
  mark: 'line',
  label,
  dashed: true,
  points: spreadOut(first, last).map((x) => [x, at(x)]),
});

export const cutShort = (x: bigint, last: number): string | undefined =>
  x > last ? `Drawn up to ${last}.` : undefined;

export interface Comparison {
  readonly name: string;
  readonly mainName: string;
  readonly sums: Float64Array;
  readonly main: (x: number) => number;
}

export function comparisonPlot(x: bigint, { name, mainName, sums, main }: Comparison): Figure {
  const last = sums.length - 1;
  const frame = { kind: 'chart', name: 'sum', subtitle: cutShort(x, last), x: { label: 'x', integer: true } } as const;
  if (last <= SIDE_BY_SIDE_UP_TO) {
    return {
      ...frame,
      title: `${name} beside ${mainName}`,
      alt: `The steps of ${name} follow the curve ${mainName} up to ${last}.`,
      y: { label: name },
      layers: [
        { mark: 'steps', label: name, points: extremes(1, last, (n) => sums[n]) },
        curve(mainName, 1, last, main),
      ],
    };
  }
  return {
    ...frame,
    title: `${name} less its main term ${mainName}`,
    alt: `The difference between ${name} and ${mainName}, for x up to ${last}.`,
    y: { label: 'difference' },
    layers: [
      { mark: 'line', points: extremes(1, last, (n) => sums[n] - main(n)) },
      { mark: 'rule', y: 0, colour: 'grey', dashed: true },
    ],
  };
}

/** A sum that grows like a logarithm, on a logarithmic axis, beside the curves that bound it. */
export function slowPlot(
  x: bigint,
  name: string,
  sums: Float64Array,
  first: number,
  curves: Readonly<Record<string, (x: number) => number>>,
): Figure {
  const last = sums.length - 1;
  const places = [...new Set(spreadOut(first, last).map(Math.round))];
  const names = Object.keys(curves).join(' and ');
  return {
    kind: 'chart',
    name: 'sum',
    title: `${name} beside ${names}`,
    subtitle: cutShort(x, last),
    alt: `${name} and ${names}, for x up to ${last} on a logarithmic axis.`,
    x: { label: 'x', scale: 'log' },
    y: { label: name },
    layers: [
      { mark: 'steps', label: name, points: places.map((n) => [n, sums[n]]) },
      ...Object.entries(curves).map(([label, at]) => curve(label, first, last, at)),
    ],
  };
}
