import { expression } from '../../src/answer/expression.ts';
import { math } from '../../src/answer/formula.ts';
import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { optional } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { bitLength } from '../../src/math/core/integer.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { type Exact, Surd } from '../../src/math/quadratic/surd.ts';
import { recognisedReal } from '../shared/reals.ts';
import { compareFractions, compareOthers } from './equivalent/others.ts';
import { classesAnswer, compareSurds } from './equivalent/surds.ts';

const MOST_BITS = 3322;

function checkSize(x: Exact | undefined): void {
  const parts = x instanceof Surd ? [x.a, x.b, Rational.of(x.d)] : x ? [x] : [];
  if (parts.some(({ num, den }) => Math.max(bitLength(num), bitLength(den)) > MOST_BITS))
    throw new InputError('The whole numbers in x and y can have at most 1,000 digits.');
}

export const equivalent = defineCommand({
  name: 'equivalent',
  summary: 'Whether two numbers have continued fractions with the same tail, and the matrix that links them',
  description:
    'x and y are equivalent if x = (ay + b)/(cy + d) for whole numbers with ad − bc = ±1. That is decided for fractions and quadratic irrationals, with periods of up to 100,000 terms. For other numbers 300 terms are compared, and the answer says whether it is proven. With x alone, it lists the reduced numbers of its discriminant, which can be up to 10^7.',
  parameters: {
    x: recognisedReal('A number such as sqrt(7)'),
    y: optional(recognisedReal('The number to compare it with')),
  },
  examples: [
    { ask: '/equivalent sqrt(7), (1+sqrt(7))/3', about: 'the same period' },
    { ask: '/equivalent sqrt(10), sqrt(10)/2', about: 'one discriminant, two classes' },
    { ask: '/equivalent sqrt(79)', about: 'all the classes of a discriminant' },
  ],
  valueKeys: {
    equivalent: '`true`, `false`, or `null` if it is not decided',
    matrix: '`[[a, b], [c, d]]` with x = (ay + b)/(cy + d); if `equivalent` is `null`, one that fits the digits',
    discriminants: 'that of each quadratic irrational',
    cycles: 'with x alone, the reduced numbers (P + √D)/Q of each class as `[P, Q]`, where D is the discriminant',
  },
  run({ x, y }, { budget }) {
    checkSize(x.exact);
    checkSize(y?.exact);
    if (y === undefined) {
      if (x.exact instanceof Surd) return classesAnswer(x.exact, expression(x.expr), budget);
      throw new InputError('y is missing. Only a quadratic irrational can be given alone.');
    }
    const question = say`Are ${math`x = ${expression(x.expr)}`} and ${math`y = ${expression(y.expr)}`} equivalent?`;
    if (x.exact instanceof Surd && y.exact instanceof Surd)
      return { question, ...compareSurds(x.exact, y.exact, budget) };
    if (x.exact instanceof Rational && y.exact instanceof Rational)
      return { question, ...compareFractions(x.exact, y.exact, budget) };
    return { question, ...compareOthers(x, y, budget) };
  },
});
