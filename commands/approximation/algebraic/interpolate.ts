import { check, type Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { join, math, tuple } from '../../../src/answer/formula.ts';
import { elided, polynomial } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { option, rational, whole } from '../../../src/command/parameters.ts';
import { excerpt, InputError } from '../../../src/input/input-error.ts';
import { readTuples } from '../../../src/input/tuples.ts';
import { type Node, interpolate as through } from '../../../src/math/algebraic/interpolate.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { firstRows } from '../../shared/rows.ts';
import { overOneDenominator, valueAt } from './shared.ts';

const MOST_VALUES = 40;
const MOST_DIGITS = 30;
// The coefficients have about half of values² × digits digits.
const MOST_WORK = 8000;
const SAMPLES = 120;

function checkSize({ num, den }: Rational): void {
  if (Math.max(digitCount(num), digitCount(den)) > MOST_DIGITS)
    throw new InputError(`A number here can have at most ${MOST_DIGITS} digits.`);
}

/** Rewrites `f(0) = 1, f(1) = 3` as points. */
function asPoints(text: string): string {
  if (/[a-z]['′’]+ ?\(/i.test(text))
    throw new InputError(
      'Write a derivative after the value at its point, as in (x, y, y′).',
      '/algebraic interpolate (0, 0, 0) (1, 1, 0)',
    );
  return text.replace(
    /(?<![a-z])[a-z] ?\(([^()]+)\) ?= ?([^,;]+?)(?= *(?:[,;]|$)| +(?:and |[a-z] ?\(|at ?[=:]))/gi,
    '($1, $2)',
  );
}

function readNodes(text: string, _name: string, budget: Budget): Node[] {
  const rows = readTuples(text, budget);
  const bareList = rows.length === 1 && !text.startsWith('(');
  const nodes = bareList
    ? rows[0].map((value, i) => ({ x: Rational.of(BigInt(i + 1)), values: [value] }))
    : rows.map(([x, ...values]) => ({ x, values }));
  if (nodes.length === 0 || nodes.some(({ values }) => values.length === 0))
    throw new InputError('Each point needs an x and a value.');
  if (nodes.flatMap(({ values }) => values).length > MOST_VALUES)
    throw new InputError(`There can be at most ${MOST_VALUES} values.`);
  rows.flat().forEach(checkSize);
  const common = nodes.reduce((all, { x }) => lcm(all, x.den, budget), 1n);
  const most = Math.floor(MOST_WORK / nodes.flatMap(({ values }) => values).length ** 2);
  if (nodes.some(({ x }) => Math.max(digitCount(common), digitCount(x.mul(common).num)) > most))
    throw new InputError(`With so many values, each x can have at most ${most} digits over their common denominator.`);
  const twice = nodes.find(({ x }, i) => nodes.slice(0, i).some((other) => other.x.equals(x)));
  if (twice)
    throw new InputError(
      `x = ${excerpt(twice.x)} is given twice. Write a derivative after the value, as in (x, y, y′).`,
    );
  return nodes;
}

function fits(f: readonly Rational[], { x, values }: Node, budget: Budget): boolean {
  let derivative = f;
  return values.every((value) => {
    const found = valueAt(derivative, x, budget);
    derivative = derivative.slice(1).map((c, i) => c.mul(BigInt(i + 1)));
    return found.equals(value);
  });
}

function graph(f: readonly Rational[], nodes: readonly Node[], budget: Budget): Figure[] {
  const xs = nodes.map(({ x }) => x).sort((a, b) => a.compare(b));
  const step = xs[xs.length - 1].sub(xs[0]).div(BigInt(SAMPLES));
  const curve = Array.from({ length: SAMPLES + 1 }, (_, k): Point => {
    const x = xs[0].add(step.mul(BigInt(k)));
    return [x.toNumber(), valueAt(f, x, budget).toNumber()];
  });
  if (curve[0][0] === curve[1][0] || curve.some(([, y]) => !Number.isFinite(y))) return [];
  const points = nodes.map(({ x, values }): Point => [x.toNumber(), values[0].toNumber()]);
  return [
    {
      kind: 'chart',
      name: 'interpolation',
      title: `The polynomial through ${nodes.length} points`,
      alt: `The graph of the polynomial, with the ${nodes.length} given points on it`,
      x: { label: 'x' },
      y: { label: 'P(x)' },
      layers: [
        { mark: 'line', points: curve, colour: 'blue' },
        { mark: 'points', points, radius: 6, colour: 'orange' },
      ],
    },
  ];
}

export const interpolate = defineCommand({
  name: 'interpolate',
  summary: 'The polynomial of least degree through given points, with given derivatives if you like',
  description: `A point is (x, y), or (x, y, y′, y″, …) with derivatives. A bare list gives the values at 1, 2, 3, …. There can be up to ${MOST_VALUES} values, of up to ${MOST_DIGITS} digits; with more than 16 values, each x must be shorter.`,
  parameters: {
    points: whole('Points such as (0, 1) (1, 3) (2, 7)', readNodes),
    at: option(rational('Where to evaluate it')),
  },
  examples: [
    { ask: '/algebraic interpolate (0, 1) (1, 3) (2, 7)', about: 'by Lagrange’s formula' },
    { ask: '/algebraic interpolate 1, 5, 14, 30, 55 at=24', about: 'the sum of the first squares' },
    { ask: '/algebraic interpolate (0, 0, 0) (1, 1, 0)', about: 'level at both ends' },
  ],
  valueKeys: {
    polynomial: 'its coefficients, which may be fractions, leading first',
    result: 'with `at`, the value there',
  },
  rephrase: asPoints,
  run({ points, at }, { budget }) {
    if (at) checkSize(at);
    const { polynomial: f, shares } = through(points, budget);
    const plain = points.every(({ values }) => values.length === 1);
    const result = at && valueAt(f, at, budget);
    const steps = (): Step[] => [
      [
        plain
          ? say`For each point, let Q be the product of the ${math`x - a`} over all the other points a, so that it vanishes there. Let R be the wanted value divided by the value of Q.`
          : say`For each point, let Q be the product of the ${math`x - a`} over all the other points a, once for each value given there. Let R be the Taylor polynomial of ${math`P/Q`}, as far as the given derivatives fix it.`,
        ...firstRows(['x', 'Q', 'R'], shares, ({ Q, R }, j) => [points[j].x, polynomial(Q), polynomial(R)], 12),
      ],
      [
        say`Each ${math`Q*R`} is right at its own point and does not disturb the others. Add them:`,
        math`P(x) = ${polynomial(f)}`,
      ],
    ];
    return {
      question: say`The polynomial through ${join(
        elided(
          points.map(({ x, values }) => tuple([x, ...values])),
          8,
        ),
      )}`,
      result: [math`P(x) = ${overOneDenominator(f)}`, ...(at && result ? [math`P(${at}) = ${result}`] : [])],
      check: check(
        `putting in each x gives its ${plain ? 'value' : 'value and derivatives'}`,
        points.every((node) => fits(f, node, budget)),
      ),
      steps,
      stepFigures: () => graph(f, points, budget),
      value: { polynomial: f.toReversed(), result },
    };
  },
});
