import { type Block, type Cell, table } from '../../../src/answer/answer.ts';
import { type Formula, join, math } from '../../../src/answer/formula.ts';
import { type Division, euclidDivisions } from '../../../src/math/continued-fraction/finite.ts';
import { abs } from '../../../src/math/core/integer.ts';
import { MOST_ROWS } from '../../shared/rows.ts';

export const REST_LEFT_OUT = 'The rest go the same way, and are left out.';

/** The first divisions of Euclid's algorithm on a and b ≥ 0. */
export function firstDivisions(a: bigint, b: bigint): { divisions: Division[]; whole: boolean } {
  const divisions: Division[] = [];
  for (const division of euclidDivisions(a, b)) {
    if (divisions.length === MOST_ROWS) return { divisions, whole: false };
    divisions.push(division);
  }
  return { divisions, whole: true };
}

export const divisionLine = ({ dividend, divisor, quotient, remainder }: Division): Formula =>
  remainder === 0n
    ? math`${dividend} = ${divisor}*${quotient}`
    : math`${dividend} = ${divisor}*${quotient} + ${remainder}`;

/** One line for each division. */
export function euclidChain(a: bigint, b: bigint): Block[] {
  const { divisions, whole } = firstDivisions(a, b);
  return [
    table(
      [],
      divisions.map((division) => [divisionLine(division)]),
    ),
    ...(whole ? [] : [REST_LEFT_OUT]),
  ];
}

/** A sum of products such as 3·19 − 5·12, with no 0·a and no + −. */
export function sumOfMultiples(terms: readonly (readonly [times: bigint, of: bigint])[]): Formula {
  const parts = terms
    .filter(([times]) => times !== 0n)
    .map(([times, of], i) => {
      const size = abs(times) === 1n && of >= 0n ? math`${of}` : math`${abs(times)}*${of}`;
      return i === 0 ? (times < 0n ? math`-${size}` : size) : times < 0n ? math` - ${size}` : math` + ${size}`;
    });
  return parts.length === 0 ? math`0` : join(parts, '');
}

/** Each remainder of Euclid's algorithm on a and b in terms of the two. */
export function bezoutRows(a: bigint, b: bigint): Block[] {
  const { divisions, whole } = firstDivisions(a, b);
  let [[s, t], [u, v]] = [
    [1n, 0n],
    [0n, 1n],
  ];
  const rows: Cell[][] = [];
  for (const { dividend, divisor, quotient, remainder } of divisions.filter((one) => one.remainder !== 0n)) {
    [s, t, u, v] = [u, v, s - quotient * u, t - quotient * v];
    const direct = sumOfMultiples([
      [1n, dividend],
      [-quotient, divisor],
    ]);
    const inTerms = sumOfMultiples([
      [u, a],
      [v, b],
    ]);
    rows.push([remainder, math`= ${direct}`, rows.length === 0 ? '' : math`= ${inTerms}`]);
  }
  return [table([], rows), ...(whole ? [] : [REST_LEFT_OUT])];
}
