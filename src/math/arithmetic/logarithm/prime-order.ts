import type { Budget } from '../../core/budget.ts';
import { babyGiant } from './baby-giant.ts';

/** The logarithm of h to the base g modulo the prime p, where g has the prime order q and h^q ≡ 1. */
export function primeOrderLog(g: bigint, h: bigint, p: bigint, q: bigint, budget: Budget): bigint {
  return babyGiant(g, h, p, q, budget) as bigint;
}
