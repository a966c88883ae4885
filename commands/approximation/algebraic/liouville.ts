import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { fraction, math } from '../../../src/answer/formula.ts';
import { figures, polynomial, raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { integer, option, optional, whole } from '../../../src/command/parameters.ts';
import { MinimalEvaluator } from '../../../src/input/algebraic/minimal.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import { liouvilleBound } from '../../../src/math/algebraic/liouville.ts';
import { expandReal } from '../../../src/math/continued-fraction/certain.ts';
import { convergents } from '../../../src/math/continued-fraction/convergents.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { digitCount, factorial, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { degree, leading } from '../../../src/math/polynomial/dense.ts';
import { type Real, refine } from '../../../src/math/real/real.ts';
import { inOrder } from './conjugates.ts';
import { approximately, COEFFICIENTS_KEY } from './shared.ts';

const REACH = { degree: 24, digits: 100 };
const CONVERGENTS = 10;
const PARTIAL_SUMS = 4n;

/** 1/x rounded down to three figures, so that the inequality stays true. */
function lowerReciprocal(x: Rational): Rational {
  const scale = 10n ** BigInt(digitCount(x.floor()) + 2);
  return Rational.of(x.inverse().mul(scale).floor(), scale);
}

function boundFor(x: Expr, budget: Budget): Answer {
  const number = new MinimalEvaluator(budget, REACH).value(x);
  const { minimal, isReal, at } = number;
  const n = degree(minimal);
  if (!isReal || n === 1)
    throw new InputError(
      `Liouville’s bound is for real irrational numbers, and that is ${isReal ? 'a fraction' : 'not real'}.`,
    );
  const { conjugates, forFractions, forPolynomials } = liouvilleBound(number, budget);
  const [c, forValues] = [forFractions, forPolynomials].map(lowerReciprocal);
  const real: Real = (bits, time) => at(bits, time).re;
  const { terms } = expandReal(real, CONVERGENTS, budget);
  budget.check();
  const rows = [...convergents(terms)].map(({ p, q }) => {
    const scaled: Real = (bits, time) =>
      real(bits, time)
        .mul(q)
        .sub(p)
        .abs()
        .mul(q ** BigInt(n - 1));
    return { p, q, scaled };
  });
  const steps = (): Step[] => [
    [
      say`The minimal polynomial is ${math`f(x) = ${polynomial(minimal)}`}. Its other roots ${math`α_j`} are about`,
      table(
        [],
        inOrder(conjugates).map((z) => [approximately(z)]),
      ),
    ],
    [
      say`No fraction is a root, so ${math`q^${n}*f(p/q)`} is a whole number other than 0, and ${math`|f(p/q)| ≥ 1/q^${n}`}.`,
    ],
    [
      say`If ${math`|α - p/q| ≤ 1`}, then ${math`|α_j - p/q| ≤ 1 + |α - α_j|`}. So ${math`|f(p/q)| ≤ M*|α - p/q|`}, where M is ${leading(minimal) === 1n ? '' : say`${leading(minimal)} times `}the product of the ${math`1 + |α - α_j|`}. Rounded down, ${math`1/M`} is ${figures(c, 3)}. That is at most 1, so the bound holds for fractions further away as well.`,
    ],
    [
      'The convergents come closest, and even they keep to the bound:',
      table(
        [math`p/q`, math`q^${n}*|α - p/q| ≈`],
        rows.map(({ p, q, scaled }) => [fraction(p, q), figures(scaled, 3, budget)]),
      ),
    ],
  ];
  return {
    question: say`Liouville’s bound for ${math`α = ${expression(x)}`}`,
    result: [
      say`${math`|α - p/q| ≥ c/q^${n}`} for every fraction p/q, with ${math`c = ${figures(c, 3)}`}.`,
      say`An integer polynomial P of degree k with coefficients of size at most H has ${math`P(α) = 0`} or ${math`|P(α)| ≥ C^k/${raised(math`H`, n - 1)}`}, with ${math`C = ${figures(forValues, 3)}`}.`,
    ],
    check: check(
      say`the first ${rows.length} convergents keep to the bound`,
      rows.every(({ scaled }) => refine(scaled, (ball) => ball.sub(c).sign(), budget) > 0),
    ),
    steps,
    value: { coefficients: minimal.toReversed(), c, polynomialConstant: forValues },
  };
}

function liouvilleNumber(b: bigint): Answer {
  const partial = (n: bigint): Rational =>
    range(0n, n).reduce((total, k) => total.add(Rational.of(1n, b ** factorial(k))), Rational.ZERO);
  const sums = range(2n, PARTIAL_SUMS).map((n) => ({ n, sum: partial(n), next: factorial(n + 1n) }));
  // The terms past the next two come to less than the last of them.
  const errorBound = (n: bigint): Rational =>
    partial(n + 2n)
      .sub(partial(n))
      .add(Rational.of(1n, b ** factorial(n + 2n)));
  return {
    question: say`Liouville’s number ${math`L = 1/${b}^{0!} + 1/${b}^{1!} + 1/${b}^{2!} + ⋯`}`,
    result: [
      say`L is transcendental: its partial sums ${math`p/q`}, with ${math`q = ${b}^{n!}`}, come within ${math`1/q^n`} of it.`,
      table(
        ['n', 'partial sum', 'error below'],
        sums.map(({ n, sum, next }) => [n, sum, math`2/${b}^${next}`]),
      ),
    ],
    check: check(
      say`adding further terms, each error is below ${math`1/q^n`}`,
      sums.every(
        ({ n }) =>
          errorBound(n)
            .mul(b ** (n * factorial(n)))
            .compare(1n) < 0,
      ),
    ),
    steps: () => [
      [say`The terms up to ${math`1/${b}^{n!}`} have the common denominator ${math`q = ${b}^{n!}`}.`],
      [
        say`The next term is ${math`1/q^{n+1}`}, and each later one is less than half of the one before. So the error is below ${math`2/q^{n+1} ≤ 1/q^n`}, and it is not 0.`,
      ],
      [
        say`A number of degree d keeps at least ${math`c/q^d`} away from every other fraction, for some ${math`c > 0`}. For large n the sums break that bound, whatever d is.`,
      ],
    ],
    value: { sums: sums.map(({ sum }) => sum) },
  };
}

export const liouville = defineCommand({
  name: 'liouville',
  summary: 'How far an algebraic number keeps from every fraction, or a number that comes too close',
  description: `Gives the constants of Liouville’s theorem, rounded down, for a real algebraic number of degree up to ${REACH.degree}. With base= instead, it builds Liouville’s transcendental number.`,
  parameters: {
    x: optional(whole('A real irrational number such as cbrt(2)', (text) => parseExpression(text))),
    base: option(integer('The base of Liouville’s number', { least: 2n, most: 100n })),
  },
  examples: [
    { ask: '/algebraic liouville cbrt(2)', about: 'a bound for every fraction' },
    { ask: '/algebraic liouville base=10', about: 'the first number proven transcendental' },
  ],
  valueKeys: {
    coefficients: COEFFICIENTS_KEY,
    c: 'a c with |x − p/q| ≥ c/qⁿ',
    polynomialConstant: 'a C with |P(x)| ≥ Cᵏ/Hⁿ⁻¹',
    sums: 'with `base`, the partial sums from n = 2',
  },
  run({ x, base }, { budget }) {
    if (x !== undefined && base === undefined) return boundFor(x, budget);
    if (x === undefined && base !== undefined) return liouvilleNumber(base);
    throw new InputError('Give either an algebraic number or base=.');
  },
});
