import { type Budget, UNLIMITED } from '../core/budget.ts';
import { Rational } from '../core/rational.ts';
import { type Monomial, Multivariate } from '../polynomial/multivariate.ts';

/** Two neighbouring variables whose exchange changes f, with a term that shows it. Those exchanges generate all others. */
export function asymmetry(f: Multivariate): { names: [string, string]; term: Monomial; image: Monomial } | undefined {
  const [names, terms] = [f.variables(), f.monomials()];
  for (const [i, second] of names.slice(1).entries()) {
    const first = names[i];
    for (const term of terms) {
      const powers = { ...term.powers, [first]: term.powers[second] ?? 0, [second]: term.powers[first] ?? 0 };
      const image = { powers, coefficient: f.coefficient(powers) };
      if (!image.coefficient.equals(term.coefficient)) return { names: [first, second], term, image };
    }
  }
  return undefined;
}

/** σ₁, …, σₙ in these variables. */
export function elementaryPolynomials(names: readonly string[]): Multivariate[] {
  const zero = Multivariate.constant(0n);
  const withName = (known: Multivariate[], name: string): Multivariate[] =>
    [...known, zero].map((sigma, k) => (k === 0 ? sigma : sigma.add(known[k - 1].mul(Multivariate.variable(name)))));
  return names.reduce(withName, [Multivariate.constant(1n)]).slice(1);
}

/** A highest term, and the exponents of the product of σ's that has the same one. */
export interface SymmetricStep {
  readonly leading: Monomial;
  readonly exponents: readonly number[];
}

/** Gauss's rewriting of a symmetric f in the elementary polynomials. The result is the sum of the steps' products. */
export function rewriteSymmetric(f: Multivariate, budget: Budget = UNLIMITED): SymmetricStep[] {
  const names = f.variables();
  const sigmas = elementaryPolynomials(names);
  const products = new Map<string, Multivariate>();
  const productOf = (exponents: readonly number[]): Multivariate => {
    const k = exponents.findIndex((exponent) => exponent > 0);
    if (k < 0) return Multivariate.constant(Rational.ONE);
    const product =
      products.get(exponents.join()) ?? productOf(exponents.with(k, exponents[k] - 1)).mul(sigmas[k], budget);
    products.set(exponents.join(), product);
    return product;
  };
  const steps: SymmetricStep[] = [];
  for (let rest = f; rest.size > 0; ) {
    const [leading] = rest.monomials();
    const exponents = names.map((name, i) => (leading.powers[name] ?? 0) - (leading.powers[names[i + 1]] ?? 0));
    if (exponents.some((exponent) => exponent < 0))
      throw new RangeError('rewriteSymmetric needs a symmetric polynomial');
    steps.push({ leading, exponents });
    rest = rest.add(productOf(exponents).scale(leading.coefficient.neg(), budget), budget);
  }
  return steps;
}
