import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, mod, product, range, sign } from '../core/integer.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { kronecker } from './kronecker.ts';

/** a with its square factors removed, from the factorisation of |a|. */
export const squarefreePart = (a: bigint, factors: readonly PrimePower[]): bigint =>
  sign(a) * product(factors.filter(({ exponent }) => exponent % 2 === 1).map(({ prime }) => prime));

/** The least modulus that decides (s/p) for squarefree s. */
export const conductor = (s: bigint): bigint => abs(mod(s, 4n) === 1n ? s : 4n * s);

/** The classes modulo the conductor that hold the odd primes p with (s/p) = 1. */
export function squareClasses(s: bigint, budget: Budget = UNLIMITED): bigint[] {
  const m = conductor(s);
  return range(0n, m - 1n).filter((r) => {
    budget.check();
    return kronecker(s < 0n ? -m : m, r) === 1;
  });
}
