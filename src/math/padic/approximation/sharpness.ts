import { isqrt } from '../../core/roots.ts';
import { powerOf } from '../padic.ts';
import type { Pair } from './pair.ts';

/** A pair of order m that is not best for α, though its quality is little above 1/2. */
export interface SharpExample {
  readonly alpha: bigint;
  readonly pair: Pair;
}

export interface SharpConstruction extends SharpExample {
  /** A = ⌊√(2N)⌋ with Q = ⌊N/A⌋ + 1 and P = QA − N, where N = p^m. */
  readonly first: SharpExample;
  /** The same, or with A one greater if P was below Q. */
  readonly start: SharpExample;
  /** How often Q then rises by 1 while α falls by 2. */
  readonly moves: bigint;
  readonly better: Pair;
}

/** De Weger's construction, for an odd prime p and m ≥ 3. */
export function constructSharp(p: bigint, m: number): SharpConstruction {
  const N = powerOf(p, m);
  const example = (alpha: bigint, Q: bigint): SharpExample => ({ alpha, pair: [Q * alpha - N, Q] });
  const root = isqrt(2n * N);
  const Q = N / root + 1n;
  const first = example(root, Q);
  const start = first.pair[0] < Q ? example(root + 1n, Q) : first;
  const after = (moves: bigint): SharpExample => example(start.alpha - 2n * moves, Q + moves);
  const t = start.alpha - 2n * Q - 1n;
  // The larger root of the quadratic P = Q, rounded down.
  let moves = (t + isqrt(t * t + 8n * (start.pair[0] - Q))) / 4n;
  if (start.pair[0] === Q) moves = 0n;
  while (after(moves).pair[0] > Q + moves) moves++;
  const { alpha, pair } = after(moves);
  return { first, start, moves, alpha, pair, better: [pair[0] - alpha, pair[1] - 1n] };
}

/** The three families for p = 2, of order 2n − 1. The first needs n ≥ 2 and the others n ≥ 3. */
export function sharpForTwo(n: number): SharpExample[] {
  const h = powerOf(2n, n - 1);
  const families: SharpExample[] = [
    { alpha: 2n * h - 1n, pair: [h - 1n, h + 1n] },
    { alpha: 2n * h + 1n, pair: [-h - 1n, h - 1n] },
    { alpha: 2n * h - 3n, pair: [-h - 3n, h + 1n] },
  ];
  return n >= 3 ? families : families.slice(0, 1);
}
