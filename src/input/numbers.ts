import type { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { remembered } from '../math/real/real.ts';
import { type Evaluated, evaluate } from './evaluate.ts';
import type { Expr } from './expr.ts';
import { excerpt, InputError, quoted } from './input-error.ts';
import { parseExpression } from './parse.ts';

/** A value together with how it was written, so that an answer can repeat the question. */
export interface Typed<T> {
  readonly value: T;
  readonly expr: Expr;
}

export interface RealNumber extends Evaluated {
  readonly expr: Expr;
}

/** `name` is what an error calls the value. */
export function readTypedInteger(text: string, name: string, budget: Budget): Typed<bigint> {
  const expr = parseExpression(text, { integers: true });
  const { exact } = evaluate(expr, budget);
  if (exact instanceof Rational && exact.isInteger()) return { value: exact.num, expr };
  const shown = exact === undefined ? undefined : excerpt(exact);
  const because = shown === undefined || shown === text ? 'is not one' : `is ${shown}`;
  throw new InputError(`${name} must be a whole number, and ${quoted(text)} ${because}.`);
}

export const readInteger = (text: string, name: string, budget: Budget): bigint =>
  readTypedInteger(text, name, budget).value;

export function readRational(text: string, name: string, budget: Budget): Rational {
  const { exact } = evaluate(parseExpression(text), budget);
  if (exact instanceof Rational) return exact;
  throw new InputError(`${name} must be a fraction or a decimal, and ${quoted(text)} is not one.`);
}

export function readReal(text: string, budget: Budget): RealNumber {
  const expr = parseExpression(text);
  const { exact, real } = evaluate(expr, budget);
  return { expr, exact, real: remembered(real) };
}
