import { type AnswerFile, type Block, type Cell, table } from '../../../src/answer/answer.ts';
import { csv, type Field } from '../../../src/answer/csv.ts';
import { type Formula, join, math, type Term } from '../../../src/answer/formula.ts';
import { elided, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';

/** Terms with notation between them. Past `most`, dots stand for the middle ones. */
export const listed = (terms: readonly Term[], most = 30, separator = ', '): Formula =>
  join(elided(terms, most), separator);

/** A factorisation that stays short however many primes it has. */
export const factored = (powers: readonly PrimePower[], most = 16): Formula =>
  powers.length === 0
    ? math`1`
    : listed(
        powers.map(({ prime, exponent }) => raised(prime, exponent)),
        most,
        ' * ',
      );

/** `12 = 2² · 3`, or a prime or 1 alone. */
export const withFactors = (n: bigint, powers: readonly PrimePower[]): Formula =>
  powers.length === 0 || powers[0].prime === n ? math`${n}` : math`${n} = ${factored(powers)}`;

/** A table of the first `most` items, and a line that says how many it leaves out. */
export function tableOf<T>(
  head: readonly Cell[],
  items: readonly T[],
  row: (item: T, i: number) => Cell[],
  most = 40,
): Block[] {
  const left = items.length - most;
  const note: Line[] = left > 0 ? [say`${left} more ${left === 1 ? 'row is' : 'rows are'} left out.`] : [];
  return items.length === 0 ? [] : [table(head, items.slice(0, most).map(row)), ...note];
}

/** Rows that run across the page as in a book, each after its label, cut into bands that fit a phone. */
export function across(labels: readonly Cell[], rows: readonly (readonly (bigint | number)[])[]): Block {
  const widest = rows.flat().reduce<number>((most, entry) => Math.max(most, `${entry}`.length), 1);
  const columns = Math.max(1, Math.floor(36 / (widest + 2)));
  const bands: Cell[][] = [];
  for (let from = 0; from < rows[0].length; from += columns) {
    if (from > 0) bands.push([]);
    bands.push(...rows.map((row, i) => [labels[i], ...row.slice(from, from + columns)]));
  }
  return table([], bands);
}

const MOST_IN_MESSAGE = 60;

/** A list for the first message, with a file of the whole if it is too long. */
export function listing(name: string, numbers: readonly bigint[]): { line: Line; files: () => AnswerFile[] } {
  if (numbers.length <= MOST_IN_MESSAGE) return { line: listed(numbers, MOST_IN_MESSAGE), files: () => [] };
  return {
    line: say`${listed(numbers, MOST_IN_MESSAGE / 3)} (all are in ${name}.csv)`,
    files: () => [
      csvFile(
        name,
        [name],
        numbers.map((n) => [n]),
      ),
    ],
  };
}

export const csvFile = (name: string, head: readonly string[], rows: readonly (readonly Field[])[]): AnswerFile => ({
  name: `${name}.csv`,
  content: csv(head, rows),
});
