import { check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, join, math } from '../../../src/answer/formula.ts';
import { linearCombination, multivariate, polynomial, raised, variable } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { whole } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { inOneUnknown } from '../../../src/input/one-unknown.ts';
import { readPolynomial } from '../../../src/input/polynomial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { degree, equal, multiply, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import type { PolynomialPower } from '../../../src/math/polynomial/factor-mod-prime.ts';
import { factorOverQ, modularSplitting } from '../../../src/math/polynomial/factor-over-q.ts';
import { Multivariate } from '../../../src/math/polynomial/multivariate.ts';
import { whyIrreducible } from './irreducible.ts';
import { inBrackets } from './shared.ts';

const MOST_DEGREE = 200;
const MOST_EXPLAINED = 12;

const productOf = (polynomials: readonly Polynomial[], budget: Budget): Polynomial =>
  polynomials.reduce((all, one) => multiply(all, one, budget), [1n]);

/** A form in two unknowns with 1 for the second. Any other polynomial in more than one is refused. */
function withOneUnknown(f: Multivariate): Multivariate {
  const [x, y, z] = f.variables();
  if (x === undefined) throw new InputError('That has no unknown. /factor factors numbers.');
  if (y === undefined) return f;
  const terms = f.monomials();
  if (z !== undefined || terms.some(({ powers }) => (powers[x] ?? 0) + (powers[y] ?? 0) !== f.degree()))
    throw new InputError('The polynomial must have one unknown, or two with every term of the same degree.');
  return new Multivariate(
    terms.map(({ coefficient, powers }) => ({ coefficient, powers: powers[x] ? { [x]: powers[x] } : {} })),
  );
}

function homogenised(f: Polynomial, x: string, y: string): Formula {
  const terms = f.map((c, i) => ({ coefficient: Rational.of(c), powers: { [x]: i, [y]: degree(f) - i } }));
  const form = new Multivariate(terms);
  return form.size > 1 ? math`(${multivariate(form)})` : multivariate(form);
}

function working(factors: readonly PolynomialPower[], name: string, budget: Budget): Step[] {
  const distinct = factors.map(({ factor }) => factor);
  const [linear, higher] = [distinct.filter((f) => degree(f) === 1), distinct.filter((f) => degree(f) > 1)];
  const rest = productOf(higher, budget);
  const steps: Step[] = [];
  if (factors.some(({ exponent }) => exponent > 1)) {
    steps.push([
      'A repeated factor divides the derivative too. Dividing by the gcd of the two leaves each factor once:',
      polynomial(productOf(distinct, budget), name),
    ]);
  }
  if (linear.length > 0) {
    const roots = linear.map(([b, a]) => Rational.of(-b, a));
    steps.push([
      say`A rational root a/b gives the factor ${math`b${variable(name)} - a`}; a divides the constant and b the leading coefficient. Here ${roots.length === 1 ? 'there is only' : 'they are'} ${listOf(roots)}.`,
      ...(higher.length > 0 ? [say`Dividing leaves ${polynomial(rest, name)}.`] : []),
    ]);
  }
  if (higher.length > 1) {
    const { p, factors: modular } = modularSplitting(rest, budget);
    const written = (list: readonly Polynomial[]): Formula =>
      join(
        list.map((f) => inBrackets(f, name)),
        '',
      );
    steps.push(
      [say`Modulo ${p}, ${polynomial(rest, name)} splits, up to a constant, into`, written(modular)],
      [
        say`Each true factor is a product of some of those. Lift them by Hensel’s lemma to a power of ${p} above any coefficient that a factor can have. The products that then divide exactly are`,
        written(higher),
      ],
    );
  }
  if (higher.length > 0) {
    const reasons = higher.slice(0, MOST_EXPLAINED).map((f) => whyIrreducible(f, budget, name));
    steps.push([...reasons, ...(higher.length > MOST_EXPLAINED ? ['The reasons for the others are not shown.'] : [])]);
  }
  return steps;
}

export const factor = defineCommand({
  name: 'factor',
  summary: 'A polynomial as a product of irreducible ones over ℚ',
  description: `Takes one unknown, or two if every term has the same degree. The degree can be up to ${MOST_DEGREE}, and coefficients can have up to 200 digits. The factors are proven irreducible.`,
  parameters: { f: whole('A polynomial such as x^4-1', (text, _name, budget) => readPolynomial(text, budget)) },
  examples: [
    { ask: '/algebraic factor x^4-1', about: 'two rational roots' },
    { ask: '/algebraic factor x^4+4y^4', about: 'Sophie Germain’s identity' },
    { ask: '/algebraic factor x^4-10x^2+1', about: 'irreducible, though it splits modulo every prime' },
  ],
  valueKeys: {
    constant: 'the fraction in front',
    factors:
      '`[coefficients, exponent]` by rising degree, each primitive and with its leading coefficient first; with two unknowns, the second alone is `[0, 1]`',
  },
  run({ f }, { budget }) {
    const [x, y] = f.variables();
    const { numerator, denominator } = inOneUnknown(withOneUnknown(f), MOST_DEGREE, budget);
    const { constant: content, factors } = factorOverQ(numerator, budget);
    const constant = Rational.of(content, denominator, budget);
    const spare = f.degree() - degree(numerator);
    const all = spare > 0 ? [{ factor: [1n, 0n], exponent: spare }, ...factors] : factors;
    // The unknowns themselves come first, as they are written without brackets.
    const rank = ({ factor: [low, high, more] }: PolynomialPower): number =>
      more !== undefined ? 2 : low === 0n ? 0 : high === 0n ? 1 : 2;
    const powers = all
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ factor, exponent }) => raised(y ? homogenised(factor, x, y) : inBrackets(factor, x), exponent));
    const irreducible = all.length === 1 && all[0].exponent === 1;
    const factored = math`${multivariate(f)} = ${linearCombination([[constant, join(powers, '')]])}`;
    const again = productOf(
      [[content], ...factors.flatMap(({ factor, exponent }) => Array<Polynomial>(exponent).fill(factor))],
      budget,
    );
    return {
      question: say`The factors of ${multivariate(f)} over ℚ`,
      result: irreducible
        ? [say`${multivariate(f)} is irreducible over ℚ.`, ...(constant.abs().equals(1n) ? [] : [factored])]
        : [factored, 'No factor splits further over ℚ.'],
      check: irreducible ? undefined : check('multiplying out gives the polynomial back', equal(again, numerator)),
      steps: () => [
        ...(y
          ? [
              [
                say`Put ${math`${variable(y)} = 1`} for now. At the end, its powers fill every term up to the degree of its factor.`,
              ],
            ]
          : []),
        ...(constant.equals(1n)
          ? []
          : [[say`Take out ${constant}, which leaves whole coefficients with no common factor.`]]),
        ...working(factors, x, budget),
      ],
      value: { constant, factors: all.map(({ factor, exponent }) => [factor.toReversed(), exponent]) },
    };
  },
});
