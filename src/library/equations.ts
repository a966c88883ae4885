import * as squares from '../math/arithmetic/squares/fewest.ts';
import type { Budget } from '../math/core/budget.ts';
import * as columns from '../math/diophantine/columns.ts';
import * as conics from '../math/diophantine/conic/solve.ts';
import * as ternary from '../math/diophantine/ternary.ts';
import * as polynomials from '../math/polynomial/factor-over-q.ts';
import { generalPell } from '../math/quadratic/general-pell.ts';
import { type Pair, pellUnits } from '../math/quadratic/pell.ts';
import { atLeast, BUDGET, checked, INTEGER, listOf, NONSQUARE, NONZERO, recordOf } from './checked.ts';

export type { AffineLattice } from '../math/diophantine/columns.ts';
export type { Conic, ConicSolutions } from '../math/diophantine/conic/conic.ts';

/** The least positive [x, y] with x² − dy² = 1. Past a million digits it is a RangeError. */
export const pellUnit: (d: bigint, budget?: Budget) => Pair = checked(
  'pellUnit',
  (d, budget) => pellUnits(d, budget).unit,
  { d: NONSQUARE, budget: BUDGET },
);

/** The least positive [x, y] in each class of x² − dy² = n. Every solution is ± one of them times a power of the unit. */
export const pellClasses: (d: bigint, n: bigint, budget?: Budget) => readonly Pair[] = checked(
  'pellClasses',
  (d, n, budget) => generalPell(d, n, budget).classes,
  { d: NONSQUARE, n: NONZERO, budget: BUDGET },
);

/** All integer solutions of Ax = b, as a base and steps, or undefined if there is none. A is given by its rows. */
export const solveLinearSystem: typeof columns.solveLinearSystem = checked(
  'solveLinearSystem',
  columns.solveLinearSystem,
  { A: listOf(listOf(INTEGER)), b: listOf(INTEGER), budget: BUDGET },
);

/** Every integer solution of ax² + bxy + cy² + dx + ey + f = 0, where a, b and c are not all 0. */
export const solveConic: typeof conics.solveConic = checked('solveConic', conics.solveConic, {
  conic: recordOf({ a: INTEGER, b: INTEGER, c: INTEGER, d: INTEGER, e: INTEGER, f: INTEGER }),
  budget: BUDGET,
});

/** A solution of ax² + by² + cz² = 0 other than (0, 0, 0), or undefined if there is none. */
export const solveTernary: typeof ternary.solveTernary = checked('solveTernary', ternary.solveTernary, {
  a: NONZERO,
  b: NONZERO,
  c: NONZERO,
  budget: BUDGET,
});

/** The roots of the fewest positive squares that add up to n ≥ 0, ascending. */
export const fewestSquares: typeof squares.fewestSquares = checked('fewestSquares', squares.fewestSquares, {
  n: atLeast(0n),
  budget: BUDGET,
});

/** An integer polynomial as a constant times powers of irreducibles. Coefficients start from the constant. */
export const factorOverQ: typeof polynomials.factorOverQ = checked('factorOverQ', polynomials.factorOverQ, {
  f: listOf(INTEGER),
  budget: BUDGET,
});
