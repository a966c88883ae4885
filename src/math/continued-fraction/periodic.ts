import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { floorDiv } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { exactSqrt, isqrt } from '../core/roots.ts';
import { type Exact, Surd } from '../quadratic/surd.ts';
import { lastConvergents } from './convergents.ts';

/** The number (P + √D)/Q, where D > 0 is no square and Q divides D − P². */
export interface QuadraticForm {
  readonly P: bigint;
  readonly Q: bigint;
  readonly D: bigint;
}

export interface CompleteQuotient {
  readonly P: bigint;
  readonly Q: bigint;
  /** Its floor, which is the partial quotient. */
  readonly a: bigint;
  /** Greater than 1 with a conjugate between −1 and 0, which is to say inside the period. */
  readonly reduced: boolean;
}

/** The form with the least D. */
export function quadraticForm(x: Surd, budget: Budget = UNLIMITED): QuadraticForm {
  const [A, B, C] = x.minimalPolynomial(budget);
  const sign = BigInt(x.b.sign());
  if (B % 2n === 0n) return { P: (-sign * B) / 2n, Q: sign * A, D: (B * B) / 4n - A * C };
  return { P: -sign * B, Q: 2n * sign * A, D: B * B - 4n * A * C };
}

/** The complete quotients (P_k + √D)/Q_k, without end. */
export function* completeQuotients({ P: firstP, Q: firstQ, D }: QuadraticForm): Generator<CompleteQuotient, never> {
  const root = isqrt(D);
  let [P, Q, QBefore] = [firstP, firstQ, (D - firstP * firstP) / firstQ];
  for (;;) {
    const a = Q > 0n ? floorDiv(P + root, Q) : floorDiv(P + root + 1n, Q);
    yield { P, Q, a, reduced: Q > 0n && P <= root && Q <= P + root && Q > root - P };
    const nextP = a * Q - P;
    // Equal to (D − nextP²)/Q, without the squaring and the division.
    const nextQ = QBefore + a * (P - nextP);
    QBefore = Q;
    P = nextP;
    Q = nextQ;
  }
}

export interface PeriodicExpansion {
  /** As short as it can be. While `period` is undefined, all the terms found. */
  readonly preperiod: readonly bigint[];
  /** Undefined if it had not closed when the budget or `mostTerms` was reached. */
  readonly period: readonly bigint[] | undefined;
}

/**
 * The continued fraction of a quadratic irrational.
 * @example expandQuadratic({ P: 0n, Q: 1n, D: 7n }) // { preperiod: [2n], period: [1n, 1n, 1n, 4n] }
 */
export function expandQuadratic(
  x: QuadraticForm,
  budget: Budget = UNLIMITED,
  mostTerms = 2_000_000,
): PeriodicExpansion {
  const terms: bigint[] = [];
  let start: { index: number; P: bigint; Q: bigint } | undefined;
  for (const { P, Q, a, reduced } of completeQuotients(x)) {
    if (start?.P === P && start.Q === Q) return { period: terms.splice(start.index), preperiod: terms };
    if (reduced) start ??= { index: terms.length, P, Q };
    if (terms.length >= mostTerms || (terms.length > 0 && budget.expired())) break;
    terms.push(a);
  }
  return { preperiod: terms, period: undefined };
}

/** [A, B, C], primitive, such that the purely periodic fraction is the positive root of Ax² + Bx + C. */
export function periodEquation(period: readonly bigint[], budget: Budget = UNLIMITED): [bigint, bigint, bigint] {
  const { p, q, pBefore, qBefore } = lastConvergents(period, budget);
  const content = gcd(gcd(q, qBefore - p, budget), pBefore, budget);
  return [q / content, (qBefore - p) / content, -pBefore / content];
}

/** The number [preperiod, period, period, …]. The period may be empty; all terms but the very first are positive. */
export function evaluateExpansion(
  preperiod: readonly bigint[],
  period: readonly bigint[],
  budget: Budget = UNLIMITED,
): Exact {
  const { p, q, pBefore, qBefore } = lastConvergents(preperiod, budget);
  if (period.length === 0) return Rational.of(p, q, budget);
  const [A, B, C] = periodEquation(period, budget);
  const D = B * B - 4n * A * C;
  if (exactSqrt(D) !== undefined) throw new RangeError('the terms of a period must be positive');
  // The tail is (−B + √D)/2A, so the whole is (u + p√D)/(v + q√D).
  const [u, v] = [2n * A * pBefore - B * p, 2n * A * qBefore - B * q];
  const norm = v * v - q * q * D;
  return Surd.of(Rational.of(u * v - p * q * D, norm, budget), Rational.of(p * v - u * q, norm, budget), D, budget);
}
