import type { Answer } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { symbols } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import type { Expr } from '../../../src/input/expr.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { isHuge, magnitude } from '../../../src/input/magnitude.ts';
import { Residues } from '../../../src/input/residues.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { abs, log2 } from '../../../src/math/core/integer.ts';
import type { Modulus } from '../shared/modulus.ts';
import { residueOf } from './modular.ts';

/** The residue of the absolute value modulo 10^count, with its leading zeros. */
export function lastDigitsOf(
  expr: Expr,
  count: number,
  modulus: Modulus,
  route: 'euler' | 'squaring',
  budget: Budget,
): Answer {
  const residues = new Residues(budget);
  const size = magnitude(expr, (divisor, part) => residues.of(part, divisor) === 0n, budget);
  if (!isHuge(size) && size?.isInteger() !== true) throw new InputError('Only a whole number has last digits.');
  const negative = isHuge(size) ? size.sign < 0n : size.num < 0n;
  const answer = residueOf(negative ? { kind: 'negate', operand: expr } : expr, modulus, route, budget);
  const { result } = answer.value;
  if (typeof result !== 'bigint') return answer;
  const short = isHuge(size) ? size.bits < log2(modulus.value) : abs(size.num) < modulus.value;
  if (short && isHuge(size))
    throw new InputError('That may have fewer digits than are asked for. Ask for the number itself.');
  const digits = `${result}`.padStart(short ? 1 : count, '0');
  return {
    ...answer,
    question: say`The last ${count === 1 ? 'digit' : say`${count} digits`} of ${expression(expr)}`,
    result: [symbols(digits), ...(digits.length < count ? ['That is the whole number.'] : [])],
    steps: () => [[say`The last digits are the remainder modulo ${modulus.value}.`], ...(answer.steps?.() ?? [])],
    value: { result, digits },
  };
}
