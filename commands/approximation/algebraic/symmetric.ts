import { check, type Step } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { type Formula, join, math } from '../../../src/answer/formula.ts';
import { linearCombination, multivariate, polynomial, raised, variable } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { option, whole } from '../../../src/command/parameters.ts';
import { excerpt, InputError } from '../../../src/input/input-error.ts';
import { inOneUnknown } from '../../../src/input/one-unknown.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { readPolynomial, toPolynomial } from '../../../src/input/polynomial.ts';
import {
  asymmetry,
  elementaryPolynomials,
  rewriteSymmetric,
  type SymmetricStep,
} from '../../../src/math/algebraic/symmetric.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { binomial } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Monomial, Multivariate } from '../../../src/math/polynomial/multivariate.ts';
import { toText } from '../../../src/render/unicode.ts';
import { firstRows } from '../../shared/rows.ts';

const MOST_UNKNOWNS = 6;
const MOST_DEGREE = 30;
// The products of σ's have up to this many terms, and the time goes with their number.
const MOST_TERMS = 1400n;
const MOST_DEFINED = 4;

const sigma = (i: number): Formula => math`σ_${i + 1}`;

function sigmaProduct(exponents: readonly number[]): Formula | undefined {
  const factors = exponents.flatMap((exponent, i) => (exponent > 0 ? [raised(sigma(i), exponent)] : []));
  return factors.length === 0 ? undefined : join(factors, '');
}

const monomial = (term: Monomial): Formula => multivariate(new Multivariate([term]));

const valueAt = (steps: readonly SymmetricStep[], sigmas: readonly Rational[]): Rational =>
  steps.reduce(
    (total, { leading, exponents }) =>
      total.add(exponents.reduce((term, e, i) => term.mul(sigmas[i].pow(BigInt(e))), leading.coefficient)),
    Rational.ZERO,
  );

function checkSymmetric(f: Multivariate): void {
  const n = f.variables().length;
  if (n === 0 || n > MOST_UNKNOWNS)
    throw new InputError(`There must be from 1 to ${MOST_UNKNOWNS} unknowns, and there are ${n}.`);
  let most = MOST_DEGREE;
  while (binomial(BigInt(most + n - 1), BigInt(n - 1)) > MOST_TERMS) most--;
  if (f.degree() > most)
    throw new InputError(`With so many unknowns the degree can be at most ${most}, and it is ${f.degree()}.`);
  const fault = asymmetry(f);
  if (fault === undefined) return;
  const [term, image] = [fault.term, { ...fault.image, coefficient: fault.term.coefficient }].map((one) =>
    excerpt(toText(monomial(one))),
  );
  throw new InputError(
    `That is not symmetric: exchanging ${fault.names.join(' and ')} turns its term ${term} into ${image}, which it does not have.`,
  );
}

/** Vieta's values of σ₁, σ₂, … at the roots of g. */
function vieta(g: Multivariate, n: number, budget: Budget): { shown: Formula; sigmas: Rational[] } {
  const { numerator } = inOneUnknown(g, MOST_UNKNOWNS, budget);
  if (g.degree() !== n)
    throw new InputError(`There are ${n} unknowns, so the polynomial after roots= must have degree ${n}.`);
  const sigmas = numerator
    .toReversed()
    .slice(1)
    .map((c, i) => Rational.of(i % 2 === 0 ? -c : c, numerator[n]));
  return { shown: polynomial(numerator, g.variables()[0]), sigmas };
}

export const symmetric = defineCommand({
  name: 'symmetric',
  summary: 'A symmetric polynomial in terms of the elementary ones, and its value at the roots of an equation',
  description: `σₖ is the sum of all products of k different unknowns. There can be up to ${MOST_UNKNOWNS} unknowns. The degree can be up to ${MOST_DEGREE} with three of them, 18 with four, 11 with five and 8 with six.`,
  parameters: {
    f: whole('A symmetric polynomial such as x^2+y^2+z^2', (text) => parseExpression(text, { variables: true })),
    roots: option(
      whole('A polynomial whose roots the unknowns are', (text, _name, budget) => readPolynomial(text, budget)),
    ),
  },
  examples: [
    { ask: '/algebraic symmetric x^3+y^3+z^3', about: 'one of Newton’s identities' },
    { ask: '/algebraic symmetric (a-b)^2 (a-c)^2 (b-c)^2 roots=x^3-x-1', about: 'a discriminant' },
  ],
  valueKeys: {
    terms: '`[coefficient, exponents of σ₁, σ₂, …]` for each term',
    result: 'with `roots`, the value at them',
  },
  rephrase: (text) => text.replace(/[αβγδ]/g, (letter) => `${'abcd'['αβγδ'.indexOf(letter)]}`),
  run({ f: typed, roots }, { budget }) {
    const f = toPolynomial(typed, budget);
    checkSymmetric(f);
    const names = f.variables();
    const given = roots && vieta(roots, names.length, budget);
    const found = rewriteSymmetric(f, budget);
    const rewritten = linearCombination(
      found.map(({ leading, exponents }) => [leading.coefficient, sigmaProduct(exponents)]),
    );
    const elementary = elementaryPolynomials(names);
    const definitions = elementary.map((one, i) => math`${sigma(i)} = ${multivariate(one)}`);
    const result = given && valueAt(found, given.sigmas);
    const sample = names.map((_, i) => BigInt(i * i + 2));
    const point = Object.fromEntries(names.map((name, i) => [name, sample[i]]));
    const steps = (): Step[] => [
      ['The elementary symmetric polynomials are', ...definitions],
      [
        say`Take the highest term, by degree and then alphabetically. If its exponents are i, j, k, …, then ${math`σ_1^{i-j}σ_2^{j-k}⋯`} has the same highest term. Subtract that multiple of it, and repeat until nothing is left.`,
        ...firstRows(['highest term', 'subtract'], found, ({ leading, exponents }) => [
          monomial(leading),
          linearCombination([[leading.coefficient, sigmaProduct(exponents)]]),
        ]),
      ],
      ['The polynomial is the sum of what was subtracted:', rewritten],
      ...(given && result
        ? [
            [
              say`By Vieta’s formulas ${listOf(given.sigmas.map((value, i) => math`${sigma(i)} = ${value}`))}, which gives ${result}.`,
            ],
          ]
        : []),
    ];
    return {
      question: say`${expression(typed)} in elementary symmetric polynomials`,
      result: [
        rewritten,
        names.length <= MOST_DEFINED
          ? say`Here ${listOf(definitions)}.`
          : say`Here ${math`σ_k`} is the sum of all products of k different unknowns.`,
        ...(given && result ? [say`At the roots of ${given.shown} its value is ${result}.`] : []),
      ],
      check: check(
        say`at ${join(names.map((name, i) => math`${variable(name)} = ${sample[i]}`))} both are ${f.evaluate(point)}`,
        valueAt(
          found,
          elementary.map((one) => one.evaluate(point)),
        ).equals(f.evaluate(point)),
      ),
      steps,
      value: { terms: found.map(({ leading, exponents }) => [leading.coefficient, exponents]), result },
    };
  },
});
