import { excerpt } from './input-error.ts';
import { ambiguous } from './literal.ts';
import { endsInFunction } from './tokens.ts';

/**
 * A place where one value may end and the next begin.
 * - `firm`: a semicolon, a bar, "mod", "and", or a comma and a space.
 * - `space`: between two numbers.
 * - `comma`: with no space, so it may be a decimal mark.
 * - `loose`: before a sign, a bracket or a name, as in `61 -1` or `2 pi`, where the two may be one expression.
 * - `group`: a space or a comma before three digits, as in `1 234`.
 */
type Strength = 'firm' | 'space' | 'comma' | 'loose' | 'group';

interface Gap {
  readonly from: number;
  readonly to: number;
  readonly strength: Strength;
}

const FIRM = /^\s*(?:[;|\n]|,(?!\d)|(?<![a-z])(?:mod|and)(?![a-z]))\s*(?:(?:mod|and)(?![a-z])\s*)?/i;

function gapAt(text: string, at: number): Gap | undefined {
  const [before, rest] = [text.slice(Math.max(0, at - 24), at), text.slice(at)];
  const firm = FIRM.exec(rest)?.[0];
  if (firm !== undefined) return { from: at, to: at + firm.length, strength: 'firm' };
  const mark = /^(?:\s*,|\s+)/.exec(rest)?.[0];
  if (mark === undefined || !/[\w)\]}!#]$/.test(before) || endsInFunction(before)) return undefined;
  const after = rest.slice(mark.length);
  if (/[\d)] x$/i.test(before) && /^[\d(]/.test(after) && !mark.includes(',')) return undefined;
  const gap = (strength: Strength): Gap => ({ from: at, to: at + mark.length, strength });
  if (mark.length === 1 && /(?:(?<![\d.^])[1-9]\d{0,2}|[ ,]\d{3})$/.test(before) && /^\d{3}(?!\d)/.test(after)) {
    // No number starts with a zero, so that one must be a group of digits.
    return after.startsWith('0') ? undefined : gap('group');
  }
  if (mark.endsWith(',')) return gap('comma');
  if (/^\.?\d/.test(after)) return gap('space');
  return /^(?!x [\d(])(?:[-+]\S|[a-z([{])/i.test(after) ? gap('loose') : undefined;
}

function gapsIn(text: string): Gap[] {
  const gaps: Gap[] = [];
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const gap = depth === 0 ? gapAt(text, at) : undefined;
    if (gap !== undefined) {
      gaps.push(gap);
      at = gap.to - 1;
    } else if ('([{'.includes(text[at])) depth++;
    else if (')]}'.includes(text[at])) depth--;
  }
  return gaps;
}

function cut(text: string, gaps: readonly Gap[]): string[] {
  const sorted = gaps.toSorted((a, b) => a.from - b.from);
  return [0, ...sorted.map((gap) => gap.to)]
    .map((start, i) => text.slice(start, sorted[i]?.from).trim())
    .filter((piece) => piece !== '');
}

/** Turns a closing `(mod m)` into `mod m`. */
export const openModulus = (text: string): string => text.replace(/\(\s*mod(?![a-z])\s*(.*)\)\s*$/is, ' mod $1');

/**
 * Cuts plain notation into values, for a command that takes from `fewest` to `most` of them. The result may have
 * more or fewer than that.
 * @throws InputError when two cuttings fit
 */
export function splitValues(typed: string, fewest: number, most: number): string[] {
  const text = openModulus(typed);
  const gaps = gapsIn(text);
  const of = (strength: Strength): Gap[] => gaps.filter((gap) => gap.strength === strength);
  const count = (taken: readonly Gap[]): number => cut(text, taken).length;
  const unclear = (one: readonly Gap[], other: readonly Gap[]): Error => {
    const [first, second] = [one, other].map((taken) =>
      cut(text, taken).map((piece) => piece.replace(/(?<=\d)[ ,](?=\d{3})/g, '')),
    );
    return ambiguous(text, excerpt(first.join(', ')), excerpt(second.join(', ')));
  };

  let taken = [...of('firm'), ...of('space')];
  const punctuated = of('firm').some((gap) => /[,;]/.test(text.slice(gap.from, gap.to)));
  for (const strength of ['comma', 'loose', 'group'] as const) {
    const candidates = of(strength);
    const room = most - count(taken);
    const needed = fewest - count(taken);
    // Where the values are punctuated, a space inside one does not end it.
    if (candidates.length === 0 || room <= 0 || (punctuated && needed <= 0 && strength !== 'comma')) continue;
    const all = [...taken, ...candidates];
    if (strength === 'group' && needed <= 0 && candidates.some((gap) => text[gap.from] === ',')) {
      if (taken.length > 0 && of('comma').length === 0) continue;
      if (taken.length === 0 && candidates.length <= room) throw unclear(taken, all);
    }
    if (candidates.length <= room) taken = all;
    else if (strength === 'comma' && of('group').length === 0) taken = all;
    else if (needed > 0 || strength === 'loose') {
      throw unclear([...taken, ...candidates.slice(0, room)], [...taken, ...candidates.slice(-room)]);
    }
  }
  return cut(text, taken);
}

/** The first value of plain notation, and what follows it. Digits grouped by commas stay whole. */
export function firstValue(typed: string): [string, string] {
  const text = openModulus(typed);
  const ends = ({ strength, to }: Gap): boolean =>
    strength === 'firm' || strength === 'space' || (strength !== 'comma' && text[to - 1] === ' ' && text[to] !== '(');
  const gap = gapsIn(text).find(ends);
  return gap === undefined ? [text, ''] : [text.slice(0, gap.from), text.slice(gap.from)];
}
