export { solveLinearCongruence } from '../congruence/linear.ts';
export { type Roots, rootsMod } from '../congruence/system.ts';
export { type AffineLattice, solveLinearSystem } from '../diophantine/columns.ts';
export type { Conic, ConicSolutions } from '../diophantine/conic/conic.ts';
export { solveConic } from '../diophantine/conic/solve.ts';
export { solveTernary } from '../diophantine/ternary.ts';
