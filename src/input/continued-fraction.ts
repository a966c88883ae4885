import type { Budget } from '../math/core/budget.ts';
import { InputError } from './input-error.ts';
import { plainNotation } from './notation.ts';
import { readInteger } from './numbers.ts';

export interface WrittenExpansion {
  readonly preperiod: readonly bigint[];
  readonly period: readonly bigint[];
}

const EXAMPLE = '/cf [2; (1, 1, 1, 4)]';
const BRACKETED = /^[[⟨〈<]([^[\]]*)[\]⟩〉>]$/;
/** A semicolon, or commas that cannot be those of a decimal or of groups of digits. */
const BARE = /^-?\d+(?: ?;[\d,() ]+|(?:, ?\d\d?){2,})$/;

/** Reads `[4; 2, 6, 7]` or `[2; (1, 1, 1, 4)]`. Undefined if the text is not in that notation. */
export function readExpansion(text: string, budget: Budget): WrittenExpansion | undefined {
  const plain = plainNotation(text);
  const inner = (BRACKETED.exec(plain)?.[1] ?? BARE.exec(plain)?.[0])?.trim();
  if (inner === undefined || !/[;,]|^\([\d ]+\)$|^-?\d[\d ]*$/.test(inner)) return undefined;
  if (inner.includes('...'))
    throw new InputError('The dots do not say what repeats. Put the period in round brackets.', EXAMPLE);
  const [, lead, repeating = ''] = /^(.*?)(?:(?:^|[;, ])\s*\(([^()]*)\))?$/s.exec(inner) ?? [];
  if (/(?<![a-z^])\([\d,; ]+\)/i.test(lead))
    throw new InputError('Round brackets mark the period, which comes once, at the end, after a comma.', EXAMPLE);
  if (/(?<!\d)0\d/.test(inner.replace(/\.\d+|_\d+/g, '')))
    throw new InputError('A comma or a space parts two terms, so write each term without one.', EXAMPLE);
  const [preperiod, period] = [lead, repeating].map((part) =>
    part
      .split(/[;,]|(?<=\d)\s+(?=\d)/)
      .filter((term) => term.trim() !== '')
      .map((term) => readInteger(term.trim(), 'Each term', budget)),
  );
  if (preperiod.length + period.length === 0) throw new InputError('That continued fraction has no terms.', EXAMPLE);
  if ([...preperiod.slice(1), ...period].some((term) => term < 1n)) {
    throw new InputError('Every term of a continued fraction but the first must be at least 1.', EXAMPLE);
  }
  return { preperiod, period };
}
