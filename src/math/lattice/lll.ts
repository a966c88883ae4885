import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, roundDiv } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { lessMultiple, type Orthogonal, orthogonalise, type Vector } from './gram-schmidt.ts';

/** Vector k loses a multiple of vector j, or changes places with vector k − 1. */
export type Move =
  | { readonly kind: 'reduce'; readonly k: number; readonly j: number; readonly times: bigint; readonly result: Vector }
  | { readonly kind: 'swap'; readonly k: number };

export interface ReducedLattice extends Orthogonal {
  readonly basis: Vector[];
}

export interface LllOptions {
  /** The constant in Lovász's condition, above 1/4 and at most 1. The default is 3/4. */
  readonly delta?: Rational;
  readonly onMove?: (move: Move) => void;
}

function swap({ basis, d, lambda }: ReducedLattice, k: number): void {
  const link = lambda[k][k - 1];
  [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
  [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, k - 1), [...lambda[k - 1], link]];
  const determinant = (d[k - 1] * d[k + 1] + link * link) / d[k];
  for (const row of lambda.slice(k + 1)) {
    const before = row[k];
    row[k] = (d[k + 1] * row[k - 1] - link * before) / d[k];
    row[k - 1] = (determinant * before + link * row[k]) / d[k + 1];
  }
  d[k] = determinant;
}

/** Lovász's condition on vectors k − 1 and k, cleared of fractions. */
export function meetsLovasz({ d, lambda }: Orthogonal, k: number, delta: Rational): boolean {
  return delta.den * (d[k + 1] * d[k - 1] + lambda[k][k - 1] ** 2n) >= delta.num * d[k] ** 2n;
}

/**
 * The LLL reduction of independent integer vectors, in de Weger's form, which has no fractions and no rounding.
 * @example reduceLattice([[1n, 1n, 1n], [-1n, 0n, 2n], [3n, 5n, 6n]]).basis[0] // [0n, 1n, 0n]
 */
export function reduceLattice(
  vectors: readonly Vector[],
  budget: Budget = UNLIMITED,
  { delta = Rational.of(3n, 4n), onMove }: LllOptions = {},
): ReducedLattice {
  const orthogonal = orthogonalise(vectors, budget);
  if (orthogonal === undefined) throw new RangeError('reduceLattice needs independent vectors');
  const lattice = { basis: [...vectors], ...orthogonal };
  const { basis, d, lambda } = lattice;
  const reduce = (k: number, j: number): void => {
    if (2n * abs(lambda[k][j]) <= d[j + 1]) return;
    const times = roundDiv(lambda[k][j], d[j + 1]);
    basis[k] = lessMultiple(basis[k], times, basis[j]);
    lambda[k][j] -= times * d[j + 1];
    for (let i = 0; i < j; i++) lambda[k][i] -= times * lambda[j][i];
    onMove?.({ kind: 'reduce', k, j, times, result: basis[k] });
  };
  for (let k = 1; k < basis.length; ) {
    budget.check();
    reduce(k, k - 1);
    if (meetsLovasz(lattice, k, delta)) {
      for (let j = k - 2; j >= 0; j--) reduce(k, j);
      k++;
    } else {
      swap(lattice, k);
      onMove?.({ kind: 'swap', k });
      k = Math.max(1, k - 1);
    }
  }
  return lattice;
}
