import { completeQuotients } from '../../continued-fraction/periodic.ts';
import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { isSquare } from '../../core/roots.ts';
import {
  baseSizeFor,
  type Candidate,
  type CongruenceOfSquares,
  congruenceOfSquares,
  factorBase,
  withGrowingBase,
} from './congruence.ts';
import { SMALL_MULTIPLIERS } from './squfof.ts';

export interface ConvergentSquares extends CongruenceOfSquares {
  readonly multiplier: bigint;
}

/** The numerators c of the convergents of √D modulo n, with c² ≡ ±Q, through one period. */
function* numerators(n: bigint, D: bigint): Generator<Candidate> {
  let [before, c, sign] = [0n, 1n, 1n];
  for (const { P, Q, a } of completeQuotients({ P: 0n, Q: 1n, D })) {
    if (P !== 0n) yield { c, cPrime: c, d: sign * Q };
    if (P !== 0n && Q === 1n) return;
    [before, c, sign] = [c, (a * c + before) % n, -sign];
  }
}

/**
 * The continued fraction method of Morrison and Brillhart, for an odd composite that is no prime power.
 * @throws OutOfTime
 */
export function cfrac(n: bigint, budget: Budget = UNLIMITED): ConvergentSquares | undefined {
  return withGrowingBase(baseSizeFor(n, 0.48), (size) => {
    for (const multiplier of SMALL_MULTIPLIERS.filter((k) => !isSquare(k * n))) {
      const D = multiplier * n;
      const found = congruenceOfSquares(n, factorBase(n, size, D), numerators(n, D), budget);
      if (found !== undefined) return { ...found, multiplier };
    }
    return undefined;
  });
}
