import type { Budget } from '../core/budget.ts';
import { floorDiv, product } from '../core/integer.ts';
import { type AffineLattice, reduceColumns } from '../diophantine/columns.ts';
import { lessMultiple, type Vector } from '../lattice/gram-schmidt.ts';

/** The same lattice of full rank with a triangular basis: step i has a positive entry at i, and zeros before it. */
export function triangular({ base, steps }: AffineLattice, budget: Budget): AffineLattice {
  const n = base.length;
  const rows = base.map((_, i) => steps.map((step) => step[i]));
  const columns = reduceColumns(
    rows,
    base.map((entry) => -entry),
    budget,
  ).columns.map((column) => column.slice(0, n));
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++)
      columns[j] = lessMultiple(columns[j], floorDiv(columns[j][i], columns[i][i]), columns[i]);
  }
  return { base: columns[n], steps: columns.slice(0, n) };
}

/** How many points a triangular lattice that repeats modulo m has modulo m. */
export const countModulo = ({ steps }: AffineLattice, m: bigint): bigint =>
  product(steps.map((step, i) => m / step[i]));

/** Those points, with entries from 0 to m − 1, in ascending order. */
export function* pointsModulo({ base, steps }: AffineLattice, m: bigint, from = 0): Generator<Vector> {
  if (from === base.length) return yield base;
  const step = steps[from];
  for (
    let point = lessMultiple(base, floorDiv(base[from], step[from]), step);
    point[from] < m;
    point = lessMultiple(point, -1n, step)
  ) {
    yield* pointsModulo({ base: point, steps }, m, from + 1);
  }
}

/** Every choice of so many residues modulo m, in ascending order. */
export function* everyResidue(unknowns: number, m: bigint): Generator<Vector> {
  if (unknowns === 0) return yield [];
  for (const start of everyResidue(unknowns - 1, m)) for (let x = 0n; x < m; x++) yield [...start, x];
}
