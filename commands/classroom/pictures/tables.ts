import type { Colour, Figure, GridCell, Shape } from '../../../src/answer/figure.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { binomial, range } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { luckyPlace } from '../../../src/math/facts/sieves.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { subsetWithSum } from '../../../src/math/facts/sums.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { captioned, colourOf, dot, drawing, indices, inRows, pairsWithin, words } from './canvas.ts';

/** De la Loubère's rule for odd sides, and reflected diagonals for multiples of 4. */
function magicEntry(side: number, row: number, column: number): number {
  if (side % 2 === 1) return side * ((row + column + 1 + (side >> 1)) % side) + ((row + 2 * column + 1) % side) + 1;
  const plain = row * side + column + 1;
  return row % 4 === column % 4 || (row + column) % 4 === 3 ? side * side + 1 - plain : plain;
}

/** The side must not be 2 (mod 4). */
export function magicSquare(k: bigint, n: bigint): Figure {
  const side = Number(k);
  const rows = indices(side).map((i) =>
    indices(side).map(
      (j): GridCell => ({
        text: `${magicEntry(side, i, j)}`,
        colour: i === j || i + j === side - 1 ? 'sky' : undefined,
      }),
    ),
  );
  return {
    kind: 'grid',
    ...captioned(`A magic square for ${n}`, `Every row and column, and both diagonals, add up to ${n}.`),
    rows,
  };
}

export function timesTable(k: bigint, n: bigint): Figure {
  const side = indices(Number(k));
  const rows = side.map((i) =>
    side.map((j) => ({ text: `${(i + 1) * (j + 1)}`, colour: colourOf(Math.max(i, j), 5) })),
  );
  return {
    kind: 'grid',
    ...captioned(
      `The times table to ${k} adds up to ${n}`,
      'Each L of one colour adds up to a cube: 1, 8, 27 and so on.',
    ),
    rows,
  };
}

/** The ninety numbers around n, with some of the primes picked out. */
export function primesAround(n: bigint, marked: readonly bigint[], label: string): Figure {
  const first = n < 50n ? 1n : ((n - 41n) / 10n) * 10n + 1n;
  const colour = (m: bigint): Colour | undefined =>
    marked.includes(m) ? 'orange' : isPrimeWord(m) ? 'blue' : undefined;
  const cells = range(first, first + 89n).map((m) => ({ text: `${m}`, colour: colour(m) }));
  return {
    kind: 'grid',
    ...captioned(`The primes around ${n}`, `From ${first} to ${first + 89n}.`),
    rows: inRows(cells, 10),
    legend: [
      { colour: 'orange', label },
      { colour: 'blue', label: 'other primes' },
    ],
  };
}

export function luckyAround(n: bigint): Figure {
  const first = Math.max(0, Math.floor(Number(n) / 20) - 4) * 20 + 1;
  const cells = indices(90).map((i): GridCell => {
    const m = first + 2 * i;
    const survives = luckyPlace(m) !== undefined;
    return { text: `${m}`, struck: !survives, colour: m === Number(n) ? 'orange' : survives ? 'green' : undefined };
  });
  return {
    kind: 'grid',
    ...captioned(
      `${n} survives the sieve`,
      'Every 2nd number goes, then every 3rd of the rest, then every 7th: each survivor in turn sets the step.',
    ),
    rows: inRows(cells, 10),
    legend: [
      { colour: 'orange', label: `${n}` },
      { colour: 'green', label: 'other lucky numbers' },
    ],
  };
}

/** The place of a point in a square spiral that starts at 0 in the centre and sets off to the right. */
function spiralIndex(x: number, y: number): number {
  const ring = Math.max(Math.abs(x), Math.abs(y));
  const start = (2 * ring) ** 2;
  return y > -x ? start - 2 * ring + y - x : start + 2 * ring + x - y;
}

export function ulamSpiral(n: bigint, centre: bigint, special: (p: bigint) => boolean, label: string): Figure {
  const reach = Math.max(12, Number(isqrt(n - centre) / 2n) + 2);
  const cells = pairsWithin(reach).map(([down, x]): GridCell => {
    const m = centre + BigInt(spiralIndex(x, -down));
    return { colour: m === n ? 'black' : !isPrimeWord(m) ? undefined : special(m) ? 'orange' : 'sky' };
  });
  return {
    kind: 'grid',
    ...captioned(`${n} on Ulam’s spiral`, `The numbers wind outward from ${centre} at the centre.`),
    rows: inRows(cells, 2 * reach + 1),
    legend: [
      { colour: 'black', label: `${n}` },
      { colour: 'orange', label },
      { colour: 'sky', label: 'other primes' },
    ],
  };
}

export function fermatLiars(n: bigint): Figure {
  const cells = range(1n, n - 1n).map(
    (a): GridCell => ({
      colour: gcd(a, n) > 1n ? 'grey' : powMod(a, n - 1n, n) === 1n ? 'orange' : 'blue',
    }),
  );
  const keys = [
    { colour: 'orange', label: 'passes, and so lies' },
    { colour: 'blue', label: 'fails' },
    { colour: 'grey', label: `shares a factor with ${n}` },
  ] as const;
  const width = Math.ceil(1.15 * Math.sqrt(Number(n)));
  return {
    kind: 'grid',
    ...captioned(`Fermat’s test on ${n}`, `One square for each base from 1 to ${n - 1n}, in rows of ${width}.`),
    rows: inRows(cells, width),
    legend: keys.filter(({ colour }) => cells.some((cell) => cell.colour === colour)),
  };
}

export function pascalsTriangle([row, k]: readonly [bigint, bigint], n: bigint): Figure {
  const entries = range(0n, row).flatMap((i) =>
    range(0n, i).flatMap((j): Shape[] => {
      const value = binomial(i, j);
      const at = [Number(j) - Number(i) / 2, -0.87 * Number(i)] as const;
      const disc = {
        ...dot(at, value === n ? 'orange' : value % 2n === 1n ? 'blue' : 'grey', 0.48),
        pale: value !== n,
      };
      return row <= 12n ? [disc, words(at, value, { size: 16 })] : [{ ...disc, pale: disc.fill === 'grey' }];
    }),
  );
  return drawing(`${n} in Pascal’s triangle`, `It is entry ${k} of row ${row}, counting both from 0.`, entries, [
    { colour: 'orange', label: `${n}` },
    { colour: 'blue', label: 'odd entries' },
  ]);
}

export function weights(n: bigint): Figure {
  const parts = (new Subject(n).divisors ?? []).slice(0, -1);
  const targets = indices(9).map((i) => (n * BigInt(i + 1)) / 10n + BigInt(i % 3) + 1n);
  const rows = targets.map((target) => {
    const chosen = subsetWithSum(parts, target) ?? [];
    return parts.map((part): GridCell => (chosen.includes(part) ? { text: `${part}`, colour: 'blue' } : {}));
  });
  return {
    kind: 'grid',
    ...captioned(
      `Weighing with the divisors of ${n}`,
      'Each row makes the number at its left from different divisors.',
    ),
    rows,
    rowHeads: targets.map(String),
    columnHeads: parts.map(String),
  };
}

export function inManyBases(n: bigint): Figure {
  const bases = [2, 3, 4, 5, 6, 7, 8, 9, 10];
  const width = n.toString(2).length;
  const rows = bases.map((base) => {
    const digits = [...n.toString(base)];
    const mirrored = digits.join() === digits.toReversed().join();
    const cells = digits.map((text): GridCell => ({ text, colour: mirrored ? 'orange' : undefined }));
    return [...Array<null>(width - digits.length).fill(null), ...cells];
  });
  return {
    kind: 'grid',
    ...captioned(`${n} in nine bases`, 'The same number, with different digits.'),
    rows,
    rowHeads: bases.map((base) => `base ${base}`),
    legend: [{ colour: 'orange', label: 'reads the same backwards' }],
  };
}

/** Long multiplication, with some of the last digits of the product picked out. */
export function longProduct(a: bigint, b: bigint, subtitle: string, lastDigits: number, rest?: Colour): Figure {
  const total = `${a * b}`;
  const row = (text: string, shift = 0, colour?: (i: number) => Colour | undefined): (GridCell | null)[] => [
    ...Array<null>(total.length - text.length - shift).fill(null),
    ...Array.from(text, (digit, i) => ({ text: digit, colour: colour?.(i) })),
  ];
  const partials = [...`${b}`].reverse().map((digit, shift) => row(`${a * BigInt(digit)}`, shift));
  const answer = row(total, 0, (i) => (i >= total.length - lastDigits ? 'orange' : rest));
  return {
    kind: 'grid',
    ...captioned(`${a} times ${b}, the long way`, subtitle),
    rows: [row(`${a}`, 0, () => 'sky'), row(`${b}`, 0, () => 'sky'), ...partials, answer],
    rowHeads: ['', '×', ...partials.map((_, i) => (i === 0 ? '' : '+')), '='],
  };
}
