import { type Budget, UNLIMITED } from '../core/budget.ts';
import { degree, leading, type Polynomial, primitivePart } from './dense.ts';
import { PolynomialsOver, rationals } from './over-field.ts';

/** The power sums of the roots of f times its leading coefficient. They are whole numbers, which saves every gcd. */
function wholePowerSums(f: Polynomial, count: number, budget: Budget): bigint[] {
  const over = new PolynomialsOver(rationals(budget));
  const monic = f.map((c, i) => (c * leading(f) ** BigInt(degree(f) - i)) / leading(f));
  return over.powerSums(over.of(monic), count).map(({ num }) => num);
}

/** `combine` gives the k-th power sum of the new roots times both leading coefficients. */
function composed(
  f: Polynomial,
  g: Polynomial,
  combine: (s: bigint[], t: bigint[], k: number) => bigint,
  budget: Budget,
): Polynomial {
  const over = new PolynomialsOver(rationals(budget));
  const [s, t] = [f, g].map((one) => wholePowerSums(one, degree(f) * degree(g) + 1, budget));
  const sums = s.map((_, k) => combine(s, t, k));
  const scale = leading(f) * leading(g);
  return primitivePart(
    over.fromPowerSums(over.of(sums)).map(({ num }, i) => num * scale ** BigInt(i)),
    budget,
  );
}

/** The primitive polynomial whose roots are all the sums of a root of f and a root of g: a resultant. */
export function composedSum(f: Polynomial, g: Polynomial, budget: Budget = UNLIMITED): Polynomial {
  const binomialSum = (s: bigint[], t: bigint[], k: number): bigint => {
    budget.check();
    let [total, weight] = [0n, leading(f) ** BigInt(k)];
    for (let j = 0; j <= k; j++) {
      total += weight * s[j] * t[k - j];
      weight = (weight * leading(g) * BigInt(k - j)) / (leading(f) * BigInt(j + 1));
    }
    return total;
  };
  return composed(f, g, binomialSum, budget);
}

/** The same for all the products. */
export const composedProduct = (f: Polynomial, g: Polynomial, budget: Budget = UNLIMITED): Polynomial =>
  composed(f, g, (s, t, k) => s[k] * t[k], budget);
