import type { Chart, Layer, Point } from '../../../src/answer/figure.ts';
import type { Ball } from '../../../src/math/real/ball.ts';
import { remainderBound } from '../../../src/math/series/partitions/rademacher.ts';
import { ballLog10 } from '../series/partial-sums.ts';
import { spread } from '../series/shown.ts';

const REACH = 1.5;
const CURVE_POINTS = 80;

/** Whole numbers from 1 to `last`, evenly spread on a logarithmic axis. */
const samples = (last: number): number[] => [
  ...new Set(Array.from({ length: CURVE_POINTS + 1 }, (_, i) => Math.round(last ** (i / CURVE_POINTS)))),
];

/** The last stretch, where the sum is near enough to p(n) to be seen beside it. */
export function closingChart(n: number, gaps: readonly Ball[]): Chart {
  const near = gaps.findLastIndex((gap) => ballLog10(gap) > Math.log10(REACH)) + 1;
  const points = gaps.map((gap, i): Point => [i + 1, gap.toNumber()]).slice(near);
  const bound = remainderBound(n);
  const limits = spread(points, CURVE_POINTS)
    .map(([N]): Point => [N, bound(N).toNumber()])
    .filter(([, limit]) => limit < 100);
  const side = (sign: number): Layer => ({
    mark: 'line',
    label: 'proven bound',
    colour: 'orange',
    dashed: true,
    points: limits.map(([N, limit]) => [N, sign * limit]),
  });
  return {
    kind: 'chart',
    name: 'rademacher-closing',
    title: `Rademacher’s series closes in on p(${n})`,
    subtitle: 'Once the bound is under ½, rounding is certain',
    alt: `The partial sums less p(${n}), from ${near + 1} to ${gaps.length} terms. They settle at 0, inside a bound that falls below one half.`,
    x: { label: 'terms added', integer: true },
    y: { label: `sum − p(${n})`, domain: [-REACH, REACH] },
    layers: [
      { mark: 'rule', y: 0, colour: 'grey' },
      { mark: 'line', label: 'partial sum', colour: 'blue', points },
      ...(points.length <= 60 ? [{ mark: 'points', label: 'partial sum', colour: 'blue', points } as const] : []),
      side(1),
      side(-1),
    ],
  };
}

export function boundChart(n: number, length: number): Chart {
  const bound = remainderBound(n);
  const points = samples(length).map((N): Point => [N, ballLog10(bound(N))]);
  return {
    kind: 'chart',
    name: 'rademacher-distance',
    title: `How far the series is from p(${n})`,
    alt: `The logarithm of the distance to p(${n}) falls steeply over the first of ${length} terms, and then slowly.`,
    x: { label: 'terms added', scale: 'log' },
    y: { label: 'log₁₀ of the distance' },
    layers: [{ mark: 'line', label: 'proven bound', colour: 'orange', dashed: true, points }],
  };
}

export function distanceChart(n: number, gaps: readonly Ball[]): Chart {
  const chart = boundChart(n, gaps.length);
  const points = samples(gaps.length).map((N): Point => [N, ballLog10(gaps[N - 1])]);
  return { ...chart, layers: [...chart.layers, { mark: 'points', label: 'true distance', colour: 'blue', points }] };
}
