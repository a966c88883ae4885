import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { join, math, power } from '../../../src/answer/formula.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { whole } from '../../../src/command/parameters.ts';
import { FULL_REACH, OutOfReach } from '../../../src/input/algebraic/limits.ts';
import { type Derivation, MinimalEvaluator } from '../../../src/input/algebraic/minimal.ts';
import { plainForm } from '../../../src/input/algebraic/plain.ts';
import { type Transcendence, transcendence } from '../../../src/input/algebraic/transcendental.ts';
import { childrenOf, type Expr } from '../../../src/input/expr.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { type Algebraic, asRational } from '../../../src/math/algebraic/number.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { degree, leading } from '../../../src/math/polynomial/dense.ts';
import { toText } from '../../../src/render/unicode.ts';
import { conjugatesOf } from './conjugates.ts';
import { whyIrreducible } from './irreducible.ts';
import { approximately, CHECKED_PLACES, COEFFICIENTS_KEY, inBrackets, narrowed, vanishes } from './shared.ts';

const MOST_STEPS = 20;

const THEOREMS: Readonly<Record<Transcendence, string>> = {
  pi: 'Lindemann proved that π is',
  exponential: 'By the Hermite–Lindemann theorem, eᵃ for an algebraic a ≠ 0 is',
  logarithm: 'By the Hermite–Lindemann theorem, the logarithm of a positive fraction other than 1 is',
};

const lengthOf = (expr: Expr): number => toText(expression(expr)).length;

function ruleLine({ expr, rule, operands, equation }: Derivation): Line {
  const part = expression(expr);
  const [f, g] = operands.map(({ minimal }) => polynomial(minimal));
  const [fraction] = operands.flatMap((one) => asRational(one) ?? []);
  if (fraction && (rule === 'sum' || rule === 'product')) {
    const undone = rule === 'sum' ? [fraction.neg(), 1n] : [0n, fraction.inverse()];
    return say`For ${part}, put ${polynomial(undone)} for x in ${asRational(operands[0]) ? g : f}, and simplify:`;
  }
  switch (rule) {
    case 'root':
      return degree(operands[0].minimal) === 1
        ? say`${part} is a root of`
        : say`For ${part}, put ${power(math`x`, degree(equation) / degree(operands[0].minimal))} for x in the polynomial of ${expression(childrenOf(expr)[0])}:`;
    case 'sum':
      return say`For ${part}, add each root α of ${f} to each root β of ${g}. The product of all the ${math`x - (α + β)`} is symmetric in them, so its coefficients are rational:`;
    case 'product':
      return say`For ${part}, multiply each root α of ${f} by each root β of ${g}. The product of all the ${math`x - αβ`} is symmetric in them, so its coefficients are rational:`;
    case 'inverse':
      return say`For ${part}, reverse the coefficients of ${f}:`;
    case 'power':
      return say`For ${part}, raise each root of ${f} to that power, and take each value once:`;
    case 'cosine':
      return say`A multiple of the angle in ${part} has cosine ±1, which Chebyshev’s polynomial turns into`;
    case 'unity':
      return say`A power of ${part} is ±1, so it is a root of`;
    case 'field':
      return say`For ${part}, find the conjugates in the field that its roots generate, and take each once:`;
  }
}

function stepOf(derivation: Derivation, budget: Budget): Step {
  const { equation, factors, number } = derivation;
  const found = [ruleLine(derivation), polynomial(equation)];
  if (degree(equation) === degree(number.minimal)) return found;
  return [
    ...found,
    say`Its irreducible factors are ${join(factors.map((f) => inBrackets(f)))}.`,
    say`At ${approximately(narrowed(number.at, budget))} the one that vanishes is ${polynomial(number.minimal)}.`,
  ];
}

function kindLine({ minimal, at }: Algebraic, budget: Budget): Line {
  const integer = leading(minimal) === 1n;
  if (degree(minimal) === 1) return say`The number is ${integer ? 'whole' : 'rational'}, so it has degree 1.`;
  const kind = integer ? 'an algebraic integer' : 'algebraic';
  const monic = integer ? '' : say` For the monic form, divide by ${leading(minimal)}.`;
  return say`The number, about ${approximately(narrowed(at, budget))}, is ${kind} of degree ${degree(minimal)}.${monic}`;
}

export const minpoly = defineCommand({
  name: 'minpoly',
  summary: 'The minimal polynomial of a number built from roots, with its degree and conjugates',
  description: `Takes fractions, + − × ÷, roots, i, sin, cos or tan of fractions of π, and e^(2πi/n). A root is the real one if there is one, and otherwise the principal one. The degree can be up to ${FULL_REACH.degree}, and coefficients can have up to ${FULL_REACH.digits} digits.`,
  parameters: { x: whole('A number such as sqrt(2)+cbrt(3)', (text) => parseExpression(text)) },
  examples: [
    { ask: '/algebraic minpoly sqrt(2)+sqrt(3)', about: 'degree 4' },
    { ask: '/algebraic minpoly cbrt(2+sqrt(5))', about: 'a cube root that is only quadratic' },
    { ask: '/algebraic minpoly cos(pi/9)', about: 'why 60° cannot be trisected' },
  ],
  valueKeys: {
    coefficients: `${COEFFICIENTS_KEY}; \`null\` for a transcendental number`,
    degree: 'its degree',
  },
  rephrase: (text) => text.replace(/^(?:of|for) /i, '').replace(/ over (?:Q|ℚ)$/i, ''),
  run({ x }, { budget }): Answer {
    const question = say`The minimal polynomial of ${expression(x)}`;
    const evaluator = new MinimalEvaluator(budget);
    let number: Algebraic;
    try {
      number = evaluator.value(x);
    } catch (error) {
      const reason = error instanceof OutOfReach ? transcendence(x, budget) : undefined;
      if (reason === undefined) throw error;
      const result = [
        'There is none: the number is transcendental.',
        `${THEOREMS[reason]} transcendental. Adding or multiplying by an algebraic number other than 0 keeps it so, as does a rational exponent other than 0.`,
      ];
      return { question, result, value: { coefficients: null, degree: null } };
    }
    const { minimal, at } = number;
    const plain = plainForm(number, budget);
    const disguised = plain !== undefined && evaluator.derivations.length > 0 && lengthOf(plain) < lengthOf(x);
    const conjugates = conjugatesOf(number, budget);
    const steps = (): Step[] => {
      const { derivations } = evaluator;
      const skipped = derivations.length - MOST_STEPS;
      return [
        ...(skipped > 0 ? [[say`The ${skipped} innermost parts are not shown.`]] : []),
        ...derivations.slice(-MOST_STEPS).map((derivation) => stepOf(derivation, budget)),
        degree(minimal) === 1
          ? [say`A fraction a/b is the root of ${math`bx - a`}, here ${polynomial(minimal)}.`]
          : [say`${whyIrreducible(minimal, budget)} So it is the minimal polynomial.`],
        ...conjugates.steps(),
      ];
    };
    return {
      question,
      result: [
        polynomial(minimal),
        kindLine(number, budget),
        ...(disguised ? [math`${expression(x)} = ${expression(plain)}`] : []),
      ],
      check: check(
        say`at the number, the polynomial is 0 to ${CHECKED_PLACES} places`,
        vanishes((bits) => at(bits, budget).valueOfPolynomial(minimal), budget),
      ),
      steps,
      stepFigures: conjugates.figures,
      value: { coefficients: minimal.toReversed(), degree: degree(minimal) },
    };
  },
});
