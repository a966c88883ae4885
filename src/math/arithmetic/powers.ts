import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { powMod } from '../modular/power.ts';

/** m = shared · coprime, where every prime of `shared` divides g and no prime of `coprime` does. */
export interface Splitting {
  readonly shared: bigint;
  readonly coprime: bigint;
  /** The least t with shared | gᵗ. The powers of g modulo m repeat from gᵗ on, and not before. */
  readonly preperiod: number;
}

export function splitByBase(g: bigint, m: bigint, budget: Budget): Splitting {
  let [coprime, preperiod] = [m, 0];
  for (let common = gcd(g, m, budget); common !== 1n; common = gcd(common, coprime, budget)) {
    budget.check();
    coprime /= common;
    preperiod++;
  }
  return { shared: m / coprime, coprime, preperiod };
}

/** g⁰, g¹, … modulo m: `count` of them. */
export function firstPowers(g: bigint, m: bigint, count: number): bigint[] {
  const step = powMod(g, 1n, m);
  const powers = count > 0 ? [1n % m] : [];
  while (powers.length < count) powers.push((powers[powers.length - 1] * step) % m);
  return powers;
}
