import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';
import { type BestFractions, memberOf, type Run } from '../../../src/math/approximation/best-fractions.ts';
import { errorAt, type StandIns } from '../../../src/math/approximation/stand-ins.ts';
import type { Convergent } from '../../../src/math/continued-fraction/convergents.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { errorOf, plotted, type Quantity } from '../../shared/reals.ts';

// The errors of larger denominators would be too small for a float.
const MOST_DENOMINATOR = 10n ** 100n;
const LEAST_ERROR = 1e-290;
const MOST_IN_RUN = 40n;
const MOST_LABELS = 14;
const LONGEST_LABEL = 12;

function spreadOver(run: Run): Convergent[] {
  const span = run.last - run.first;
  const count = span < MOST_IN_RUN ? span : MOST_IN_RUN;
  return range(0n, count).map((i) => memberOf(run, run.first + (count === 0n ? 0n : (span * i) / count)));
}

function labelsFor(marked: readonly { readonly at: Point; readonly text: string }[]): Layer[] {
  const legible = marked.length <= MOST_LABELS && marked.every(({ text }) => text.length <= LONGEST_LABEL);
  return legible ? [{ mark: 'labels', side: 'below', labels: marked }] : [];
}

export function errorsChart(x: Quantity, { second, runs, closest }: BestFractions, budget: Budget): Figure[] {
  const marks = (fractions: readonly Convergent[]): { at: Point; text: string }[] =>
    fractions
      .filter(({ q }) => q <= MOST_DENOMINATOR)
      .map(({ p, q }) => ({
        at: [Number(q), plotted(errorOf(x, p, q), budget)] as const,
        text: `${p < 0n ? '−' : ''}${abs(p)}/${q}`,
      }))
      .filter(({ at }) => at[1] > LEAST_ERROR);
  const both = marks(second);
  const firstOnly = marks(runs.filter(({ step }) => step.q <= MOST_DENOMINATOR).flatMap(spreadOver));
  if (both.length + firstOnly.length < 3) return [];
  const widest = Math.max(...[...both, ...firstOnly].map(({ at }) => at[0]));
  const thinned = runs.some(({ first, last }) => last - first > MOST_IN_RUN);
  const between: Layer = {
    mark: 'points',
    label: 'first kind only',
    colour: 'orange',
    shape: 'ring',
    points: firstOnly.map(({ at }) => at),
  };
  return [
    {
      kind: 'chart',
      name: 'errors',
      title: 'The errors of the best fractions',
      subtitle:
        closest.q > MOST_DENOMINATOR
          ? 'Denominators up to 10¹⁰⁰'
          : thinned
            ? 'Long runs of the first kind are thinned'
            : undefined,
      alt: 'Error against denominator, on logarithmic axes. The convergents lie below the line 1/q².',
      x: { label: 'denominator q', scale: 'log' },
      y: { label: '|x − p/q|', scale: 'log' },
      layers: [
        {
          mark: 'line',
          label: '1/q²',
          colour: 'grey',
          dashed: true,
          points: [
            [1, 1],
            [widest, widest ** -2],
          ],
        },
        ...(firstOnly.length > 0 ? [between] : []),
        { mark: 'points', label: 'both kinds', colour: 'blue', points: both.map(({ at }) => at) },
        ...labelsFor(both),
      ],
    },
  ];
}

export function recordsChart(problem: StandIns, records: readonly bigint[]): Figure[] {
  const marks = records
    .map((q) => ({ q, error: errorAt(problem, q) }))
    .filter(({ error }) => error > problem.slack)
    .map(({ q, error }) => ({ at: [Number(q), Rational.of(error, problem.scale).toNumber()] as const, text: `${q}` }));
  if (marks.length < 3) return [];
  const [n, widest] = [problem.alphas.length, marks[marks.length - 1].at[0]];
  return [
    {
      kind: 'chart',
      name: 'records',
      title: 'The best common denominators',
      alt: 'The largest error of each record denominator, on logarithmic axes. All lie below Dirichlet’s bound.',
      x: { label: 'denominator q', scale: 'log' },
      y: { label: 'largest |qx − p|', scale: 'log' },
      layers: [
        {
          mark: 'line',
          label: 'Dirichlet’s bound',
          colour: 'grey',
          dashed: true,
          points: [
            [1, 1],
            [widest, widest ** (-1 / n)],
          ],
        },
        { mark: 'points', label: 'records', colour: 'blue', points: marks.map(({ at }) => at) },
        ...labelsFor(marks),
      ],
    },
  ];
}
