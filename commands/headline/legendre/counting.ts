import { type Block, type Cell, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { legendreSymbol, math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { min, mod, range, signedMod } from '../../../src/math/core/integer.ts';
import { floorSum, gaussCount } from '../../../src/math/modular/symbol-by-counting.ts';
import type { Worked } from './reciprocity.ts';

const MOST_ROWS = 30n;
const MOST_POINTS = 2500n;

/** One row for each k up to (p − 1)/2, or the first rows and a word on the rest. */
function halfTable(p: bigint, head: Cell[], row: (k: bigint) => Cell[]): Block[] {
  const rest = p / 2n > MOST_ROWS ? [say`The other ${p / 2n - MOST_ROWS} rows are counted but not shown.`] : [];
  return [table(head, range(1n, min(p / 2n, MOST_ROWS)).map(row)), ...rest];
}

/** For a that p does not divide. */
export function byGaussLemma(a: bigint, p: bigint): Worked {
  const r = mod(a, p);
  const negatives = gaussCount(r, p);
  const symbol = negatives % 2 === 0 ? 1 : -1;
  const steps = (): Step[] => [
    ...(r === a ? [] : [[say`Reduce the top: ${congruence(a, r, p)}.`]]),
    [
      say`Multiply ${r} by each k from 1 to ${p / 2n}, and take the residue nearest 0.`,
      ...halfTable(p, ['k', math`${r}k`, math`mod ${p}`, 'nearest 0'], (k) => [
        k,
        k * r,
        (k * r) % p,
        signedMod(k * r, p),
      ]),
    ],
    [
      say`The number of negative ones is ${negatives}, so by Gauss’s lemma ${math`${legendreSymbol(a, p)} = ${-1n}^${negatives} = ${symbol}`}.`,
    ],
  ];
  return { symbol, steps };
}

function lattice(q: bigint, p: bigint, below: bigint): Figure {
  const all = range(1n, p / 2n).flatMap((x) => range(1n, q / 2n).map((y) => [x, y]));
  const side = (under: boolean): Point[] =>
    all.filter(([x, y]) => y * p < q * x === under).map(([x, y]) => [Number(x), Number(y)]);
  const [width, height] = [Number(p) / 2, Number(q) / 2];
  return {
    kind: 'chart',
    name: 'eisenstein',
    alt: `The lattice points of a ${p}/2 by ${q}/2 rectangle: ${below} lie below its diagonal.`,
    title: `(${q}/${p}) by counting lattice points`,
    subtitle: `${below} below the diagonal, an ${below % 2n === 0n ? 'even' : 'odd'} number`,
    x: { label: 'x', domain: [0, width], integer: true },
    y: { label: 'y', domain: [0, height], integer: true },
    layers: [
      {
        mark: 'line',
        label: `y = ${q}x/${p}`,
        colour: 'black',
        points: [
          [0, 0],
          [width, height],
        ],
      },
      { mark: 'points', label: `${below} below`, colour: 'blue', points: side(true) },
      {
        mark: 'points',
        label: `${BigInt(all.length) - below} above`,
        colour: 'orange',
        shape: 'ring',
        points: side(false),
      },
    ],
  };
}

/** For a that p does not divide. */
export function byEisenstein(a: bigint, p: bigint): Worked {
  const q = a > 0n && a % 2n === 1n && a < 4n * p ? a : mod(a, p) + (mod(a, p) % 2n === 0n ? p : 0n);
  const below = floorSum(q, p, p / 2n);
  const symbol = below % 2n === 0n ? 1 : -1;
  const steps = (): Step[] => [
    ...(q === a ? [] : [[say`Eisenstein’s lemma needs a positive odd top, so use ${congruence(a, q, p)}.`]]),
    [
      say`For each x from 1 to ${p / 2n}, count the lattice points under the line ${math`y = ${q}x/${p}`}.`,
      ...halfTable(p, ['x', math`${q}x`, math`⌊${q}x/${p}⌋`], (x) => [x, q * x, (q * x) / p]),
    ],
    [say`The counts add up to ${below}, so ${math`${legendreSymbol(a, p)} = ${-1n}^${below} = ${symbol}`}.`],
  ];
  return { symbol, steps, figures: () => (q > 1n && (p / 2n) * (q / 2n) <= MOST_POINTS ? [lattice(q, p, below)] : []) };
}
