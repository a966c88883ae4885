import type { Figure, Point, Shape } from '../../../src/answer/figure.ts';
import { colourOf, drawing, indices, onCircle, tile } from './canvas.ts';

/** The longest gallery that stays legible on a phone. */
const MOST_SHOWN = 15;

function* partitionsOf(total: number, most = total): Generator<number[]> {
  if (total === 0) yield [];
  for (let part = Math.min(total, most); part > 0; part--) {
    for (const rest of partitionsOf(total - part, part)) yield [part, ...rest];
  }
}

/** Each way to cut the polygon with corners first, …, last into triangles. */
function* triangulations(first: number, last: number): Generator<number[][]> {
  if (last - first < 2) yield [];
  for (let apex = first + 1; apex < last; apex++) {
    for (const left of triangulations(first, apex)) {
      for (const right of triangulations(apex, last)) yield [...left, [first, apex, last], ...right];
    }
  }
}

/** All of the items if they are few, or else some from the whole of the list. */
function sample<T>(items: readonly T[]): readonly T[] {
  if (items.length <= MOST_SHOWN) return items;
  return indices(12).map((i) => items[Math.floor(((i + 0.5) * items.length) / 12)]);
}

const howMany = (shown: number, n: bigint): string => (shown < n ? `${shown} of the ${n}` : `All ${n}`);

export function ferrersDiagrams({ index }: { index: bigint }, n: bigint): Figure {
  const room = Math.ceil(2 * Math.sqrt(Number(index)));
  const shown = sample([...partitionsOf(Number(index))].filter((parts) => parts[0] <= room && parts.length <= room));
  const shapes = shown.flatMap((parts, i) => {
    const [x, y] = [(i % 4) * (room + 1), -Math.floor(i / 4) * (room + 1)];
    return parts.flatMap((part, row) => indices(part).map((j) => tile([x + j, y - row], colourOf(i, 5))));
  });
  const subtitle = `Each shape has ${index} squares, and its rows are the parts.`;
  return drawing(`${howMany(shown.length, n)} partitions of ${index}`, subtitle, shapes);
}

export function cutPolygons({ index }: { index: bigint }, n: bigint): Figure {
  const sides = Number(index) + 2;
  const shown = sample([...triangulations(0, sides - 1)]);
  const shapes = shown.flatMap((triangles, i) => {
    const centre: Point = [2.2 * (i % 4), -2.2 * Math.floor(i / 4)];
    return triangles.map((corners, j): Shape => {
      const points = corners.map((corner) => onCircle(corner / sides, 1, centre));
      return { shape: 'polygon', points, fill: colourOf(j), pale: true, stroke: 'black', thickness: 1.2 };
    });
  });
  const subtitle = `Each cuts a polygon of ${sides} sides into ${index} triangles.`;
  return drawing(`${howMany(shown.length, n)} ways`, subtitle, shapes);
}
