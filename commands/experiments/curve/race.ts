import { type Answer, type Cell, check, table } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { figures } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { countByShortcut } from '../../../src/math/curves/count.ts';
import { MESTRE_SURE_ABOVE, MESTRE_WORD_BELOW } from '../../../src/math/curves/mestre.ts';
import { Sweeper } from '../../../src/math/curves/sweeps.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { equationText } from './equation.ts';
import { type Problem, problemOf } from './problem.ts';

/** Each runner stops at a prime that takes it about a tenth of a second. */
const RUNNERS = [
  { name: 'pairs', most: 11_000n, growth: (): Formula => math`p^2`, work: (p: number): number => p * p },
  { name: 'list', most: 11_000n, growth: (): Formula => math`p^2`, work: (p: number): number => p * p },
  {
    name: 'euler',
    most: 1_100_000n,
    growth: (): Formula => math`p*log p`,
    work: (p: number): number => p * Math.log(p),
  },
  { name: 'table', most: 11_000_000n, growth: (): Formula => math`p`, work: (p: number): number => p },
  {
    name: 'bsgs',
    most: MESTRE_WORD_BELOW,
    growth: (): Formula => math`p^{1/4}`,
    work: (p: number): number => p ** 0.25,
  },
] as const;

type Runner = (typeof RUNNERS)[number];

interface Lap {
  readonly runner: Runner;
  readonly p: bigint;
  readonly count: bigint;
  readonly seconds: number;
}

// A quick count is repeated, and its best time taken, so that a pause of the machine does not decide the race.
const REPEAT_MS = 3;
const UNITS = [
  ['years', 31_557_600],
  ['days', 86_400],
  ['hours', 3600],
  ['min', 60],
  ['s', 1],
  ['ms', 1e-3],
  ['µs', 1e-6],
] as const;

/** Primes near 10, 30, 100, … and further apart past 10^8, ending with p. */
function ladder({ equation, p }: Problem): bigint[] {
  const primes: bigint[] = [];
  for (let square = 100n; square < 10n ** 37n; square *= square < 10n ** 16n ? 10n : 10_000n) {
    const prime = nextPrime(isqrt(square));
    if (2n * prime < p && equation.c % prime !== 0n) primes.push(prime);
  }
  return [...primes, p];
}

function runLap(runner: Runner, problem: Problem, sweeper: Sweeper, budget: Budget): Lap | undefined {
  const { g, p, elliptic } = problem;
  const { name } = runner;
  if (p > runner.most || (name === 'bsgs' && (elliptic === undefined || p <= MESTRE_SURE_ABOVE))) return undefined;
  const began = performance.now();
  let [best, count] = [Number.POSITIVE_INFINITY, -1n];
  do {
    const start = performance.now();
    count =
      name === 'bsgs'
        ? (countByShortcut(problem, name, budget)?.count ?? -1n)
        : BigInt(sweeper.count(g, Number(p), name, budget));
    best = Math.min(best, performance.now() - start);
  } while (performance.now() - began < REPEAT_MS);
  return { runner, p, count, seconds: Math.max(best / 1000, 1e-7) };
}

function duration(seconds: number): Formula {
  const [unit, size] = UNITS.find(([, one]) => seconds >= 1.5 * one) ?? UNITS[UNITS.length - 1];
  const amount = Rational.of(BigInt(Math.round((seconds / size) * 1e4)), 10_000n);
  const rounded =
    seconds / size >= 99.5 && seconds / size < 1e5 ? Number((seconds / size).toPrecision(2)) : figures(amount, 2);
  return math`${rounded} ${unit}`;
}

function standings(laps: readonly Lap[], p: bigint): Cell[][] {
  return RUNNERS.flatMap((runner) => {
    const last = laps.findLast((lap) => lap.runner === runner);
    if (last === undefined) return [];
    const seconds = (last.seconds * runner.work(Number(p))) / runner.work(Number(last.p));
    return [[runner.name, runner.growth(), say`${duration(seconds)}${last.p < p ? ' (est.)' : ''}`]];
  });
}

function chart({ equation }: Problem, laps: readonly Lap[]): Figure {
  return {
    kind: 'chart',
    name: 'curve-race',
    title: `The race to count ${equationText(equation, '≡')}`,
    subtitle: 'The steeper the line, the worse the method',
    alt: 'The time that each method of counting takes against the prime p, on logarithmic axes.',
    x: { label: 'p', scale: 'log' },
    y: { label: 'seconds', scale: 'log' },
    layers: RUNNERS.flatMap((runner, i) => {
      const points = laps.filter((lap) => lap.runner === runner).map(({ p, seconds }): Point => [Number(p), seconds]);
      const shape = (['circle', 'square', 'diamond', 'triangle', 'cross'] as const)[i];
      const label = runner.name;
      return points.length === 0
        ? []
        : ([
            { mark: 'line', label, points },
            { mark: 'points', label, points, shape, radius: 4 },
          ] as const);
    }),
  };
}

/** Adds to an answer the times of every method, at p and at smaller primes. */
export function withRace(answer: Answer, problem: Problem, count: bigint, budget: Budget): Answer {
  const { equation, p } = problem;
  const sweeper = new Sweeper();
  const laps: Lap[] = [];
  const finished = unlessOutOfTime(() => {
    for (const prime of ladder(problem)) {
      const rung = problemOf(equation, prime, budget);
      for (const runner of RUNNERS) {
        const lap = runLap(runner, rung, sweeper, budget);
        if (lap !== undefined) laps.push(lap);
      }
    }
    return true;
  });
  if (laps.length === 0)
    return { ...answer, result: [...answer.result, 'No time was left for the race.'], partial: true };
  const rivalsOf = (lap: Lap): Lap[] => laps.filter((other) => other !== lap && other.p === lap.p);
  const agreed = laps.every(
    (lap) => (lap.p !== p || lap.count === count) && rivalsOf(lap).every((other) => other.count === lap.count),
  );
  const contested = new Set(laps.filter((lap) => rivalsOf(lap).length > 0).map((lap) => lap.p)).size;
  const rows = standings(laps, p);
  const estimated = RUNNERS.some((runner) => (laps.findLast((lap) => lap.runner === runner)?.p ?? p) < p);
  const data = laps.map((lap) => [lap.p, lap.runner.name, lap.count, lap.seconds.toPrecision(2)]);
  return {
    ...answer,
    result: [
      answer.result[0],
      table(['method', 'work', 'time at p'], rows),
      say`${finished ? '' : say`The time ran out at ${math`p = ${laps[laps.length - 1].p}`}. `}Times vary from run to run.${estimated ? ' An estimate (est.) is scaled up from the largest prime that the method ran on.' : ''}`,
    ],
    check:
      answer.check &&
      check(
        say`${answer.check.line}${contested > 0 ? say`; the methods agree at ${counted(contested, 'prime')}` : ''}`,
        answer.check.passed && agreed,
      ),
    figures: () => (laps[0].p < laps[laps.length - 1].p ? [chart(problem, laps)] : (answer.figures?.() ?? [])),
    files: () => [
      { name: 'curve-race.csv', button: 'CSV', content: csv(['p', 'method', 'solutions', 'seconds'], data) },
    ],
    partial: answer.partial || !finished,
  };
}
