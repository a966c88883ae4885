import { math } from '../../src/answer/formula.ts';
import { spellLimit } from '../../src/command/parameters.ts';
import { toText } from '../../src/render/unicode.ts';

/** A whole number to take in at a glance: 12,345 or 10¹⁵. */
export const captionNumber = (n: bigint | number): string =>
  /^10{6,}$/.test(`${n}`) ? toText(math`10^${`${n}`.length - 1}`) : spellLimit(n);
