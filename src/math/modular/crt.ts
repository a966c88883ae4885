import { type Budget, UNLIMITED } from '../core/budget.ts';
import { extendedGcd } from '../core/gcd.ts';
import { mod } from '../core/integer.ts';

/** The integers ≡ residue modulo a positive modulus. */
export interface ResidueClass {
  readonly residue: bigint;
  readonly modulus: bigint;
}

/**
 * The integers that lie in every class, or undefined if there are none. The moduli may share factors.
 * @example crt([{ residue: 2n, modulus: 4n }, { residue: 4n, modulus: 6n }]) // { residue: 10n, modulus: 12n }
 */
export function crt(classes: readonly ResidueClass[], budget: Budget = UNLIMITED): ResidueClass | undefined {
  let [residue, modulus] = [0n, 1n];
  for (const next of classes) {
    const { gcd, x } = extendedGcd(modulus, next.modulus, budget);
    const gap = next.residue - residue;
    if (gap % gcd !== 0n) return undefined;
    const growth = next.modulus / gcd;
    residue += modulus * mod((gap / gcd) * x, growth);
    modulus *= growth;
  }
  return { residue, modulus };
}
