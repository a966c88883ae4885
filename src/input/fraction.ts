import type { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { evaluate } from './evaluate.ts';
import { type Expr, numberExpr } from './expr.ts';
import { unknownsIn } from './polynomial.ts';

/** An expression over one denominator. Without `bottom` it has no unknown in any denominator. */
export interface Fraction {
  readonly top: Expr;
  readonly bottom?: Expr;
}

export const hasUnknown = (expr: Expr): boolean => unknownsIn(expr).length > 0;

const times = (left: Expr, right: Expr | undefined): Expr => (right ? { kind: 'multiply', left, right } : left);
const timesIfAny = (left: Expr | undefined, right: Expr | undefined): Expr | undefined =>
  left ? times(left, right) : right;

/** Clears the unknowns out of the denominators. Whatever is divided by is added to `divisors`. */
export function overOneDenominator(expr: Expr, budget: Budget, divisors: Expr[] = []): Fraction {
  if (expr.kind === 'number' || expr.kind === 'name' || expr.kind === 'call') return { top: expr };
  if (expr.kind === 'negate') {
    const { top, bottom } = overOneDenominator(expr.operand, budget, divisors);
    return { top: { kind: 'negate', operand: top }, bottom };
  }
  const left = overOneDenominator(expr.left, budget, divisors);
  if (expr.kind === 'power') {
    const exponent = hasUnknown(expr.left) && !hasUnknown(expr.right) ? evaluate(expr.right, budget).exact : undefined;
    if (!(exponent instanceof Rational)) return { top: expr };
    const raised = (base: Expr): Expr => ({ kind: 'power', left: base, right: numberExpr(exponent.abs()) });
    if (exponent.sign() >= 0) return { top: raised(left.top), bottom: left.bottom && raised(left.bottom) };
    divisors.push(left.top);
    return { top: raised(left.bottom ?? numberExpr(1n)), bottom: raised(left.top) };
  }
  if (expr.kind === 'divide' && !hasUnknown(expr.right)) return { ...left, top: { ...expr, left: left.top } };
  const right = overOneDenominator(expr.right, budget, divisors);
  if (expr.kind === 'divide') {
    divisors.push(right.top);
    return { top: times(left.top, right.bottom), bottom: times(right.top, left.bottom) };
  }
  const top: Expr =
    expr.kind === 'multiply'
      ? times(left.top, right.top)
      : { kind: expr.kind, left: times(left.top, right.bottom), right: times(right.top, left.bottom) };
  return { top, bottom: timesIfAny(left.bottom, right.bottom) };
}
