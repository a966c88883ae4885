import type { Matrix } from '../../math/approximation/equivalence.ts';
import type { Budget } from '../../math/core/budget.ts';
import { abs } from '../../math/core/integer.ts';
import type { Rational } from '../../math/core/rational.ts';
import { Multivariate } from '../../math/polynomial/multivariate.ts';
import type { Expr } from '../expr.ts';
import { keyOf, literal, RadicalEvaluator, rootSign } from '../radicals.ts';
import { OutOfReach } from './limits.ts';
import { recognise } from './recognise.ts';

const MOST_PRODUCTS = 2000;
const MOST_EXPONENT = 20n;

type Quotient = readonly [top: Multivariate, bottom: Multivariate];

const ONE = (): Multivariate => Multivariate.constant(1n);

/** Treats each root, constant and function value as an unknown, so that what comes to 0 is 0 whatever they are. */
class FormalEvaluator extends RadicalEvaluator<Quotient> {
  private readonly names = new Map<string, string>();

  private times(f: Multivariate, g: Multivariate): Multivariate {
    if (f.size * g.size > MOST_PRODUCTS) throw new OutOfReach('That has too many terms.');
    return f.mul(g, this.budget);
  }

  protected constant(x: Rational): Quotient {
    return [Multivariate.constant(x), ONE()];
  }

  protected sum([a, b]: Quotient, [c, d]: Quotient): Quotient {
    return [this.times(a, d).add(this.times(b, c), this.budget), this.times(b, d)];
  }

  protected product([a, b]: Quotient, [c, d]: Quotient): Quotient {
    return [this.times(a, c), this.times(b, d)];
  }

  protected power([a, b]: Quotient, exponent: bigint, base: Expr): Quotient {
    if (abs(exponent) > MOST_EXPONENT) return this.other({ kind: 'power', left: base, right: literal(exponent) });
    return Array<Quotient>(Number(abs(exponent)))
      .fill(exponent < 0n ? [b, a] : [a, b])
      .reduce((all, one) => this.product(all, one));
  }

  protected root(base: Expr, index: bigint): Quotient {
    return this.other(rootSign(base, index));
  }

  protected other(expr: Expr): Quotient {
    const name = this.names.get(keyOf(expr)) ?? `t${this.names.size}`;
    this.names.set(keyOf(expr), name);
    return [Multivariate.variable(name), ONE()];
  }
}

/** Whether x·(cy + d) = ay + b can be proven, by multiplying out or as an equation between algebraic numbers. */
export function provesMap([a, b, c, d]: Matrix, x: Expr, y: Expr, budget: Budget): boolean {
  const linear = (times: bigint, plus: bigint): Expr => ({
    kind: 'add',
    left: { kind: 'multiply', left: literal(times), right: y },
    right: literal(plus),
  });
  const difference: Expr = {
    kind: 'subtract',
    left: x,
    right: { kind: 'divide', left: linear(a, b), right: linear(c, d) },
  };
  try {
    if (new FormalEvaluator(budget).value(difference)[0].size === 0) return true;
  } catch (error) {
    if (!(error instanceof OutOfReach)) throw error;
  }
  return recognise(difference, budget)?.minimal[0] === 0n;
}
