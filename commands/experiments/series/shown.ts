import type { AnswerFile } from '../../../src/answer/answer.ts';
import { csv, type Field } from '../../../src/answer/csv.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { linearCombination, raised } from '../../../src/answer/notation.ts';
import { log2 } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';

const MOST_CSV_ROWS = 20_000;

/** log₁₀|n| as a float, for plots of numbers that no float can hold. */
export const log10 = (n: bigint): number => log2(n) * Math.log10(2);

/** The start of a power series in q, whose first coefficient belongs to q^lowest. */
export function qSeries(coefficients: readonly (bigint | Rational)[], lowest = 0): Formula {
  const terms = coefficients.map(
    (c, i) => [c, i + lowest === 0 ? undefined : raised(symbols('q'), i + lowest)] as const,
  );
  return math`${linearCombination(terms)} + ⋯`;
}

/** The data behind a picture, a button away. The name of a file that had to be cut says so. */
export function dataFile<T>(
  name: string,
  head: readonly string[],
  items: readonly T[],
  row: (item: T, index: number) => readonly Field[],
  most = MOST_CSV_ROWS,
): AnswerFile {
  return {
    name: items.length > most ? `${name}-first-${most}-rows.csv` : `${name}.csv`,
    content: csv(head, items.slice(0, most).map(row)),
    button: 'CSV',
  };
}

/** At most `most` + 1 of the items, evenly spread, with the first and the last among them. */
export function spread<T>(items: readonly T[], most: number): T[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, i) => i % stride === 0 || i === items.length - 1);
}
