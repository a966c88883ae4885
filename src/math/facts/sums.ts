import { type Budget, UNLIMITED } from '../core/budget.ts';
import { exactRoot, exactSqrt, iroot } from '../core/roots.ts';

export type Pair = readonly [bigint, bigint];

/**
 * Every 0 < a ≤ b with a³ + b³ = n, by rising a. The sum d = a + b divides n, and 3(b − a)² = 4n/d − d².
 * @example twoCubes(1729n, divisors) // [[1n, 12n], [9n, 10n]]
 */
export function twoCubes(n: bigint, divisors: readonly bigint[]): Pair[] {
  const [least, most] = [iroot(n, 3), iroot(4n * n, 3)];
  return divisors.flatMap((d): Pair[] => {
    if (d <= least || d > most) return [];
    const thrice = (4n * n) / d - d * d;
    const gap = thrice % 3n === 0n ? exactSqrt(thrice / 3n) : undefined;
    return gap !== undefined && (d - gap) % 2n === 0n ? [[(d - gap) / 2n, (d + gap) / 2n]] : [];
  });
}

/** The 0 < a < b with a⁴ + b⁴ = n among the ways to write n as two squares. */
export function twoFourthPowers(squares: readonly Pair[]): Pair[] {
  return squares.flatMap(([x, y]): Pair[] => {
    const [a, b] = [exactRoot(x, 2), exactRoot(y, 2)];
    return a !== undefined && b !== undefined && a < b ? [[a, b]] : [];
  });
}

/** The first and last of each run of two or more consecutive positive integers with sum n: one to an odd divisor. */
export function staircases(n: bigint, divisors: readonly bigint[]): Pair[] {
  return divisors
    .filter((d) => d > 1n && d % 2n === 1n)
    .map((d): Pair => {
      const [first, last] = [n / d - d / 2n, n / d + d / 2n];
      return [first > 0n ? first : 1n - first, last];
    })
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The first and last of the longest run of three or more consecutive integers from 2 up whose powers sum to n. */
export function runOfPowers(n: bigint, exponent: bigint, budget: Budget = UNLIMITED): Pair | undefined {
  let [first, total] = [2n, 0n];
  for (let last = 2n; 3n * (last - 2n) ** exponent < n; last++) {
    if (last % 1024n === 0n) budget.check();
    total += last ** exponent;
    while (total > n) total -= (first++) ** exponent;
    if (total === n && last - first >= 2n) return [first, last];
  }
  return undefined;
}

/** Every 0 ≤ a ≤ b with a² + ab + b² = n, by rising a. */
export function eisensteinPairs(n: bigint): Pair[] {
  const pairs: Pair[] = [];
  for (let a = 0n; 3n * a * a <= n; a++) {
    const root = exactSqrt(4n * n - 3n * a * a);
    if (root !== undefined) pairs.push([a, (root - a) / 2n]);
  }
  return pairs;
}

/** Some of the parts, each used once, that add up to the target, if any do. It holds `target` bits for each part. */
export function subsetWithSum(parts: readonly bigint[], target: bigint): bigint[] | undefined {
  const usable = parts.filter((part) => part <= target);
  const reachable = [1n];
  for (const [i, part] of usable.entries()) {
    reachable.push(BigInt.asUintN(Number(target) + 1, reachable[i] | (reachable[i] << part)));
  }
  const chosen: bigint[] = [];
  let left = target;
  for (let i = usable.length - 1; i >= 0; i--) {
    if (usable[i] <= left && (reachable[i] >> (left - usable[i])) & 1n) {
      chosen.unshift(usable[i]);
      left -= usable[i];
    }
  }
  return left === 0n ? chosen : undefined;
}

/** Some 0 < a ≤ b ≤ c with a³ + b³ + c³ = n, for n below 2⁴⁰. */
export function threeCubes(n: number): bigint[] | undefined {
  for (let a = 1; 3 * a ** 3 <= n; a++) {
    for (let b = a; a ** 3 + 2 * b ** 3 <= n; b++) {
      const c = Math.round(Math.cbrt(n - a ** 3 - b ** 3));
      if (a * a * a + b * b * b + c * c * c === n) return [a, b, c].map(BigInt);
    }
  }
  return undefined;
}
