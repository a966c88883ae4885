import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { abs, log2, product } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { jacobi } from '../../modular/kronecker.ts';
import { powMod } from '../../modular/power.ts';
import { primesUpTo } from '../../primes/sieve.ts';
import { dependencies } from '../dependencies.ts';

/** c·c′ ≡ d (mod n). In all but the linear sieve c′ is c. */
export interface Candidate {
  readonly c: bigint;
  readonly cPrime: bigint;
  readonly d: bigint;
}

export interface SmoothRelation extends Candidate {
  /** Of each prime of the base in |d|. */
  readonly exponents: readonly number[];
}

/** The chosen relations multiply to g² ≡ e² (mod n), and `divisor` is gcd(g − e, n). */
export interface Dependency {
  readonly rows: readonly number[];
  readonly g: bigint;
  readonly e: bigint;
  readonly divisor: bigint;
}

export interface CongruenceOfSquares {
  readonly base: readonly bigint[];
  readonly relations: readonly SmoothRelation[];
  /** All but the last are trivial. */
  readonly tried: readonly Dependency[];
  readonly divisor: bigint;
}

// While the table is short enough to read, the search stops at the first relation that completes a square.
const EAGER_UP_TO = 30;

/** The size of factor base that suits smoothness tests of numbers near n^power. */
export function baseSizeFor(n: bigint, power: number): number {
  const ln = 2 * power * log2(n) * Math.LN2;
  return Math.max(3, Math.round(Math.exp(0.35 * Math.sqrt(ln * Math.log(ln)))));
}

/**
 * The first primes, or the first modulo which `square` is a square. Those that divide n are left out: they divide no
 * useful d, and to stop at one would be trial division.
 */
export function factorBase(n: bigint, size: number, square = 1n): bigint[] {
  const suits = (p: bigint): boolean => n % p !== 0n && (p === 2n || jacobi(square, p) !== -1);
  return primesUpTo(100 + 40 * size)
    .map(BigInt)
    .filter(suits)
    .slice(0, size);
}

function exponentsOf(d: bigint, base: readonly bigint[]): number[] {
  let rest = d;
  return base.map((p) => {
    let exponent = 0;
    for (; rest % p === 0n; exponent++) rest /= p;
    return exponent;
  });
}

function tryDependency(n: bigint, relations: readonly SmoothRelation[], rows: readonly number[]): Dependency {
  const g = isqrt(product(rows.map((row) => relations[row].c * relations[row].cPrime))) % n;
  const e = isqrt(product(rows.map((row) => relations[row].d))) % n;
  return { rows, g, e, divisor: gcd(g - e, n) };
}

/**
 * Keeps the candidates whose d factors over the base, until some of them multiply to a congruence of squares that
 * splits n. Undefined if the candidates end first.
 * @throws OutOfTime
 */
export function congruenceOfSquares(
  n: bigint,
  base: readonly bigint[],
  candidates: Iterable<Candidate>,
  budget: Budget,
): CongruenceOfSquares | undefined {
  const primorial = product(base);
  const relations: SmoothRelation[] = [];
  const vectors: number[][] = [];
  const columns = new Map<string, number>();
  const column = (name: string): number => columns.get(name) ?? columns.set(name, columns.size).size - 1;
  for (const candidate of candidates) {
    budget.check();
    const { c, cPrime, d } = candidate;
    // A smooth d divides a high power of the product of the base.
    if (d === 0n || powMod(primorial, 64n, abs(d)) !== 0n) continue;
    const exponents = exponentsOf(d, base);
    relations.push({ ...candidate, exponents });
    const odd = [...base.filter((_, i) => exponents[i] % 2 === 1), ...(d < 0n ? [-1n] : [])].map((p) => `prime ${p}`);
    vectors.push([...odd, ...(c === cPrime ? [] : [`${c}`, `${cPrime}`])].map(column));
    if (relations.length > EAGER_UP_TO && relations.length <= columns.size) continue;
    const tried: Dependency[] = [];
    for (const rows of dependencies(vectors, columns.size, budget)) {
      tried.push(tryDependency(n, relations, rows));
      const { divisor } = tried[tried.length - 1];
      if (divisor > 1n && divisor < n) return { base, relations, tried, divisor };
    }
    if (tried.length > EAGER_UP_TO) break;
  }
  return undefined;
}

const ROUNDS = 8;

/** Tries again with a larger base each time that the candidates run out. */
export function withGrowingBase<T>(
  size: number,
  attempt: (size: number, round: number) => T | undefined,
): T | undefined {
  for (let round = 0; round < ROUNDS; round++) {
    const found = attempt(Math.round(size * 1.4 ** round), round);
    if (found !== undefined) return found;
  }
  return undefined;
}
