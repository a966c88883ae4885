import type { Figure, Point, Shape } from '../../../src/answer/figure.ts';
import { visitFarey } from '../../../src/math/approximation/farey.ts';
import type { Budget } from '../../../src/math/core/budget.ts';

const MOST_ORDER_LABELLED = 5;
const MOST_PLOTTED = 1500;

export type Pair = readonly [p: number, q: number];

export function fordCircles(n: number, pairs: readonly Pair[]): Figure {
  const circles = pairs.map(([p, q]): Shape => {
    const radius = 1 / (2 * q * q);
    if (q > 1)
      return {
        shape: 'circle',
        at: [p / q, radius],
        radius,
        fill: q === n ? 'orange' : 'blue',
        stroke: 'black',
        pale: true,
        thickness: 1,
      };
    // Only the quarters of the two largest that face the others.
    const arc = Array.from({ length: 46 }, (_, i): Point => {
      const angle = (i * Math.PI) / 90;
      return [Math.abs(p - radius * Math.sin(angle)), radius - radius * Math.cos(angle)];
    });
    return {
      shape: 'polygon',
      points: [...arc, [p, radius]],
      fill: n === 1 ? 'orange' : 'blue',
      stroke: 'black',
      pale: true,
      thickness: 1,
    };
  });
  const labels = pairs
    .filter(([, q]) => q <= MOST_ORDER_LABELLED)
    .map(([p, q]): Shape => ({ shape: 'text', at: [p / q, -0.04], text: `${p}/${q}`, size: 14, anchor: 'middle' }));
  return {
    kind: 'drawing',
    name: 'ford-circles',
    title: `Ford circles of order ${n}`,
    subtitle: 'The circle on p/q has diameter 1/q², and neighbours touch',
    alt: `A circle stands on each of the ${pairs.length} fractions, and those of neighbouring fractions touch`,
    shapes: [
      ...circles,
      {
        shape: 'line',
        points: [
          [0, 0],
          [1, 0],
        ],
        thickness: 1,
      },
      ...labels,
    ],
    legend: [{ colour: 'orange', label: `denominator ${n}` }],
  };
}

export function deviationChart(n: number, N: number, budget: Budget): Figure {
  // The lowest and the highest of each stretch, so that no peak is lost.
  const stretches: Point[][] = [];
  visitFarey(
    n,
    (p, q, k) => {
      const point: Point = [p / q, p / q - k / N];
      const at = Math.floor((p / q) * MOST_PLOTTED);
      const [low, high] = stretches[at] ?? [point, point];
      stretches[at] = [point[1] < low[1] ? point : low, point[1] > high[1] ? point : high];
    },
    budget,
  );
  return {
    kind: 'chart',
    name: 'discrepancy',
    title: `The Farey fractions of order ${n} against even spacing`,
    alt: 'The difference between each fraction and its evenly spaced place. It is largest next to 0, 1 and other simple fractions.',
    x: { label: 'the k-th fraction' },
    y: { label: 'fraction − k/N' },
    layers: [{ mark: 'line', colour: 'blue', points: stretches.flat().sort((a, b) => a[0] - b[0]) }],
  };
}
