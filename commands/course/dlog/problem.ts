import type { Step } from '../../../src/answer/answer.ts';
import type { ResidueClass } from '../../../src/math/modular/crt.ts';

/** gˣ ≡ a (mod m), with g and a reduced. */
export interface Problem {
  readonly g: bigint;
  readonly a: bigint;
  readonly m: bigint;
}

/** What one method makes of a problem in units that has a solution. */
export interface Worked {
  readonly solutions: ResidueClass;
  readonly steps: () => Step[];
}
