import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { isSquare } from '../core/roots.ts';
import { pellUnits } from '../quadratic/pell.ts';
import { isRecord } from './records.ts';

export type Triple = readonly [bigint, bigint, bigint];

const unitsOf = (d: bigint, budget: Budget) => (isSquare(d) ? undefined : pellUnits(d, budget));

/**
 * The length of the period of √d, and about the logarithm of the least x + y√d of norm 1; both 0 for a square. It
 * takes d below 2⁵⁰, and is far quicker than finding x.
 */
export function surveyRoot(d: number): { period: number; size: number } {
  const root = Math.sqrt(d);
  const whole = Math.floor(root);
  let [period, size] = [0, 0];
  if (whole * whole === d) return { period, size };
  for (let [p, q] = [whole, d - whole * whole]; ; q = (d - p * p) / q) {
    period++;
    size += Math.log((p + root) / q);
    if (q === 1) return { period, size: period % 2 === 0 ? size : 2 * size };
    p = Math.floor((p + whole) / q) * q - p;
  }
}

/** Whether x² − dy² = 1 has a larger least solution than it has for any smaller d. */
export function isPellRecord(d: bigint, budget: Budget = UNLIMITED): boolean {
  const { size } = surveyRoot(Number(d));
  // The logarithms are right to ten places, so only a near tie needs the solutions themselves.
  const measure = (m: bigint): bigint | undefined =>
    surveyRoot(Number(m)).size > size - 0.1 ? leastPell(m, 1, budget)?.x : undefined;
  return isRecord(d, measure, budget);
}

/** The repeating block of the continued fraction of √d; undefined for a square. */
export function rootPeriod(d: bigint, budget: Budget = UNLIMITED): readonly bigint[] | undefined {
  return unitsOf(d, budget)?.terms.slice(1);
}

/** The least positive solution of x² − dy² = `norm`, if there is one and d is no square. */
export function leastPell(d: bigint, norm: 1 | -1, budget: Budget = UNLIMITED): { x: bigint; y: bigint } | undefined {
  const units = unitsOf(d, budget);
  const pair = norm === 1 ? units?.unit : units?.negativeUnit;
  return pair && { x: pair[0], y: pair[1] };
}

/** The class number of the discriminant −D, by counting primitive reduced forms, or `most` if it is no less. */
export function classNumber(D: number, most = Infinity): number {
  let count = 0;
  for (let a = 1; 3 * a * a <= D; a++) {
    for (let b = D % 2; b <= a; b += 2) {
      const c = (b * b + D) / (4 * a);
      if (!Number.isInteger(c) || c < a || gcd(gcd(BigInt(a), BigInt(b)), BigInt(c)) > 1n) continue;
      count += b === 0 || b === a || a === c ? 1 : 2;
      if (count >= most) return most;
    }
  }
  return count;
}

/** Euler's suitable numbers are those that are not ab + bc + ca with 0 < a < b < c. */
export function isIdoneal(n: number): boolean {
  for (let a = 1; 3 * a * a < n; a++) {
    for (let b = a + 1; b * (b + 2 * a) < n; b++) if ((n - a * b) % (a + b) === 0) return false;
  }
  return true;
}

/** The two triples that follow a ≤ b ≤ c in Markov's tree. */
export const markovChildren = ([a, b, c]: Triple): Triple[] => [
  [a, c, 3n * a * c - b],
  [b, c, 3n * b * c - a],
];

/** The triples from (1, 2, 5) down to one whose greatest member is n, each a solution of x² + y² + z² = 3xyz. */
export function markovPath(n: bigint, from: Triple = [1n, 2n, 5n]): Triple[] | undefined {
  if (from[2] >= n) return from[2] === n ? [from] : undefined;
  for (const child of markovChildren(from)) {
    const path = markovPath(n, child);
    if (path !== undefined) return [from, ...path];
  }
  return undefined;
}

/** The sides of a right triangle with area n and whole sides that share no factor. The area is uv(u² − v²). */
export function triangleWithArea(n: bigint, divisors: readonly bigint[]): Triple | undefined {
  for (const u of divisors.filter((d) => d * (d * d - 1n) <= n && d ** 4n > n)) {
    const v = divisors.find((d) => d < u && u * d * (u * u - d * d) === n);
    if (v === undefined || (u + v) % 2n === 0n || gcd(u, v) > 1n) continue;
    const [a, b] = [u * u - v * v, 2n * u * v];
    return a < b ? [a, b, u * u + v * v] : [b, a, u * u + v * v];
  }
  return undefined;
}

export const MORDELL_REACH = 1000;

/** The points of y² = x³ + n with y > 0 and x ≤ {@link MORDELL_REACH}, for n below 2⁴⁰. */
export function mordellPoints(n: number): [x: bigint, y: bigint][] {
  const points: [bigint, bigint][] = [];
  for (let x = -Math.ceil(Math.cbrt(n)); x <= MORDELL_REACH; x++) {
    const y = Math.round(Math.sqrt(x * x * x + n));
    if (y > 0 && y * y === x * x * x + n) points.push([BigInt(x), BigInt(y)]);
  }
  return points;
}
