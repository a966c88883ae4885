import { type Answer, check } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math } from '../../../src/answer/formula.ts';
import { productOfPowers } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { readTypedInteger } from '../../../src/input/numbers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd, lcm } from '../../../src/math/core/gcd.ts';
import { valuation } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { coprimeParts } from '../../../src/math/factor/refine.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { firstRows } from '../../shared/rows.ts';

const MOST_PRODUCTS = 10;

function factorsIn(expr: Expr, budget: Budget): bigint[] {
  if (expr.kind === 'multiply') return [...factorsIn(expr.left, budget), ...factorsIn(expr.right, budget)];
  const { exact } = evaluate(expr, budget);
  if (exact instanceof Rational && exact.isInteger() && exact.num > 0n) return [exact.num];
  throw new InputError('Each factor of a splitting must be a positive whole number.', '/gcd 2419*2491 = 2173*2773');
}

/** Products, broken into coprime parts by the gcds of their factors. With `equal` they are said to be one number. */
export function refineProducts(texts: readonly string[], equal: boolean, budget: Budget): Answer {
  if (texts.length > MOST_PRODUCTS) throw new InputError(`At most ${MOST_PRODUCTS} products can be refined.`);
  const typed = texts.map((text) => readTypedInteger(text, 'Each product', budget));
  const values = [...new Set(typed.map(({ value }) => checkBounds(value, 'Each product', { mostDigits: 5000 })))];
  if (equal && values.length > 1)
    throw new InputError(
      'Those products are not equal. To refine different numbers, part them by commas and add method=refine.',
    );
  const { parts, refinements } = coprimeParts(
    typed.flatMap(({ expr }) => factorsIn(expr, budget)),
    budget,
  );
  const powers = values.map((n) =>
    parts.map((prime) => ({ prime, exponent: valuation(n, prime) })).filter(({ exponent }) => exponent > 0),
  );
  const allPrime = parts.every((part) => part < 1n << 64n && isProbablePrime(part));
  return {
    question: say`Refine ${listOf(typed.map(({ expr }) => expression(expr)))} by gcds`,
    result: [
      ...values.map((n, i) => math`${n} = ${productOfPowers(powers[i])}`),
      allPrime ? 'Every part is prime.' : 'The parts are coprime in pairs, but need not be prime.',
    ],
    check: check(
      'the parts multiply back',
      values.every((n, i) => multiplyOut(powers[i]) === n),
    ),
    steps: () =>
      refinements.length === 0
        ? [['Any two factors are equal or coprime already.']]
        : [
            [
              'Where two factors have a gcd above 1, it splits both. Repeat until none do.',
              ...firstRows(['a', 'b', 'gcd', 'a/gcd', 'b/gcd'], refinements, ([a, b, g]) => [a, b, g, a / g, b / g]),
            ],
          ],
    value: {
      gcd: values.reduce((all, n) => gcd(all, n, budget)),
      lcm: values.reduce((all, n) => lcm(all, n, budget)),
      parts,
    },
  };
}
