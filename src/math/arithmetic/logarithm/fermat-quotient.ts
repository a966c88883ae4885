import type { Budget } from '../../core/budget.ts';
import { powMod } from '../../modular/power.ts';

/** Q(a) = (a^φ(pⁿ) − 1)/pⁿ modulo pⁿ, for p ∤ a. It turns products modulo pⁿ⁺¹ into sums. */
export function fermatQuotient(a: bigint, p: bigint, n: number, budget: Budget): bigint {
  const power = p ** BigInt(n);
  return (powMod(a, power - power / p, power * power, budget) - 1n) / power;
}
