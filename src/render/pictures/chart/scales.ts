import type { Axis, Chart, Layer, Point } from '../../../answer/figure.ts';
import { extent, type Interval, isDrawable } from '../extent.ts';
import { textWidth } from '../fonts.ts';
import { INNER_WIDTH } from '../frame.ts';
import { TICK_SIZE, tickLabel, ticksOf } from './ticks.ts';

const HEIGHT = 340;

export interface Scale {
  readonly axis: Axis;
  readonly domain: Interval;
  /** On the page. */
  readonly length: number;
}

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
}

export const fitsAxis = (value: number, axis: Axis): boolean =>
  isDrawable(value) && (axis.scale !== 'log' || value > 0);

const forward = (value: number, axis: Axis): number => (axis.scale === 'log' ? Math.log10(value) : value);
const backward = (value: number, axis: Axis): number =>
  axis.scale === 'log' ? 10 ** Math.max(-323, Math.min(value, 308)) : value;
const spanOf = ([low, high]: Interval, axis: Axis): number => forward(high, axis) - forward(low, axis);

/** The distance on the page from the low end of the axis. */
export const position = (value: number, { axis, domain, length }: Scale): number =>
  (length * spanOf([domain[0], value], axis)) / spanOf(domain, axis);

function coordinates(layer: Layer, index: 0 | 1): number[] {
  const of = (points: readonly Point[]): number[] => points.map((point) => point[index]);
  if (layer.mark === 'bars') return layer.bars.flatMap(([from, to, height]) => (index ? [0, height] : [from, to]));
  if (layer.mark === 'rule') return [(index ? layer.y : layer.x) ?? Number.NaN];
  return of(layer.mark === 'labels' ? layer.labels.map(({ at }) => at) : layer.points);
}

function widened([low, high]: Interval, axis: Axis, below: number, above: number): Interval {
  const moved = (value: number, by: number): number => (by === 0 ? value : backward(forward(value, axis) + by, axis));
  return [moved(low, -below), moved(high, above)];
}

function domainOf(chart: Chart, index: 0 | 1): Interval {
  const axis = index ? chart.y : chart.x;
  const given = axis.domain;
  if (given?.every((end) => fitsAxis(end, axis)) && spanOf(given, axis) > 0) return given;
  const values = chart.layers.flatMap((layer) => coordinates(layer, index));
  const data = extent(values.filter((value) => fitsAxis(value, axis))) ?? [1, 1];
  const size = Math.abs(forward(data[0], axis));
  const span = spanOf(data, axis);
  const labelled = chart.layers.some((layer) => layer.mark === 'labels');
  const margin = span > 1e-13 * size ? span * (index && labelled ? 0.08 : 0.035) : Math.max(1, size / 10);
  const standsOnZero = index === 1 && data[0] === 0 && chart.layers.some((layer) => layer.mark === 'bars');
  return widened(data, axis, standsOnZero ? 0 : margin, margin);
}

export function scalesOf(chart: Chart): Scales {
  let [x, y] = [domainOf(chart, 0), domainOf(chart, 1)];
  const ticks = ticksOf({ axis: chart.y, domain: y, length: HEIGHT }, false);
  const labels = ticks.map((tick) => textWidth(tickLabel(tick, chart.y.scale === 'log'), TICK_SIZE));
  const width = Math.round(INNER_WIDTH - 52 - Math.max(0, ...labels));
  let [across, up] = [width, HEIGHT];
  if (chart.equalAspect) {
    // A thin strip is hard to read, so its short side is given more to show.
    const [spanX, spanY] = [spanOf(x, chart.x), spanOf(y, chart.y)];
    const [extraX, extraY] = [Math.max(0, 0.4 * spanY - spanX), Math.max(0, 0.4 * spanX - spanY)];
    [x, y] = [widened(x, chart.x, extraX / 2, extraX / 2), widened(y, chart.y, extraY / 2, extraY / 2)];
    const unit = width / Math.max(spanX, spanY);
    [across, up] = [Math.round(unit * (spanX + extraX)), Math.round(unit * (spanY + extraY))];
  }
  return { x: { axis: chart.x, domain: x, length: across }, y: { axis: chart.y, domain: y, length: up } };
}
