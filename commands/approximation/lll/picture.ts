import type { Colour, Figure, Point, Shape } from '../../../src/answer/figure.ts';
import { abs, max, range } from '../../../src/math/core/integer.ts';
import type { Vector } from '../../../src/math/lattice/gram-schmidt.ts';
import type { Reduction } from './working.ts';

const MOST_POINTS = 900n;

/** A plane lattice with both bases, if few enough points lie between them to draw. */
export function basisPicture({ given, lattice: { basis } }: Reduction): Figure[] {
  if (basis.length !== 2 || basis[0].length !== 2) return [];
  const [[a, b], [c, d]] = basis;
  const reach = [...given, ...basis].flat().map(abs).reduce(max);
  const area = abs(a * d - b * c);
  // Cramer's rule bounds the coefficients of the points in the square.
  const [across, along] = [abs(c) + abs(d), abs(a) + abs(b)].map((size) => (reach * size) / area);
  if (4n * reach * reach > MOST_POINTS * area || across > MOST_POINTS) return [];
  const pointOf = (v: Vector): Point => [Number((1000n * v[0]) / reach), Number((1000n * v[1]) / reach)];
  const dots = range(-across, across)
    .flatMap((i) => range(-along, along).map((j) => [i * a + j * c, i * b + j * d]))
    .filter((v) => v.every((entry) => abs(entry) <= reach))
    .map((v): Shape => ({ shape: 'circle', at: pointOf(v), radius: 12, fill: 'grey' }));
  const arrows = (vectors: readonly Vector[], stroke: Colour): Shape[] =>
    vectors
      .filter((v) => v.some((entry) => entry !== 0n))
      .map((v) => ({ shape: 'line', points: [[0, 0], pointOf(v)], arrow: true, stroke, thickness: 3 }));
  return [
    {
      kind: 'drawing',
      name: 'lattice',
      title: 'One lattice, before and after reduction',
      alt: 'The points of the lattice, with arrows for the given vectors and for the short, nearly perpendicular reduced ones',
      shapes: [...dots, ...arrows(given, 'orange'), ...arrows(basis, 'blue')],
      legend: [
        { colour: 'orange', label: 'given' },
        { colour: 'blue', label: 'reduced' },
      ],
    },
  ];
}
