import type { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { evaluate } from './evaluate.ts';
import { dividesByZero } from './exact-operations.ts';
import { childrenOf, type Expr, namesIn } from './expr.ts';

export const literal = (x: Rational | bigint): Expr => ({ kind: 'number', value: Rational.from(x) });

export const rootSign = (base: Expr, index: bigint): Expr =>
  index === 2n
    ? { kind: 'call', name: 'sqrt', args: [base] }
    : { kind: 'call', name: 'root', args: [base, literal(index)] };

const CONSTANTS: ReadonlyMap<string, Expr> = new Map([
  ['i', rootSign({ kind: 'negate', operand: literal(1n) }, 2n)],
  [
    'phi',
    { kind: 'divide', left: { kind: 'add', left: literal(1n), right: rootSign(literal(5n), 2n) }, right: literal(2n) },
  ],
]);

/** The same text for expressions that are written alike. */
export function keyOf(expr: Expr): string {
  if (expr.kind === 'number') return `${expr.value}`;
  return `${'name' in expr ? expr.name : expr.kind}(${childrenOf(expr).map(keyOf).join()})`;
}

/** The value of an expression, if the real evaluator sees that it is a fraction. */
export function plainFraction(expr: Expr, budget: Budget): Rational | undefined {
  if (namesIn(expr).has('i')) return undefined;
  const { exact } = evaluate(expr, budget);
  return exact instanceof Rational ? exact : undefined;
}

/** Gives a value to an expression built from fractions, + − × ÷ and roots. Each operation is told what it computes. */
export abstract class RadicalEvaluator<T> {
  protected readonly budget: Budget;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  protected abstract constant(x: Rational): T;
  protected abstract sum(x: T, y: T, expr: Expr): T;
  protected abstract product(x: T, y: T, expr: Expr): T;
  /** The exponent is neither 0 nor 1. */
  protected abstract power(x: T, exponent: bigint, base: Expr): T;
  protected abstract root(base: Expr, index: bigint): T;
  /** A function or constant whose value is not seen to be a fraction, or a power with such an exponent. */
  protected abstract other(expr: Expr): T;

  /** @throws InputError */
  value(expr: Expr): T {
    this.budget.check();
    switch (expr.kind) {
      case 'number':
        return this.constant(expr.value);
      case 'negate':
        return this.product(this.value(expr.operand), this.constant(Rational.of(-1n)), expr);
      case 'add':
        return this.sum(this.value(expr.left), this.value(expr.right), expr);
      case 'subtract':
        return this.sum(this.value(expr.left), this.value({ kind: 'negate', operand: expr.right }), expr);
      case 'multiply':
        return this.product(this.value(expr.left), this.value(expr.right), expr);
      case 'divide':
        return this.product(this.value(expr.left), this.power(this.value(expr.right), -1n, expr.right), expr);
      case 'name': {
        const meaning = CONSTANTS.get(expr.name);
        return meaning ? this.value(meaning) : this.other(expr);
      }
    }
    if (expr.kind !== 'call' || expr.name === 'sqrt' || expr.name === 'root') return this.radical(expr);
    const fraction = plainFraction(expr, this.budget);
    return fraction ? this.constant(fraction) : this.other(expr);
  }

  private radical(expr: Expr): T {
    const [base, second = literal(2n)] = childrenOf(expr);
    const written = plainFraction(second, this.budget);
    if (written === undefined) return this.other(expr);
    if (expr.kind === 'call' && written.isZero()) throw dividesByZero();
    const { num, den } = expr.kind === 'call' ? written.inverse() : written;
    const x = den === 1n ? this.value(base) : this.root(base, den);
    return num === 1n
      ? x
      : num === 0n
        ? this.constant(Rational.ONE)
        : this.power(x, num, den === 1n ? base : rootSign(base, den));
  }
}
