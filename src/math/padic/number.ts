import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, log2, max } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { Imprecise } from '../real/ball.ts';
import { Undecided } from '../real/real.ts';
import { orderOf, Padic, scaleOf } from './padic.ts';

/** A p-adic number as a way to compute it to any working precision. */
export interface PadicNumber {
  readonly p: bigint;
  /** Set when it is known to be a fraction. */
  readonly exact?: Rational;
  /** Set when it was given to a fixed precision, and nothing more can be known. */
  readonly given?: Padic;
  /** A bound on its Weil height in bits, which limits how near it can be to zero without being zero. */
  readonly height: number;
  /** The roots it is built from, each with a bound on its degree. */
  readonly roots: ReadonlyMap<object, number>;
  /** Cancellation may leave fewer digits than were asked for. @throws Imprecise */
  at(digits: number, budget: Budget): Padic;
}

/** The digits that were given do not decide the question. */
export class TooFewDigits extends Error {
  readonly precision: number;

  constructor(precision: number) {
    super('The digits given do not decide this.');
    this.name = 'TooFewDigits';
    this.precision = precision;
  }
}

const NO_ROOTS: ReadonlyMap<object, number> = new Map();
const MOST_EXTRA_BITS = 1 << 16;

export function exactPadic(x: Rational, p: bigint): PadicNumber {
  const height = log2(max(abs(x.num), x.den));
  return { p, exact: x, height, roots: NO_ROOTS, at: (digits, budget) => Padic.of(x, p, digits, budget) };
}

export const givenPadic = (x: Padic): PadicNumber => ({
  p: x.p,
  given: x,
  height: Infinity,
  roots: NO_ROOTS,
  at: () => x,
});

/** Keeps the finest value so far, for a number that is asked about many times. */
export function keepingFinest(compute: PadicNumber['at']): PadicNumber['at'] {
  let finest: { digits: number; value: Padic } | undefined;
  return (digits, budget) => {
    budget.check();
    if (finest === undefined || finest.digits < digits) finest = { digits, value: compute(digits, budget) };
    return finest.value.cut(finest.value.precision - (finest.digits - digits));
  };
}

function combined(x: PadicNumber, y: PadicNumber, extra: number, combine: (a: Padic, b: Padic) => Padic): PadicNumber {
  return {
    p: x.p,
    height: x.height + y.height + extra,
    roots: y.roots.size === 0 ? x.roots : new Map([...x.roots, ...y.roots]),
    at(digits, budget) {
      const [a, b] = [x.at(digits, budget), y.at(digits, budget)];
      budget.check();
      return combine(a, b);
    },
  };
}

export const addPadic = (x: PadicNumber, y: PadicNumber): PadicNumber => combined(x, y, 1, (a, b) => a.add(b));

export const multiplyPadic = (x: PadicNumber, y: PadicNumber): PadicNumber => combined(x, y, 0, (a, b) => a.mul(b));

/** x·p^exponent. */
export function shiftPadic(x: PadicNumber, exponent: number): PadicNumber {
  const scale = scaleOf(x.p, exponent);
  if (x.exact) return exactPadic(x.exact.mul(scale), x.p);
  if (x.given) return givenPadic(x.given.shift(exponent));
  return exponent === 0 ? x : multiplyPadic(x, exactPadic(scale, x.p));
}

/** A power of x ≠ 0. */
export function raisePadic(x: PadicNumber, exponent: bigint): PadicNumber {
  if (x.exact) return exactPadic(x.exact.pow(exponent), x.p);
  if (x.given) return givenPadic(x.given.pow(exponent));
  const height = x.height === 0 ? 0 : x.height * Number(abs(exponent));
  return { p: x.p, height, roots: x.roots, at: (digits, budget) => x.at(digits, budget).pow(exponent, budget) };
}

/** The polynomial with these coefficients, constant first, at x. */
export function polynomialAt(coefficients: readonly (Rational | bigint)[], x: PadicNumber): PadicNumber {
  return coefficients
    .map((coefficient) => exactPadic(Rational.from(coefficient), x.p))
    .reduceRight((total, coefficient) => addPadic(multiplyPadic(total, x), coefficient));
}

/**
 * Doubles the working precision, from `digits` on, until `decide` stops throwing {@link Imprecise}.
 * @throws TooFewDigits, Undecided
 */
export function refinePadic<T>(x: PadicNumber, digits: number, decide: (value: Padic) => T, budget: Budget): T {
  const most = 4 * digits + MOST_EXTRA_BITS / log2(x.p);
  for (let working = Math.max(1, digits); working <= most; working *= 2) {
    budget.check();
    try {
      return decide(x.at(working, budget));
    } catch (error) {
      if (!(error instanceof Imprecise)) throw error;
      if (x.given) throw new TooFewDigits(x.given.precision);
    }
  }
  throw new Undecided();
}

/**
 * The exponent of p in x, and Infinity if x is 0. Zero is proven by Liouville's inequality: any other algebraic number
 * of degree D and height h has |x|_p ≥ 2^(−Dh).
 * @throws TooFewDigits, Undecided
 */
export function valuationOf(x: PadicNumber, budget: Budget = UNLIMITED, firstDigits = 8): number {
  if (x.exact) return orderOf(x.exact, x.p);
  const degree = [...x.roots.values()].reduce((all, one) => all * one, 1);
  const deepest = (degree * (x.height + 1)) / log2(x.p) + 1;
  const decide = (value: Padic): number => (value.valuation > deepest ? Infinity : value.nonZero().valuation);
  return refinePadic(x, firstDigits, decide, budget);
}

/** The first `count` digits of x ≠ 0, or all there are of one that was given to fewer. */
export function leadingDigits(x: PadicNumber, count: number, budget: Budget = UNLIMITED): Padic {
  const decide = (value: Padic): Padic => {
    if (value.digits < count && !x.given) throw new Imprecise();
    return value.cut(value.valuation + count);
  };
  return refinePadic(x, count + (x.exact ? 0 : 4), decide, budget);
}

/** The sum of the terms below p^m. @throws TooFewDigits */
export const truncationOf = (x: PadicNumber, m: number, budget: Budget = UNLIMITED): Rational =>
  x.exact?.isZero() ? Rational.ZERO : refinePadic(x, m + 2, (value) => value.truncation(m), budget);
