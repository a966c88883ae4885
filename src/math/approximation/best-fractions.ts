import type { Convergent } from '../continued-fraction/convergents.ts';
import { euclidDivisions } from '../continued-fraction/finite.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, bitLength, compare, min } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { Imprecise } from '../real/ball.ts';
import { type Real, refine } from '../real/real.ts';

/** The fractions (before.p + t·step.p)/(before.q + t·step.q), for t from `first` to `last`. */
export interface Run {
  readonly before: Convergent;
  readonly step: Convergent;
  readonly first: bigint;
  readonly last: bigint;
}

export interface BestFractions {
  /** The partial quotients of the convergents within the bound. */
  readonly terms: readonly bigint[];
  /** Best of the second kind: each has a smaller |qx − p| than any smaller q gives. */
  readonly second: readonly Convergent[];
  /** Best of the first kind only: each has a smaller |x − p/q| than any smaller q gives. */
  readonly runs: readonly Run[];
  readonly closest: Convergent;
  /** A fraction within the bound that is exactly as close. */
  readonly tied?: Convergent;
}

export const memberOf = ({ before, step }: Pick<Run, 'before' | 'step'>, t: bigint): Convergent => ({
  p: before.p + t * step.p,
  q: before.q + t * step.q,
});

function ofFraction(x: Rational, most: bigint, budget: Budget): BestFractions {
  const miss = ({ p, q }: Convergent): bigint => abs(q * x.num - p * x.den);
  const byDistance = (u: Convergent, v: Convergent): number => compare(miss(u) * v.q, miss(v) * u.q);
  const divisions = euclidDivisions(x.num, x.den);
  const terms = [x.floor()];
  divisions.next();
  let [before, step]: Convergent[] = [
    { p: 1n, q: 0n },
    { p: terms[0], q: 1n },
  ];
  const second = [step];
  const runs: Run[] = [];
  for (const { quotient: a } of divisions) {
    budget.check();
    const line = { before, step };
    const reach = min(a, (most - before.q) / step.q);
    // Past half of a they beat the last convergent, and at exactly half they may.
    const half = a % 2n === 0n && a / 2n <= reach ? byDistance(memberOf(line, a / 2n), step) : 1;
    const run = { ...line, first: a / 2n + (half < 0 ? 0n : 1n), last: min(a - 1n, reach) };
    if (run.first <= run.last) runs.push(run);
    if (reach < a) {
      if (run.first <= run.last) return { terms, second, runs, closest: memberOf(line, reach) };
      const rival = memberOf(line, reach);
      return {
        terms,
        second,
        runs,
        closest: step,
        tied: rival.q > 0n && byDistance(rival, step) === 0 ? rival : undefined,
      };
    }
    [before, step] = [step, memberOf(line, a)];
    terms.push(a);
    if (step.q === 1n) second.pop();
    second.push(step);
  }
  return { terms, second, runs, closest: step };
}

const outline = ({ terms, runs, tied }: BestFractions): string =>
  [terms, runs.map(({ step, first, last }) => [step.q, first, last]), tied?.q].join(';');

/**
 * The best approximations to x with denominators up to `most`. The numbers that share them form an interval, so what
 * both ends of an enclosure give is certain.
 * @throws Undecided
 * @example bestFractions((bits) => pi(bits), 1000n).closest // { p: 355n, q: 113n }
 */
export function bestFractions(x: Rational | Real, most: bigint, budget: Budget = UNLIMITED): BestFractions {
  if (x instanceof Rational) return ofFraction(x, most, budget);
  return refine(
    x,
    (ball) => {
      const [low, high] = [ball.lower(), ball.upper()].map((end) => ofFraction(end, most, budget));
      if (outline(low) !== outline(high)) throw new Imprecise();
      return low;
    },
    budget,
    { bits: 2 * bitLength(most) + 64 },
  );
}
