import { check } from '../../../src/answer/answer.ts';
import { math, symbols } from '../../../src/answer/formula.ts';
import { continuedFraction, elided } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { provesMap } from '../../../src/input/algebraic/identity.ts';
import { recognise } from '../../../src/input/algebraic/recognise.ts';
import { transcendence } from '../../../src/input/algebraic/transcendental.ts';
import type { RealNumber } from '../../../src/input/numbers.ts';
import { commonTail, linkingMatrix } from '../../../src/math/approximation/equivalence.ts';
import { expandReal } from '../../../src/math/continued-fraction/certain.ts';
import { expandRational } from '../../../src/math/continued-fraction/finite.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { bitLength } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { degree } from '../../../src/math/polynomial/dense.ts';
import { Imprecise } from '../../../src/math/real/ball.ts';
import { type Real, refine, Undecided } from '../../../src/math/real/real.ts';
import { type Comparison, isUnimodular, linkStep, mapFormula, matrixLine, rowsOf } from './wording.ts';

const TERMS = 300;
const LEAST_TAIL = 100;
const MOST_SHOWN = 16;
const CHECKED_PLACES = 1000;
const CHECKED_BITS = 3330;

export function compareFractions(x: Rational, y: Rational, budget: Budget): Comparison {
  const meeting = { ofX: expandRational(x, budget), ofY: expandRational(y, budget) };
  const link = linkingMatrix(meeting.ofX, meeting.ofY, budget);
  const [a, b, c, d] = link;
  const [ofX, ofY] = [meeting.ofX, meeting.ofY].map((terms) => continuedFraction(elided(terms, MOST_SHOWN)));
  return {
    result: [say`Yes, as all fractions are: ${mapFormula(link)}`, matrixLine(link)],
    check: check(
      'putting y into the formula gives x exactly',
      isUnimodular(link) && y.mul(c).add(d).mul(x, budget).equals(y.mul(a).add(b)),
    ),
    steps: () => [
      ['Both expansions end, so both have the empty tail, which stands for ∞.', math`x = ${ofX}`, math`y = ${ofY}`],
      linkStep(meeting, link, budget),
    ],
    value: { equivalent: true, matrix: rowsOf(link) },
  };
}

/** Infinite for a transcendental number, and undefined if it is not known. */
function degreeOf({ exact, expr }: RealNumber, budget: Budget): number | undefined {
  if (exact) return exact instanceof Rational ? 1 : 2;
  const algebraic = recognise(expr, budget);
  return algebraic ? degree(algebraic.minimal) : transcendence(expr, budget) && Number.POSITIVE_INFINITY;
}

const described = (n: number): Line =>
  n === 1 ? 'is rational' : Number.isFinite(n) ? say`has degree ${n}` : 'is transcendental';

function vanishes(z: Real, budget: Budget): boolean {
  return refine(
    z,
    (ball) => {
      if (bitLength(ball.radius) > ball.bits - CHECKED_BITS) throw new Imprecise();
      return ball.contains(0n);
    },
    budget,
    { bits: CHECKED_BITS + 1000 },
  );
}

/** Two numbers that are not both fractions, nor both quadratic. */
export function compareOthers(x: RealNumber, y: RealNumber, budget: Budget): Comparison {
  const [m, n] = [x, y].map((z) => degreeOf(z, budget));
  if (m !== undefined && n !== undefined && m !== n) {
    return {
      result: [say`No: x ${described(m)}, and y ${described(n)}.`],
      steps: () => [
        [
          say`If ${math`x = (ay + b)/(cy + d)`}, then each lies in the field of the other, so they have the same degree over ℚ.`,
        ],
      ],
      value: { equivalent: false, matrix: null },
    };
  }
  const [ofX, ofY] = [x, y].map(({ exact, real }) => {
    if (exact instanceof Rational) return expandRational(exact, budget).slice(0, TERMS);
    const { terms, stopped } = expandReal(real, TERMS, budget);
    budget.check();
    if (stopped) throw new Undecided();
    return terms;
  });
  const shown = (terms: readonly bigint[]): Line =>
    continuedFraction([...terms.slice(0, MOST_SHOWN), ...(terms.length > MOST_SHOWN ? [symbols('…')] : [])]);
  const expansions = [say`x = ${shown(ofX)}`, say`y = ${shown(ofY)}`];
  const meeting = commonTail(ofX, ofY, LEAST_TAIL);
  const link = meeting && linkingMatrix(meeting.ofX, meeting.ofY, budget);
  const [a, b, c, d] = link ?? [0n, 0n, 0n, 0n];
  const difference: Real = (bits, time) => {
    const v = y.real(bits, time);
    return v.mul(c).add(d).mul(x.real(bits, time)).sub(v.mul(a).add(b));
  };
  if (!meeting || !link || !vanishes(difference, budget)) {
    return {
      result: [
        say`Not decided. No common tail was found in the first ${TERMS - LEAST_TAIL} terms, but one could begin later.`,
        ...expansions,
      ],
      value: { equivalent: null, matrix: null },
    };
  }
  const proven = provesMap(link, x.expr, y.expr, budget);
  const agreement = say`both sides agree to ${CHECKED_PLACES} places`;
  return {
    result: [
      proven
        ? say`Yes: ${mapFormula(link)}`
        : say`It seems so, but it is not proven. In ${mapFormula(link)}, ${agreement}.`,
      matrixLine(link),
      ...expansions,
    ],
    check: proven ? check(agreement, isUnimodular(link)) : undefined,
    steps: () => [
      [
        say`Expand both. From ${math`a_${meeting.ofX.length}`} of x and ${math`a_${meeting.ofY.length}`} of y on, the terms agree as far as they were computed.`,
        ...expansions,
      ],
      linkStep(meeting, link, budget),
      [
        proven
          ? 'Multiplying out shows that the formula holds exactly.'
          : 'Digits alone cannot show that the formula holds exactly.',
      ],
    ],
    value: { equivalent: proven || null, matrix: rowsOf(link) },
  };
}
