import { type Formula, isAtom } from '../answer/formula.ts';
import { Numerals } from './numerals.ts';

const pairs = (plain: string, small: string): Map<string, string> =>
  new Map([...plain].map((char, i) => [char, [...small][i]]));

// Only the letters that the fonts of phones and terminals can be trusted to have.
const SUPERSCRIPTS = pairs('0123456789+−()nikmtxyrsjdepab', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐᵗˣʸʳˢʲᵈᵉᵖᵃᵇ');
const SUBSCRIPTS = pairs('0123456789+−()nkijmp', '₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖᵢⱼₘₚ');
const ROOT_SIGNS: Readonly<Record<string, string>> = { 3: '∛', 4: '∜' };

function script(text: string, small: Map<string, string>): string | undefined {
  const chars = [...text.replaceAll(' ', '')].map((char) => small.get(char));
  return chars.length <= 12 && !chars.includes(undefined) ? chars.join('') : undefined;
}

/** A formula as text that can be copied into the next question. */
export function toText(formula: Formula, numerals: Numerals = new Numerals()): string {
  const print = (part: Formula): string => toText(part, numerals);
  const unit = (part: Formula): string => (isAtom(part) ? print(part) : `(${print(part)})`);
  switch (formula.kind) {
    case 'number': {
      const { digits, count } = numerals.parts(formula.value);
      return count === undefined ? digits : `${digits}⟨${count} digits⟩`;
    }
    case 'symbols':
    case 'words':
      return formula.text;
    case 'row': {
      const texts = formula.items.map(print);
      // 1/2x would be ambiguous, and √2x misleading.
      const crowded = (i: number): boolean =>
        /^[\p{L}\d√(/!]/u.test(texts[i + 1] ?? '') || (texts[i - 1] ?? '').endsWith('/');
      const loose = (item: Formula, i: number): boolean =>
        item.kind === 'fraction' ? crowded(i) : item.kind === 'root' && /^[\p{L}\d]/u.test(texts[i + 1] ?? '');
      return texts.map((text, i) => (loose(formula.items[i], i) ? `(${text})` : text)).join('');
    }
    case 'power':
    case 'subscript': {
      const raised = formula.kind === 'power';
      const text = print(formula.script);
      const marked = `${raised ? '^' : '_'}${isAtom(formula.script) && formula.script.kind !== 'power' ? text : `(${text})`}`;
      return print(formula.base) + (script(text, raised ? SUPERSCRIPTS : SUBSCRIPTS) ?? marked);
    }
    case 'fraction':
    case 'legendre': {
      const side = (part: Formula): string => (part.kind === 'number' ? print(part) : unit(part));
      return formula.kind === 'legendre'
        ? `(${side(formula.top)}/${side(formula.bottom)})`
        : `${side(formula.top)}/${unit(formula.bottom)}`;
    }
    case 'root': {
      const body = formula.body.kind === 'power' ? `(${print(formula.body)})` : unit(formula.body);
      if (formula.index === undefined) return `√${body}`;
      const index = print(formula.index);
      return index in ROOT_SIGNS ? ROOT_SIGNS[index] + body : `root(${print(formula.body)}, ${index})`;
    }
    case 'period':
      return `(${print(formula.body)})`;
    case 'matrix':
      return `[${formula.rows.map((entries) => `[${entries.map(print).join(', ')}]`).join(', ')}]`;
  }
}
