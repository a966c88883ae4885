import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { option, whole } from '../../../src/command/parameters.ts';
import { Encloser } from '../../../src/input/algebraic/enclose.ts';
import { type Adjoined, TowerEvaluator } from '../../../src/input/algebraic/in-tower.ts';
import { FULL_REACH } from '../../../src/input/algebraic/limits.ts';
import { inRadicals, plainForm } from '../../../src/input/algebraic/plain.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { readPolynomial } from '../../../src/input/polynomial.ts';
import { keyOf } from '../../../src/input/radicals.ts';
import type { Element } from '../../../src/math/algebraic/field.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { toText } from '../../../src/render/unicode.ts';
import { simplifyModulo } from './modulo.ts';
import { approximately, CHECKED_PLACES, narrowed, vanishes } from './shared.ts';

const MOST_DENOMINATORS = 5;
// Up to this degree it costs little to see whether nested roots make a quadratic number.
const MOST_DEGREE_TO_DENEST = 16;

function simplifyRadicals(x: Expr, budget: Budget): Answer {
  const evaluator = new TowerEvaluator(budget);
  const located = evaluator.value(x);
  const { adjoined, inversions, tower } = evaluator;
  const written = (element: Element): Formula => expression(inRadicals(element, adjoined, budget));
  const nested = adjoined.some(({ radical, degree }) => degree > 1 && radical?.radicand.length !== 1);
  const quadratic =
    nested && tower.field.degree <= MOST_DEGREE_TO_DENEST ? plainForm(evaluator.number(located), budget) : undefined;
  const simplified = quadratic ?? inRadicals(located.element, adjoined, budget);
  const [typed, result] = [x, simplified].map(expression);

  const rootLine = ({ expr, value, degree }: Adjoined): Line => {
    const [root, plain] = [expression(expr), written(value.element)];
    const named = toText(root) === toText(plain) ? root : math`${root} = ${plain}`;
    return degree === 1 ? say`${named}, which needs no new root.` : say`${named} is new, of degree ${degree}.`;
  };
  const clearing = ({ denominator, inverse }: (typeof inversions)[number]): Step => {
    const common = inverse.reduce((all, { den }) => lcm(all, den, budget), 1n);
    const multiplier = written(inverse.map((c) => c.mul(common, budget)));
    return [
      say`To clear the denominator ${written(denominator)}, multiply above and below by ${multiplier}, because`,
      math`(${written(denominator)})(${multiplier}) = ${common}`,
    ];
  };
  const steps = (): Step[] => [
    ...(adjoined.length === 0
      ? []
      : [
          ['Take the roots in turn, and see whether each can be made from those before it.', ...adjoined.map(rootLine)],
        ]),
    ...inversions.slice(0, MOST_DENOMINATORS).map(clearing),
    ...(inversions.length > MOST_DENOMINATORS ? [['The other denominators are cleared in the same way.']] : []),
    ['Multiply out and collect like terms:', written(located.element)],
    ...(quadratic && toText(result) !== toText(written(located.element))
      ? [[say`That is the root of a quadratic, so it is ${result}.`]]
      : []),
  ];
  const known = new Map(adjoined.map(({ expr, value }) => [keyOf(expr), value.at]));
  const unchanged = toText(typed) === toText(result);
  const again = new Encloser(known, budget).value(simplified);
  return {
    question: say`${typed}, simplified`,
    result: [
      unchanged ? say`No simpler form of ${typed} was found.` : math`${typed} = ${result}`,
      ...(located.element.length > 1 ? [say`That is about ${approximately(narrowed(again, budget))}.`] : []),
    ],
    check: unchanged
      ? undefined
      : check(
          say`both sides agree to ${CHECKED_PLACES} places`,
          vanishes((bits) => located.at(bits, budget).add(again(bits, budget).neg()), budget),
        ),
    steps,
    value: { simplified: toText(result) },
  };
}

export const simplify = defineCommand({
  name: 'simplify',
  summary: 'An expression in roots multiplied out, with a rational denominator',
  description: `Clears roots from denominators, collects like terms, and undoes a nested root that equals a sum of square roots or lies in the field of the others. With where=, the unknown is a root of that irreducible polynomial. The roots together can have degree up to ${FULL_REACH.degree}.`,
  parameters: {
    x: whole('An expression such as 1/(1+cbrt(2))', (text) => text),
    where: option(whole('An irreducible polynomial that the unknown is a root of', (text) => text)),
  },
  examples: [
    { ask: '/algebraic simplify 1/(1+cbrt(2))', about: 'a rational denominator' },
    { ask: '/algebraic simplify sqrt(5+2*sqrt(6))', about: 'a nested root undone' },
    { ask: '/algebraic simplify 1/(t^2+1) where=t^3-t-1', about: 'in the field of a root' },
  ],
  valueKeys: { simplified: 'the result, in a form that can be typed back' },
  run({ x, where }, { budget }) {
    const [, text = x, equation = where] = /^(.*?),? where (.*)$/is.exec(where === undefined ? x : '') ?? [];
    return equation === undefined
      ? simplifyRadicals(parseExpression(x), budget)
      : simplifyModulo(text, readPolynomial(equation, budget), budget);
  },
});
