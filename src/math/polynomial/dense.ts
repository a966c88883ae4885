import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { Rational } from '../core/rational.ts';
import { convolve } from './convolve.ts';
import { Multivariate } from './multivariate.ts';

/** Integer coefficients, the constant first and the last one never 0. The zero polynomial is []. */
export type Polynomial = readonly bigint[];

export const X: Polynomial = [0n, 1n];

/** Drops leading zeros. */
export function trim(coefficients: readonly bigint[]): Polynomial {
  const length = coefficients.findLastIndex((c) => c !== 0n) + 1;
  return length === coefficients.length ? coefficients : coefficients.slice(0, length);
}

/** −1 for the zero polynomial. */
export const degree = (f: Polynomial): number => f.length - 1;

export const leading = (f: Polynomial): bigint => f.at(-1) ?? 0n;

export const equal = (f: Polynomial, g: Polynomial): boolean => f.length === g.length && f.every((c, i) => c === g[i]);

export const add = (f: Polynomial, g: Polynomial): Polynomial =>
  trim((f.length < g.length ? g : f).map((_, i) => (f[i] ?? 0n) + (g[i] ?? 0n)));

export const scale = (f: Polynomial, by: bigint): Polynomial => (by === 0n ? [] : f.map((c) => c * by));

export const subtract = (f: Polynomial, g: Polynomial): Polynomial => add(f, scale(g, -1n));

export const multiply = (f: Polynomial, g: Polynomial, budget: Budget = UNLIMITED): Polynomial =>
  convolve(f, g, budget);

export const derivative = (f: Polynomial): Polynomial => f.slice(1).map((c, i) => c * BigInt(i + 1));

export const evaluate = (f: Polynomial, x: bigint): bigint => f.reduceRight((value, c) => value * x + c, 0n);

/** f(g(x)). */
export const compose = (f: Polynomial, g: Polynomial, budget: Budget = UNLIMITED): Polynomial =>
  f.reduceRight<Polynomial>((value, c) => add(multiply(value, g, budget), [c]), []);

/** The gcd of the coefficients, never negative. */
export const content = (f: Polynomial, budget: Budget = UNLIMITED): bigint =>
  f.reduce((common, c) => (common === 1n ? 1n : gcd(common, c, budget)), 0n);

/** f divided by its content, with a positive leading coefficient. */
export function primitivePart(f: Polynomial, budget: Budget = UNLIMITED): Polynomial {
  const divisor = leading(f) < 0n ? -content(f, budget) : content(f, budget);
  return f.map((c) => c / divisor);
}

export interface Division {
  readonly quotient: Polynomial;
  readonly remainder: Polynomial;
}

/** Long division by g ≠ 0, or undefined as soon as a coefficient of the quotient is not whole. */
function divideWhole(f: Polynomial, g: Polynomial, budget: Budget): Division | undefined {
  if (g.length === 0) throw new RangeError('division by the zero polynomial');
  const rest = [...f];
  const quotient = Array<bigint>(Math.max(0, f.length - degree(g))).fill(0n);
  for (let i = quotient.length - 1; i >= 0; i--) {
    budget.check();
    const top = rest[i + degree(g)];
    const q = top / leading(g);
    if (q * leading(g) !== top) return undefined;
    quotient[i] = q;
    if (q !== 0n) for (let j = 0; j < g.length; j++) rest[i + j] -= q * g[j];
  }
  return { quotient, remainder: trim(rest) };
}

/** f/g if g ≠ 0 divides f over the integers. */
export function divideExactly(f: Polynomial, g: Polynomial, budget: Budget = UNLIMITED): Polynomial | undefined {
  const division = divideWhole(f, g, budget);
  return division?.remainder.length === 0 ? division.quotient : undefined;
}

/** multiplier·f = quotient·g + remainder, where the multiplier is leading(g)^(deg f − deg g + 1). */
export function pseudoDivide(
  f: Polynomial,
  g: Polynomial,
  budget: Budget = UNLIMITED,
): Division & { readonly multiplier: bigint } {
  const multiplier = leading(g) ** BigInt(Math.max(0, f.length - degree(g)));
  return { multiplier, ...(divideWhole(scale(f, multiplier), g, budget) as Division) };
}

/** f = numerator/denominator, for f in at most one variable. The caller bounds the degree. */
export function fromMultivariate(
  f: Multivariate,
  budget: Budget = UNLIMITED,
): { numerator: Polynomial; denominator: bigint } {
  const [name, other] = f.variables();
  if (other !== undefined) throw new RangeError('fromMultivariate needs at most one variable');
  const denominator = f.denominator(budget);
  const numerator = Array<bigint>(f.degree() + 1).fill(0n);
  for (const { coefficient, powers } of f.monomials()) {
    numerator[powers[name] ?? 0] = coefficient.num * (denominator / coefficient.den);
  }
  return { numerator, denominator };
}

/** f/denominator in the named variable. */
export const toMultivariate = (f: Polynomial, name = 'x', denominator = 1n): Multivariate =>
  new Multivariate(
    f.map((c, i) => ({ coefficient: Rational.of(c, denominator), powers: i === 0 ? {} : { [name]: i } })),
  );
