import type { AnswerFile } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';
import { squareAndCap } from '../../../src/math/circle/count.ts';
import { circleError, pointsOnCircle } from '../../../src/math/circle/error.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { max } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { captionNumber } from '../caption.ts';
import { PLACES } from './count-steps.ts';

export const LATTICE_UP_TO = 2500n;

const JUMPS_SHOWN = 100n;

/** P at an integer, and its jump there. */
export interface Level {
  readonly n: bigint;
  readonly points: bigint;
  readonly onCircle: bigint;
}

/** P at the integers up to n, back from P(n) by the number of points on each circle. */
export function lastJumps(n: bigint, points: bigint, first = max(0n, n - JUMPS_SHOWN)): Level[] {
  const levels: Level[] = [];
  for (let [at, inside] = [n, points]; at >= first; at--) {
    const onCircle = pointsOnCircle(at);
    levels.push({ n: at, points: inside, onCircle });
    inside -= onCircle;
  }
  return levels.reverse();
}

export function lastJumpsFile(levels: readonly Level[]): AnswerFile {
  const rows = levels.map(({ n, points, onCircle }) => [
    n,
    onCircle,
    points,
    toDecimal(circleError(points, n), PLACES),
  ]);
  return { name: 'circle.csv', button: 'CSV', content: csv(['t', 'on_circle', 'P', 'E'], rows) };
}

export const plottedError = (points: bigint, t: Rational | bigint): number =>
  circleError(points, t)(128, UNLIMITED).toNumber();

/** The graph of E, with the upright of each jump, over n − origin. */
export const sawtooth = (levels: readonly Level[], origin: bigint): Point[] =>
  levels.flatMap(({ n, points, onCircle }): Point[] => {
    const [x, error] = [Number(n - origin), plottedError(points, n)];
    return n === 0n
      ? [[x, error]]
      : [
          [x, error - Number(onCircle)],
          [x, error],
        ];
  });

export function sawtoothBefore(t: Rational, levels: readonly Level[]): Figure {
  const { n, points } = levels[levels.length - 1];
  const end: Point = [t.sub(n).toNumber(), plottedError(points, t)];
  return {
    kind: 'chart',
    name: 'circle-error',
    title: `The error on the way to ${t.isInteger() ? '' : 'just past '}${captionNumber(n)}`,
    subtitle: 'It falls with slope −π, and jumps at each sum of two squares',
    alt: `A sawtooth graph of the error E over the ${JUMPS_SHOWN} units up to ${t}.`,
    x: { label: `t − ${captionNumber(n)}` },
    y: { label: 'E(t) = P(t) − πt' },
    layers: [
      { mark: 'line', label: 'the error', points: [...sawtooth(levels, n), end] },
      { mark: 'points', label: 'at the t asked for', points: [end], radius: 6 },
    ],
  };
}

export function latticePicture(t: Rational, points: bigint): Figure {
  const bounds = squareAndCap(t.floor());
  const [n, K, L] = [t.floor(), bounds.K, bounds.L].map(Number);
  const side = Array.from({ length: 2 * L + 1 }, (_, i) => i - L);
  const inside = side.flatMap((x) => side.map((y): Point => [x, y])).filter(([x, y]) => x * x + y * y <= n);
  const place = ([x, y]: Point): string =>
    t.isInteger() && x * x + y * y === n ? 'on the circle' : Math.max(x, -x, y, -y) <= K ? 'the square' : 'the caps';
  const radius = Math.min(7, 80 / (L + 1));
  const kinds = [
    { label: 'the square', colour: 'blue', radius },
    { label: 'the caps', colour: 'orange', radius },
    { label: 'on the circle', colour: 'black', radius: Math.max(3.5, 1.2 * radius), shape: 'diamond' },
  ] as const;
  const dots = kinds.map((kind) => ({ ...kind, points: inside.filter((point) => place(point) === kind.label) }));
  const arc = Array.from({ length: 181 }, (_, i) => (i * Math.PI) / 90).map(
    (angle): Point => [Math.sqrt(t.toNumber()) * Math.cos(angle), Math.sqrt(t.toNumber()) * Math.sin(angle)],
  );
  const domain = [-1.04 * (L + 1), 1.04 * (L + 1)] as const;
  return {
    kind: 'chart',
    name: 'circle',
    title: `${points === 1n ? 'The one point' : `The ${points} points`} with x² + y² ≤ ${t}`,
    alt: `A circle around the lattice points with x² + y² ≤ ${t}. Those of the largest inner square differ in colour from those of the four caps.`,
    x: { label: 'x', domain, integer: true },
    y: { label: 'y', domain, integer: true },
    equalAspect: true,
    layers: [
      { mark: 'line', colour: 'grey', points: arc },
      ...dots.filter((kind) => kind.points.length > 0).map((kind): Layer => ({ mark: 'points', ...kind })),
    ],
  };
}
