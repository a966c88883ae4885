import type { Budget } from '../math/core/budget.ts';
import { bitLength, signedMod } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import { collect, type Sparse, type SparseTerm, sparseDegree } from '../math/polynomial/sparse.ts';
import { evaluate } from './evaluate.ts';
import { type Expr, numberExpr } from './expr.ts';
import { hasUnknown } from './fraction.ts';
import { InputError } from './input-error.ts';
import { Residues } from './residues.ts';

const MOST_TERMS = 5001;
const MOST_PRODUCTS = 1_500_000;
const MOST_DEGREE = 10n ** 5000n;

const tooManyTerms = (): InputError =>
  new InputError('Multiplied out, that has too many terms: the limit is 5,000, and about 1,200 in each factor.');

/** The exponent of a power whose base has an unknown. */
export function wholeExponent(expr: Expr, budget: Budget): bigint {
  if (hasUnknown(expr)) throw new InputError('A polynomial cannot have an unknown in an exponent.');
  const { exact } = evaluate(expr, budget);
  if (exact instanceof Rational && exact.isInteger()) return exact.num;
  throw new InputError('The power of an unknown must be a whole number.');
}

/** An expression in one unknown as a polynomial modulo m, of any degree. Small coefficients keep their signs. */
export function polynomialModulo(whole: Expr, m: bigint, budget: Budget): Sparse {
  const residues = new Residues(budget);
  const constant = (coefficient: bigint): Sparse => collect([{ coefficient, exponent: 0n }], m);
  const multiply = (f: Sparse, g: Sparse): Sparse => {
    if (f.length * g.length > MOST_PRODUCTS) throw tooManyTerms();
    if (sparseDegree(f) + sparseDegree(g) > MOST_DEGREE) {
      throw new InputError('The degree there is above 10^5000, which is the limit.');
    }
    // Long coefficients and exponents are held only until they are added.
    if (f.length * g.length * bitLength(sparseDegree(f) + sparseDegree(g)) > 64 * MOST_PRODUCTS) throw tooManyTerms();
    function* products(): Generator<SparseTerm> {
      for (const a of f) {
        for (const b of g) {
          budget.check();
          yield { coefficient: a.coefficient * b.coefficient, exponent: a.exponent + b.exponent };
        }
      }
    }
    const product = collect(products(), m);
    if (product.length > MOST_TERMS) throw tooManyTerms();
    return product;
  };
  const expand = (expr: Expr): Sparse => {
    if (expr.kind === 'name' && hasUnknown(expr)) return collect([{ coefficient: 1n, exponent: 1n }], m);
    if (expr.kind === 'negate') return multiply(expand(expr.operand), constant(-1n));
    if (expr.kind === 'add' || expr.kind === 'subtract') {
      const right = expr.kind === 'add' ? expand(expr.right) : multiply(expand(expr.right), constant(-1n));
      return collect([...expand(expr.left), ...right], m);
    }
    if (!hasUnknown(expr)) return constant(residues.of(expr, m));
    if (expr.kind === 'multiply') return multiply(expand(expr.left), expand(expr.right));
    if (expr.kind === 'divide' && !hasUnknown(expr.right)) {
      return multiply(expand(expr.left), constant(signedMod(residues.of({ ...expr, left: numberExpr(1n) }, m), m)));
    }
    const exponent = expr.kind === 'power' ? wholeExponent(expr.right, budget) : -1n;
    if (expr.kind !== 'power' || exponent < 0n) {
      const place = expr.kind === 'call' ? 'inside a function' : 'in a denominator. Multiply through by it';
      throw new InputError(`Modulo a number, an unknown cannot stand ${place}.`);
    }
    const base = expand(expr.left);
    let power = constant(1n);
    for (const bit of exponent.toString(2)) {
      budget.check();
      power = multiply(power, power);
      if (bit === '1') power = multiply(power, base);
    }
    return power;
  };
  return expand(whole);
}
