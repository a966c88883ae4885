import * as vega from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import type { Chart, Colour, Layer } from '../../../answer/figure.ts';
import { FONT_FAMILY, textWidth } from '../fonts.ts';
import type { Body, LegendEntry } from '../frame.ts';
import { FAINT, INK, SERIES_COLOURS, SOFT_INK } from '../palette.ts';
import { shortened } from '../text.ts';
import { type Marks, marksOf } from './marks.ts';
import { type Scale, type Scales, scalesOf } from './scales.ts';
import { sampled } from './thinning.ts';
import { TICK_SIZE, tickLabel, ticksOf } from './ticks.ts';

const MOST_LAYERS = 60;
const MOST_POINTS = 50_000;
const MOST_LABELS = 300;
const AXIS_LABEL_SIZE = 18;

// Without a canvas Vega guesses the width of text, and its types leave out the hook that mends that.
const { textMetrics } = vega as unknown as { textMetrics: { width(item: { fontSize: number }, text: string): number } };
textMetrics.width = (item, text) => textWidth(String(text ?? ''), item.fontSize);
vega.expressionFunction('tickLabel', tickLabel);

const CONFIG = {
  font: FONT_FAMILY,
  aria: false,
  view: { stroke: null },
  axis: {
    labelFontSize: TICK_SIZE,
    labelColor: SOFT_INK,
    labelSeparation: 2,
    labelOverlap: true,
    labelFlush: false,
    labelPadding: 4,
    titleFontSize: AXIS_LABEL_SIZE,
    titleFontWeight: 'normal',
    titleColor: INK,
    titlePadding: 8,
    gridColor: FAINT,
    domainColor: SOFT_INK,
    tickColor: SOFT_INK,
  },
};

/** Layers with one label share a colour, and no colour is handed out that another layer asked for. */
function coloursOf(layers: readonly Layer[]): Colour[] {
  const free = SERIES_COLOURS.filter((colour) => !layers.some((layer) => layer.colour === colour));
  const byLabel = new Map(layers.flatMap(({ label, colour }) => (label && colour ? [[label, colour]] : [])));
  let used = 0;
  return layers.map(({ label, colour, mark }) => {
    if (colour) return colour;
    if (mark === 'labels' || (mark === 'rule' && !label)) return 'grey';
    const chosen = byLabel.get(label ?? '') ?? free[used++ % free.length] ?? 'black';
    if (label) byLabel.set(label, chosen);
    return chosen;
  });
}

function channelOf(field: string, scale: Scale): object {
  const { axis, domain, length } = scale;
  const logarithmic = axis.scale === 'log';
  return {
    field,
    type: 'quantitative',
    stack: null,
    scale: { type: axis.scale ?? 'linear', domain, nice: false, zero: false },
    axis: {
      title: shortened(axis.label, AXIS_LABEL_SIZE, length + 60),
      labelExpr: `tickLabel(datum.value, ${logarithmic})`,
      values: ticksOf(scale, field === 'x'),
      tickCount: 100,
    },
  };
}

function specOf(layers: readonly Marks[], scales: Scales): TopLevelSpec {
  const channels: Record<string, object> = {
    x: channelOf('x', scales.x),
    y: channelOf('y', scales.y),
    x2: { field: 'x2' },
    y2: { field: 'y2' },
    order: { field: 'order', type: 'quantitative' },
    text: { field: 'text' },
  };
  // The empty layer keeps both axes when no other has them.
  const axesOnly = { data: { values: [] }, mark: 'point', encoding: { x: channels.x, y: channels.y } };
  const layer = layers.map(({ mark, data }, i) => ({
    name: `marks${i}`,
    // Named data is passed by, where the compiler would copy and hash every inline row.
    data: { name: `layer${i}` },
    mark: { ...mark, invalid: null },
    encoding: Object.fromEntries(Object.keys(data[0]).map((key) => [key, channels[key]])),
  }));
  const size = { width: scales.x.length, height: scales.y.length };
  return {
    ...size,
    padding: 1,
    background: null,
    config: CONFIG,
    layer: [axesOnly, ...layer],
  } as unknown as TopLevelSpec;
}

async function plot(layers: readonly Marks[], scales: Scales): Promise<Body> {
  const quiet = vega.logger(vega.None);
  const { spec } = compile(specOf(layers, scales), { logger: quiet });
  const view = new vega.View(vega.parse(spec), { renderer: 'none', logger: quiet });
  try {
    for (const [i, { data, cloud }] of layers.entries()) view.data(`layer${i}`, cloud ? data.slice(0, 1) : data);
    const withCloud = (opening: string, i: string): string => opening + (layers[Number(i)].cloud ?? '');
    const document = (await view.toSVG()).replace(/<g class="[^"<]* marks(\d+)_marks"[^>]*>/g, withCloud);
    const [opening, width, height] = /^<svg[^>]* width="([\d.]+)" height="([\d.]+)"[^>]*>/.exec(document) ?? [];
    if (opening === undefined) throw new Error('Vega drew no chart');
    return { svg: document.slice(opening.length, -'</svg>'.length), width: Number(width), height: Number(height) };
  } finally {
    view.finalize();
  }
}

export async function sketchChart(chart: Chart): Promise<Body> {
  const layers = chart.layers.slice(0, MOST_LAYERS);
  const scales = scalesOf({ ...chart, layers });
  const colours = coloursOf(layers);
  const legend = new Map<string, LegendEntry>();
  const all = layers.flatMap((layer, i) => {
    const marks = marksOf(layer, colours[i], scales);
    const { label } = layer;
    if (label) legend.set(label, { label, swatch: (legend.get(label)?.swatch ?? '') + marks[0].swatch });
    return marks.filter(({ data }) => data.length > 0);
  });
  const countOf = (marks: readonly Marks[]): number => marks.reduce((sum, { data }) => sum + data.length, 0);
  const isText = ({ mark }: Marks): boolean => mark.type === 'text';
  const [pointShare, labelShare] = [MOST_POINTS / countOf(all), MOST_LABELS / countOf(all.filter(isText))];
  const drawn = all.map((marks) => ({
    ...marks,
    cloud: pointShare < 1 ? undefined : marks.cloud,
    data: sampled(marks.data, Math.ceil(marks.data.length * (isText(marks) ? labelShare : pointShare))),
  }));
  const omissions = [
    countOf(drawn) < countOf(all) ? 'There is too much to draw, so this is an even sample.' : '',
    chart.layers.length > MOST_LAYERS ? `Only the first ${MOST_LAYERS} layers are drawn.` : '',
  ];
  return { ...(await plot(drawn, scales)), legend: [...legend.values()], omission: omissions.join(' ') };
}
