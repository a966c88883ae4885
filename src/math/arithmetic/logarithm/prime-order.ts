import type { Budget } from '../../core/budget.ts';
import { log2 } from '../../core/integer.ts';
import { babyGiant } from './baby-giant.ts';
import { indexCalculusLog, indexCalculusMs, suitsIndexCalculus } from './index-calculus.ts';
import { rhoLog, rhoMs } from './rho.ts';

/** How a logarithm in a group of prime order is found. */
export type Engine = 'bsgs' | 'rho' | 'index-calculus';

// Measured: below this order the table is filled before the walks are set up.
const RHO_FROM_BITS = 24;

/** The quickest engine for the order q modulo the prime p. Rho may be preferred, but is no use in a tiny group. */
export function engineFor(p: bigint, q: bigint, preferred?: 'bsgs' | 'rho'): Engine {
  if (log2(q) < RHO_FROM_BITS) return 'bsgs';
  return preferred ?? (indexCalculusMs(p) < rhoMs(p, q) && suitsIndexCalculus(p, q) ? 'index-calculus' : 'rho');
}

/** The logarithm of h to the base g modulo the prime p, where g has the prime order q and h^q ≡ 1. */
export function primeOrderLog(g: bigint, h: bigint, p: bigint, q: bigint, engine: Engine, budget: Budget): bigint {
  if (engine === 'bsgs') return babyGiant(g, h, p, q, budget) as bigint;
  return (engine === 'rho' ? rhoLog : indexCalculusLog)(g, h, p, q, budget);
}
