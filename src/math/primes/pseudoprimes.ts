import { type Budget, UNLIMITED } from '../core/budget.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { timesPower } from '../modular/float-power.ts';
import { isStrongProbablePrime } from './baillie-psw.ts';
import { primesUpTo } from './sieve.ts';

/** The table of factors then takes 20 MB. */
export const PSEUDOPRIME_LIMIT = 10_000_000;

export type PseudoprimeKind = 'fermat' | 'strong' | 'carmichael';

/** Korselt's criterion, from the factorisation of n: composite, squarefree, and p − 1 | n − 1 for each prime p. */
export function isCarmichael(n: bigint, factors: readonly PrimePower[]): boolean {
  return factors.length > 1 && factors.every(({ prime, exponent }) => exponent === 1 && (n - 1n) % (prime - 1n) === 0n);
}

/** A prime factor of each composite up to x: the greatest p with p² ≤ n. 0 for the primes. */
function factorTable(x: number, budget: Budget): Uint16Array {
  const table = new Uint16Array(x + 1);
  for (const p of primesUpTo(Math.floor(Math.sqrt(x)))) {
    budget.check();
    for (let m = p * p; m <= x; m += p) table[m] = p;
  }
  return table;
}

/** A composite with its prime factors, each as often as it occurs. */
export interface Pseudoprime {
  readonly n: number;
  readonly primes: readonly number[];
}

/** The composites up to x that pass Fermat's or the strong test to the base, or Fermat's to every coprime base. */
export function pseudoprimesUpTo(
  x: number,
  kind: PseudoprimeKind,
  base: number,
  budget: Budget = UNLIMITED,
): Pseudoprime[] {
  const table = factorTable(x, budget);
  const primesOf = (n: number): number[] => (table[n] === 0 ? [n] : [table[n], ...primesOf(n / table[n])]);
  // The order of the base modulo each small prime must divide n − 1, which rules out nearly all n at once.
  const periods = new Int32Array(Math.floor(Math.sqrt(x)) + 1);
  for (const p of primesUpTo(periods.length - 1)) {
    budget.check();
    let order = kind === 'carmichael' ? p - 1 : 1;
    while (kind !== 'carmichael' && order < p - 1 && ((p - 1) % order !== 0 || timesPower(1, base, order, p) !== 1))
      order++;
    periods[p] = order;
  }
  const passes = (n: number): boolean => {
    if (kind === 'carmichael') return primesOf(n).every((p) => n % (p * p) !== 0 && (n - 1) % (p - 1) === 0);
    if (timesPower(1, base, n - 1, n) !== 1) return false;
    return kind === 'fermat' || (n % 2 === 1 && isStrongProbablePrime(BigInt(n), BigInt(base)));
  };
  const found: Pseudoprime[] = [];
  for (let n = 4; n <= x; n++) {
    if ((n & 0xffff) === 0) budget.check();
    if (table[n] !== 0 && (n - 1) % periods[table[n]] === 0 && passes(n)) {
      found.push({ n, primes: primesOf(n).sort((p, q) => p - q) });
    }
  }
  return found;
}
