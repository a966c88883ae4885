import { Rational } from '../math/core/rational.ts';

/** The functions that can be typed, with the fewest and the most arguments that each takes. */
export const FUNCTIONS = {
  sqrt: [1, 1],
  root: [2, 2],
  abs: [1, 1],
  floor: [1, 1],
  ceil: [1, 1],
  exp: [1, 1],
  log: [1, 2],
  sin: [1, 1],
  cos: [1, 1],
  tan: [1, 1],
  atan: [1, 1],
  factorial: [1, 1],
  doublefactorial: [1, 1],
  primorial: [1, 1],
  binomial: [2, 2],
  gcd: [2, 100],
  lcm: [2, 100],
  fibonacci: [1, 1],
  totient: [1, 1],
} as const;

export type FunctionName = keyof typeof FUNCTIONS;

export type Operator = 'add' | 'subtract' | 'multiply' | 'divide' | 'power';

/** A typed expression. Evaluators give it a meaning: exact, real, polynomial, modular or p-adic. */
export type Expr =
  /** `decimal` is how it was written, if with a point. */
  | { readonly kind: 'number'; readonly value: Rational; readonly decimal?: string }
  /** `pi`, `phi`, `gamma`, or a letter with perhaps an index: `e`, `i`, `x`, `t2`. */
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'negate'; readonly operand: Expr }
  | { readonly kind: Operator; readonly left: Expr; readonly right: Expr }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly args: readonly Expr[] };

export function childrenOf(expr: Expr): readonly Expr[] {
  if (expr.kind === 'number' || expr.kind === 'name') return [];
  return expr.kind === 'negate' ? [expr.operand] : expr.kind === 'call' ? expr.args : [expr.left, expr.right];
}

/** The constants and variables in an expression. */
export function namesIn(expr: Expr): Set<string> {
  const names = new Set<string>();
  const pending = [expr];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.kind === 'name') names.add(next.name);
    pending.push(...childrenOf(next));
  }
  return names;
}

export const numberExpr = (value: Rational | bigint): Expr => ({ kind: 'number', value: Rational.from(value) });

/** The expression with numbers in place of the given names. */
export function substituted(expr: Expr, values: Readonly<Record<string, bigint>>): Expr {
  if (expr.kind === 'number') return expr;
  if (expr.kind === 'name') {
    if (!Object.hasOwn(values, expr.name)) return expr;
    const value = values[expr.name];
    return value < 0n ? { kind: 'negate', operand: numberExpr(-value) } : numberExpr(value);
  }
  if (expr.kind === 'negate') return { ...expr, operand: substituted(expr.operand, values) };
  if (expr.kind === 'call') return { ...expr, args: expr.args.map((arg) => substituted(arg, values)) };
  return { kind: expr.kind, left: substituted(expr.left, values), right: substituted(expr.right, values) };
}
