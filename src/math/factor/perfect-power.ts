import { type Budget, UNLIMITED } from '../core/budget.ts';
import { log2 } from '../core/integer.ts';
import { exactRoot } from '../core/roots.ts';
import { powMod } from '../modular/power.ts';
import { primesUpTo } from '../primes/sieve.ts';
import { isPrimeWord } from './word.ts';

export interface PerfectPower {
  readonly root: bigint;
  readonly exponent: number;
}

// A float knows a root below 2^32 to within a thousandth, whatever the size of n.
const FLOAT_ROOT_BITS = 32;
const FILTER_FROM_BITS = 1000;
const WITNESS = 2n ** 61n - 1n;

/** False only if n is no k-th power, as seen modulo a few primes that are 1 mod k. */
function isPowerResidue(n: bigint, k: number): boolean {
  for (let q = BigInt(2 * k + 1), doubt = 1; doubt < 1e6; q += BigInt(2 * k)) {
    if (!isPrimeWord(q)) continue;
    if (powMod(n, (q - 1n) / BigInt(k), q) > 1n) return false;
    doubt *= k;
  }
  return true;
}

function primeRoot(n: bigint, leastRoot: number, budget: Budget): PerfectPower | undefined {
  const bits = log2(n);
  const fingerprint = n % WITNESS;
  // The large exponents first: they are the cheap ones to rule out.
  for (const exponent of primesUpTo(Math.floor(bits / Math.log2(leastRoot) + 1e-6)).reverse()) {
    if (bits / exponent < FLOAT_ROOT_BITS) {
      const estimate = 2 ** (bits / exponent);
      if (Math.abs(estimate - Math.round(estimate)) > 1e-12 * estimate) continue;
      if (powMod(BigInt(Math.round(estimate)), BigInt(exponent), WITNESS) !== fingerprint) continue;
      const root = BigInt(Math.round(estimate));
      if (root ** BigInt(exponent) === n) return { root, exponent };
      continue;
    }
    if (bits > FILTER_FROM_BITS) {
      budget.check();
      if (!isPowerResidue(n, exponent)) continue;
    }
    const root = exactRoot(n, exponent);
    if (root !== undefined) return { root, exponent };
  }
  return undefined;
}

/**
 * n ≥ 1 as root^exponent with the greatest exponent, which is 1 if n is no power. Roots below `leastRoot` may be missed.
 * @example perfectPower(729n) // { root: 3n, exponent: 6 }
 * @throws OutOfTime
 */
export function perfectPower(n: bigint, budget: Budget = UNLIMITED, leastRoot = 2): PerfectPower {
  const first = n < 4n ? undefined : primeRoot(n, leastRoot, budget);
  if (first === undefined) return { root: n, exponent: 1 };
  const { root, exponent } = perfectPower(first.root, budget, leastRoot);
  return { root, exponent: exponent * first.exponent };
}
