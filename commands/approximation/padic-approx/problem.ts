import { type Check, check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { valuation } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { circleAround, pairsNear } from '../../../src/math/padic/approximation/nearby.ts';
import { distinctPairs, type Norm, normalised, type Pair, sizeOf } from '../../../src/math/padic/approximation/pair.ts';
import { type Ranked, type Selection, Target } from '../../../src/math/padic/approximation/target.ts';
import type { PadicNumber } from '../../../src/math/padic/number.ts';
import { powerOf } from '../../../src/math/padic/padic.ts';
import { hasError, integralSide } from '../alpha.ts';

/** What is approximated, and how pairs are measured. */
export interface Problem {
  readonly alpha: PadicNumber;
  /** α, or 1/α if α is no p-adic integer. */
  readonly number: PadicNumber;
  readonly inverted: boolean;
  readonly target: Target;
  readonly norm: Norm;
}

export function problemFor(alpha: PadicNumber, norm: Norm, budget: Budget): Problem {
  const side = integralSide(alpha, budget);
  return { ...side, alpha, target: new Target(side.number, budget), norm };
}

/** A pair for the target as a pair for α, or the other way. */
export const turned = ({ inverted }: Problem, [P, Q]: Pair): Pair => normalised(inverted ? [Q, P] : [P, Q]);

export const pairsOf = (problem: Problem, ranked: readonly Ranked[]): Pair[] =>
  distinctPairs(ranked.map(({ pair }) => turned(problem, pair)));

export const inversionLines = ({ inverted, number }: Problem): Line[] =>
  inverted
    ? [
        say`α is no ${number.p}-adic integer, so these are the pairs of 1/α with P and Q swapped: the order is that of ${math`P/α - Q`}.`,
      ]
    : [];

export const inversionSteps = ({ inverted }: Problem): Step[] =>
  inverted
    ? [['In this working α stands for the reciprocal of the number that was given. P and Q are swapped at the end.']]
    : [];

function hasOrder({ number, target }: Problem, { pair: [P, Q], order, atLeast }: Ranked): boolean {
  if (Q === 0n) return valuation(P, number.p) === order;
  return atLeast || hasError(number, Rational.of(P, Q, target.budget), order - valuation(Q, number.p), target.budget);
}

/** Whether a search of the norm's ball finds these shortest pairs and no other, and the digits give their orders. */
export function isConfirmed(problem: Problem, level: number, { nearBest }: Selection): boolean {
  const { target, norm } = problem;
  const { pair } = nearBest[0];
  const near = pairsNear(
    pair,
    target.residue(level),
    powerOf(target.p, level),
    circleAround(pair, norm),
    target.budget,
  );
  const inside = distinctPairs((near ?? []).filter((other) => sizeOf(other, norm) <= sizeOf(pair, norm)));
  return (
    inside.join(';') === nearBest.map((one) => one.pair).join(';') && nearBest.every((one) => hasOrder(problem, one))
  );
}

export function levelCheck(problem: Problem, level: number, selection: Selection): Check {
  const { target } = problem;
  const [P, Q] = selection.best[0].pair;
  const holds =
    level === 0 || problem.inverted || powerOf(target.p, level) > 10n ** 30n
      ? ''
      : say`${congruence(math`${Q}*${target.residue(level)}`, P, raised(target.p, level))}, and `;
  return check(say`${holds}a search of the lattice finds nothing shorter`, isConfirmed(problem, level, selection));
}
