import { type Budget, UNLIMITED } from '../core/budget.ts';
import { log2 } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { reduceLattice } from '../lattice/lll.ts';
import { Undecided } from '../real/real.ts';
import { exactPadic, leadingDigits, type PadicNumber, polynomialAt, valuationOf } from './number.ts';
import { powerOf, scaleOf } from './padic.ts';
import { recoverRational } from './reconstruct.ts';

const MOST_HEIGHT_OF_FRACTION = 10_000;
const MOST_HEIGHT_OF_QUADRATIC = 600;

function isRoot(coefficients: readonly (Rational | bigint)[], x: PadicNumber, budget: Budget): boolean | undefined {
  try {
    return valuationOf(polynomialAt(coefficients, x), budget) === Infinity;
  } catch (error) {
    if (error instanceof Undecided) return undefined;
    throw error;
  }
}

/** x as a fraction; `irrational` if it is proven to be none, and undefined if neither could be shown. */
export function asFraction(x: PadicNumber, budget: Budget = UNLIMITED): Rational | 'irrational' | undefined {
  if (x.exact || x.given) return x.exact;
  if (valuationOf(x, budget) === Infinity) return Rational.ZERO;
  if (x.height > MOST_HEIGHT_OF_FRACTION) return undefined;
  // A fraction of this height is determined by so many digits, so there is one candidate at most.
  const { valuation, unit, digits } = leadingDigits(x, Math.ceil((2 * x.height + 3) / log2(x.p)), budget);
  const candidate = recoverRational(unit, powerOf(x.p, digits), budget)?.mul(scaleOf(x.p, valuation));
  const equal = candidate === undefined ? false : isRoot([candidate.neg(), 1n], x, budget);
  return equal === undefined ? undefined : equal ? candidate : 'irrational';
}

/** The same number, marked as exact if it is a fraction in disguise. */
export function simplest(x: PadicNumber, budget: Budget = UNLIMITED): PadicNumber {
  const fraction = asFraction(x, budget);
  return fraction instanceof Rational ? exactPadic(fraction, x.p) : x;
}

/**
 * [C, B, A] with A > 0 and Ax² + Bx + C = 0, for an x that is no fraction. A short vector among the congruences is
 * the candidate, and it is then proven. Undefined if there is none, or x is too complicated to tell.
 */
export function quadraticEquation(x: PadicNumber, budget: Budget = UNLIMITED): [bigint, bigint, bigint] | undefined {
  if (x.exact || x.height > MOST_HEIGHT_OF_QUADRATIC) return undefined;
  const { valuation, unit, digits } = leadingDigits(x, Math.ceil((8 * x.height + 32) / log2(x.p)), budget);
  const modulus = powerOf(x.p, digits);
  const congruences = [
    [modulus, 0n, 0n],
    [-unit, 1n, 0n],
    [-(unit ** 2n % modulus), 0n, 1n],
  ];
  const [shortest] = reduceLattice(congruences, budget).basis;
  if (shortest[2] === 0n) return undefined;
  const [c, b] = shortest.map((entry, k) => Rational.of(entry, shortest[2]).mul(scaleOf(x.p, (2 - k) * valuation)));
  const A = c.den * b.mul(c.den).den;
  const equation: [bigint, bigint, bigint] = [c.mul(A).num, b.mul(A).num, A];
  return isRoot(equation, x, budget) ? equation : undefined;
}
