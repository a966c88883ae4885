import type { Budget } from '../core/budget.ts';
import { multiply, type Polynomial, subtract } from './dense.ts';
import { PolynomialsMod } from './modular.ts';

/** Lifts f ≡ g·h from p to p^exponent, for monic f, g and h, doubling the digits of the factors and of s·g + t·h = 1. */
function liftPair(
  f: Polynomial,
  first: Polynomial,
  second: Polynomial,
  p: bigint,
  exponent: number,
  budget: Budget,
): Polynomial[] {
  let [g, h] = [first, second];
  let { s, t } = new PolynomialsMod(p, budget).extendedGcd(g, h);
  const exponents: number[] = [];
  for (let k = exponent; k > 1; k = Math.ceil(k / 2)) exponents.unshift(k);
  for (const k of exponents) {
    const ring = new PolynomialsMod(p ** BigInt(k), budget);
    const corrected = (old: Polynomial, error: Polynomial, by: Polynomial, modulus: Polynomial): Polynomial =>
      ring.add(old, ring.remainder(multiply(error, by, budget), modulus));
    const error = ring.subtract(f, multiply(g, h, budget));
    [g, h] = [corrected(g, error, t, g), corrected(h, error, s, h)];
    if (k === exponent) break;
    const shortfall = ring.subtract(subtract([1n], multiply(s, g, budget)), multiply(t, h, budget));
    [s, t] = [corrected(s, shortfall, s, h), corrected(t, shortfall, t, g)];
  }
  return [g, h];
}

/** Hensel's lifting of the coprime monic factors modulo p of a monic f to its factors modulo p^exponent. */
export function liftFactors(
  f: Polynomial,
  factors: readonly Polynomial[],
  p: bigint,
  exponent: number,
  budget: Budget,
): Polynomial[] {
  if (factors.length === 1) return [f];
  const field = new PolynomialsMod(p, budget);
  const halves = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)];
  const [g, h] = halves.map((half) => half.reduce((all, one) => field.multiply(all, one)));
  return liftPair(f, g, h, p, exponent, budget).flatMap((part, i) => liftFactors(part, halves[i], p, exponent, budget));
}
