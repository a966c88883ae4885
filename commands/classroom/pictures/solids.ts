import type { Colour, Figure, Point, Shape } from '../../../src/answer/figure.ts';
import { colourOf, drawing, indices, segment, words } from './canvas.ts';

type Corner = readonly [x: number, y: number, z: number];

/** Isometric, with x to the lower left, y to the lower right and z upward. */
const project = ([x, y, z]: Corner, shift = 0): Point => [shift + ((y - x) * Math.sqrt(3)) / 2, z - (x + y) / 2];

/** The three faces in sight of a block with one corner at (0, 0, base), ruled into unit cubes. */
function block([long, wide, tall]: Corner, base: number, colours: readonly Colour[], shift = 0): Shape[] {
  const faces: [corner: (u: number, v: number) => Corner, across: number, up: number][] = [
    [(u, v) => [u, v, base + tall], long, wide],
    [(u, v) => [long, u, base + v], wide, tall],
    [(u, v) => [u, wide, base + v], long, tall],
  ];
  return faces.flatMap(([corner, across, up], i): Shape[] => {
    const at = (u: number, v: number): Point => project(corner(u, v), shift);
    return [
      { shape: 'polygon', points: [at(0, 0), at(across, 0), at(across, up), at(0, up)], fill: colours[i] },
      ...indices(across + 1).map((u) => segment(at(u, 0), at(u, up), 'white', 1)),
      ...indices(up + 1).map((v) => segment(at(0, v), at(across, v), 'white', 1)),
    ];
  });
}

const COOL: readonly Colour[] = ['sky', 'blue', 'green'];
const WARM: readonly Colour[] = ['yellow', 'orange', 'red'];

export function bigCube(k: bigint, n: bigint): Figure {
  const side = Number(k);
  return drawing(`${n} small cubes in one`, `Each edge is ${k} long.`, block([side, side, side], 0, COOL));
}

export function brick(k: bigint, n: bigint): Figure {
  const side = Number(k);
  const shapes = block([side + 2, side + 1, side], 0, WARM);
  return drawing(`A block of ${n} cubes`, `It is ${k} high, ${k + 1n} wide and ${k + 2n} long.`, shapes);
}

/** Cubes with these edges side by side, the largest first. */
export function cubesInARow(edges: readonly bigint[], n: bigint): Figure {
  const sides = edges.map(Number).sort((a, b) => b - a);
  const [largest] = sides;
  // A small cube still needs room for its label.
  const widths = sides.map((side) => Math.max(1.85 * side, 0.3 * sides.length * largest));
  let left = 0;
  const shapes = sides.flatMap((side, i) => {
    const shift = left + widths[i] / 2;
    left += widths[i];
    return [
      ...block([side, side, side], side - largest, i % 2 === 0 ? COOL : WARM, shift),
      words([shift, -1.2 * largest], `${side}³ = ${side ** 3}`, { size: 21 }),
    ];
  });
  return drawing(`${n} as ${sides.length} cubes`, `There are ${n} unit cubes in all.`, shapes);
}

export function steppedPyramid(k: bigint, n: bigint): Figure {
  const layers = Number(k);
  const shapes = indices(layers).flatMap((z) => block([layers - z, layers - z, 1], z, WARM));
  return drawing(
    `${n} cubes stacked in a corner`,
    `The ${k} layers are squares, from ${k} by ${k} to a single cube.`,
    shapes,
  );
}

export function ballPyramid(k: bigint, n: bigint): Figure {
  const layers = Number(k);
  const ball = (depth: number, back: number, side: number): Shape => {
    const at: Point = [(side * back) / 2, -0.76 * depth - 0.3 * ((2 * depth) / 3 - back)];
    return { shape: 'circle', at, radius: 0.5, fill: colourOf(depth, 3), stroke: 'white', thickness: 1 };
  };
  // Only two faces are in sight. They are painted from the bottom up, and from the back to the front.
  const balls = indices(layers)
    .reverse()
    .flatMap((depth) =>
      indices(depth + 1)
        .reverse()
        .flatMap((back) => (back === 0 ? [0] : [-1, 1]).map((side) => ball(depth, back, side))),
    );
  return drawing(`A pyramid of ${n} balls`, `Each of its ${k} layers is a triangle.`, balls);
}
