import { type Formula, math } from '../../../src/answer/formula.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { compare } from '../../../src/math/core/integer.ts';
import type { Random } from '../../../src/math/core/random.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { countByShortcut } from '../../../src/math/curves/count.ts';
import { MESTRE_SURE_ABOVE, MESTRE_WORD_BELOW } from '../../../src/math/curves/mestre.ts';
import { Sweeper, type SweepMethod } from '../../../src/math/curves/sweeps.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { type Problem, problemOf } from './problem.ts';

export interface Runner {
  readonly name: SweepMethod | 'bsgs';
  readonly does: string;
  /** Where it stops: at about a tenth of a second. */
  readonly most: bigint;
  growth(): Formula;
  work(p: number): number;
}

export const RUNNERS: readonly Runner[] = [
  { name: 'pairs', does: 'tries every y for every x', most: 11_000n, growth: () => math`p^2`, work: (p) => p * p },
  {
    name: 'list',
    does: 'lists the squares once, but searches the list for every x',
    most: 11_000n,
    growth: () => math`p^2`,
    work: (p) => p * p,
  },
  {
    name: 'euler',
    does: 'takes one power for each x, by repeated squaring',
    most: 1_100_000n,
    growth: () => math`p*log p`,
    work: (p) => p * Math.log(p),
  },
  {
    name: 'table',
    does: 'ticks the squares in a table, and takes one look for each x',
    most: 11_000_000n,
    growth: () => math`p`,
    work: (p) => p,
  },
  {
    name: 'bsgs',
    does: 'never goes through x, but finds the size of the group of points by baby steps and giant steps',
    most: MESTRE_WORD_BELOW,
    growth: () => math`p^{1/4}`,
    work: (p) => p ** 0.25,
  },
];

export interface Lap {
  readonly runner: Runner;
  readonly p: bigint;
  readonly count: bigint;
  readonly seconds: number;
}

// A quick count is repeated, and its best time taken, so that a pause of the machine does not decide the race.
const REPEAT_MS = 3;
const FEWEST_RUNS = 3;
const QUICK_MS = 40;
// At small primes every method takes a microsecond, so the race goes on to here whatever p is.
const AT_LEAST_TO = 200_000n;

/** p, and primes near 10, 30, 100, … which are further apart past 10^8. */
function ladder({ equation, p }: Problem): bigint[] {
  const primes = [p];
  for (let square = 100n; square < 10n ** 37n; square *= square < 10n ** 16n ? 10n : 10_000n) {
    const prime = nextPrime(isqrt(square));
    const wanted = 2n * prime < p || (prime > 2n * p && prime < AT_LEAST_TO);
    if (wanted && equation.c % prime !== 0n) primes.push(prime);
  }
  return primes.sort(compare);
}

export function bestTime<T>(work: () => T, now = (): number => performance.now()): { result: T; ms: number } {
  const began = now();
  for (let runs = 1, ms = Number.POSITIVE_INFINITY; ; runs++) {
    const start = now();
    const result = work();
    ms = Math.min(ms, now() - start);
    if (ms > QUICK_MS || (runs >= FEWEST_RUNS && now() - began >= REPEAT_MS)) return { result, ms };
  }
}

function runLap(runner: Runner, problem: Problem, sweeper: Sweeper, budget: Budget): Lap | undefined {
  const { g, p, elliptic } = problem;
  const { name } = runner;
  if (p > runner.most || (name === 'bsgs' && (elliptic === undefined || p <= MESTRE_SURE_ABOVE))) return undefined;
  const { result: count, ms } = bestTime(() =>
    name === 'bsgs'
      ? (countByShortcut(problem, name, budget)?.count ?? -1n)
      : BigInt(sweeper.count(g, Number(p), name, budget)),
  );
  return { runner, p, count, seconds: Math.max(ms / 1000, 1e-7) };
}

/** Times each method at each prime of the ladder, ascending, until the time is spent. */
export function runLaps(problem: Problem, random: Random, budget: Budget): { laps: Lap[]; finished: boolean } {
  const sweeper = new Sweeper();
  const laps: Lap[] = [];
  const finished = unlessOutOfTime(() => {
    for (const prime of ladder(problem)) {
      const rung = problemOf(problem.equation, prime, budget);
      // Lots decide who starts on a cold processor. Drawing them also keeps the times out of the answer cache.
      const first = random.index(RUNNERS.length);
      for (const runner of [...RUNNERS.slice(first), ...RUNNERS.slice(0, first)]) {
        const lap = runLap(runner, rung, sweeper, budget);
        if (lap !== undefined) laps.push(lap);
      }
    }
    return true;
  });
  laps.sort((a, b) => compare(a.p, b.p) || RUNNERS.indexOf(a.runner) - RUNNERS.indexOf(b.runner));
  return { laps, finished: finished === true };
}
