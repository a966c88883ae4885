import { type Answer, type Block, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, join, math, symbols } from '../../../src/answer/formula.ts';
import { continuedFraction, elided, polynomial, quadraticNumber } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import {
  type Cycle,
  commonQuotient,
  linkingMatrix,
  type Matrix,
  reducedCycles,
} from '../../../src/math/approximation/equivalence.ts';
import {
  completeQuotients,
  expandQuadratic,
  type PeriodicExpansion,
  type QuadraticForm,
  quadraticForm,
} from '../../../src/math/continued-fraction/periodic.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Surd } from '../../../src/math/quadratic/surd.ts';
import { quotientsTable, TAKE_FLOORS } from '../../headline/cf/surd.ts';
import { firstRows } from '../../shared/rows.ts';
import { type Comparison, isUnimodular, linkStep, mapFormula, matrixLine, rowsOf } from './wording.ts';

const MOST_TERMS = 100_000;
const MOST_LISTED_DISCRIMINANT = 10n ** 7n;
const MOST_SHOWN = 12;

function discriminantOf(x: Surd, budget: Budget): bigint {
  const [A, B, C] = x.minimalPolynomial(budget);
  return B * B - 4n * A * C;
}

const member = ({ P, Q }: Cycle[number], D: bigint): Formula =>
  D % 4n === 0n ? quadraticNumber(P / 2n, 1n, D / 4n, Q / 2n) : quadraticNumber(P, 1n, D, Q);

function cyclesTable(cycles: readonly Cycle[], D: bigint, most?: number): Block[] {
  const row = (cycle: Cycle, i: number): (Formula | number)[] => [
    i + 1,
    continuedFraction(
      [],
      elided(
        cycle.map(({ a }) => a),
        MOST_SHOWN,
      ),
    ),
    join(
      elided(
        cycle.map((one) => member(one, D)),
        MOST_SHOWN / 2,
      ),
    ),
  ];
  return firstRows(['class', 'period', 'reduced numbers'], cycles, row, most);
}

const REDUCED = say`A number is reduced if it is above 1 and its conjugate lies between −1 and 0. Those are the numbers whose period starts at once.`;

/** Whether x·(cy + d) = ay + b, in whole numbers. */
function links([a, b, c, d]: Matrix, x: Surd, y: Surd, budget: Budget): boolean {
  const [u, v] = [x, y].map((z) => quadraticForm(z, budget));
  const below = c * v.P + d * v.Q;
  return u.D === v.D && u.P * below + c * u.D === u.Q * (a * v.P + b * v.Q) && below + c * u.P === u.Q * a;
}

/** Two expansions with no common tail, of which at least one has closed within the limit. */
function apart(expansions: readonly PeriodicExpansion[]): Pick<Comparison, 'result' | 'check'> {
  const [ofX, ofY] = expansions.map(({ period }) => (period ?? []).join());
  const shown = expansions.map(({ preperiod, period }) =>
    period
      ? continuedFraction(elided(preperiod, MOST_SHOWN), elided(period, MOST_SHOWN))
      : continuedFraction([...preperiod.slice(0, MOST_SHOWN), symbols('…')]),
  );
  return {
    result: [math`x = ${shown[0]}`, math`y = ${shown[1]}`],
    check: check(
      'neither period is a rotation of the other',
      ofX.length !== ofY.length || !`,${ofX},${ofX},`.includes(`,${ofY},`),
    ),
  };
}

/** The expansions need not lead to the plainest formula, x = ±y + n. */
function simplerLink([u, v]: readonly QuadraticForm[], [, , c]: Matrix): Line[] {
  const sign = u.Q === v.Q ? 1n : -1n;
  const gap = u.P - v.P;
  if (c === 0n || u.Q !== sign * v.Q || gap % u.Q !== 0n) return [];
  return [say`More simply, ${mapFormula([sign, gap / u.Q, 0n, 1n])}.`];
}

export function compareSurds(x: Surd, y: Surd, budget: Budget): Comparison {
  const discriminants = [x, y].map((z) => discriminantOf(z, budget));
  const [D, other] = discriminants;
  const [f, g] = [x, y].map((z) => polynomial(z.minimalPolynomial(budget).toReversed(), 't'));
  const equations: Step = [
    say`x is a root of ${f}, and y of ${g}. The discriminants are ${D} and ${other}, and a substitution with determinant ±1 never changes one.`,
  ];
  if (D !== other) {
    return {
      result: [say`No. Equivalent numbers have the same discriminant, and theirs are ${D} and ${other}.`],
      steps: () => [equations],
      value: { equivalent: false, matrix: null, discriminants },
    };
  }
  const forms = [x, y].map((z) => quadraticForm(z, budget));
  const meeting = commonQuotient(forms[0], forms[1], MOST_TERMS, budget);
  if (meeting === 'too long') {
    return {
      result: [
        say`Not decided. Both have discriminant ${D}, but they neither meet nor repeat in ${MOST_TERMS} terms, which is the limit.`,
      ],
      value: { equivalent: null, matrix: null, discriminants },
    };
  }
  const expanding = (counts: readonly number[]): Step[] => [
    [say`Expand x. ${TAKE_FLOORS}`, ...quotientsTable(forms[0], counts[0])],
    ['Expand y in the same way.', ...quotientsTable(forms[1], counts[1])],
  ];
  const classes = (): Step[] =>
    D > MOST_LISTED_DISCRIMINANT
      ? []
      : [[say`${REDUCED} For discriminant ${D} they are:`, ...cyclesTable(reducedCycles(D, budget), D)]];
  if (meeting === 'none') {
    const expansions = forms.map((form) => expandQuadratic(form, budget, 2 * MOST_TERMS));
    budget.check();
    const { result, check: rotation } = apart(expansions);
    const lengths = expansions.map(({ preperiod, period = [] }) => preperiod.length + period.length + 1);
    return {
      result: [say`No. Both have discriminant ${D}, but their periods differ.`, ...result],
      check: rotation,
      steps: () => [
        equations,
        ...expanding(lengths),
        ['A whole period has gone by, with no complete quotient in common.'],
        ...classes(),
      ],
      value: { equivalent: false, matrix: null, discriminants },
    };
  }
  const [k, l] = [meeting.ofX.length, meeting.ofY.length];
  const link = linkingMatrix(meeting.ofX, meeting.ofY, budget);
  return {
    result: [
      say`Yes: ${mapFormula(link)}`,
      matrixLine(link),
      ...simplerLink(forms, link),
      say`From ${math`a_${k}`} of x and ${math`a_${l}`} of y on, the terms are the same.`,
    ],
    check: check('putting y into the formula gives x exactly', isUnimodular(link) && links(link, x, y, budget)),
    steps: () => [
      equations,
      ...expanding([k + 1, l + 1]),
      [say`The last rows hold the same complete quotient.`, ...linkStep(meeting, link, budget)],
      ...classes(),
    ],
    value: { equivalent: true, matrix: rowsOf(link), discriminants },
  };
}

export function classesAnswer(x: Surd, typed: Formula, budget: Budget): Answer {
  const D = discriminantOf(x, budget);
  if (D > MOST_LISTED_DISCRIMINANT)
    throw new InputError(
      'The reduced numbers are listed for discriminants up to 10^7. Give a second number to compare x with.',
    );
  const cycles = reducedCycles(D, budget);
  const form = quadraticForm(x, budget);
  const quotients = completeQuotients(form);
  let [entry, steps] = [quotients.next().value, 0];
  for (; !entry.reduced; steps++) entry = quotients.next().value;
  const stretch = form.D === D ? 1n : 2n;
  const own = cycles.findIndex((cycle) => cycle.some(({ P, Q }) => P === stretch * entry.P && Q === stretch * entry.Q));
  const all = cycles.flat();
  const isReduced = ({ P, Q }: Cycle[number]): boolean => {
    const z = Surd.of(Rational.of(P, Q), Rational.of(1n, Q), D) as Surd;
    return z.floor() >= 1n && z.conjugate().floor() === -1n && discriminantOf(z, budget) === D;
  };
  return {
    question: say`The reduced numbers with the discriminant of ${typed}`,
    result: [
      say`Discriminant ${D} has ${counted(all.length, 'reduced number')}, in ${counted(cycles.length, 'class', 'classes')}. ${typed} belongs to class ${own + 1}, and is ${steps === 0 ? '' : 'not '}reduced itself.`,
      ...cyclesTable(cycles, D, 8),
    ],
    check: check(
      'each has that discriminant, is above 1, and has its conjugate between −1 and 0',
      own >= 0 && all.every(isReduced),
    ),
    steps: () => [
      [REDUCED],
      [
        say`Such a number is ${math`(b + √D)/(2a)`} with ${math`D = b^2 + 4ac`} and ${math`√D - b < 2a < √D + b`}. So try each ${math`b < √D`}, and each divisor a of ${math`(D - b^2)/4`} in that range, with no factor common to a, b and c.`,
      ],
      [
        'A step of the continued fraction takes each to another, so they fall into cycles, one for each class:',
        ...cyclesTable(cycles, D),
      ],
      [say`Expand ${typed} until it enters a cycle.`, ...quotientsTable(form, steps + 1)],
    ],
    value: { discriminants: [D], cycles: cycles.map((cycle) => cycle.map(({ P, Q }) => [P, Q])) },
  };
}
