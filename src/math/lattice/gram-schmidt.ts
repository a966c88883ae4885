import { type Budget, UNLIMITED } from '../core/budget.ts';

export type Vector = readonly bigint[];

export const dot = (u: Vector, v: Vector): bigint => u.reduce((total, entry, i) => total + entry * v[i], 0n);

/** u − k·v. */
export const lessMultiple = (u: Vector, k: bigint, v: Vector): bigint[] => u.map((entry, i) => entry - k * v[i]);

/** Gram–Schmidt orthogonalisation in whole numbers: |bᵢ*|² = d[i + 1]/d[i] and μᵢⱼ = lambda[i][j]/d[j + 1]. */
export interface Orthogonal {
  /** The Gram determinants of the first 0, 1, 2, … vectors. */
  readonly d: bigint[];
  readonly lambda: bigint[][];
}

/** The λ of v against each vector orthogonalised so far, and last the Gram determinant with v added. */
export function project(v: Vector, basis: readonly Vector[], { d, lambda }: Orthogonal): bigint[] {
  const row: bigint[] = [];
  for (let j = 0; j <= lambda.length; j++) {
    const other = lambda[j] ?? row;
    let entry = dot(v, j < lambda.length ? basis[j] : v);
    for (let i = 0; i < j; i++) entry = (d[i + 1] * entry - row[i] * other[i]) / d[i];
    row.push(entry);
  }
  return row;
}

/** Undefined if the vectors are linearly dependent. */
export function orthogonalise(basis: readonly Vector[], budget: Budget = UNLIMITED): Orthogonal | undefined {
  const found: Orthogonal = { d: [1n], lambda: [] };
  for (const v of basis) {
    budget.check();
    const row = project(v, basis, found);
    const determinant = row.pop() as bigint;
    if (determinant === 0n) return undefined;
    found.d.push(determinant);
    found.lambda.push(row);
  }
  return found;
}
