import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';
import type { Sample } from '../../../src/math/circle/error.ts';
import type { CircleRecord } from '../../../src/math/circle/records.ts';
import { captionNumber } from '../caption.ts';
import { lastJumps, sawtooth } from './count-pictures.ts';
import { plotted } from './record-table.ts';

const GRAPH_UP_TO = 300;

const KINDS = [
  { kind: 'high', label: 'record high', colour: 'orange', shape: 'triangle' },
  { kind: 'low', label: 'record low', colour: 'blue', shape: 'circle' },
] as const;

const marks = (records: readonly CircleRecord[], place: (record: CircleRecord) => Point): Layer[] =>
  KINDS.map(({ kind, ...style }) => ({
    mark: 'points' as const,
    ...style,
    points: records.filter((record) => record.kind === kind).map(place),
  })).filter(({ points }) => points.length > 0);

/** ±5·t^(1/4), to show the least order of growth that E can have. */
export function quarterPowers(from: number, to: number, signs: readonly number[]): Layer[] {
  const ts = Array.from({ length: 61 }, (_, i) => from * (to / from) ** (i / 60));
  return signs.map((sign) => ({
    mark: 'line',
    label: `${signs.length > 1 ? '±' : '−'}5·t^(1/4), for scale`,
    colour: 'grey',
    dashed: true,
    points: ts.map((t): Point => [t, 5 * sign * t ** 0.25]),
  }));
}

/** A logarithmic axis for t, unless the range is too short to have ticks on one. */
export const scaleFor = (from: number, to: number): 'log' | 'linear' => (to > 30 * from ? 'log' : 'linear');

export function recordsChart(records: readonly CircleRecord[], end: Sample): Figure {
  const small = end.n <= GRAPH_UP_TO;
  const first = Math.max(1, records[0].t);
  const backdrop: Layer[] = small
    ? [
        {
          mark: 'line',
          label: 'E(t)',
          colour: 'grey',
          points: sawtooth(lastJumps(BigInt(end.n), BigInt(end.points), 0n), 0n),
        },
      ]
    : quarterPowers(first, end.n, [1, -1]);
  return {
    kind: 'chart',
    name: 'circle-records',
    title: 'Records of the circle’s error',
    subtitle: `Searched up to ${captionNumber(end.n)}`,
    alt: `The record highs and lows of the error E against t, up to ${end.n}.`,
    x: { label: 't, the square of the radius', scale: small ? 'linear' : scaleFor(first, end.n), integer: small },
    y: { label: 'E(t) = P(t) − πt' },
    layers: [...backdrop, ...marks(records, plotted)],
  };
}

/** The records over 1 + t^(1/4)·ln t, if there are enough to show a trend. */
export function scaledChart(records: readonly CircleRecord[]): Figure[] {
  const later = records.filter(({ t }) => t >= 10);
  if (later.length < 20) return [];
  const scaled = (record: CircleRecord): Point => [
    record.t,
    plotted(record)[1] / (1 + record.t ** 0.25 * Math.log(record.t)),
  ];
  return [
    {
      kind: 'chart',
      name: 'circle-records-scaled',
      title: 'The records divided by 1 + t^(1/4)·ln t',
      subtitle: 'Van de Lune and Wattel conjecture that this stays bounded',
      alt: 'The record highs and lows, each divided by 1 plus the fourth root of t times its logarithm, against t.',
      x: { label: 't, the square of the radius', scale: scaleFor(later[0].t, later[later.length - 1].t) },
      y: { label: 'Q(t)' },
      layers: [{ mark: 'rule', y: 0, colour: 'grey' }, ...marks(later, scaled)],
    },
  ];
}
