import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, math } from '../../../src/answer/formula.ts';
import { polynomial, variable } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { Encloser } from '../../../src/input/algebraic/enclose.ts';
import { FieldEvaluator } from '../../../src/input/algebraic/in-field.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { inOneUnknown } from '../../../src/input/one-unknown.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { keyOf } from '../../../src/input/radicals.ts';
import { complexRoots } from '../../../src/math/algebraic/conjugates.ts';
import { type Element, NumberField } from '../../../src/math/algebraic/field.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { degree } from '../../../src/math/polynomial/dense.ts';
import { factorOverQ } from '../../../src/math/polynomial/factor-over-q.ts';
import type { Multivariate } from '../../../src/math/polynomial/multivariate.ts';
import { type Complex, memoised } from '../../../src/math/real/complex.ts';
import { toText } from '../../../src/render/unicode.ts';
import { CHECKED_PLACES, overOneDenominator, vanishes } from './shared.ts';

const MOST_DEGREE = 24;
const MOST_DENOMINATORS = 5;

/** A rational function of a root of an irreducible polynomial, as a polynomial of lower degree. */
export function simplifyModulo(text: string, equation: Multivariate, budget: Budget): Answer {
  const f = inOneUnknown(equation, MOST_DEGREE, budget).numerator;
  const [name] = equation.variables();
  const [{ factor }] = factorOverQ(f, budget).factors;
  if (degree(factor) < degree(f)) {
    throw new InputError(
      'The polynomial after where= must be irreducible, and this one factors. Use the factor whose root you mean.',
      '/algebraic factor x^4-1',
    );
  }
  const x = parseExpression(text, { variables: true });
  const field = NumberField.generatedBy(f, budget);
  const evaluator = new FieldEvaluator(field, name);
  const element = evaluator.value(x);
  const written = (y: Element): Formula => overOneDenominator(y, name);
  const n = BigInt(degree(f));
  const steps = (): Step[] => [
    [
      say`The equation gives ${math`${variable(name)}^${n} = ${written(field.power(field.generator, n))}`}, which lowers every power from that one up.`,
    ],
    ...evaluator.inversions
      .slice(0, MOST_DENOMINATORS)
      .map(({ denominator, inverse }) => [
        say`Euclid’s algorithm on ${polynomial(f, name)} and the denominator ${written(denominator)} writes 1 as a combination of the two. The first is 0, so the multiplier of the second is its inverse:`,
        written(inverse),
      ]),
    ['Multiply out and lower the powers:', written(element)],
  ];
  const root = memoised((bits) => complexRoots(f, bits, budget)[0].withBits(bits));
  const typed = new Encloser(new Map([[keyOf({ kind: 'name', name }), root]]), budget).value(x);
  const difference: Complex = (bits) => root(bits, budget).valueOfPolynomial(element).add(typed(bits, budget).neg());
  return {
    question: say`${expression(x)} where ${math`${polynomial(f, name)} = 0`}`,
    result: [math`${expression(x)} = ${written(element)}`],
    check: check(say`at one of the roots, both sides agree to ${CHECKED_PLACES} places`, vanishes(difference, budget)),
    steps,
    value: { simplified: toText(written(element)) },
  };
}
