import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { mod } from '../../core/integer.ts';
import { primeFactors } from '../../factor/factor.ts';
import type { ResidueClass } from '../../modular/crt.ts';
import { type Splitting, splitByBase } from '../powers.ts';
import { pohligHellman, prepareLocal } from './pohlig-hellman.ts';

/** The exponents least, least + period, least + 2·period, …; just `least` when the period is 0. */
export interface Exponents {
  readonly least: bigint;
  readonly period: bigint;
}

/** What is left of gˣ ≡ a (mod m) once the primes that g shares with m are dealt with. */
export type Reduction = Splitting &
  (
    | { readonly outcome: 'early'; readonly exponent: bigint }
    // Late powers are multiples of `shared` and units modulo `coprime`; a is not.
    | { readonly outcome: 'not-a-multiple' | 'not-a-unit' }
    | { readonly outcome: 'units' }
  );

export function reduceToUnits(g: bigint, a: bigint, m: bigint, budget: Budget): Reduction {
  const splitting = splitByBase(g, m, budget);
  const [base, target] = [mod(g, m), mod(a, m)];
  for (let k = 0, power = 1n; k < splitting.preperiod; k++, power = (power * base) % m) {
    budget.check();
    if (power === target) return { ...splitting, outcome: 'early', exponent: BigInt(k) };
  }
  if (target % splitting.shared !== 0n) return { ...splitting, outcome: 'not-a-multiple' };
  return { ...splitting, outcome: gcd(target, splitting.coprime, budget) === 1n ? 'units' : 'not-a-unit' };
}

/** The members of a class from the preperiod on. */
export function fromPreperiod({ residue, modulus }: ResidueClass, preperiod: number): Exponents {
  const start = BigInt(preperiod);
  return { least: start + mod(residue - start, modulus), period: modulus };
}

/**
 * Every x ≥ 0 with gˣ ≡ a (mod m), for any g and a and any m ≥ 1; undefined if there is none. 0⁰ is 1.
 * @example discreteLog(2n, 6n, 10n) // { least: 4n, period: 4n }
 * @example discreteLog(2n, 2n, 12n) // { least: 1n, period: 0n }: the powers 1, 2, 4, 8, 4, … never return to 2
 * @throws OutOfTime
 */
export function discreteLog(g: bigint, a: bigint, m: bigint, budget: Budget = UNLIMITED): Exponents | undefined {
  if (m < 1n) throw new RangeError('discreteLog needs m ≥ 1');
  const reduction = reduceToUnits(g, a, m, budget);
  if (reduction.outcome === 'early') return { least: reduction.exponent, period: 0n };
  if (reduction.outcome !== 'units') return undefined;
  const prepared = primeFactors(reduction.coprime, budget).map((power) => prepareLocal(g, a, power, budget));
  const { solutions } = pohligHellman(g, a, prepared, budget);
  return solutions && fromPreperiod(solutions, reduction.preperiod);
}
