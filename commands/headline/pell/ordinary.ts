import { type Answer, type AnswerFile, check } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { join, math, tuple } from '../../../src/answer/formula.ts';
import { congruence, elided, quadraticNumber } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, digitCount, mod } from '../../../src/math/core/integer.ts';
import { isSquare } from '../../../src/math/core/roots.ts';
import { type GeneralPell, generalPell } from '../../../src/math/quadratic/general-pell.ts';
import { type Pair, type PellUnits, times } from '../../../src/math/quadratic/pell.ts';
import { smallObstruction, valuesModulo } from '../../../src/math/quadratic/pell-obstruction.ts';
import { type PellEquation, searchFindsNone, spareLetters, substitution, titleFor, valuesOf } from './equation.ts';
import { pellSteps, recurrence } from './working.ts';

const MOST_CLASSES_SHOWN = 8;
const SHORT_DIGITS = 30;

function obstructed(equation: PellEquation, m: number): Answer {
  const { d, n, x, y } = equation;
  const form = math`${x}^2 - ${d}${y}^2`;
  const squares = valuesModulo(0n, m);
  return {
    question: titleFor(equation),
    result: [
      'There is no solution.',
      say`Modulo ${m}, ${form} is never ${mod(n, BigInt(m))}${n === mod(n, BigInt(m)) ? '' : say`, the residue of ${n}`}.`,
    ],
    check: searchFindsNone(equation),
    steps: () => [
      [say`Work modulo ${m}, where the squares are ${join(squares)}.`],
      [say`Since ${congruence(d, mod(d, BigInt(m)), m)}, the values of ${form} are ${join(valuesModulo(d, m))}.`],
      [say`But ${congruence(n, mod(n, BigInt(m)), m)}, which is not among them.`],
    ],
    value: { least: null, classes: 0, representatives: [] },
  };
}

function whyNone({ d, n }: PellEquation, { units }: GeneralPell): Line {
  if (units === undefined) return say`${d} is not a square modulo ${abs(n)}, nor modulo that divided by any square.`;
  if (n === -1n) return say`The period of ${math`√${d}`} has even length, ${units.terms.length - 1}.`;
  return say`A solution would come from a square root of ${d} modulo ${abs(n)}, or modulo that divided by a square. The continued fractions rule out each one.`;
}

function unsolvable(equation: PellEquation, solved: GeneralPell): Answer {
  const x1 = solved.units?.unit[0];
  // A solution (u, v) for −1 would square to the least unit, whose x is then 2u² + 1.
  const byUnit =
    equation.n === -1n &&
    x1 !== undefined &&
    check(
      say`a solution would make ${math`(${x1} - 1)/2`} a square, and it is none`,
      x1 % 2n === 0n || !isSquare((x1 - 1n) / 2n),
    );
  return {
    question: titleFor(equation),
    result: ['There is no solution.', whyNone(equation, solved)],
    check: byUnit || searchFindsNone(equation),
    steps: () => pellSteps(equation, solved),
    value: { least: null, classes: 0, representatives: [] },
  };
}

function families(equation: PellEquation, classes: readonly Pair[], { d, unit }: PellUnits): Line[] {
  const { x, y, n } = equation;
  const [k, u, v] = spareLetters(equation, 'kuv');
  const long = digitCount(unit[0]) > SHORT_DIGITS;
  const base = long ? math`ε` : quadraticNumber(unit[0], unit[1], d);
  const named = long
    ? say`, where ${math`ε = ${u} + ${v}√${d}`} is ${n === 1n ? 'this solution' : 'the least solution for a right side of 1'}`
    : '';
  if (n === 1n) return [say`All solutions: ${math`${x} + ${y}√${d} = ±${base}^${k}`} for any whole ${k}${named}.`];
  const shown = classes.map(tuple);
  const short = digitCount(classes[classes.length - 1][0]) <= SHORT_DIGITS;
  const count =
    classes.length === 1
      ? 'There is one class of solutions.'
      : say`There are ${classes.length} classes${short ? say`, which start from ${join(elided(shown, MOST_CLASSES_SHOWN))}` : ', listed in classes.csv'}.`;
  return [
    count,
    say`All solutions: multiply ${classes.length === 1 ? 'that' : 'each such'} ${math`${x} + ${y}√${d}`} by ${math`±${base}^${k}`} for any whole ${k}${named}.`,
  ];
}

function classesFile(classes: readonly Pair[]): AnswerFile[] {
  const unseen =
    classes.length > MOST_CLASSES_SHOWN ||
    (classes.length > 1 && digitCount(classes[classes.length - 1][0]) > SHORT_DIGITS);
  return unseen ? [{ name: 'classes.csv', content: csv(['x', 'y'], classes) }] : [];
}

/** For d > 0 that is no square, and n ≠ 0. */
export function ordinaryPell(equation: PellEquation, budget: Budget): Answer {
  const { d, n } = equation;
  const obstruction = n === 1n ? undefined : smallObstruction(d, n);
  if (obstruction !== undefined) return obstructed(equation, obstruction);
  const solved = generalPell(d, n, budget);
  const { classes, units } = solved;
  if (units === undefined || classes.length === 0) return unsolvable(equation, solved);
  const next =
    classes.length === 1 && digitCount(units.unit[0]) <= SHORT_DIGITS ? [times(classes[0], units.unit, d)] : [];
  return {
    question: titleFor(equation),
    result: [
      say`Least positive solution: ${valuesOf(equation, classes[0])}`,
      ...families(equation, classes, units),
      ...next.map((pair) => say`The next is ${tuple(pair)}, by ${recurrence(equation, units)}.`),
    ],
    check: substitution(equation, classes),
    steps: () => pellSteps(equation, solved),
    files: () => classesFile(classes),
    value: { least: classes[0], classes: classes.length, representatives: classes, unit: units.unit },
  };
}
