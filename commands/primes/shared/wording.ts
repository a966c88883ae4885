import type { Cell } from '../../../src/answer/answer.ts';
import { type Formula, symbols, toFormula } from '../../../src/answer/formula.ts';
import type { Trail } from '../../../src/math/primes/trail.ts';

export const PROBABLE_MEANS =
  'Probable means that it passes the Baillie–PSW test, which every prime does and no composite is known to.';

/** Whether n can be repeated in every line of a phone's screen. */
export const isShort = (n: bigint): boolean => n < 10n ** 12n;

/** n itself while it is short, and otherwise the letter. */
export const shortly = (n: bigint): Formula => (isShort(n) ? toFormula(n) : symbols('n'));

/** A residue, with n − 1 written as −1. */
export const nearZero = (residue: bigint, n: bigint): bigint => (residue === n - 1n && n > 2n ? -1n : residue);

/** A number as a picture's text. */
export function label(n: bigint): string {
  const digits = `${n}`;
  return digits.length <= 20 ? digits : `${digits.slice(0, 5)}…${digits.slice(-5)} (${digits.length} digits)`;
}

/** The rows of a table for a trail, with a row of dots wherever some are left out. */
export function trailRows({ kept }: Trail, row: (index: number, value: bigint) => Cell[]): Cell[][] {
  return kept.flatMap(({ index, value }, i) => {
    const cells = row(index, value);
    return i > 0 && index > kept[i - 1].index + 1 ? [cells.map(() => symbols('…')), cells] : [cells];
  });
}
