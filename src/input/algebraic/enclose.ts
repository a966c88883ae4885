import { productOf, sumOf } from '../../math/algebraic/number.ts';
import type { Budget } from '../../math/core/budget.ts';
import type { Rational } from '../../math/core/rational.ts';
import { type Complex, ComplexBall } from '../../math/real/complex.ts';
import type { Expr } from '../expr.ts';
import { keyOf, RadicalEvaluator } from '../radicals.ts';
import { notRadical } from './limits.ts';

/** Evaluates a simplified form in intervals alone, as a check on it. Its roots are of fractions, or among those known. */
export class Encloser extends RadicalEvaluator<Complex> {
  private readonly known: ReadonlyMap<string, Complex>;

  /** `known` is by {@link keyOf}. */
  constructor(known: ReadonlyMap<string, Complex>, budget: Budget) {
    super(budget);
    this.known = known;
  }

  override value(expr: Expr): Complex {
    return (['name', 'call', 'power'].includes(expr.kind) && this.known.get(keyOf(expr))) || super.value(expr);
  }

  protected constant(x: Rational): Complex {
    return (bits) => ComplexBall.of(x, bits);
  }

  protected sum = sumOf;
  protected product = productOf;

  protected power(x: Complex, exponent: bigint): Complex {
    return (bits, budget) => x(bits, budget).pow(exponent);
  }

  protected root(base: Expr, index: bigint): Complex {
    const x = this.value(base);
    return (bits, budget) => x(bits, budget).root(Number(index), budget);
  }

  protected other(): never {
    throw notRadical();
  }
}
