import { type Formula, type Term, toFormula } from './formula.ts';

/** A sentence with formulas in it. */
export interface Prose {
  readonly kind: 'prose';
  readonly parts: readonly (string | Formula)[];
}

/** One line of an answer. A string is plain words, never markup. */
export type Line = Prose | Formula | string;

export function partsOf(line: Line | Term): readonly (string | Formula)[] {
  if (typeof line === 'string') return [line];
  return typeof line === 'object' && 'parts' in line ? line.parts : [toFormula(line)];
}

/**
 * A sentence. Pass numbers as they are, not as strings, so that long ones can be shortened.
 * @example say`Since ${math`${p} ≡ 1 (mod 4)`}, the prime ${p} is a sum of two squares.`
 */
export function say(words: TemplateStringsArray, ...inserts: (Line | Term)[]): Prose {
  const parts = words.flatMap((text, i) => (i < inserts.length ? [text, ...partsOf(inserts[i])] : [text]));
  return { kind: 'prose', parts };
}

/** "a, b and c". */
export function listOf(items: readonly (Line | Term)[], conjunction = 'and'): Prose {
  const separator = (i: number): string => (i === 0 ? '' : i === items.length - 1 ? ` ${conjunction} ` : ', ');
  return { kind: 'prose', parts: items.flatMap((item, i) => [separator(i), ...partsOf(item)]) };
}

/** "1 root", "2 roots". */
export function counted(count: bigint | number, singular: string, plural = `${singular}s`): Prose {
  return say`${count} ${BigInt(count) === 1n ? singular : plural}`;
}
