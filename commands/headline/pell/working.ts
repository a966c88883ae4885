import { type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math, tuple } from '../../../src/answer/formula.ts';
import {
  continuedFraction,
  elided,
  linearCombination,
  productOfPowers,
  quadraticNumber,
} from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { convergents } from '../../../src/math/continued-fraction/convergents.ts';
import { abs, compare, digitCount } from '../../../src/math/core/integer.ts';
import type { GeneralPell } from '../../../src/math/quadratic/general-pell.ts';
import { type Pair, type PellUnits, times } from '../../../src/math/quadratic/pell.ts';
import { MOST_ROWS, rowsLeftOut } from '../cf/shared.ts';
import { quotientsTable, TAKE_FLOORS } from '../cf/surd.ts';
import type { PellEquation } from './equation.ts';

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

function classSteps({ d, n, x, y }: PellEquation, { factors, trials }: GeneralPell): Step[] {
  const setting = say`Factor ${math`${abs(n)} = ${productOfPowers(factors)}`}. If ${math`gcd(${x}, ${y}) = f`} and ${math`m = ${abs(n)}/f^2`}, then ${math`${x}/${y}`} is, modulo m, a root of ${math`z^2 ≡ ${d} (mod m)`}.`;
  if (trials.length === 0) return [[setting], ['That congruence has no root for any such m, so there is no solution.']];
  const outcomes = { 'wrong sign': say`only ${-n}`, 'other cycle': 'none', class: '' };
  const rows = trials
    .slice(0, MOST_ROWS)
    .map(({ f, m, z, outcome, least }): Cell[] => [f, m, z, least ? tuple(least) : outcomes[outcome]]);
  return [
    [setting],
    [
      say`For each root, expand ${math`(z + √${d})/m`}. If a complete quotient has denominator 1, the convergent p/q before it gives ${math`${x} = f*(mp - zq), ${y} = fq`}, up to sign and a unit. If none has, that root gives nothing.`,
      table(['f', 'm', 'z', 'least in class'], rows),
      ...rowsLeftOut(trials.length),
    ],
  ];
}

function firstFew(classes: readonly Pair[], { d, unit }: PellUnits): Pair[] {
  const found = classes.slice(0, FIRST_FEW);
  for (let i = 0; found.length < FIRST_FEW && digitCount(found[i][0]) + digitCount(unit[0]) <= 60; i++)
    found.push(times(found[i], unit, d));
  return found.sort((a, b) => compare(a[0], b[0]));
}

export function pellSteps(equation: PellEquation, solved: GeneralPell): Step[] {
  const { units, classes } = solved;
  const steps = [
    ...(units ? unitSteps(units, equation.n) : []),
    ...(abs(equation.n) > 1n ? classSteps(equation, solved) : []),
  ];
  if (units === undefined || classes.length === 0) return steps;
  return [
    ...steps,
    ['Multiplying by the unit takes each solution to the next in its class.', recurrence(equation, units)],
    ['These are the first positive solutions.', table([equation.x, equation.y], firstFew(classes, units))],
  ];
}
