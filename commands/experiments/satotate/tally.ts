import type { Json } from '../../../src/answer/answer.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { CurveEquation } from '../../../src/math/curves/equation.ts';
import { binOf, type Law } from '../../../src/math/curves/laws.ts';
import { CM_COUNTED_UP_TO, visitTraces } from '../../../src/math/curves/traces.ts';
import type { Polynomial } from '../../../src/math/polynomial/dense.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';

/** Traces are kept one by one up to here. More would not fit in a file that a chat takes. */
export const KEPT_UP_TO = 1_000_000;
export const QUARTERS = 4;

// The primes whose traces are counted again lie this factor apart: 230 of them up to 10⁶.
const SPOT_CHECK_RATIO = 1.02;

const SAVED_AS = 'satotate-2';

export interface Experiment {
  readonly equation: CurveEquation;
  /** The equation as y² = g(x). */
  readonly g: Polynomial;
  readonly genus: number;
  readonly law: Law | undefined;
  readonly bins: number;
}

/** What the primes up to `reached` gave. It is plain JSON, so that a later run can go on from it. */
export type Tally = {
  reached: number;
  readonly bad: number[];
  /** The primes with a trace other than 0, in the histogram's intervals and in four wide ones. */
  readonly counts: number[];
  readonly quarters: number[];
  zeros: number;
  /** Of the good primes up to KEPT_UP_TO. */
  readonly traces: number[];
  /** The last good prime and its trace. */
  readonly last: number[];
  /** Some primes with the traces that the formula gave, for the check. */
  readonly spotChecks: number[][];
};

const areIntegers = (list: unknown, length?: number): boolean =>
  Array.isArray(list) && list.every(Number.isSafeInteger) && list.length === (length ?? list.length);

function startingTally(resume: Json | undefined, bins: number, end: number): Tally {
  const { key, tally } = Object(resume) as { key?: string; tally?: Tally };
  const usable =
    key === SAVED_AS &&
    tally &&
    [[tally.reached, tally.zeros], tally.bad, tally.traces, tally.last].every((list) => areIntegers(list)) &&
    Array.isArray(tally.spotChecks) &&
    tally.spotChecks.every((pair) => areIntegers(pair, 2)) &&
    areIntegers(tally.counts, bins) &&
    areIntegers(tally.quarters, QUARTERS) &&
    tally.reached <= end;
  if (usable) return structuredClone(tally);
  return {
    reached: 1,
    bad: [],
    counts: Array(bins).fill(0),
    quarters: Array(QUARTERS).fill(0),
    zeros: 0,
    traces: [],
    last: [],
    spotChecks: [],
  };
}

export const saveTally = (tally: Tally): Json => ({ key: SAVED_AS, tally });

export function runExperiment(
  { equation, genus, law, bins }: Experiment,
  end: number,
  budget: Budget,
  resume?: Json,
): Tally {
  const tally = startingTally(resume, bins, end);
  let spotCheckAfter = (tally.spotChecks.at(-1)?.[0] ?? 0) * SPOT_CHECK_RATIO;
  tally.reached = visitTraces(equation, tally.reached, end, budget, (p, trace) => {
    if (trace === undefined) {
      tally.bad.push(p);
      return;
    }
    if (trace * trace > 4 * genus * genus * p) throw new Error(`The trace ${trace} modulo ${p} is past the bound.`);
    if (p <= KEPT_UP_TO) tally.traces.push(trace);
    tally.last[0] = p;
    tally.last[1] = trace;
    if (law === 'cm' && p > CM_COUNTED_UP_TO && p > spotCheckAfter) {
      tally.spotChecks.push([p, trace]);
      spotCheckAfter = p * SPOT_CHECK_RATIO;
    }
    if (trace === 0) tally.zeros++;
    else {
      tally.counts[binOf(trace, p, genus, bins)]++;
      tally.quarters[binOf(trace, p, genus, QUARTERS)]++;
    }
  });
  return tally;
}

export const usedFormula = ({ spotChecks }: Tally): boolean => spotChecks.length > 0;

export const goodPrimes = ({ counts, zeros }: Tally): number => counts.reduce((all, count) => all + count, zeros);

export function keptTraces({ reached, bad, traces }: Tally): { p: number; trace: number }[] {
  const skipped = new Set(bad);
  const primes = primesUpTo(Math.min(reached, KEPT_UP_TO)).filter((p) => !skipped.has(p));
  return primes.map((p, i) => ({ p, trace: traces[i] }));
}

/** The counts to show. Only under the semicircle is 0 a value like any other, and counted in its interval. */
export function histogram(law: Law | undefined, counts: readonly number[], zeros: number): number[] {
  return counts.map((count, i) => (law === 'semicircle' && i === counts.length >> 1 ? count + zeros : count));
}
