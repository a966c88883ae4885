import type { Figure, Point, Shape } from '../../../src/answer/figure.ts';
import {
  between,
  colourOf,
  dot,
  drawing,
  indices,
  onCircle,
  pairsWithin,
  segment,
  tile,
  triangularPoint,
  words,
} from './canvas.ts';

/** Pairs [i, j] with 0 ≤ j ≤ i < rows. */
const triangleOf = (rows: number): Point[] => indices(rows).flatMap((i) => indices(i + 1).map((j): Point => [i, j]));

export function triangleOfDots(k: bigint, n: bigint): Figure {
  const dots = triangleOf(Number(k)).map(([i, j]) => dot(triangularPoint(j, -i), colourOf(i, 2)));
  return drawing(`${n} dots in a triangle`, `Each of the ${k} rows has one more than the row above.`, dots);
}

export function handshakes(k: bigint, n: bigint): Figure {
  const people = Number(k) + 1;
  const seat = (i: number): Point => onCircle(i / people);
  const lines = triangleOf(people - 1).map(([i, j]) => segment(seat(i + 1), seat(j), 'blue', people > 20 ? 0.5 : 1));
  const heads = indices(people).map((i) => dot(seat(i), 'orange', 0.04));
  return drawing(`${n} handshakes`, `Each of ${people} people greets each of the others once.`, [...lines, ...heads]);
}

export function squareOfOdds(k: bigint, n: bigint): Figure {
  const side = indices(Number(k));
  const tiles = side.flatMap((x) => side.map((y) => tile([x, y], colourOf(Math.max(x, y), 3))));
  return drawing(`${n} tiles in a square`, `Each L of one colour is the next odd number, up to ${2n * k - 1n}.`, tiles);
}

export function twoTriangles(k: bigint, n: bigint): Figure {
  const rows = Number(k);
  const dots = indices(rows).flatMap((y) => indices(rows + 1).map((x) => dot([x, -y], x <= y ? 'blue' : 'orange')));
  return drawing(`${n} dots, ${k} by ${k + 1n}`, `The rectangle is two triangles of ${n / 2n} dots.`, dots);
}

export function nestedPentagons(k: bigint, n: bigint): Figure {
  const unit = 1 / (2 * Math.sin(Math.PI / 5));
  const dots = indices(Number(k)).flatMap((side) => {
    const corner = (i: number): Point => onCircle(i / 5, unit * side, [0, -unit * side]);
    const along = [1, 2, 3].flatMap((i) => indices(side).map((j) => between(corner(i), corner(i + 1), j / side)));
    return [...along, corner(4)].map((at) => dot(at, colourOf(side, 3), 0.4));
  });
  return drawing(`${n} dots in nested pentagons`, 'Each new layer has three dots more than the last.', dots);
}

const ringOf = ([a, b]: Point): number => Math.max(Math.abs(a), Math.abs(b), Math.abs(a + b));

export function honeycomb(k: bigint, n: bigint): Figure {
  const cells = pairsWithin(Number(k))
    .filter((cell) => ringOf(cell) < k)
    .map((cell): Shape => {
      const points = indices(6).map((i) => onCircle(i / 6, 0.53, triangularPoint(...cell)));
      return { shape: 'polygon', points, fill: (['red', 'orange', 'yellow'] as const)[ringOf(cell) % 3] };
    });
  return drawing(`A honeycomb of ${n} cells`, 'Round the centre lie rings of 6, 12, 18 and so on.', cells);
}

export function starBoard(k: bigint, n: bigint): Figure {
  const reach = Number(k) - 1;
  const dots = pairsWithin(2 * reach)
    .filter(([a, b]) => Math.max(a, b, -a - b) <= reach || Math.min(a, b, -a - b) >= -reach)
    .map((cell) => dot(triangularPoint(...cell), ringOf(cell) <= reach ? 'blue' : 'orange'));
  return drawing(`A star of ${n} dots`, `A hexagon, with a triangle of ${(n - 1n) / 12n} dots on each side.`, dots);
}

export function diamond(k: bigint, n: bigint): Figure {
  const reach = Number(k) - 1;
  const tiles = pairsWithin(reach)
    .filter(([x, y]) => Math.abs(x) + Math.abs(y) <= reach)
    .map(([x, y]) => tile([x, y], (x + y + reach) % 2 === 0 ? 'blue' : 'orange'));
  return drawing(`A diamond of ${n} tiles`, 'Each colour is a square standing on its corner.', tiles, [
    { colour: 'blue', label: `${k} by ${k}` },
    { colour: 'orange', label: `${k - 1n} by ${k - 1n}` },
  ]);
}

export function steps({ first, last }: { first: bigint; last: bigint }, n: bigint): Figure {
  const count = Number(last - first) + 1;
  const tiles = indices(count).flatMap((x) => indices(Number(first) + x).map((y) => tile([x, y], colourOf(x, 2))));
  return drawing(`A staircase of ${n} blocks`, `Its ${count} steps rise from ${first} to ${last}.`, tiles);
}

/** An odd number of evenly spread tangents to a small enough circle all cross inside the large one. */
export function pancakeCuts(k: bigint, n: bigint): Figure {
  const count = Number(k);
  const odd = count % 2 === 1 ? count : count + 1;
  const reach = Math.acos(0.85 * Math.sin(Math.PI / (2 * odd))) / (2 * Math.PI);
  const cuts = indices(count).map((i) => segment(onCircle(i / odd - reach), onCircle(i / odd + reach), 'black'));
  return drawing(`${k} cuts, ${n} pieces`, 'Every cut crosses every other, and no three meet at a point.', [
    dot([0, 0], 'orange', 1),
    ...cuts,
  ]);
}

/** The last squares of the Fibonacci spiral, laid from the outside in. */
export function fibonacciSpiral({ before }: { before: bigint }, n: bigint): Figure {
  const shapes: Shape[] = [];
  const arc: Point[] = [];
  let [side, next] = [Number(n), Number(before)];
  let centre: Point = [0, 0];
  for (let i = 0; side > 0 && i < 12; i++) {
    const [from, to] = [onCircle((i - 1) / 4, side, centre), onCircle(i / 4, side, centre)];
    const far: Point = [from[0] + to[0] - centre[0], from[1] + to[1] - centre[1]];
    shapes.push({
      shape: 'polygon',
      points: [centre, from, far, to],
      fill: colourOf(i, 5),
      pale: true,
      stroke: 'grey',
    });
    const size = Math.min(40, (480 * side) / Number(n) / `${side}`.length);
    if (size >= 14)
      shapes.push(words(between(centre, far, 0.45), side, { size: Math.min(size, 14 + (30 * side) / Number(n)) }));
    arc.push(...indices(13).map((j) => onCircle((i - 1 + j / 12) / 4, side, centre)));
    centre = between(to, centre, next / side);
    [side, next] = [next, side - next];
  }
  shapes.push({ shape: 'line', points: arc, stroke: 'red', thickness: 3 });
  return drawing(`A spiral that ends at ${n}`, 'The side of each square is the sum of the next two.', shapes);
}

/** Squares with the sides first, …, last, laid in rows. */
export function squaresInARow([first, last]: readonly bigint[], n: bigint): Figure {
  const count = Number(last - first) + 1;
  const [across, pitch] = [Math.ceil(Math.sqrt(count + 1)), Number(last) * 1.12];
  const shapes = indices(count).flatMap((i): Shape[] => {
    const side = Number(first) + i;
    const [x, y] = [(i % across) * pitch, -Math.floor(i / across) * 1.2 * pitch];
    return [
      tile([x, y], colourOf(i, 5), side, side),
      ...indices(side).flatMap((j) => [
        segment([x + j, y], [x + j, y + side], 'white', 0.8),
        segment([x, y + j], [x + side, y + j], 'white', 0.8),
      ]),
      words([x + side / 2, y - 0.11 * pitch], `${side}²`),
    ];
  });
  return drawing(`${n} tiles in ${count} squares`, 'Each side is one longer than the last.', shapes);
}

export function primeColumns(run: readonly bigint[], n: bigint): Figure {
  const width = Number(run[run.length - 1]) / run.length / 0.6;
  const shapes = run.flatMap((prime, i) => [
    tile([i * width, 0], colourOf(i, 2), width, Number(prime)),
    words([(i + 0.5) * width, Number(prime) + 0.4 * width], prime, { size: 15 }),
  ]);
  return drawing(
    `${run.length} primes that add up to ${n}`,
    'The steps between them are the gaps between primes.',
    shapes,
  );
}
