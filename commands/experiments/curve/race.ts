import { type Answer, type Cell, check, type Step, table } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Figure, Layer, Point } from '../../../src/answer/figure.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { figures } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { equationText } from './equation.ts';
import { type Lap, RUNNERS, runLaps } from './laps.ts';
import type { Counted, Problem } from './problem.ts';

const SHAPES = ['circle', 'square', 'diamond', 'triangle', 'cross'] as const;
const COLOURS = ['blue', 'orange', 'green', 'red', 'purple'] as const;
const UNITS = [
  ['years', 31_557_600],
  ['days', 86_400],
  ['hours', 3600],
  ['min', 60],
  ['s', 1],
  ['ms', 1e-3],
  ['µs', 1e-6],
] as const;

function duration(seconds: number): Formula {
  const [unit, size] = UNITS.find(([, one]) => seconds >= 1.5 * one) ?? UNITS[UNITS.length - 1];
  const amount = Rational.of(BigInt(Math.round((seconds / size) * 1e4)), 10_000n);
  const rounded =
    seconds / size >= 99.5 && seconds / size < 1e5 ? Number((seconds / size).toPrecision(2)) : figures(amount, 2);
  return math`${rounded} ${unit}`;
}

/** Each method's lap at p, or else its last one before. */
const nearestLaps = (laps: readonly Lap[], p: bigint): Lap[] =>
  RUNNERS.flatMap((runner) => laps.findLast((lap) => lap.runner === runner && lap.p <= p) ?? []);

function standing(lap: Lap, p: bigint): Cell[] {
  const { name, growth, work } = lap.runner;
  const seconds = (lap.seconds * work(Number(p))) / work(Number(lap.p));
  return [name, growth(), say`${duration(seconds)}${lap.p < p ? ' (est.)' : ''}`];
}

function chart({ equation, p }: Problem, laps: readonly Lap[]): Figure {
  const lines = RUNNERS.flatMap((runner, i): Layer[] => {
    const points = laps.filter((lap) => lap.runner === runner).map((lap): Point => [Number(lap.p), 1e6 * lap.seconds]);
    const series = { label: runner.name, colour: COLOURS[i], points };
    return points.length === 0
      ? []
      : [
          { mark: 'line', ...series },
          { mark: 'points', ...series, shape: SHAPES[i], radius: 5 },
        ];
  });
  const asked: Layer = { mark: 'rule', x: Number(p), colour: 'grey', dashed: true, label: `p = ${p}` };
  return {
    kind: 'chart',
    name: 'curve-race',
    title: `The race to count ${equationText(equation, '≡')}`,
    subtitle: 'The steeper the line, the worse the method',
    alt: 'The time that each method of counting takes against the prime p, on logarithmic axes.',
    x: { label: 'the prime', scale: 'log' },
    y: { label: 'time in microseconds', scale: 'log' },
    layers: [...lines, ...(p < laps[laps.length - 1].p ? [asked] : [])],
  };
}

const raceStep = (laps: readonly Lap[]): Step => [
  'The methods count the same curve modulo primes of growing size, and each drops out when it gets slow.',
  ...RUNNERS.filter((runner) => laps.some((lap) => lap.runner === runner)).map(
    ({ name, does, growth }) => say`The method ${name} ${does}, so its work grows like ${growth()}.`,
  ),
];

/** Adds to an answer the times of every method, at p and at other primes. */
export function withRace(
  answer: Answer,
  problem: Problem,
  { method, count, seconds }: Counted & { readonly seconds: number },
  random: Random,
  budget: Budget,
): Answer {
  const { p } = problem;
  const { laps, finished } = runLaps(problem, random, budget);
  if (laps.length === 0)
    return { ...answer, result: [...answer.result, 'No time was left for the race.'], partial: true };
  const reached = laps[laps.length - 1].p;
  const stopped = finished ? '' : say`The time ran out at ${math`p = ${reached}`}. `;
  const rivalsOf = (lap: Lap): Lap[] => laps.filter((other) => other !== lap && other.p === lap.p);
  const agreed = laps.every(
    (lap) => (lap.p !== p || lap.count === count) && rivalsOf(lap).every((other) => other.count === lap.count),
  );
  const contested = new Set(laps.filter((lap) => rivalsOf(lap).length > 0).map((lap) => lap.p)).size;
  // Past a machine word baby steps are far slower than an estimate would say, and the count itself has timed them.
  const winner = RUNNERS.find(({ name, most }) => name === 'bsgs' && name === method && p > most);
  if (winner !== undefined) laps.push({ runner: winner, p, count, seconds });
  const nearest = nearestLaps(laps, p);
  const estimated = nearest.some((lap) => lap.p < p);
  const data = laps.map((lap) => [lap.p, lap.runner.name, lap.count, lap.seconds.toPrecision(2)]);
  return {
    ...answer,
    result: [
      answer.result[0],
      table(
        ['method', 'work', 'time at p'],
        nearest.map((lap) => standing(lap, p)),
      ),
      say`${stopped}Times vary from run to run.${estimated ? ' An estimate (est.) is scaled up from the largest prime that the method ran on.' : ''}`,
    ],
    check:
      answer.check &&
      check(
        say`${answer.check.line}${contested > 0 ? say`; the methods agree at ${counted(contested, 'prime')}` : ''}`,
        answer.check.passed && agreed,
      ),
    steps: () => [raceStep(laps), ...(answer.steps?.() ?? [])],
    figures: () => (laps[0].p < reached ? [chart(problem, laps)] : []),
    stepFigures: answer.figures,
    files: () => [
      { name: 'curve-race.csv', button: 'CSV', content: csv(['p', 'method', 'solutions', 'seconds'], data) },
    ],
    partial: answer.partial || !finished,
  };
}
