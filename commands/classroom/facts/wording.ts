import { type Formula, fraction, join, power, symbols, type Term } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { type Line, partsOf, say } from '../../../src/answer/prose.ts';
import { range } from '../../../src/math/core/integer.ts';

export function ordinalSuffix(k: bigint): string {
  return (k % 100n) / 10n === 1n ? 'th' : (['th', 'st', 'nd', 'rd'][Number(k % 10n)] ?? 'th');
}

export const ordinal = (k: bigint): Line => say`${k}${ordinalSuffix(k)}`;

/** "a 4th", "an 8th", "an 11th". */
export function anOrdinal(k: bigint): Line {
  const digits = `${k}`;
  const vowel = digits.startsWith('8') || (digits.length % 3 === 2 && /^1[18]/.test(digits));
  return say`${vowel ? 'an' : 'a'} ${ordinal(k)}`;
}

export const sumOf = (terms: readonly Term[], most = 8): Formula => join(elided(terms, most), ' + ');

export const productOf = (terms: readonly Term[]): Formula => join(elided(terms, 8), '*');

export const chainOf = (terms: readonly Term[], most = 8): Formula => join(elided(terms, most), ' → ');

export const equal = (...sides: Term[]): Formula => join(sides, ' = ');

/** term(first) + … + term(last), in full while that is short. */
export function series(first: bigint, last: bigint, term: (k: bigint) => Term = (k) => k): Formula {
  if (last - first < 5n) return join(range(first, last).map(term), ' + ');
  return join([term(first), term(first + 1n), symbols('…'), term(last)], ' + ');
}

export const sumOfPowers = (bases: readonly bigint[], exponent: number): Formula =>
  sumOf(bases.map((base) => power(base, exponent)));

/** The line with the letter n wherever it had this number. */
export function withLetterFor(n: bigint, line: Line): Line {
  const swap = (formula: Formula): Formula => {
    if (formula.kind === 'number') return formula.value === n ? symbols('n') : formula;
    if (formula.kind === 'row') return { ...formula, items: formula.items.map(swap) };
    if (formula.kind === 'power') return { ...formula, base: swap(formula.base) };
    if (formula.kind === 'root') return { ...formula, body: swap(formula.body) };
    return formula.kind === 'fraction' ? fraction(swap(formula.top), swap(formula.bottom)) : formula;
  };
  return { kind: 'prose', parts: partsOf(line).map((part) => (typeof part === 'string' ? part : swap(part))) };
}
