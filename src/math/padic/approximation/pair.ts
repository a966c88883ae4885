import { gcd } from '../../core/gcd.ts';
import { abs, compare, max } from '../../core/integer.ts';

/** The approximation P/Q. It is never reduced, since a common factor p raises its order. */
export type Pair = readonly [P: bigint, Q: bigint];

export const NORMS = ['max', 'euclid', 'taxicab'] as const;
export type Norm = (typeof NORMS)[number];

export const height = ([P, Q]: Pair): bigint => max(abs(P), abs(Q));

/** The norm, or for `euclid` its square. */
export function sizeOf(pair: Pair, norm: Norm): bigint {
  const [P, Q] = pair;
  return norm === 'max' ? height(pair) : norm === 'euclid' ? P * P + Q * Q : abs(P) + abs(Q);
}

/** i·u + j·v. */
export const combination = (i: bigint, u: Pair, j: bigint, v: Pair): Pair => [i * u[0] + j * v[0], i * u[1] + j * v[1]];

export const determinant = (u: Pair, v: Pair): bigint => u[0] * v[1] - v[0] * u[1];

export const negated = ([P, Q]: Pair): Pair => [-P, -Q];

/** Of a pair and its negative, the one with Q > 0, or with P > 0 if Q is 0. */
export const normalised = (pair: Pair): Pair =>
  pair[1] < 0n || (pair[1] === 0n && pair[0] < 0n) ? negated(pair) : pair;

export function lowestTerms([P, Q]: Pair): Pair {
  const common = gcd(P, Q);
  return [P / common, Q / common];
}

/** Q ascending, then P descending. */
export const byDenominator = (u: Pair, v: Pair): number => compare(u[1], v[1]) || compare(v[0], u[0]);

export const samePair = (u: Pair, v: Pair): boolean => byDenominator(normalised(u), normalised(v)) === 0;

/** Normalised and in order, without (0, 0) and without repeats. */
export function distinctPairs(pairs: readonly Pair[]): Pair[] {
  const sorted = pairs.map(normalised).sort(byDenominator);
  return sorted.filter((pair, i) => height(pair) > 0n && (i === 0 || !samePair(pair, sorted[i - 1])));
}
