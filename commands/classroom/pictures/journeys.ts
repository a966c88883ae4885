import type { Figure, Point, Shape, TreeNode } from '../../../src/answer/figure.ts';
import { markovChildren, markovPath, type Triple } from '../../../src/math/facts/quadratic.ts';
import { between, captioned, colourOf, drawing, indices, words } from './canvas.ts';

/** Numbers in boxes, joined by arrows that snake down the page. */
export function flow(title: string, subtitle: string, values: readonly bigint[], last = ''): Figure {
  const across = 3;
  const place = (i: number): Point => {
    const row = Math.floor(i / across);
    return [row % 2 === 0 ? i % across : across - 1 - (i % across), -0.55 * row];
  };
  const shapes = values.flatMap((value, i): Shape[] => {
    const [x, y] = place(i);
    const final = i === values.length - 1;
    const fill = i === 0 ? 'orange' : final && last !== '' ? 'grey' : 'sky';
    const clear = place(i + 1)[1] === y ? 0.37 : 0.32;
    const arrow: Point[] = [between([x, y], place(i + 1), clear), between([x, y], place(i + 1), 1 - clear)];
    return [
      { shape: 'rectangle', at: [x - 0.33, y - 0.14], width: 0.66, height: 0.28, fill },
      words([x, y], value, { size: 26, bold: true }),
      ...(final ? [] : [{ shape: 'line', points: arrow, arrow: true, thickness: 3 } as const]),
    ];
  });
  return drawing(title, subtitle, shapes, last === '' ? [] : [{ colour: 'grey', label: last }]);
}

export function markovTree(n: bigint): Figure {
  const path = (markovPath(n) ?? []).map(([, , greatest]) => greatest);
  const node = (triple: Triple, depth: number): TreeNode => {
    const onPath = path.includes(triple[2]);
    const children = (onPath && triple[2] !== n) || depth < 2 ? markovChildren(triple) : [];
    const colour = triple[2] === n ? 'orange' : onPath ? 'sky' : undefined;
    return { label: `${triple[2]}`, colour, children: children.map((child) => node(child, depth + 1)) };
  };
  const subtitle = 'Each node is the greatest of a triple with x² + y² + z² = 3xyz.';
  return { kind: 'tree', ...captioned(`The way to ${n} in Markov’s tree`, subtitle), root: node([1n, 2n, 5n], 0) };
}

/** A rectangle cut into squares, as Euclid's algorithm cuts it. */
export function euclidSquares(p: bigint, q: bigint, title: string, subtitle: string): Figure {
  const shapes: Shape[] = [];
  let [x, y, width, height] = [0, 0, Number(p), Number(q)];
  for (let round = 0; width > 0 && height > 0; round++) {
    const side = Math.min(width, height);
    const level = width >= height;
    const count = Math.floor(Math.max(width, height) / side);
    for (const i of indices(Math.min(count, 300))) {
      const at: Point = level ? [x + i * side, y] : [x, y + i * side];
      shapes.push({
        shape: 'rectangle',
        at,
        width: side,
        height: side,
        fill: colourOf(round + 1),
        stroke: 'white',
        thickness: side * 100 > p ? 1.5 : 0,
      });
      if ((556 * side) / Number(p) > 13 * `${side}`.length + 8)
        shapes.push(words([at[0] + side / 2, at[1] + side / 2], side, { size: 20 }));
    }
    if (level) [x, width] = [x + count * side, width - count * side];
    else [y, height] = [y + count * side, height - count * side];
  }
  return drawing(title, subtitle, shapes);
}
