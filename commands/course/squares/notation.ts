import { type Formula, join, power } from '../../../src/answer/formula.ts';

/** 1² + 2² + 5². */
export const squareSum = (roots: readonly (bigint | number)[]): Formula =>
  join(
    roots.map((root) => power(root, 2)),
    ' + ',
  );
