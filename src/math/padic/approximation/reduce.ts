import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { floorDiv, roundDiv } from '../../core/integer.ts';
import { powerOf } from '../padic.ts';
import { combination, type Norm, type Pair, sizeOf } from './pair.ts';
import type { Selection, Target } from './target.ts';

/** Once reduced, v is a shortest vector of the lattice. */
export type Basis = readonly [u: Pair, v: Pair];

/** One shortening: u becomes u − times·v, where `times` is a whole number next to k = top/bottom. */
export interface Shortening {
  readonly basis: Basis;
  readonly k: readonly [top: bigint, bottom: bigint];
  readonly times: bigint;
  readonly result: Pair;
}

/** The real k that makes u − k·v shortest. */
function bestMultiple([X, Y]: Pair, [Z, U]: Pair, norm: Norm): [bigint, bigint] {
  if (norm === 'euclid') return [X * Z + Y * U, Z * Z + U * U];
  // Turned by 45°, the taxicab norm is the max norm.
  if (norm === 'taxicab') return bestMultiple([X + Y, X - Y], [Z + U, Z - U], 'max');
  if (Z === 0n || U === 0n) return Z === 0n ? [Y, U] : [X, Z];
  return Z > 0n === U > 0n ? [X + Y, Z + U] : [X - Y, Z - U];
}

function shorten(basis: Basis, norm: Norm): Shortening {
  const [u, v] = basis;
  const k = bestMultiple(u, v, norm);
  const times = norm === 'euclid' ? roundDiv(...k) : floorDiv(...k);
  const result = combination(1n, u, -times, v);
  const further = combination(1n, result, -1n, v);
  return norm !== 'euclid' && sizeOf(further, norm) < sizeOf(result, norm)
    ? { basis, k, times: times + 1n, result: further }
    : { basis, k, times, result };
}

/** Gauss's reduction of a basis in the plane, in any of the three norms. */
export function reduceBasis(
  start: Basis,
  norm: Norm,
  budget: Budget = UNLIMITED,
  onStep?: (step: Shortening) => void,
): Basis {
  let [u, v] = sizeOf(start[0], norm) < sizeOf(start[1], norm) ? [start[1], start[0]] : start;
  for (;;) {
    budget.check();
    const step = shorten([u, v], norm);
    onStep?.(step);
    if (sizeOf(step.result, norm) >= sizeOf(v, norm)) return [step.result, v];
    [u, v] = [v, step.result];
  }
}

/** The basis (p^m, 0), (α_m, 1) of the pairs of order m and higher. */
export const latticeBasis = (target: Target, level: number): Basis => [
  [powerOf(target.p, level), 0n],
  [target.residue(level), 1n],
];

// The combinations with 0 ≤ i ≤ 2 and |j| ≤ 2, without negatives and multiples.
const SMALL_COMBINATIONS = [
  [0n, 1n],
  [1n, 0n],
  [1n, 1n],
  [1n, -1n],
  [1n, 2n],
  [1n, -2n],
  [2n, 1n],
  [2n, -1n],
];

/** Every shortest vector is a small combination of a reduced basis. */
export function selectFromBasis(target: Target, [u, v]: Basis, norm: Norm): Selection {
  const candidates = SMALL_COMBINATIONS.map(([i, j]) => combination(i, u, j, v));
  return target.select(candidates, norm);
}
