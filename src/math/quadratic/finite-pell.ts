import { euclidDivisions } from '../continued-fraction/finite.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, compare, mod, range } from '../core/integer.ts';
import { exactSqrt } from '../core/roots.ts';
import { primeFactors } from '../factor/factor.ts';
import { normRoots } from './norm-roots.ts';
import { type Pair, PellTooLarge } from './pell.ts';

const MOST_DIVISORS = 200_000;

const distinctAscending = (pairs: readonly Pair[]): Pair[] =>
  [...new Map(pairs.map((pair) => [pair.join(), pair])).values()].sort((a, b) => compare(a[0], b[0]));

/** The solutions of x² − k²y² = n with x, y ≥ 0, for k > 0 and n ≠ 0, from the ways to write n = (x − ky)(x + ky). */
export function differenceOfSquares(k: bigint, n: bigint, budget: Budget = UNLIMITED): Pair[] {
  let divisors = [1n];
  for (const { prime, exponent } of primeFactors(n, budget)) {
    const weight = Math.ceil(n.toString(16).length / 100);
    if (divisors.length * (exponent + 1) * weight > MOST_DIVISORS) throw new PellTooLarge('classes');
    const powers = range(0n, BigInt(exponent)).map((e) => prime ** e);
    divisors = divisors.flatMap((divisor) => powers.map((power) => divisor * power));
  }
  const pairs = divisors.flatMap((v): Pair[] => {
    budget.check();
    const u = n / v;
    return v >= abs(u) && (v - u) % (2n * k) === 0n ? [[(u + v) / 2n, (v - u) / (2n * k)]] : [];
  });
  return distinctAscending(pairs);
}

/** The solutions of x² + ky² = n with x, y ≥ 0, for k > 0 and n > 0, by Cornacchia's algorithm on each n/f². */
export function sumWithSquares(k: bigint, n: bigint, budget: Budget = UNLIMITED): Pair[] {
  const pairs: Pair[] = [];
  const tryX = (x: bigint): void => {
    const y = (n - x * x) % k === 0n ? exactSqrt((n - x * x) / k) : undefined;
    if (y !== undefined) pairs.push([x, y]);
    if (y !== undefined && k === 1n) pairs.push([y, x]);
  };
  for (const { f, m, z } of normRoots(-k, primeFactors(n, budget), budget)) {
    if (m === 1n) tryX(f);
    let x = mod(z, m);
    for (const { remainder } of euclidDivisions(m, x)) {
      budget.check();
      if (x * x < m) break;
      x = remainder;
    }
    tryX(f * x);
  }
  return distinctAscending(pairs);
}
