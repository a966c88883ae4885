import type { Block } from '../../../src/answer/answer.ts';
import { powerWithSteps } from '../../../src/math/modular/power-steps.ts';
import { poweringTable } from '../../shared/powering.ts';

/** Past this nobody follows the squarings, and a row is wider than a phone. */
const FOLLOWED_BELOW = 10n ** 12n;

/** The table of repeated squaring, if the numbers are short enough to follow. */
export function squarings(base: bigint, exponent: bigint, m: bigint): Block[] {
  if (m >= FOLLOWED_BELOW || exponent >= FOLLOWED_BELOW || exponent < 3n) return [];
  return poweringTable(base, m, powerWithSteps(base, exponent, m));
}
