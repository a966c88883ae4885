import { type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math, tuple } from '../../../src/answer/formula.ts';
import {
  congruence,
  continuedFraction,
  elided,
  linearCombination,
  productOfPowers,
  quadraticNumber,
} from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { convergents } from '../../../src/math/continued-fraction/convergents.ts';
import { abs, compare, digitCount } from '../../../src/math/core/integer.ts';
import type { GeneralPell, Trial } from '../../../src/math/quadratic/general-pell.ts';
import { type Pair, type PellUnits, times } from '../../../src/math/quadratic/pell.ts';
import { firstRows, MOST_ROWS, rowsLeftOut } from '../../shared/rows.ts';
import { quotientsTable, TAKE_FLOORS } from '../cf/surd.ts';
import { type PellEquation, spareLetters } from './equation.ts';

const FIRST_FEW = 6;

export function recurrence({ x, y }: PellEquation, { d, unit: [u, v] }: PellUnits): Formula {
  const combination = (ofX: bigint, ofY: bigint): Formula =>
    linearCombination([
      [ofX, x],
      [ofY, y],
    ]);
  return math`${x}′ = ${combination(u, d * v)}, ${y}′ = ${combination(v, u)}`;
}

function unitSteps({ d, terms, unit, negativeUnit }: PellUnits, wanted: bigint): Step[] {
  const length = terms.length - 1;
  const rows = [...convergents(terms.slice(0, Math.min(length, MOST_ROWS)))].map(({ p, q }, k) => [
    k,
    p,
    q,
    p * p - d * q * q,
  ]);
  const odd = negativeUnit && quadraticNumber(negativeUnit[0], negativeUnit[1], d);
  const conclusion: Step = odd
    ? [
        say`The period is odd, so ${tuple(negativeUnit)} gives −1. Squaring it gives the least solution for +1.`,
        math`${odd}^2 = ${quadraticNumber(unit[0], unit[1], d)}`,
      ]
    : [
        say`The period is even, so ${tuple(unit)} is the least solution for +1${wanted === -1n ? ', and no convergent gives −1' : ''}.`,
      ];
  return [
    [
      say`Expand ${math`x_0 = √${d}`} as a continued fraction. ${TAKE_FLOORS}`,
      ...quotientsTable({ P: 0n, Q: 1n, D: d }, terms.length),
    ],
    [
      say`The denominator is 1 again, so the period has length ${length}.`,
      math`√${d} = ${continuedFraction([terms[0]], elided(terms.slice(1), MOST_ROWS))}`,
    ],
    [
      'Compute the convergents up to the end of the period.',
      table(['k', math`p_k`, math`q_k`, math`p^2 - ${d}q^2`], rows),
      ...rowsLeftOut(length),
    ],
    conclusion,
  ];
}

function classSteps(equation: PellEquation, { factors, trials }: GeneralPell): Step[] {
  const { d, n, x, y } = equation;
  const [f, m, z, p, q] = spareLetters(equation, 'fmzpq');
  const isPrime = factors[0].prime === abs(n);
  const setting = say`${isPrime ? '' : say`Factor ${math`${abs(n)} = ${productOfPowers(factors)}`}. `}Let ${math`${f} = gcd(${x}, ${y})`}, whose square divides ${abs(n)}, and ${math`${m} = ${abs(n)}/${f}^2`}. In lowest terms, ${math`${x}/${y}`} is a root of ${congruence(math`${z}^2`, d, m)}.`;
  if (trials.length === 0)
    return [[setting], [say`That congruence has no root for any such ${m}, so there is no solution.`]];
  const outcomes = { 'wrong sign': say`only ${-n}`, 'other cycle': 'none', class: '' };
  const row = (trial: Trial): Cell[] => [
    trial.f,
    trial.m,
    trial.z,
    trial.least ? tuple(trial.least) : outcomes[trial.outcome],
  ];
  return [
    [setting],
    [
      say`For each root, expand ${math`(${z} + √${d})/${m}`}. If a complete quotient has denominator 1, the convergent ${math`${p}/${q}`} before it gives ${math`${x} = ${f}*(${m}${p} - ${z}${q}), ${y} = ${f}${q}`}, up to sign and a unit. If none has, that root gives nothing.`,
      ...firstRows([f, m, z, 'least in class'], trials, row),
    ],
  ];
}

/** From the continued fraction of √d to the classes of solutions. */
export const classesWorking = (equation: PellEquation, solved: GeneralPell): Step[] => [
  ...(solved.units ? unitSteps(solved.units, equation.n) : []),
  ...(abs(equation.n) > 1n ? classSteps(equation, solved) : []),
];

/** How the solutions of x² − dy² = n are found for d < 0. */
export function cornacchiaLine(equation: PellEquation): Line {
  const [f, m, z, r] = spareLetters(equation, 'fmzr');
  return say`For each whole ${math`${m} = ${equation.n}/${f}^2`} and each root of ${congruence(math`${z}^2`, equation.d, m)}, run Euclid’s algorithm on ${m} and ${z} to the first remainder ${r} below ${math`√${m}`}. Only ${math`${equation.x} = ${f}${r}`} can work (Cornacchia)${equation.d === -1n ? ', apart from swapping the two unknowns' : ''}.`;
}

function firstFew(classes: readonly Pair[], { d, unit }: PellUnits): Pair[] {
  const found = classes.slice(0, FIRST_FEW);
  for (let i = 0; found.length < FIRST_FEW && digitCount(found[i][0]) + digitCount(unit[0]) <= 60; i++)
    found.push(times(found[i], unit, d));
  return found.sort((a, b) => compare(a[0], b[0]));
}

export function pellSteps(equation: PellEquation, solved: GeneralPell): Step[] {
  const { units, classes } = solved;
  const steps = classesWorking(equation, solved);
  if (units === undefined || classes.length === 0) return steps;
  return [
    ...steps,
    ['Multiplying by the unit takes each solution to the next in its class.', recurrence(equation, units)],
    ['These are the first positive solutions.', table([equation.x, equation.y], firstFew(classes, units))],
  ];
}
