import type { AnswerFile } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';
import { abs, sign } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { density } from '../../../src/math/curves/laws.ts';
import { pointsAtInfinity } from '../../../src/math/curves/structure.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { captionNumber } from '../caption.ts';
import { equationText } from '../curve/equation.ts';
import { edgeText, type Row, scaled } from './fit.ts';
import { type Experiment, goodPrimes, histogram, KEPT_UP_TO, keptTraces, type Tally } from './tally.ts';

const LAW_LABELS = { semicircle: 'the semicircle law', cm: 'the arcsine law' };
const B_PLACES = 4;
const SCATTERED = 5000;

export const boundFactor = (genus: number): number => 2 * Math.max(1, genus);

const axisLabel = (genus: number): string => `b = aₚ/(${boundFactor(genus)}√p)`;

/** The primes at exactly 0 have no density. They get a spike as tall as their bar would be, or an arrow past the top. */
function spike(zeros: number, total: number, width: number, top: number): Layer[] {
  const height = zeros / total / width;
  const tip: Point = [0, Math.min(height, 0.97 * top)];
  const series = {
    label: `${toDecimal(Rational.of(100n * BigInt(zeros), BigInt(total)), 1)}% at exactly 0`,
    colour: 'black',
  } as const;
  return [
    { mark: 'line', ...series, points: [[0, 0], tip] },
    { mark: 'points', ...series, points: [tip], radius: 6, shape: height > top ? 'triangle' : 'circle' },
  ];
}

export function histogramChart({ equation, genus, law, bins }: Experiment, tally: Tally): Figure {
  const total = goodPrimes(tally);
  const counts = histogram(law, tally.counts, tally.zeros);
  const width = 2 / bins;
  const bars = counts.map((count, i) => [i * width - 1, (i + 1) * width - 1, count / total / width] as const);
  const top = 1.12 * Math.max(law === undefined ? 0.9 : 0.64, ...bars.map(([, , height]) => height));
  const bs = Array.from({ length: 199 }, (_, i) => -Math.cos(((i + 1) * Math.PI) / 200));
  const curve: Layer[] = law
    ? [{ mark: 'line', label: LAW_LABELS[law], colour: 'red', points: bs.map((b): Point => [b, density(law, b)]) }]
    : [];
  const apart = law !== 'semicircle' && tally.zeros > 0;
  const name = equationText(equation, '=');
  return {
    kind: 'chart',
    name: 'sato-tate',
    title: `The traces of ${name}`,
    subtitle: `${captionNumber(total)} good ${total === 1 ? 'prime' : 'primes'} up to ${captionNumber(tally.reached)}`,
    alt: `A histogram of the scaled traces of ${name} from −1 to 1${law === undefined ? '' : law === 'cm' ? ', under a U-shaped curve' : ', under half an ellipse'}.`,
    x: { label: axisLabel(genus), domain: [-1, 1] },
    y: { label: 'density', domain: [0, top] },
    layers: [
      ...(apart && tally.zeros === total ? [] : [{ mark: 'bars', label: 'the primes', colour: 'sky', bars } as const]),
      ...curve,
      ...(apart ? spike(tally.zeros, total, width, top) : []),
    ],
  };
}

export function scatterChart({ genus }: Experiment, tally: Tally): Figure {
  const shown = keptTraces(tally).slice(0, SCATTERED);
  const end = shown[shown.length - 1].p;
  const factor = 2 * genus;
  const ps = Array.from({ length: 61 }, (_, i) => end * (i / 60) ** 2);
  const bounds = [1, -1].map(
    (side): Layer => ({
      mark: 'line',
      label: `±${factor}√p`,
      colour: 'red',
      points: ps.map((p) => [p, side * factor * Math.sqrt(p)]),
    }),
  );
  return {
    kind: 'chart',
    name: 'traces',
    title: 'The traces within their bound',
    subtitle: `Each good prime up to ${captionNumber(end)}`,
    alt: `The trace at each good prime up to ${end}, between the curves plus and minus ${factor} times the root of p.`,
    x: { label: 'p', integer: true },
    y: { label: 'aₚ', integer: true },
    layers: [
      { mark: 'points', label: 'trace', colour: 'blue', points: shown.map(({ p, trace }) => [p, trace]) },
      ...bounds,
    ],
  };
}

/** b, correctly rounded. It is irrational or 0, so never halfway. */
export function scaledTrace(trace: number, p: number, genus: number): string {
  const unit = 10n ** BigInt(B_PLACES);
  const a = BigInt(trace);
  const doubled = isqrt((2n * unit * abs(a)) ** 2n / BigInt(boundFactor(genus) ** 2 * p));
  return toDecimal(Rational.of(sign(a) * ((doubled + 1n) / 2n), unit), B_PLACES);
}

export const solutionsAt = ({ g }: Experiment, p: number, trace: number): number =>
  p + 1 - trace - pointsAtInfinity(g, BigInt(p));

export function dataFiles(experiment: Experiment, tally: Tally, rows: readonly Row[]): AnswerFile[] {
  const total = BigInt(goodPrimes(tally));
  const primes = keptTraces(tally).map(({ p, trace }) => [
    p,
    solutionsAt(experiment, p, trace),
    trace,
    scaledTrace(trace, p, experiment.genus),
  ]);
  const classes = rows.map(({ range, seen, share }) => [
    ...(range ?? [Rational.ZERO, Rational.ZERO]).map((b) =>
      edgeText(b).includes('/') ? toDecimal(b, 6) : edgeText(b),
    ),
    seen,
    share ? toDecimal(scaled(share, total), 2) : '',
  ]);
  const cut = tally.reached > KEPT_UP_TO;
  return [
    {
      name: cut ? 'traces-to-a-million.csv' : 'traces.csv',
      button: cut ? 'CSV of primes to 10⁶' : 'CSV of primes',
      content: csv(['p', 'N', 'a_p', 'b_p'], primes),
    },
    { name: 'histogram.csv', button: 'CSV of histogram', content: csv(['from', 'to', 'primes', 'expected'], classes) },
  ];
}
