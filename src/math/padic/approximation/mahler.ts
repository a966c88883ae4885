import { abs } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { powerOf } from '../padic.ts';
import { combination, height, normalised, type Pair } from './pair.ts';
import type { Selection, Target } from './target.ts';

/** Row k of the continued fraction of α_m/p^m: its quotient, its convergent R/Q, and P = α_m·Q − p^m·R. */
export interface MahlerRow {
  readonly k: number;
  readonly quotient?: bigint;
  readonly R: bigint;
  readonly pair: Pair;
}

/** The rows from k = −1 until P is 0. Every pair lies in the lattice of this level. */
export function* mahlerRows(residue: bigint, modulus: bigint): Generator<MahlerRow> {
  let before: MahlerRow = { k: -1, R: 1n, pair: [-modulus, 0n] };
  let row: MahlerRow = { k: 0, quotient: 0n, R: 0n, pair: [residue, 1n] };
  yield before;
  yield row;
  while (row.pair[0] !== 0n) {
    const quotient = abs(before.pair[0]) / abs(row.pair[0]);
    const pair = combination(1n, before.pair, quotient, row.pair);
    [before, row] = [row, { k: row.k + 1, quotient, R: before.R + quotient * row.R, pair }];
    yield row;
  }
}

export interface MahlerRun extends Selection {
  /** The last row with Q² ≤ p^m. */
  readonly kStar: number;
  /** The last row with |P| ≥ Q. */
  readonly kPrime: number;
  /** The row of least height, or the first of two. */
  readonly kLeast: number;
  /** Row k*, which is what Mahler's own algorithm returns. It need not be best. */
  readonly plain: Pair;
  readonly candidates: readonly Pair[];
}

/** Mahler's algorithm of 1961 with de Weger's repair: the best pairs in the max norm at a level from 1 up. */
export function runMahler(target: Target, level: number): MahlerRun {
  const modulus = powerOf(target.p, level);
  let [u, v]: Pair[] = [];
  let [kStar, kPrime] = [-1, -1];
  const bound = isqrt(modulus);
  for (const { k, pair } of mahlerRows(target.residue(level), modulus)) {
    target.budget.check();
    if (pair[1] > bound) break;
    if (abs(pair[0]) >= pair[1]) kPrime = k;
    [u, v, kStar] = [v, pair, k];
  }
  const halves: Pair[] = [
    [1n, 1n],
    [-1n, 1n],
  ];
  const candidates = modulus === 2n && v[0] === 1n ? halves : [u, v, combination(1n, v, -1n, u)];
  const kLeast = height(u) <= height(v) ? kStar - 1 : kStar;
  return { ...target.select(candidates, 'max'), kStar, kPrime, kLeast, plain: normalised(v), candidates };
}
