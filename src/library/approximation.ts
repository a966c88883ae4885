import { type Convergent, convergents as eachConvergent } from '../math/continued-fraction/convergents.ts';
import { expandRational } from '../math/continued-fraction/finite.ts';
import { expandQuadratic, type PeriodicExpansion } from '../math/continued-fraction/periodic.ts';
import type { Budget } from '../math/core/budget.ts';
import { abs } from '../math/core/integer.ts';
import * as best from '../math/padic/approximation/best.ts';
import * as digits from '../math/padic/digits.ts';
import * as reconstruct from '../math/padic/reconstruct.ts';
import {
  BUDGET,
  checked,
  count,
  INTEGER,
  listOf,
  NONSQUARE,
  NONZERO,
  oneOf,
  optional,
  POSITIVE,
  PRIME,
  RATIONAL,
} from './checked.ts';

export type { Convergent, PeriodicExpansion };

/** The partial quotients of a fraction. */
export const continuedFraction: typeof expandRational = checked('continuedFraction', expandRational, {
  x: RATIONAL,
  budget: BUDGET,
});

/** The continued fraction of (p + √d)/q. `period` is undefined if it is still open at the budget, or at 2·10⁶ terms. */
export const periodicFraction: (p: bigint, d: bigint, q: bigint, budget?: Budget) => PeriodicExpansion = checked(
  'periodicFraction',
  (p, d, q, budget) => {
    // The expansion needs Q to divide D − P².
    const scale = (d - p * p) % q === 0n ? 1n : abs(q);
    return expandQuadratic({ P: p * scale, Q: q * scale, D: d * scale * scale }, budget);
  },
  { p: INTEGER, d: NONSQUARE, q: NONZERO, budget: BUDGET },
);

/** The convergents p/q of [a₀; a₁, …]. */
export const convergents: (terms: readonly bigint[]) => Convergent[] = checked(
  'convergents',
  (terms) => [...eachConvergent(terms)],
  { terms: listOf(INTEGER) },
);

/** The first digits of x ≠ 0 in Q_p, from the power p^valuation upward. */
export const padicDigits: typeof digits.padicDigits = checked('padicDigits', digits.padicDigits, {
  x: RATIONAL,
  p: PRIME,
  count: count(1),
  budget: BUDGET,
});

/** The one fraction t/n ≡ residue with 2·max(|t|, n)² < modulus, or undefined if there is none. */
export const recoverRational: typeof reconstruct.recoverRational = checked(
  'recoverRational',
  reconstruct.recoverRational,
  { residue: INTEGER, modulus: POSITIVE, budget: BUDGET },
);

/** The shortest [P, Q] with Qx ≡ P (mod p^level), and of those the nearest to x, which must be a p-adic integer. */
export const bestPadicPairs: typeof best.bestPadicPairs = checked('bestPadicPairs', best.bestPadicPairs, {
  x: RATIONAL,
  p: PRIME,
  level: count(1),
  norm: optional(oneOf('max', 'euclid', 'taxicab')),
  budget: BUDGET,
});
