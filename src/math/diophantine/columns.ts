import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, floorDiv } from '../core/integer.ts';
import { lessMultiple, type Vector } from '../lattice/gram-schmidt.ts';

/** The points base + t₁·steps[0] + t₂·steps[1] + …, each met once as the t run through the integers. */
export interface AffineLattice {
  readonly base: Vector;
  readonly steps: readonly Vector[];
}

export interface ColumnMove {
  /** `pivot` clears a row to the right of its pivot, and `constant` reduces the last column. */
  readonly kind: 'pivot' | 'constant';
  readonly row: number;
  readonly column: number;
  /** The column that was swapped into the pivot's place, and whether it was then negated. */
  readonly from: number;
  readonly negated: boolean;
  /** The columns of [[A, −b], [I, 0]] after the move. */
  readonly columns: readonly Vector[];
}

export interface ColumnReduction {
  readonly rank: number;
  readonly columns: readonly Vector[];
  readonly solutions: AffineLattice | undefined;
}

export const startingColumns = (A: readonly Vector[], b: Vector): Vector[] => [
  ...A[0].map((_, j) => [...A.map((row) => row[j]), ...A[0].map((_, i) => (i === j ? 1n : 0n))]),
  [...b.map((entry) => -entry), ...A[0].map(() => 0n)],
];

/** Euclid's algorithm on the columns of [[A, −b], [I, 0]], a row at a time. A has at least one row. */
export function reduceColumns(
  A: readonly Vector[],
  b: Vector,
  budget: Budget,
  onMove?: (move: ColumnMove) => void,
): ColumnReduction {
  const [m, n] = [A.length, A[0].length];
  const columns = startingColumns(A, b);
  const subtract = (target: number, row: number, pivot: number): boolean => {
    budget.check();
    const times = floorDiv(columns[target][row], columns[pivot][row]);
    if (times !== 0n) columns[target] = lessMultiple(columns[target], times, columns[pivot]);
    return times !== 0n;
  };
  const pivotRows: number[] = [];
  for (let row = 0; row < m; row++) {
    const column = pivotRows.length;
    const live = (): number[] => columns.map((_, j) => j).filter((j) => j >= column && j < n && columns[j][row] !== 0n);
    if (live().length === 0) continue;
    do {
      const from = live().reduce((best, j) => (abs(columns[j][row]) < abs(columns[best][row]) ? j : best));
      const negated = columns[from][row] < 0n;
      [columns[from], columns[column]] = [columns[column], columns[from].map((entry) => (negated ? -entry : entry))];
      const others = live().slice(1);
      for (const j of others) subtract(j, row, column);
      if (negated || from !== column || others.length > 0) {
        onMove?.({ kind: 'pivot', row, column, from, negated, columns: [...columns] });
      }
    } while (live().length > 1);
    pivotRows.push(row);
  }
  pivotRows.forEach((row, column) => {
    if (subtract(n, row, column)) {
      onMove?.({ kind: 'constant', row, column, from: column, negated: false, columns: [...columns] });
    }
  });
  const rank = pivotRows.length;
  const solvable = columns[n].slice(0, m).every((entry) => entry === 0n);
  const steps = columns.slice(rank, n).map((entries) => entries.slice(m));
  return { rank, columns, solutions: solvable ? { base: columns[n].slice(m), steps } : undefined };
}

/**
 * All integer solutions of Ax = b, or undefined if there is none. A is given by its rows.
 * @example solveLinearSystem([[87n, 13n, 6n]], [1n]) // { base: [0n, 1n, -2n], steps: [[0n, -6n, 13n], [1n, -3n, -8n]] }
 */
export function solveLinearSystem(
  A: readonly Vector[],
  b: Vector,
  budget: Budget = UNLIMITED,
): AffineLattice | undefined {
  if (A.length === 0 || A.length !== b.length || A.some((row) => row.length !== A[0].length)) {
    throw new RangeError('solveLinearSystem needs rows of one length, and a right side for each');
  }
  return reduceColumns(A, b, budget).solutions;
}
