import { check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { linearCombination, polynomial } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { MinimalEvaluator } from '../../../src/input/algebraic/minimal.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Element } from '../../../src/math/algebraic/field.ts';
import type { Algebraic } from '../../../src/math/algebraic/number.ts';
import { primitiveElement } from '../../../src/math/algebraic/primitive.ts';
import { degree } from '../../../src/math/polynomial/dense.ts';
import { CHECKED_PLACES, COEFFICIENTS_KEY, overOneDenominator, radicals, vanishes } from './shared.ts';

const MOST_DEGREE = 36;

export const primitive = defineCommand({
  name: 'primitive',
  summary: 'One number θ that generates the same field as two, and both of them in terms of θ',
  description: `Takes θ = α + cβ with the least whole c ≥ 1 that serves. The numbers are written as for /algebraic minpoly, and the product of their degrees can be up to ${MOST_DEGREE}.`,
  parameters: { x: radicals('The first number, α'), y: radicals('The second number, β') },
  examples: [
    { ask: '/algebraic primitive sqrt(2) sqrt(3)', about: 'both roots from their sum' },
    { ask: '/algebraic primitive cbrt(2) sqrt(-3)', about: 'the splitting field of x³ − 2' },
  ],
  valueKeys: {
    coefficients: `for θ, ${COEFFICIENTS_KEY}`,
    c: 'θ = α + cβ',
    alpha: 'α as a polynomial in θ, leading coefficient first',
    beta: 'β likewise',
  },
  rephrase: (text) =>
    text.replace(/^(?:(?:of|for) )?[Qℚ] ?[([](.*)[)\]]$/, (_, both) => both.replace(/,(?![^()]*\))/, '; ')),
  run({ x, y }, { budget }) {
    const [first, second] = [x, y].map((expr) => new MinimalEvaluator(budget).value(expr));
    const [m, n] = [degree(first.minimal), degree(second.minimal)];
    if (m * n > MOST_DEGREE)
      throw new InputError(`The degrees are ${m} and ${n}, and their product can be at most ${MOST_DEGREE}.`);
    const { c, theta, alpha, beta } = primitiveElement(first, second, budget);
    const [inAlpha, inBeta] = [alpha, beta].map((element) => overOneDenominator(element, 'θ'));
    const multiple = (name: string): Formula => linearCombination([[c, symbols(name)]]);
    const gives = (element: Element, { at }: Algebraic): boolean =>
      vanishes((bits) => theta.at(bits, budget).valueOfPolynomial(element).add(at(bits, budget).neg()), budget);
    const steps = (): Step[] => [
      [
        'The minimal polynomials of α and β are',
        math`f(x) = ${polynomial(first.minimal)}`,
        math`g(x) = ${polynomial(second.minimal)}`,
      ],
      [
        say`With ${math`θ = α + cβ`}, both ${math`g(x)`} and ${math`f(θ - cx)`} have the root β. Choose c so that they share no other: ${c === 1n ? say`${math`c = 1`} will do` : say`the least such is ${math`c = ${c}`}`}.`,
      ],
      [
        say`Add the conjugates in every way, multiply out, and keep the factor that vanishes at θ:`,
        polynomial(theta.minimal),
      ],
      [
        say`Over ${math`ℚ(θ)`}, the gcd of ${math`g(x)`} and ${math`f(θ - ${multiple('x')})`} is then ${math`x - β`}. So β lies in that field:`,
        math`β = ${inBeta}`,
        math`α = θ - ${multiple('β')} = ${inAlpha}`,
      ],
    ];
    return {
      question: say`A primitive element for ${math`α = ${expression(x)}`} and ${math`β = ${expression(y)}`}`,
      result: [
        say`${math`θ = α + ${multiple('β')}`} generates the field, which has degree ${degree(theta.minimal)}.`,
        math`${polynomial(theta.minimal, 'θ')} = 0`,
        math`α = ${inAlpha}`,
        math`β = ${inBeta}`,
      ],
      check: check(
        say`the decimals of θ give back α and β to ${CHECKED_PLACES} places`,
        gives(alpha, first) && gives(beta, second),
      ),
      steps,
      value: { coefficients: theta.minimal.toReversed(), c, alpha: alpha.toReversed(), beta: beta.toReversed() },
    };
  },
});
