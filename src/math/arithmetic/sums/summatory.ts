import type { Budget } from '../../core/budget.ts';
import { mertensAtQuotients, moebiusTable } from './mertens.ts';

/**
 * A sum over 1 ≤ n ≤ x, for a safe integer x ≥ 0. `skew`, from 1 to 2, moves the point where the method changes
 * course, so that a second run shares few intermediate values with the first.
 */
export type Summatory = (x: number, budget: Budget, skew?: number) => bigint;

const MOST_SIEVED = 12_000_000;

const triangle = (n: number): bigint => (BigInt(n) * BigInt(n + 1)) / 2n;

/** Adds up terms that are at most 2^52 in size, moving to a bigint before a float could round. */
function addSmall(last: number, term: (n: number) => number, budget: Budget): bigint {
  let [whole, part] = [0n, 0];
  for (let n = 1; n <= last; n++) {
    if ((n & 0xffff) === 0) budget.check();
    part += term(n);
    if (Math.abs(part) < 2 ** 52) continue;
    whole += BigInt(part);
    part = 0;
  }
  return whole + BigInt(part);
}

function addLarge(last: number, term: (n: number) => bigint, budget: Budget): bigint {
  let total = 0n;
  for (let n = 1; n <= last; n++) {
    if ((n & 0xfff) === 0) budget.check();
    total += term(n);
  }
  return total;
}

/** Every pair with d·e ≤ x has d ≤ u or e ≤ v. */
function corner(x: number, skew: number): [u: number, v: number] {
  const u = Math.max(1, Math.floor(Math.sqrt(x) * skew));
  return [u, Math.floor(x / u)];
}

/** Σ τ(n), by Dirichlet's hyperbola. */
export const sumOfTau: Summatory = (x, budget, skew = 1) => {
  const [u, v] = corner(x, skew);
  const strip = (last: number): bigint => addSmall(last, (d) => Math.floor(x / d), budget);
  return strip(u) + strip(v) - BigInt(u) * BigInt(v);
};

/** Σ σ(n): the same lattice points, each (d, e) with the weight d. */
export const sumOfSigma: Summatory = (x, budget, skew = 1) => {
  const [u, v] = corner(x, skew);
  const upright = addSmall(u, (d) => d * Math.floor(x / d), budget);
  return upright + addLarge(v, (e) => triangle(Math.floor(x / e)), budget) - triangle(u) * BigInt(v);
};

function mertensFor(x: number, budget: Budget, skew: number): (quotient: number) => number {
  const sieved = Math.max(Math.sqrt(x) + 1, Math.min(MOST_SIEVED, 0.5 * x ** (2 / 3)) / skew);
  return mertensAtQuotients(x, Math.floor(sieved), budget);
}

export const sumOfMu: Summatory = (x, budget, skew = 1) => BigInt(mertensFor(x, budget, skew)(x));

/** Σ φ(n) = Σ e·μ(d) over d·e ≤ x. */
export const sumOfPhi: Summatory = (x, budget, skew = 1) => {
  const M = mertensFor(x, budget, skew);
  const root = Math.floor(Math.sqrt(x));
  const term = (n: number): bigint =>
    BigInt(M(n) - M(n - 1)) * triangle(Math.floor(x / n)) + BigInt(n) * BigInt(M(Math.floor(x / n)));
  return addLarge(root, term, budget) - triangle(root) * BigInt(M(root));
};

/** The squarefree numbers: Σ μ(d)⌊x/d²⌋. */
export const countSquarefree: Summatory = (x, budget) => {
  const mu = moebiusTable(Math.floor(Math.sqrt(x)), budget);
  return addSmall(mu.length - 1, (d) => mu[d] * Math.floor(x / (d * d)), budget);
};

/** The same count with no μ: each n is d² times a squarefree number in just one way, so Σ Q(v/d²) = v. */
export const squarefreeByParts: Summatory = (x, budget) => {
  const counts = new Float64Array(Math.floor(Math.sqrt(x)) + 1);
  for (let k = counts.length - 1; k >= 1; k--) {
    if (k < 100 || (k & 0xfff) === 0) budget.check();
    let count = Math.floor(x / (k * k));
    for (let multiple = 2 * k; multiple < counts.length; multiple += k) count -= counts[multiple];
    counts[k] = count;
  }
  return BigInt(counts[1] ?? 0);
};

/** A term μ(d)⌊x/d⌋ of inclusion and exclusion. */
export interface SieveTerm {
  readonly d: bigint;
  readonly mu: bigint;
}

/** The products d ≤ x of some of the ascending primes, with μ(d). They come in no order. */
export function* sieveTerms(x: bigint, primes: readonly bigint[], budget: Budget): Generator<SieveTerm> {
  const pending = x < 1n ? [] : [{ d: 1n, mu: 1n, next: 0 }];
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    budget.check();
    yield term;
    for (let i = term.next; i < primes.length && term.d * primes[i] <= x; i++) {
      pending.push({ d: term.d * primes[i], mu: -term.mu, next: i + 1 });
    }
  }
}

/** How many of 1, …, x none of the ascending primes divides. */
export function countCoprime(x: bigint, primes: readonly bigint[], budget: Budget): bigint {
  let count = 0n;
  for (const { d, mu } of sieveTerms(x, primes, budget)) count += mu * (x / d);
  return count;
}

/** {@link countCoprime} one prime at a time: of those left, the multiples of p are p times those left up to x/p. */
export function coprimeByStriking(x: bigint, primes: readonly bigint[], budget: Budget, used = primes.length): bigint {
  budget.check();
  let count = x;
  for (let i = 0; i < used && primes[i] <= x; i++) count -= coprimeByStriking(x / primes[i], primes, budget, i);
  return count;
}
