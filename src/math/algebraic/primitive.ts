import { type Budget, UNLIMITED } from '../core/budget.ts';
import { binomial, range } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { composedProduct, composedSum } from '../polynomial/composed.ts';
import { degree, derivative, divideExactly, type Polynomial } from '../polynomial/dense.ts';
import { PolynomialsOver, rationals } from '../polynomial/over-field.ts';
import { squarefreePart } from '../polynomial/squarefree.ts';
import { ComplexBall } from '../real/complex.ts';
import { type Element, NumberField } from './field.ts';
import { type Algebraic, identify, productOf, sumOf } from './number.ts';

export interface PrimitiveElement {
  /** θ = α + c·β, for the least c ≥ 1 at which no other pair of conjugates has the same sum. */
  readonly c: bigint;
  readonly theta: Algebraic;
  /** As polynomials in θ. */
  readonly alpha: Element;
  readonly beta: Element;
}

/** Σ β·h(x)/(x − α − cβ) over all roots α of f and β of g, where h has all those sums as roots. */
function weightedQuotients(f: Polynomial, g: Polynomial, c: bigint, h: Polynomial, budget: Budget): Rational[] {
  const over = new PolynomialsOver(rationals(budget));
  const n = degree(h);
  const [s, t] = [f, g].map((one) => over.powerSums(over.monic(over.of(one)), n + 1));
  const moments = range(0n, BigInt(n - 1)).map((k) =>
    range(0n, k).reduce(
      (total, j) =>
        total.add(s[Number(k - j)].mul(t[Number(j) + 1], budget).mul(binomial(k, j) * c ** j, budget), budget),
      Rational.ZERO,
    ),
  );
  return over.multiply(over.of(h), moments.reverse()).slice(n);
}

/**
 * One number θ with Q(θ) = Q(α, β). At a simple root θ of h, only one of the weighted quotients is not 0, and it is
 * β·h′(θ). That takes one inversion, where the gcd of g(x) and f(θ − cx) takes many.
 */
export function primitiveElement(alpha: Algebraic, beta: Algebraic, budget: Budget = UNLIMITED): PrimitiveElement {
  for (let c = 1n; ; c++) {
    const h = composedSum(alpha.minimal, composedProduct(beta.minimal, [-c, 1n], budget), budget);
    const multiple = productOf((bits) => ComplexBall.of(c, bits), beta.at);
    const theta = identify(squarefreePart(h, budget), sumOf(alpha.at, multiple), budget).number;
    if (divideExactly(derivative(h), theta.minimal, budget) !== undefined) continue;
    const field = NumberField.generatedBy(theta.minimal, budget);
    const atTheta = (f: readonly (Rational | bigint)[]): Element =>
      f.reduceRight<Element>((value, one) => field.add(field.multiply(value, field.generator), field.of(one)), []);
    const weighted = atTheta(weightedQuotients(alpha.minimal, beta.minimal, c, h, budget));
    const second = field.multiply(weighted, field.invert(atTheta(derivative(h))));
    return { c, theta, alpha: field.add(field.generator, field.multiply(field.of(-c), second)), beta: second };
  }
}
