import { evaluate } from '../../../../src/input/evaluate.ts';
import type { Expr } from '../../../../src/input/expr.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { abs, compare, valuation } from '../../../../src/math/core/integer.ts';
import { Rational } from '../../../../src/math/core/rational.ts';
import { primeFactors } from '../../../../src/math/factor/factor.ts';
import type { PrimePower } from '../../../../src/math/factor/factorization.ts';
import type { Modulus } from '../../shared/modulus.ts';

const basesOf = (expr: Expr): Expr[] =>
  expr.kind === 'multiply'
    ? [...basesOf(expr.left), ...basesOf(expr.right)]
    : expr.kind === 'power'
      ? basesOf(expr.left)
      : [expr];

/** A modulus that was typed as a product is factored one factor at a time, so p·q needs no search. */
export function factorsAsTyped({ value, expr }: Modulus, budget: Budget): readonly PrimePower[] {
  const bases = basesOf(expr).map((base) => evaluate(base, budget).exact);
  const parts = bases.flatMap((base) =>
    base instanceof Rational && base.isInteger() && !base.isZero() && value % base.num === 0n ? abs(base.num) : [],
  );
  if (parts.length < bases.length) return primeFactors(value, budget);
  const primes = new Set(parts.flatMap((part) => primeFactors(part, budget).map(({ prime }) => prime)));
  return [...primes].sort(compare).map((prime) => ({ prime, exponent: valuation(value, prime) }));
}
