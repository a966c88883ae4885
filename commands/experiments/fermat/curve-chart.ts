import type { Figure, Point } from '../../../src/answer/figure.ts';
import type { RationalPoint } from '../../../src/math/series/fermat/two-cubes.ts';

const SAMPLES = 360;
const MOST_ZOOM = 6;

/** The real curve, in polar form, with those of the points that lie near enough to be seen with its bend. */
export function curveChart(n: number, c: bigint, equation: string, known: readonly RationalPoint[]): Figure {
  const size = Number(c) ** (1 / n);
  const far = ([x, y]: Point): number => Math.max(Math.abs(x), Math.abs(y));
  const points = known.map(([x, y]): Point => [x.toNumber(), y.toNumber()]).filter((at) => far(at) < MOST_ZOOM * size);
  const reach = Math.max((n % 2 === 0 ? 1.3 : 2) * size, ...points.map((at) => 1.15 * far(at)));
  // For odd n the curve runs off along y = −x, at the two ends of a half turn.
  const angle = (i: number): number =>
    n % 2 === 0 ? (2 * Math.PI * i) / SAMPLES : (Math.PI * (i + 0.01)) / (SAMPLES + 0.02) - Math.PI / 4;
  const line = Array.from({ length: SAMPLES + 1 }, (_, i): Point => {
    const direction: Point = [Math.cos(angle(i)), Math.sin(angle(i))];
    const [x, y] = direction.map((part) => part / far(direction));
    const scale = size / (x ** n + y ** n) ** (1 / n);
    return [x * scale, y * scale];
  });
  const tails =
    n % 2 === 0
      ? line
      : [
          [2 * MOST_ZOOM * size, -2 * MOST_ZOOM * size] as const,
          ...line,
          [-2 * MOST_ZOOM * size, 2 * MOST_ZOOM * size] as const,
        ];
  return {
    kind: 'chart',
    name: 'fermat-curve',
    title: `The real points of ${equation}`,
    alt: `The curve ${equation}, which is ${n % 2 === 0 ? 'closed' : 'open, along the direction of y = −x'}. Rational points marked: ${points.length}.`,
    x: { label: 'x', domain: [-reach, reach] },
    y: { label: 'y', domain: [-reach, reach] },
    equalAspect: true,
    layers: [
      { mark: 'line', label: 'the curve', colour: 'blue', points: n === 1 ? line : tails },
      ...(points.length === 0
        ? []
        : [{ mark: 'points', label: 'rational point', colour: 'orange', radius: 7, points } as const]),
    ],
  };
}
