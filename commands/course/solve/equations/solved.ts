import type { Check, Step } from '../../../../src/answer/answer.ts';
import type { Line } from '../../../../src/answer/prose.ts';
import type { AffineLattice } from '../../../../src/math/diophantine/columns.ts';
import type { Condition } from '../../../../src/math/diophantine/conditions.ts';
import type { SolutionSet } from '../../../../src/math/diophantine/restrict.ts';
import type { FormStatement } from '../forms.ts';
import type { Problem } from '../problem.ts';

/** A problem in polynomials with whole coefficients. */
export interface Equations {
  readonly problem: Problem;
  readonly names: readonly string[];
  readonly forms: readonly FormStatement[];
  /** The inequalities, and that no denominator is 0. */
  readonly conditions: readonly Condition[];
}

/** What a method found, before the conditions are applied. */
export interface Solved extends SolutionSet {
  /** What kind of equation it is, as a sentence. */
  readonly kind: Line;
  /** Solutions with two or more parameters. */
  readonly lattice?: AffineLattice;
  /** Why there is no solution, if there is none. */
  readonly remark?: Line;
  /** About solutions that are not whole, to which no condition has been applied. */
  readonly aside?: Line;
  /** For a problem in one unknown that is no polynomial: a quick test of a number, with no use of the method. */
  readonly holds?: (x: bigint) => boolean;
  /** In place of the search that otherwise checks "no solution". */
  readonly check?: Check;
  readonly steps: () => Step[];
}
