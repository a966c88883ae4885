import type { Colour, Point, Tree, TreeNode } from '../../answer/figure.ts';
import { textWidth } from './fonts.ts';
import { type Body, INNER_WIDTH, swatches } from './frame.ts';
import { HEX, inkOn, lineColour, SOFT_INK } from './palette.ts';
import { element, label, pathThrough, type Sketch } from './svg.ts';
import { shortened } from './text.ts';

const MOST_NODES = 60;
const MOST_DEPTH = 16;
const SIZE = 21;
const NOTE_SIZE = 16;
const GAP = 12;
/** Shrunk further than this, a tree is harder to read than an outline. */
const LEAST_SCALE = 0.7;

interface Node {
  readonly label: string;
  readonly note?: string;
  readonly colour?: Colour;
  readonly children: Node[];
}

/** The top of the tree, level by level, with `…` where branches are left out. */
function pruned(root: TreeNode): { top: Node; cut: boolean } {
  const copy = ({ label, note, colour }: TreeNode): Node => ({ label, note, colour, children: [] });
  const queue = [{ from: root, to: copy(root), depth: 0 }];
  let cut = false;
  for (const { from, to, depth } of queue) {
    const children = from.children ?? [];
    const room = depth < MOST_DEPTH ? MOST_NODES - queue.length : 0;
    for (const child of children.slice(0, room)) {
      to.children.push(copy(child));
      queue.push({ from: child, to: to.children[to.children.length - 1], depth: depth + 1 });
    }
    if (children.length > room) {
      to.children.push({ label: '…', children: [] });
      cut = true;
    }
  }
  return { top: queue[0].to, cut };
}

const branch = (points: readonly Point[]): string =>
  element('path', { d: pathThrough(points), fill: 'none', stroke: lineColour('grey'), 'stroke-width': 2 });

function box(colour: Colour | undefined, x: number, y: number, width: number, height: number): string {
  const outlined = colour === undefined || colour === 'white';
  const paint = { fill: HEX[colour ?? 'white'], stroke: outlined ? SOFT_INK : undefined, 'stroke-width': 1.5 };
  return element('rect', { x, y, width, height, rx: Math.min(height / 2, 18), ...paint });
}

interface Laid {
  readonly node: Node;
  readonly text: string;
  readonly note: string;
  readonly width: number;
  readonly children: readonly { readonly laid: Laid; readonly offset: number }[];
  /** How far each level of the subtree reaches on either side of the node's centre. */
  readonly contour: readonly (readonly [left: number, right: number])[];
}

/** Reingold and Tilford's layout: each subtree stands as close to its elder siblings as their contours allow. */
function layOut(node: Node): Laid {
  const text = shortened(node.label, SIZE, INNER_WIDTH - 24);
  const note = shortened(node.note ?? '', NOTE_SIZE, INNER_WIDTH - 24);
  const width = Math.max(36, textWidth(text, SIZE) + 20, textWidth(note, NOTE_SIZE) + 20);
  const below: [number, number][] = [];
  const children = node.children.map(layOut).map((laid) => {
    const offset = Math.max(0, ...laid.contour.slice(0, below.length).map(([left], i) => below[i][1] + 2 * GAP - left));
    for (const [i, [left, right]] of laid.contour.entries())
      below[i] = [below[i]?.[0] ?? left + offset, right + offset];
    return { laid, offset };
  });
  const middle = (children.at(-1)?.offset ?? 0) / 2;
  return {
    node,
    text,
    note,
    width,
    children: children.map(({ laid, offset }) => ({ laid, offset: offset - middle })),
    contour: [[-width / 2, width / 2], ...below.map(([left, right]) => [left - middle, right - middle] as const)],
  };
}

const hasNotes = (node: Node): boolean => Boolean(node.note) || node.children.some(hasNotes);

function downward(top: Node): Sketch {
  const root = layOut(top);
  const left = Math.min(...root.contour.map(([reach]) => reach)) - 1;
  const right = Math.max(...root.contour.map(([, reach]) => reach)) + 1;
  const tallest = hasNotes(top) ? 54 : 36;
  const drop = tallest + (root.contour.length > 7 ? 14 : 26);
  const draw = ({ node, text, note, width, children }: Laid, x: number, y: number): string => {
    const height = note ? 54 : 36;
    const colour = inkOn(node.colour);
    const branches = children.map(({ offset }) =>
      branch([
        [x, y + height - 6],
        [x + offset, y + drop + 4],
      ]),
    );
    return [
      ...branches,
      box(node.colour, x - width / 2, y, width, height),
      label(text, x, y + 18, { size: SIZE, colour }),
      note ? label(note, x, y + 40, { size: NOTE_SIZE, colour }) : '',
      ...children.map(({ laid, offset }) => draw(laid, x + offset, y + drop)),
    ].join('');
  };
  return { svg: draw(root, -left, 1), width: right - left, height: (root.contour.length - 1) * drop + tallest + 2 };
}

function outline(top: Node): Sketch {
  const [size, height, leading, indent] = [17, 26, 31, 20];
  let [branches, nodes, count] = ['', '', 0];
  const draw = (node: Node, x: number): number => {
    const y = count++ * leading + height / 2 + 1;
    const note = shortened(node.note ?? '', 15, (INNER_WIDTH - x) / 2);
    const text = shortened(node.label, size, INNER_WIDTH - x - 30 - textWidth(note, 15));
    const width = Math.max(height, textWidth(text, size) + 18);
    nodes += box(node.colour, x, y - height / 2, width, height);
    nodes += label(text, x + width / 2, y, { size, colour: inkOn(node.colour) });
    if (note) nodes += label(note, x + width + 8, y, { size: 15, colour: SOFT_INK, anchor: 'start' });
    for (const child of node.children) {
      const childY = draw(child, x + indent);
      branches += branch([
        [x + 11, y],
        [x + 11, childY],
        [x + indent, childY],
      ]);
    }
    return y;
  };
  draw(top, 1);
  return { svg: branches + nodes, width: INNER_WIDTH, height: count * leading };
}

export function sketchTree(tree: Tree): Body {
  const { top, cut } = pruned(tree.root);
  const spread = downward(top);
  return {
    ...(spread.width * LEAST_SCALE <= INNER_WIDTH ? spread : outline(top)),
    legend: swatches(tree.legend),
    omission: cut ? 'The branches marked … are left out.' : undefined,
  };
}
