import { phi } from '../arithmetic/functions.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { lcm } from '../core/gcd.ts';
import { bitLength, factorial, valuation } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import { nextPrime } from '../primes/neighbours.ts';

/** A term with its customary index, and the two before it. */
export interface Place {
  readonly index: bigint;
  readonly term: bigint;
  readonly before: bigint;
  readonly twoBefore: bigint;
}

/** Terms that never decrease, with their indices. */
export type Sequence = () => Generator<Place>;

type Rule = (index: bigint, before: bigint, twoBefore: bigint) => bigint;

/** `start` holds the terms of index −1 and 0. */
const recurrence = (start: readonly [bigint, bigint], rule: Rule): Sequence =>
  function* () {
    let [twoBefore, before] = start;
    for (let index = 1n; ; index++) {
      const term = rule(index, before, twoBefore);
      yield { index, term, before, twoBefore };
      [twoBefore, before] = [before, term];
    }
  };

/** Indexed by the last prime taken in. */
const overPrimes = (start: bigint, combine: (total: bigint, prime: bigint) => bigint): Sequence =>
  function* () {
    let [twoBefore, before] = [start, start];
    for (let index = 2n; ; index = nextPrime(index)) {
      const term = combine(before, index);
      yield { index, term, before, twoBefore };
      [twoBefore, before] = [before, term];
    }
  };

export const fibonacci = recurrence([1n, 0n], (_, a, b) => a + b);
export const lucas = recurrence([-1n, 2n], (_, a, b) => a + b);
export const pellNumbers = recurrence([1n, 0n], (_, a, b) => 2n * a + b);
export const catalan = recurrence([0n, 1n], (k, a) => (a * (4n * k - 2n)) / (k + 1n));
export const derangements = recurrence([0n, 1n], (k, a, b) => (k - 1n) * (a + b));
export const commonMultiples = recurrence([1n, 1n], (k, a) => lcm(a, k));
export const primorials = overPrimes(1n, (total, prime) => total * prime);
export const primeSums = overPrimes(0n, (total, prime) => total + prime);

/** The number of fractions from 0 to 1 with denominator at most k. */
export const fareyLengths = recurrence([0n, 1n], (k, a) => a + phi(primeFactors(k)));

/** By Bell's triangle. */
export const bell: Sequence = () => {
  let row = [1n];
  return recurrence([0n, 1n], () => {
    const last = row[row.length - 1];
    let total = last;
    row = [last, ...row.map((above) => (total += above))];
    return last;
  })();
};

/** By Euler's pentagonal number theorem. */
export const partitionNumbers: Sequence = () => {
  const known = [1n];
  return recurrence([0n, 1n], () => {
    const k = known.length;
    let total = 0n;
    for (let j = 1, gap = 1; gap <= k; gap += 3 * j++ + 1) {
      total += (j % 2 === 1 ? 1n : -1n) * (known[k - gap] + (known[k - gap - j] ?? 0n));
    }
    known.push(total);
    return total;
  })();
};

const TABLED_BELOW = 20_000n;
const tables = new Map<Sequence, ReadonlyMap<bigint, Place>>();

function tableOf(sequence: Sequence): ReadonlyMap<bigint, Place> {
  const table = new Map<bigint, Place>();
  for (const place of sequence()) {
    if (place.term >= TABLED_BELOW) break;
    if (!table.has(place.term)) table.set(place.term, place);
  }
  tables.set(sequence, table);
  return table;
}

/** The first place at which the sequence is n. */
export function placeIn(sequence: Sequence, n: bigint, budget: Budget = UNLIMITED): Place | undefined {
  if (n < TABLED_BELOW) return (tables.get(sequence) ?? tableOf(sequence)).get(n);
  for (const place of sequence()) {
    budget.check();
    if (place.term >= n) return place.term === n ? place : undefined;
  }
  return undefined;
}

/** The k ≥ 2 with k! = n. The power of 2 in n leaves only two to try, which spares a long number the whole climb. */
export function factorialIndex(n: bigint): bigint | undefined {
  const wanted = valuation(n, 2n);
  let [k, twos] = [2n, 1];
  for (; twos < wanted; twos += valuation(k, 2n)) k += 2n;
  // k! exceeds (k/3)^k, so a high power of 2 need not wait for a factorial far longer than itself.
  if (twos !== wanted || Number(k) * Math.log2(Number(k) / 3) > bitLength(n)) return undefined;
  const even = factorial(k);
  return even === n ? k : even * (k + 1n) === n ? k + 1n : undefined;
}
