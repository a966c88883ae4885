import { convergents } from '../../continued-fraction/convergents.ts';
import { expandRational } from '../../continued-fraction/finite.ts';
import { completeQuotients } from '../../continued-fraction/periodic.ts';
import type { Budget } from '../../core/budget.ts';
import { abs, signedMod } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { isqrt } from '../../core/roots.ts';
import type { TwoSquares } from '../two-squares.ts';

// Three ways to write a prime p ≡ 1 (mod 4) as two squares. `a` is a square root of −1 modulo p.

/** (x, y) with x + ay ≡ 0, both below √p in size: the difference of two points of the square that share x + ay. */
export function byPigeonhole(p: bigint, a: bigint, budget: Budget): TwoSquares {
  const side = isqrt(p);
  for (let y = 1n; ; y++) {
    budget.check();
    const x = signedMod(-a * y, p);
    if (abs(x) <= side) return [x, y];
  }
}

/** From the last convergent of a/p whose denominator is below √p. */
export function byConvergent(p: bigint, a: bigint, budget: Budget): { terms: bigint[]; top: bigint; pair: TwoSquares } {
  const terms = expandRational(Rational.of(a, p, budget), budget);
  const side = isqrt(p);
  let [top, bottom] = [0n, 1n];
  for (const next of convergents(terms)) {
    if (next.q > side) break;
    [top, bottom] = [next.p, next.q];
  }
  return { terms, top, pair: [abs(a * bottom - p * top), bottom] };
}

/** (A, B) of the complete quotient (A + √p)/B in the middle of the period of √p, where B repeats. */
export function byPeriod(p: bigint, budget: Budget): { index: number; pair: TwoSquares } {
  const quotients = completeQuotients({ P: 0n, Q: 1n, D: p });
  let before = quotients.next().value.Q;
  for (let index = 1; ; index++) {
    budget.check();
    const { P, Q } = quotients.next().value;
    if (Q === before) return { index, pair: [P, Q] };
    before = Q;
  }
}
