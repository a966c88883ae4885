import { type Budget, UNLIMITED } from '../core/budget.ts';
import { extendedGcd } from '../core/gcd.ts';
import { mod } from '../core/integer.ts';
import type { ResidueClass } from '../modular/crt.ts';

/**
 * All x with ax ≡ b (mod m), as one class modulo m/gcd(a, m); undefined if there is none.
 * @example solveLinearCongruence(38n, 4n, 26n) // { residue: 9n, modulus: 13n }
 */
export function solveLinearCongruence(
  a: bigint,
  b: bigint,
  m: bigint,
  budget: Budget = UNLIMITED,
): ResidueClass | undefined {
  const { gcd, x } = extendedGcd(mod(a, m), m, budget);
  return b % gcd === 0n ? { residue: mod((b / gcd) * x, m / gcd), modulus: m / gcd } : undefined;
}
