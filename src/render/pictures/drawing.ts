import type { Drawing, Point, Shape } from '../../answer/figure.ts';
import { extent, isDrawablePoint } from './extent.ts';
import { textWidth } from './fonts.ts';
import { type Body, INNER_WIDTH, swatches } from './frame.ts';
import { HEX, INK, lineColour, TINT } from './palette.ts';
import { element, label, pathThrough, placed } from './svg.ts';
import { shortened } from './text.ts';

const MOST_SHAPES = 20_000;
const MOST_CORNERS = 100_000;
const MOST_TEXTS = 1000;
const MOST_HEIGHT = 560;

type Text = Extract<Shape, { shape: 'text' }>;

function cornersOf(shape: Shape): readonly Point[] {
  if (shape.shape === 'line' || shape.shape === 'polygon') return shape.points;
  const [x, y] = shape.at;
  if (shape.shape === 'text') return [shape.at];
  if (shape.shape === 'rectangle') return [shape.at, [x + shape.width, y + shape.height]];
  return [
    [x - shape.radius, y - shape.radius],
    [x + shape.radius, y + shape.radius],
  ];
}

const clamp = (value: number, low: number, high: number): number => (value > low ? Math.min(value, high) : low);

const sizeOf = (text: Text): number => clamp(text.size ?? 18, 6, 120);
const wordsOf = (text: Text): string => shortened(text.text, sizeOf(text), INNER_WIDTH - 8, text.bold);
const thicknessOf = (shape: Shape): number => clamp(shape.thickness ?? 2, 0, 24);

/** A place in the drawing's units, with the room that text or a stroke needs on each side of it at any scale. */
type Reach = readonly [at: number, before: number, after: number];

function reachesOf(shape: Shape, axis: 0 | 1): Reach[] {
  if (shape.shape !== 'text') {
    const room = thicknessOf(shape) / 2 + (shape.shape === 'line' && shape.arrow ? 6 : 0);
    return (extent(cornersOf(shape).map((corner) => corner[axis])) ?? []).map((at) => [at, room, room]);
  }
  const length = axis === 1 ? 1.2 * sizeOf(shape) : textWidth(wordsOf(shape), sizeOf(shape), shape.bold);
  const share = axis === 1 ? 0.5 : { start: 0, middle: 0.5, end: 1 }[shape.anchor ?? 'middle'];
  return [[shape.at[axis], share * length, (1 - share) * length]];
}

/** One axis of the drawing: where it begins in its own units, and what it covers on the page at a given scale. */
function measure(shapes: readonly Shape[], axis: 0 | 1, room: number) {
  const reaches = shapes.flatMap((shape) => reachesOf(shape, axis));
  const [origin, end] = extent(reaches.map(([at]) => at)) ?? [0, 0];
  const covered = (scale: number): { low: number; length: number } => {
    let [low, high] = [0, 0];
    for (const [at, before, after] of reaches) {
      low = Math.min(low, (at - origin) * scale - before);
      high = Math.max(high, (at - origin) * scale + after);
    }
    return { low, length: high - low };
  };
  let greatestScale = room / (end - origin);
  for (let round = 0; round < 8 && Number.isFinite(greatestScale); round++) {
    greatestScale *= Math.min(1, room / covered(greatestScale).length);
  }
  return { origin, covered, greatestScale };
}

function arrowhead(points: readonly Point[], thickness: number, fill: string): string {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const angle = Math.atan2(y - fromY, x - fromX);
  const at = (distance: number, turn: number): Point => [
    x + distance * Math.cos(angle + turn),
    y + distance * Math.sin(angle + turn),
  ];
  const barb = -(6 + 2 * thickness);
  return element('path', { d: `${pathThrough([at(thickness, 0), at(barb, 0.5), at(barb, -0.5)])}z`, fill });
}

function drawShape(shape: Shape, place: (point: Point) => Point, scale: number): string {
  const corners = cornersOf(shape).map(place);
  const colour = shape.stroke ?? shape.fill;
  if (shape.shape === 'text') {
    const ink = colour === undefined ? INK : colour === 'grey' ? '#6b727a' : HEX[colour];
    return label(wordsOf(shape), ...corners[0], { ...shape, size: sizeOf(shape), colour: ink });
  }
  const fill = shape.shape === 'line' ? undefined : shape.fill;
  const stroke = lineColour(colour ?? 'black');
  const stroked = shape.stroke !== undefined || fill === undefined;
  const paint = {
    fill: fill === undefined ? 'none' : HEX[fill],
    'fill-opacity': shape.pale ? TINT : undefined,
    ...(stroked && {
      stroke,
      'stroke-width': thicknessOf(shape),
      'stroke-dasharray': shape.dashed ? '7 7' : undefined,
    }),
  };
  if (shape.shape === 'circle') {
    const [cx, cy] = place(shape.at);
    return element('circle', { cx, cy, r: Math.abs(shape.radius) * scale, ...paint });
  }
  if (shape.shape === 'rectangle') {
    const [[x0, y0], [x1, y1]] = corners;
    return element('path', { d: `${pathThrough([corners[0], [x1, y0], corners[1], [x0, y1]])}z`, ...paint });
  }
  if (shape.shape === 'polygon') return element('path', { d: `${pathThrough(corners)}z`, ...paint });
  const head = shape.arrow && corners.length > 1 ? arrowhead(corners, thicknessOf(shape), stroke) : '';
  return element('path', { d: pathThrough(corners), ...paint }) + head;
}

export function sketchDrawing(drawing: Drawing): Body {
  let [corners, texts] = [0, 0];
  const shapes = drawing.shapes.slice(0, MOST_SHAPES).filter((shape) => {
    corners += cornersOf(shape).length;
    if (shape.shape === 'text' && ++texts > MOST_TEXTS) return false;
    return corners <= MOST_CORNERS && cornersOf(shape).every(isDrawablePoint);
  });
  const [x, y] = [measure(shapes, 0, INNER_WIDTH), measure(shapes, 1, MOST_HEIGHT)];
  const greatest = Math.min(x.greatestScale, y.greatestScale);
  const scale = Number.isFinite(greatest) ? greatest : 1;
  const [across, up] = [x.covered(scale), y.covered(scale)];
  const place = (at: Point): Point => [(at[0] - x.origin) * scale, (y.origin - at[1]) * scale];
  const content = shapes.map((shape) => drawShape(shape, place, scale)).join('');
  const group = element('g', { 'stroke-linejoin': 'round', 'stroke-linecap': 'round' }, content);
  const missing = drawing.shapes.length - shapes.length;
  return {
    svg: placed(group, -across.low, up.length + up.low),
    width: across.length,
    height: up.length,
    legend: swatches(drawing.legend),
    omission: missing > 0 ? `This leaves out ${missing} of the ${drawing.shapes.length} shapes.` : undefined,
  };
}
