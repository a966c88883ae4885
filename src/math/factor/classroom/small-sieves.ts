import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { abs, mod } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { inverseMod } from '../../modular/power.ts';
import { sqrtModPrime } from '../../modular/sqrt.ts';
import {
  baseSizeFor,
  type Candidate,
  type CongruenceOfSquares,
  congruenceOfSquares,
  factorBase,
  withGrowingBase,
} from './congruence.ts';

const BLOCK = 2048;
// Keeps x² − n below 2^53 for n below 2^60.
const MOST_BLOCKS = 1024;

/**
 * The candidates of a row whose d is smooth. Each prime is divided out only at the places where it is known to
 * divide: from each of its starts, in steps of p. Every |d| is below 2^53.
 */
function sift(
  row: readonly Candidate[],
  base: readonly bigint[],
  starts: (p: bigint, i: number) => bigint[],
): Candidate[] {
  const rests = row.map(({ d }) => Number(abs(d)));
  for (const [i, prime] of base.entries()) {
    const p = Number(prime);
    for (const start of starts(prime, i)) {
      for (let at = Number(mod(start, prime)); at < rests.length; at += p) {
        while (rests[at] > 0 && rests[at] % p === 0) rests[at] /= p;
      }
    }
  }
  return row.filter((_, at) => rests[at] === 1);
}

function* sievedSquares(n: bigint, base: readonly bigint[], budget: Budget): Generator<Candidate> {
  const roots = base.map((p) => sqrtModPrime(n, p) ?? 0n);
  for (let block = 0, first = isqrt(n) + 1n; block < MOST_BLOCKS && first < n; block++, first += BigInt(BLOCK)) {
    budget.check();
    const row = Array.from({ length: Math.min(BLOCK, Number(n - first)) }, (_, i) => {
      const c = first + BigInt(i);
      return { c, cPrime: c, d: c * c - n };
    });
    yield* sift(row, base, (_, i) => [roots[i] - first, -roots[i] - first]);
  }
}

/**
 * Pomerance's quadratic sieve with the one polynomial x² − n, for an odd composite below 2^60 that is no prime power.
 * @example quadraticSieve(1649n)?.relations.map(({ c }) => c) // [41n, 43n]
 * @throws OutOfTime
 */
export function quadraticSieve(n: bigint, budget: Budget = UNLIMITED): CongruenceOfSquares | undefined {
  return withGrowingBase(baseSizeFor(n, 0.55), (size) => {
    const base = factorBase(n, size, n);
    return congruenceOfSquares(n, base, sievedSquares(n, base, budget), budget);
  });
}

/** Pairs c′ ≤ c, nearest √n first: each new c is sieved against all that came before it. */
function* sievedProducts(n: bigint, base: readonly bigint[], reach: number, budget: Budget): Generator<Candidate> {
  const centre = isqrt(n);
  let [least, most] = [centre + 1n, centre];
  for (let count = 1; count <= reach && most < n; count++) {
    budget.check();
    const c = count % 2 === 1 && least > 2n ? --least : ++most;
    const row = Array.from({ length: count }, (_, i) => {
      const cPrime = least + BigInt(i);
      return { c, cPrime, d: c * cPrime - n };
    });
    yield* sift(row, base, (p) => (c % p === 0n ? [] : [n * (inverseMod(c, p) ?? 0n) - least]));
  }
}

/**
 * Schroeppel's linear sieve, for an odd composite below 10^20 that is no prime power.
 * @throws OutOfTime
 */
export function linearSieve(n: bigint, budget: Budget = UNLIMITED): CongruenceOfSquares | undefined {
  return withGrowingBase(baseSizeFor(n, 0.6), (size) => {
    const base = factorBase(n, size);
    return congruenceOfSquares(n, base, sievedProducts(n, base, 30 * size, budget), budget);
  });
}
