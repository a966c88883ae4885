import type { Budget } from '../core/budget.ts';
import { signedMod } from '../core/integer.ts';
import { multiplyOut, type PrimePower } from '../factor/factorization.ts';
import { squareRoots } from '../modular/sqrt.ts';
import { PellTooLarge } from './pell.ts';

const MOST_ROOTS = 100_000;

/** A solution of x² − dy² = n with gcd(x, y) = f has x ≡ zy (mod m), where m = |n|/f² and z² ≡ d (mod m). */
export interface NormRoot {
  readonly f: bigint;
  readonly m: bigint;
  /** In (−m/2, m/2]. */
  readonly z: bigint;
}

function* squareDivisors(factors: readonly PrimePower[]): Generator<{ f: bigint; rest: PrimePower[] }> {
  if (factors.length === 0) {
    yield { f: 1n, rest: [] };
    return;
  }
  const [{ prime, exponent }, ...others] = factors;
  for (const { f, rest } of squareDivisors(others)) {
    for (let k = 0; 2 * k <= exponent; k++) {
      yield {
        f: f * prime ** BigInt(k),
        rest: 2 * k < exponent ? [{ prime, exponent: exponent - 2 * k }, ...rest] : rest,
      };
    }
  }
}

/** Every (f, m, z) for d and the factorisation of |n|. Each class of solutions belongs to exactly one. */
export function normRoots(d: bigint, factors: readonly PrimePower[], budget: Budget): NormRoot[] {
  const found: NormRoot[] = [];
  for (const { f, rest } of squareDivisors(factors)) {
    budget.check();
    const m = multiplyOut(rest);
    // Long roots count for more, so that the list stays small in memory.
    const most = MOST_ROOTS / Math.ceil(m.toString(16).length / 100);
    for (const root of squareRoots(d, rest, budget)) {
      if (found.push({ f, m, z: signedMod(root, m) }) > most) throw new PellTooLarge('classes');
    }
  }
  return found;
}
