import { type Budget, UNLIMITED } from '../core/budget.ts';
import { floorDiv } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';

/** dividend = divisor·quotient + remainder. */
export interface Division {
  readonly dividend: bigint;
  readonly divisor: bigint;
  readonly quotient: bigint;
  readonly remainder: bigint;
}

/** The divisions of Euclid's algorithm on a and b ≥ 0, one at a time. */
export function* euclidDivisions(a: bigint, b: bigint): Generator<Division> {
  let [dividend, divisor] = [a, b];
  while (divisor !== 0n) {
    const quotient = floorDiv(dividend, divisor);
    const remainder = dividend - quotient * divisor;
    yield { dividend, divisor, quotient, remainder };
    [dividend, divisor] = [divisor, remainder];
  }
}

/**
 * The continued fraction of a fraction, in the form that does not end in 1.
 * @example expandRational(Rational.of(415n, 93n)) // [4n, 2n, 6n, 7n]
 */
export function expandRational(x: Rational, budget: Budget = UNLIMITED): bigint[] {
  const terms: bigint[] = [];
  for (const { quotient } of euclidDivisions(x.num, x.den)) {
    budget.check();
    terms.push(quotient);
  }
  return terms;
}
