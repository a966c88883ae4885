import { type Block, check } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, math, toFormula } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { choice, option, parameter } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { readRational } from '../../../src/input/numbers.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { CIRCLE_LIMIT, latticePoints, latticePointsBySteps } from '../../../src/math/circle/count.ts';
import { circleError, errorOverRoot, gaussBounds, pointsOnCircle } from '../../../src/math/circle/error.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { namingMethod } from '../phrases.ts';
import { LATTICE_UP_TO, lastJumps, lastJumpsFile, latticePicture, sawtoothBefore } from './count-pictures.ts';
import { countSteps, PLACES } from './count-steps.ts';

const METHODS = {
  root: { count: latticePoints, name: 'the root method', other: 'step' },
  step: { count: latticePointsBySteps, name: 'Tromp’s step method', other: 'root' },
} as const;

const MOST_DENOMINATOR_DIGITS = 30;

const RADIUS = /^(?:radius ?[=:]?|r ?[=:]) ?(.+?)(?= method ?[=:]|$)/i;
const INEQUALITY = /^x\^\(?2\)? ?\+ ?y\^\(?2\)? ?(?:<=|≤|\\?leq?|(<))/i;

function namingRadius(text: string): string {
  return namingMethod(text.replace(/tromp/i, 'step'), Object.keys(METHODS)).replace(RADIUS, (_, radius: string) => {
    if (/^[-−]/.test(radius)) throw new InputError('A radius cannot be negative.');
    return `t=(${radius})^2`;
  });
}

function readSquaredRadius(given: string, name: string, budget: Budget): { t: Rational; typed: Formula } {
  if (INEQUALITY.exec(given)?.[1])
    throw new InputError(
      'The count includes the circle itself, so write ≤. The answer says how many points lie on it.',
    );
  const text = given.replace(INEQUALITY, '');
  const t = readRational(text, name, budget);
  if (t.sign() < 0) throw new InputError('t is the square of the radius, so it cannot be negative.');
  if (t.num > CIRCLE_LIMIT * t.den) throw new InputError('t can be at most 10^18, a radius of 10^9.');
  if (digitCount(t.den) > MOST_DENOMINATOR_DIGITS)
    throw new InputError(`The denominator of t can have at most ${MOST_DENOMINATOR_DIGITS} digits.`);
  const expr = parseExpression(text);
  // A sum or a product reads badly after π, and 25 − 0 would look like a limit from the left.
  return { t, typed: expr.kind === 'number' || expr.kind === 'power' ? expression(expr) : toFormula(t) };
}

function errorLines(t: Rational, points: bigint): Block[] {
  if (t.isZero()) return [say`The area is 0, so the error is ${math`E = 1`}.`];
  const error = (count: bigint): Formula => decimal(circleError(count, t), PLACES);
  const onCircle = t.isInteger() ? pointsOnCircle(t.num) : 0n;
  return [
    say`The error against the area is ${math`E = P - πt ≈ ${error(points)}`}, and ${math`E/t^{1/4} ≈ ${decimal(errorOverRoot(points, t), PLACES)}`}.`,
    onCircle === 0n
      ? 'No point lies on the circle itself.'
      : say`${onCircle} of the points lie on the circle itself, so just before t the error is about ${error(points - onCircle)}.`,
  ];
}

export const count: Command = defineCommand({
  name: 'count',
  summary: 'P(t), the number of lattice points with x² + y² ≤ t, and the error P(t) − πt',
  description:
    'Counts the points exactly by one method and checks by the other. The error is correctly rounded. Up to t = 2,500 the points are drawn; past that, the error just before t. t is the square of the radius, may be a fraction, and can be at most 10^18; r= gives the radius itself.',
  parameters: {
    t: parameter('The square of the radius', readSquaredRadius),
    method: option(choice('A square root for each column, or Tromp’s steps along the arc', ['root', 'step']), 'root'),
  },
  examples: [
    { ask: '/circle count 50', about: 'with the points drawn' },
    { ask: '/circle count 200 method=step', about: 'by additions only' },
    { ask: '/circle count 10^15', about: 'where floating point gets the error wrong' },
  ],
  valueKeys: {
    points: 'the number of integer pairs with x² + y² ≤ t',
    error: 'P(t) − πt, correctly rounded to three places',
  },
  split: (text) => (INEQUALITY.test(text) ? [text] : undefined),
  rephrase: namingRadius,
  run({ t: { t, typed }, method }, { budget }) {
    const n = t.floor();
    const question = say`Lattice points with ${math`x^2 + y^2 ≤ ${typed}`}`;
    const points = unlessOutOfTime(() => METHODS[method].count(n, budget));
    if (points === undefined) {
      const [least, most] = gaussBounds(n);
      const known = say`Comparing areas, as Gauss did, gives ${math`${least} ≤ P(t) ≤ ${most}`}.`;
      return {
        question,
        result: ['The time ran out before the count was done.', known],
        value: { points: null, error: null },
        partial: true,
      };
    }
    const other = METHODS[METHODS[method].other];
    const again = unlessOutOfTime(() => other.count(n, budget));
    return {
      question,
      result: [
        say`The circle holds ${math`P(t) = ${points}`} ${points === 1n ? 'point' : 'points'}.`,
        ...errorLines(t, points),
        ...(again === undefined ? [`The time ran out before ${other.name} could confirm the count.`] : []),
      ],
      check: again === undefined ? undefined : check(say`${other.name} also gives ${again}`, again === points),
      steps: () => countSteps(t, points, method),
      figures: () => [n <= LATTICE_UP_TO ? latticePicture(t, points) : sawtoothBefore(t, lastJumps(n, points))],
      files: () => [lastJumpsFile(lastJumps(n, points))],
      value: { points, error: toDecimal(circleError(points, t), PLACES) },
      partial: again === undefined,
    };
  },
});
