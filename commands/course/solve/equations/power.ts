import { check } from '../../../../src/answer/answer.ts';
import { expression } from '../../../../src/answer/expression.ts';
import { math, power } from '../../../../src/answer/formula.ts';
import { say } from '../../../../src/answer/prose.ts';
import { evaluate } from '../../../../src/input/evaluate.ts';
import { exponentPolynomial } from '../../../../src/input/exponential.ts';
import type { Expr } from '../../../../src/input/expr.ts';
import { hasUnknown } from '../../../../src/input/fraction.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs, log2, range, valuation } from '../../../../src/math/core/integer.ts';
import { Rational } from '../../../../src/math/core/rational.ts';
import { integerRoots } from '../../../../src/math/diophantine/path.ts';
import { subtract, evaluate as valueAt } from '../../../../src/math/polynomial/dense.ts';
import type { Problem } from '../problem.ts';
import type { Solved } from './solved.ts';

function constant(expr: Expr, budget: Budget): Rational | undefined {
  const exact = hasUnknown(expr) ? undefined : evaluate(expr, budget).exact;
  return exact instanceof Rational ? exact : undefined;
}

/** g^f(x) = n for a whole g with |g| ≥ 2, if the problem is that. */
export function solveSinglePower({ statements, names }: Problem, budget: Budget): Solved | undefined {
  const [{ left, right, modulus }] = statements;
  const [raised, other] = hasUnknown(left) ? [left, right] : [right, left];
  if (statements.length > 1 || names.length > 1 || modulus !== undefined || raised.kind !== 'power') return undefined;
  const [g, n] = [constant(raised.left, budget), constant(other, budget)];
  if (g === undefined || n === undefined || !g.isInteger() || abs(g.num) < 2n) return undefined;
  const f = exponentPolynomial(raised.right, budget);
  if (f.length < 2) return undefined;
  const kind = 'This asks for an exponent.';
  const k = n.isZero() ? 0n : BigInt(valuation(n.num, abs(g.num)) - valuation(n.den, abs(g.num)));
  const nearest = n.isZero() ? 0n : BigInt(Math.round((log2(n.num) - log2(n.den)) / log2(g.num)));
  if (!g.pow(k).equals(n))
    return {
      kind,
      remark: say`${n} is no power of ${g}.`,
      check: check(
        say`the powers of ${g} that are nearest in size all miss it`,
        range(nearest - 1n, nearest + 1n).every((e) => !g.pow(e).equals(n)),
      ),
      steps: () => [[say`Dividing or multiplying ${n} by ${g} never leads to 1.`]],
    };
  const exponents = math`${expression(raised.right)} = ${k}`;
  return {
    kind,
    points: integerRoots(subtract(f, [k]), budget).map((x) => [x]),
    remark: say`It needs ${exponents}, which has no whole solution.`,
    holds(x) {
      const e = valueAt(f, x);
      return abs(e - nearest) <= 1n && g.pow(e).equals(n);
    },
    steps: () => [[say`${math`${n} = ${power(g, k)}`}, and the powers of ${g} all differ. So solve ${exponents}.`]],
  };
}
