import type { Colour, Layer, Point } from '../../../answer/figure.ts';
import { HEX, INK, lineColour, TINT } from '../palette.ts';
import { element, pathThrough } from '../svg.ts';
import { shortened } from '../text.ts';
import { fitsAxis, position, type Scale, type Scales } from './scales.ts';
import { distinctOnPage, outlineOnPage } from './thinning.ts';

type Datum = Readonly<Record<string, number | string>>;

/** A layer in Vega-Lite's terms. Each key of its data is the channel of the same name. */
export interface Marks {
  readonly mark: Readonly<Record<string, unknown>>;
  readonly data: readonly Datum[];
  readonly swatch: string;
  /** Drawn already, to stand in the place of this layer. */
  readonly cloud?: string;
}

type LayerOf<Mark> = Extract<Layer, { mark: Mark }>;

const LABEL_SIZE = 16;
const CROWD = 20;
const DISCS_IN_PATH = 200;
const MOST_IN_CLOUD = 50_000;
const DASHES = [7, 5];

const CIRCLE = 'M-1 0A1 1 0 0 0 1 0A1 1 0 0 0-1 0Z';
const SYMBOLS = {
  circle: CIRCLE,
  ring: CIRCLE,
  square: 'M-.9-.9H.9V.9H-.9Z',
  diamond: 'M0-1.25L1.25 0L0 1.25L-1.25 0Z',
  triangle: 'M0-1.25L1.15 .85H-1.15Z',
  cross: 'M-1-.6L-.6-1L0-.4L.6-1L1-.6L.4 0L1 .6L.6 1L0 .4L-.6 1L-1 .6L-.4 0Z',
};

const SIDES = {
  above: { dy: -15 },
  below: { dy: 16 },
  left: { align: 'right', dx: -9 },
  right: { align: 'left', dx: 9 },
  centre: {},
};

const shows = (value: number | undefined, { domain }: Scale): value is number =>
  typeof value === 'number' && value >= domain[0] && value <= domain[1];

const inView = ([x, y]: Point, scales: Scales): boolean => shows(x, scales.x) && shows(y, scales.y);

const clamped = (value: number, { domain }: Scale): number => Math.min(Math.max(value, domain[0]), domain[1]);

const block = (paint: Readonly<Record<string, string | number>>): string =>
  element('rect', { x: -9, y: -8, width: 18, height: 16, ...paint });

const stroke = (colour: string, dashed?: boolean): string =>
  element('path', {
    d: 'M-13 0H13',
    stroke: colour,
    'stroke-width': 3,
    'stroke-dasharray': dashed ? '6 4' : undefined,
  });

/** Leaves out points so far off the page that the rasteriser's single precision would bend the line. */
function path(points: readonly Point[], scales: Scales): Datum[] {
  const near = (value: number, scale: Scale): boolean =>
    fitsAxis(value, scale.axis) && Math.abs(position(value, scale)) < 1e6;
  const drawable = points.filter(([x, y]) => near(x, scales.x) && near(y, scales.y));
  return outlineOnPage(drawable, scales).map(([x, y], order) => ({ x, y, order }));
}

/** Vega spends 60 µs and several objects on each point, so a crowd of plain dots goes straight into a few paths. */
function cloudOf(points: readonly Point[], radius: number, fill: string, { x, y }: Scales): string {
  const [r, d] = [radius.toFixed(2), (2 * radius).toFixed(2)];
  const disc = `m-${r} 0a${r} ${r} 0 0 0 ${d} 0a${r} ${r} 0 0 0-${d} 0`;
  const discs = points.map(([across, up]) => pathThrough([[position(across, x), y.length - position(up, y)]]) + disc);
  let svg = '';
  for (let i = 0; i < discs.length; i += DISCS_IN_PATH)
    svg += element('path', { d: discs.slice(i, i + DISCS_IN_PATH).join(''), fill });
  return svg;
}

function dots(layer: LayerOf<'points'>, colour: string, scales: Scales): Marks {
  const visible = layer.points.filter((point) => inView(point, scales));
  const points = distinctOnPage(visible, scales);
  const radius = Math.min(layer.radius ?? Math.max(1.1, Math.min(5.5, 60 / Math.sqrt(points.length + 60))), 40);
  const ring = layer.shape === 'ring';
  const shape = SYMBOLS[layer.shape ?? 'circle'];
  const paint = ring ? { fill: 'none', stroke: colour, 'stroke-width': 0.33 } : { fill: colour };
  const mark = {
    type: 'point',
    shape,
    filled: !ring,
    color: colour,
    opacity: 1,
    size: 4 * radius ** 2,
    strokeWidth: 2,
  };
  const swatch = element('path', { d: shape, transform: 'scale(6)', ...paint });
  const data = points.map(([x, y]) => ({ x, y }));
  const crowded = shape === CIRCLE && !ring && points.length > CROWD && points.length <= MOST_IN_CLOUD;
  return { mark, data, swatch, cloud: crowded ? cloudOf(points, radius, colour, scales) : undefined };
}

function bars(layer: LayerOf<'bars'>, colour: string, { x, y }: Scales): Marks {
  const data = layer.bars
    .filter((bar) => bar.every(Number.isFinite))
    .map(([from, to, height]) => ({
      x: clamped(from, x),
      x2: clamped(to, x),
      y: clamped(height, y),
      y2: clamped(0, y),
    }));
  const broad = data.every((bar) => bar.x === bar.x2 || Math.abs(position(bar.x2, x) - position(bar.x, x)) >= 4);
  const edge = broad ? { stroke: HEX.white, strokeWidth: 0.6 } : { stroke: colour, strokeWidth: 0.3 };
  return { mark: { type: 'rect', fill: colour, ...edge }, data, swatch: block({ fill: colour }) };
}

/** A rule with both x and y is two rules. */
export function marksOf(layer: Layer, name: Colour, scales: Scales): Marks[] {
  const colour = lineColour(name);
  const strokeDash = 'dashed' in layer && layer.dashed ? DASHES : undefined;
  switch (layer.mark) {
    case 'points':
      return [dots(layer, colour, scales)];
    case 'bars':
      return [bars(layer, HEX[name], scales)];
    case 'line':
    case 'steps': {
      const data = path(layer.points, scales);
      const interpolate = layer.mark === 'steps' ? 'step-after' : 'linear';
      const pen = { stroke: colour, strokeWidth: data.length > 600 ? 1.4 : 2.5, strokeJoin: 'round', strokeDash };
      return [{ mark: { type: 'line', clip: true, interpolate, ...pen }, data, swatch: stroke(colour, layer.dashed) }];
    }
    case 'polygon': {
      const paint = { fill: colour, fillOpacity: TINT, stroke: colour, strokeWidth: 2, strokeJoin: 'round' };
      const mark = { type: 'line', clip: true, interpolate: 'linear-closed', ...paint };
      const swatch = block({ fill: colour, 'fill-opacity': TINT, stroke: colour, 'stroke-width': 2 });
      return [{ mark, data: path(layer.points, scales), swatch }];
    }
    case 'rule': {
      const mark = { type: 'rule', stroke: colour, strokeWidth: 1.8, strokeDash };
      const swatch = stroke(colour, layer.dashed);
      return (['x', 'y'] as const).map((key) => {
        const at = layer[key];
        return { mark, data: shows(at, scales[key]) ? [{ [key]: at }] : [], swatch };
      });
    }
    case 'labels': {
      const data = layer.labels
        .filter(({ at }) => inView(at, scales))
        .map(({ at: [x, y], text }) => ({ x, y, text: shortened(text, LABEL_SIZE, 260) }));
      const font = { fontSize: LABEL_SIZE, baseline: 'middle', color: layer.colour ? colour : INK };
      return [{ mark: { type: 'text', ...font, ...SIDES[layer.side ?? 'above'] }, data, swatch: '' }];
    }
  }
}
