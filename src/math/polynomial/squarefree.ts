import { type Budget, UNLIMITED } from '../core/budget.ts';
import { derivative, divideExactly, type Polynomial, primitivePart } from './dense.ts';
import { polynomialGcd } from './integer-gcd.ts';

/** The primitive polynomial that has each root of f ≠ 0 once. */
export function squarefreePart(f: Polynomial, budget: Budget = UNLIMITED): Polynomial {
  const g = primitivePart(f, budget);
  return divideExactly(g, polynomialGcd(g, derivative(g), budget), budget) as Polynomial;
}
