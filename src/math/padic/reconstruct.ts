import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { abs, mod } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { isqrt } from '../core/roots.ts';

/** The greatest H with 2H² < modulus: no two fractions with terms up to H are congruent. */
export const recoveryBound = (modulus: bigint): bigint => isqrt((modulus - 1n) / 2n);

/** Euclid's remainders t, each with an n such that t ≡ residue·n, down to the first within the bound. */
export function* recoveryRows(residue: bigint, modulus: bigint): Generator<readonly [t: bigint, n: bigint]> {
  const bound = recoveryBound(modulus);
  let [before, top, bottomBefore, bottom] = [modulus, mod(residue, modulus), 0n, 1n];
  yield [top, bottom];
  while (top > bound) {
    const quotient = before / top;
    [before, top, bottomBefore, bottom] = [top, before - quotient * top, bottom, bottomBefore - quotient * bottom];
    yield [top, bottom];
  }
}

/**
 * The one fraction t/n ≡ residue with 2·max(|t|, n)² < modulus, or undefined if there is none.
 * @example recoverRational(417n, 625n) // 1/3
 */
export function recoverRational(residue: bigint, modulus: bigint, budget: Budget = UNLIMITED): Rational | undefined {
  let [top, bottom] = [0n, 1n];
  for ([top, bottom] of recoveryRows(residue, modulus)) budget.check();
  const fits = abs(bottom) <= recoveryBound(modulus) && gcd(bottom, modulus, budget) === 1n;
  return fits ? Rational.of(top, bottom, budget) : undefined;
}
