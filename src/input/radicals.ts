import type { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { evaluate } from './evaluate.ts';
import { dividesByZero } from './exact-operations.ts';
import { childrenOf, type Expr } from './expr.ts';
import { InputError } from './input-error.ts';

const whole = (n: bigint): Expr => ({ kind: 'number', value: Rational.of(n) });
const squareRoot = (operand: Expr): Expr => ({ kind: 'call', name: 'sqrt', args: [operand] });

export const IMAGINARY_UNIT: Expr = squareRoot({ kind: 'negate', operand: whole(1n) });

export const GOLDEN_RATIO: Expr = {
  kind: 'divide',
  left: { kind: 'add', left: whole(1n), right: squareRoot(whole(5n)) },
  right: whole(2n),
};

/** The same text for expressions that are written alike. */
export function keyOf(expr: Expr): string {
  if (expr.kind === 'number') return `${expr.value}`;
  return `${'name' in expr ? expr.name : expr.kind}(${childrenOf(expr).map(keyOf).join()})`;
}

/** A power or a root as base^exponent. Undefined for any other expression. @throws InputError unless the exponent is a fraction */
export function asRadical(expr: Expr, budget: Budget): { base: Expr; exponent: Rational } | undefined {
  const isRoot = expr.kind === 'call' && (expr.name === 'sqrt' || expr.name === 'root');
  if (!isRoot && expr.kind !== 'power') return undefined;
  const [base, second = whole(2n)] = childrenOf(expr);
  const { exact } = evaluate(second, budget);
  if (!(exact instanceof Rational)) throw new InputError('An exponent there must be a whole number or a fraction.');
  if (isRoot && exact.isZero()) throw dividesByZero();
  return { base, exponent: isRoot ? exact.inverse() : exact };
}
