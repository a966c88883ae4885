import type { Budget } from '../math/core/budget.ts';
import type { Rational } from '../math/core/rational.ts';
import { InputError, quoted } from './input-error.ts';
import { readRational } from './numbers.ts';

/** Cuts at each match of a sticky pattern that lies outside all brackets. */
function cutOutside(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [from, depth] = [0, 0];
  for (let at = 0; at <= text.length; at++) {
    separator.lastIndex = at;
    const gap = depth === 0 && at > from ? separator.exec(text)?.[0] : undefined;
    if (gap !== undefined) {
      pieces.push(text.slice(from, at));
      from = at + gap.length;
    }
    if (/[([{]/.test(text[at] ?? '')) depth++;
    else if (/[)\]}]/.test(text[at] ?? '')) depth--;
  }
  if (depth !== 0) throw new InputError(`The brackets in ${quoted(text)} do not match.`);
  return [...pieces, text.slice(from)].map((piece) => piece.trim()).filter((piece) => piece !== '');
}

/** What one pair of brackets round the whole text holds. */
function inside(text: string): string | undefined {
  const inner = /^[([{](.*)[)\]}]$/s.exec(text)?.[1];
  return cutOutside(text, /(?<=[)\]}])/y).length === 1 ? inner?.trim() : undefined;
}

/** Commas part the entries if there are any, and otherwise spaces that stand beside no operator. */
function entriesOf(row: string): string[] {
  const entries = cutOutside(row, cutOutside(row, /,/y).length > 1 ? /,/y : /(?<![-+*/^])\s+(?![*/^]|[-+] )/y);
  const grouped = entries.some((entry) => /^0\d\d$/.test(entry)) || (/, /.test(row) && /\d,\d{3}(?!\d)/.test(row));
  if (grouped) {
    throw new InputError(
      `${quoted(row)} seems to have digits in groups. Write each number in one piece, and part all entries in the same way.`,
    );
  }
  return entries;
}

function rowsOf(text: string): string[][] {
  const pieces = cutOutside(text, /[;\n]|(?<=[)\]}])[\s,]*(?:and\s*)?(?=[([{])/y);
  const inner = pieces.length === 1 ? inside(pieces[0]) : undefined;
  if (inner !== undefined) return rowsOf(inner);
  return pieces.map((piece) => entriesOf(inside(piece.replace(/,$/, '')) ?? piece));
}

/**
 * Reads points or vectors: `(1, 2) (3, 4)`, `[[1, 2], [3, 4]]`, `[1, 2; 3, 4]` or `1 2; 3 4`. A comma never groups
 * digits.
 * @throws InputError
 */
export const readTuples = (text: string, budget: Budget): Rational[][] =>
  rowsOf(text).map((row) => row.map((entry) => readRational(entry, 'Each entry', budget)));
