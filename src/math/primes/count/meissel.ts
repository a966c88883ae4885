// The method of Lagarias, Miller and Odlyzko, with Deléglise and Rivat's easy leaves: about x^(2/3) steps.
// For x < 2^53 every Math.floor(x / n) here is exact, and sums that could pass 2^53 are kept as bigint.
import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { primesBetween } from '../segmented-sieve.ts';
import { primesUpTo } from '../sieve.ts';
import { CountingSieve } from './counting-sieve.ts';

/**
 * π(x) = φ + a − 1 − pairs, where a = π(y), φ counts the n ≤ x with no prime factor up to y, and `pairs` counts
 * those among them that are products of two primes. φ = ordinary + special, the leaves of Legendre's recursion.
 */
export interface MeisselCount {
  readonly count: bigint;
  readonly y: number;
  readonly a: number;
  readonly ordinary: bigint;
  readonly special: bigint;
  readonly pairs: bigint;
}

export const MEISSEL_FROM = 1000;

// φ(v, 6) comes from a table, so the recursion starts at the seventh prime.
const WHEEL_PRIMES = [2, 3, 5, 7, 11, 13];
const WHEEL = 30030;

/** Squarefree numbers, ascending, each with μ(m) times its least prime. */
interface Cofactors {
  readonly values: Int32Array;
  readonly signedLeast: Int32Array;
}

/** The leaves x/(p·m) of one prime p that need the sieve. They ascend as m runs down from `next` to `least`. */
interface Branch {
  readonly p: number;
  readonly cofactors: Cofactors;
  readonly least: number;
  next: number;
  /** How many numbers before the current segment no smaller prime divides. */
  before: number;
}

/** The squarefree m from 2 to y that no wheel prime divides. */
function roughNumbers(y: number, primes: readonly number[], budget: Budget): Cofactors {
  const signedLeast = new Int32Array(y + 1).fill(1);
  for (const p of primes.toReversed()) {
    if (p < 1000) budget.check();
    for (let m = p; m <= y; m += p) signedLeast[m] = -Math.sign(signedLeast[m]) * p;
    for (let m = p * p; m <= y; m += p * p) signedLeast[m] = 0;
  }
  const values: number[] = [];
  for (let m = 17; m <= y; m += 2) if (Math.abs(signedLeast[m]) > 13) values.push(m);
  return { values: Int32Array.from(values), signedLeast: Int32Array.from(values, (m) => signedLeast[m]) };
}

function runningCount(marks: Int32Array): Int32Array {
  for (let i = 1; i < marks.length; i++) marks[i] += marks[i - 1];
  return marks;
}

/** The ordinary leaves Σ μ(m)·φ(x/m, 6), and the bits of the odd numbers that the wheel leaves. */
function wheelPart(x: number, rough: Cofactors): { ordinary: bigint; pattern: Int32Array } {
  const coprime = new Int32Array(WHEEL).fill(1);
  for (const p of WHEEL_PRIMES) for (let m = 0; m < WHEEL; m += p) coprime[m] = 0;
  const pattern = new Int32Array(WHEEL / 2);
  for (let i = 0; i < 16 * WHEEL; i++) pattern[i >> 5] |= coprime[(2 * i + 1) % WHEEL] << i;
  const counts = runningCount(coprime);
  const phi = (v: number): number => Math.floor(v / WHEEL) * counts[WHEEL - 1] + counts[v % WHEEL];
  let ordinary = BigInt(phi(x));
  rough.values.forEach((m, i) => {
    ordinary += BigInt(Math.sign(rough.signedLeast[i]) * phi(Math.floor(x / m)));
  });
  return { ordinary, pattern };
}

/** Σ φ(x/(pq), b) for the prime p = primes[b] > √y and the primes q > p with x/(pq) ≤ y, read from the table of π. */
function easyLeaves(x: number, b: number, primes: Int32Array, pi: Int32Array): number {
  const [p, y] = [primes[b], pi.length - 1];
  const quotient = Math.floor(x / p);
  const indexAbove = (bound: number): number => Math.max(b + 1, pi[Math.min(y, Math.floor(bound))]);
  const [first, trivial] = [indexAbove(quotient / (y + 1)), indexAbove(quotient / p)];
  let total = primes.length - trivial;
  for (let i = first; i < trivial; i++) total += pi[(quotient / primes[i]) | 0] - b + 1;
  return total;
}

/** −Σ μ(m)·φ(x/(pm), b) over the branch's leaves in the sieve's segment. */
function hardLeaves(x: number, branch: Branch, sieve: CountingSieve): number {
  const { p, least, before } = branch;
  const { values, signedLeast } = branch.cofactors;
  const [quotient, end] = [Math.floor(x / p), sieve.start + sieve.span];
  let [total, i] = [0, branch.next];
  for (; i >= 0 && values[i] > least; i--) {
    if (Math.abs(signedLeast[i]) <= p) continue;
    const v = Math.floor(quotient / values[i]);
    if (v > end) break;
    const phi = before + sieve.leftUpTo(v);
    total += signedLeast[i] < 0 ? phi : -phi;
  }
  branch.next = i;
  branch.before += sieve.left;
  return total;
}

/** π(x) with its parts, for x from {@link MEISSEL_FROM} to 10¹⁵. @throws OutOfTime */
export function meisselCount(x: number, budget: Budget = UNLIMITED): MeisselCount {
  // A greater y shortens the sieve and adds leaves; this balance is near the measured best from 10¹⁰ to 10¹⁴.
  const y = Math.max(17, Math.ceil(Math.cbrt(x) * Math.max(1.1, (Math.log10(x) - 6) * 1.1)));
  const z = Math.floor(x / y);
  const primes = primesUpTo(y);
  const pi = new Int32Array(y + 1);
  for (const p of primes) pi[p] = 1;
  runningCount(pi);
  const rough = roughNumbers(y, primes, budget);
  budget.check();
  const { ordinary, pattern } = wheelPart(x, rough);
  budget.check();
  const onlyPrimes: Cofactors = { values: Int32Array.from(primes), signedLeast: Int32Array.from(primes, (p) => -p) };

  let special = 0n;
  const branches: Branch[] = [];
  for (let b = WHEEL_PRIMES.length; b < primes.length; b++) {
    const p = primes[b];
    budget.check();
    if (p * p <= y) {
      branches.push({ p, cofactors: rough, least: Math.floor(y / p), next: rough.values.length - 1, before: 0 });
      continue;
    }
    special += BigInt(easyLeaves(x, b, onlyPrimes.values, pi));
    const next = pi[Math.min(y, Math.floor(Math.floor(x / p) / (y + 1)))] - 1;
    if (p * p <= z) branches.push({ p, cofactors: onlyPrimes, least: p, next, before: 0 });
  }

  // Once every branch has struck its prime, what is left of a segment is its primes, which the pairs need.
  const large = primesBetween(y + 1, Math.floor(Math.sqrt(x)), budget);
  const sieve = new CountingSieve(Math.min(z, 1 << 19));
  let [pairs, primesBefore] = [0n, WHEEL_PRIMES.length + branches.length - 1];
  for (let start = 0, j = large.length - 1; start < z; start += sieve.span) {
    budget.report({ stage: 'Counting primes', share: Math.sqrt(start / z) });
    sieve.reset(start, pattern);
    for (const branch of branches) {
      const leaves = hardLeaves(x, branch, sieve);
      if (leaves !== 0) {
        special += BigInt(leaves);
        budget.check();
      }
      sieve.strike(branch.p);
    }
    budget.check();
    for (; j >= 0 && Math.floor(x / large[j]) <= start + sieve.span; j--) {
      pairs += BigInt(primesBefore + sieve.leftUpTo(Math.floor(x / large[j])) - primes.length - j);
    }
    primesBefore += sieve.left;
  }
  const a = primes.length;
  return { count: ordinary + special + BigInt(a - 1) - pairs, y, a, ordinary, special, pairs };
}
