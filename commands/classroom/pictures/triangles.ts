import type { Figure, Point, Shape } from '../../../src/answer/figure.ts';
import { between, colourOf, drawing, indices, segment, words } from './canvas.ts';

/** The square on the left of the way from one point to another. */
function squareOn([x0, y0]: Point, [x1, y1]: Point): Point[] {
  const [dx, dy] = [y0 - y1, x1 - x0];
  return [
    [x0, y0],
    [x1, y1],
    [x1 + dx, y1 + dy],
    [x0 + dx, y0 + dy],
  ];
}

const cornersOf = (up: bigint, across: bigint): Point[] => [
  [0, 0],
  [0, Number(up)],
  [Number(across), 0],
];

export function pythagoras([a, b]: readonly bigint[], c: bigint): Figure {
  const corners = cornersOf(a, b);
  const squares = [a, c, b].flatMap((side, i): Shape[] => {
    const points = squareOn(corners[i], corners[(i + 1) % 3]);
    return [
      { shape: 'polygon', points, fill: colourOf(i), pale: true, stroke: colourOf(i) },
      4n * side > c
        ? words(between(points[0], points[2], 0.5), `${side}²`, { size: 3n * side > c ? 22 : 17 })
        : words([-Number(a) - Number(b) / 30, Number(a) / 2], `${side}²`, { size: 20, anchor: 'end' }),
    ];
  });
  return drawing(`A right triangle with longest side ${c}`, 'The two smaller squares together equal the largest.', [
    ...squares,
    { shape: 'polygon', points: corners, fill: 'yellow', stroke: 'black' },
  ]);
}

export function halfRectangle([a, b, c]: readonly bigint[], n: bigint): Figure {
  const [up, across] = [Number(a), Number(b)];
  const gap = across / 25;
  const ruled = across <= 80;
  const grid = [
    ...indices(ruled ? across + 1 : 0).map((x) => segment([x, 0], [x, up], 'white', 0.8)),
    ...indices(ruled ? up + 1 : 0).map((y) => segment([0, y], [across, y], 'white', 0.8)),
  ];
  return drawing(`A right triangle of area ${n}`, `It is half of a rectangle of ${a} by ${b}.`, [
    { shape: 'rectangle', at: [0, 0], width: across, height: up, fill: 'grey', pale: true },
    { shape: 'polygon', points: cornersOf(a, b), fill: 'orange' },
    ...grid,
    { shape: 'polygon', points: cornersOf(a, b), stroke: 'black' },
    words([-gap / 2, up / 2], a, { size: 22, anchor: 'end' }),
    words([across / 2, -gap], b, { size: 22 }),
    words([across / 2 + gap, up / 2 + gap], c, { size: 22 }),
  ]);
}
