import type { Figure, Point, Shape, TreeNode } from '../../../src/answer/figure.ts';
import { sum } from '../../../src/math/core/integer.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { PRIME_LEGEND, splitToPrimes } from '../../shared/factor-tree.ts';
import { captioned, colourOf, drawing, segment, tile, words } from './canvas.ts';

const divisorsOf = (n: bigint): readonly bigint[] => new Subject(n).divisors ?? [];

const splitEvenly = (n: bigint): TreeNode => splitToPrimes(new Subject(n).factors);

export function factorTree(n: bigint, subtitle: string): Figure {
  return {
    kind: 'tree',
    ...captioned(`A factor tree for ${n}`, subtitle),
    root: splitEvenly(n),
    legend: PRIME_LEGEND,
  };
}

export function twoFactorTrees(n: bigint, neighbour: bigint): Figure {
  const pair = n < neighbour ? [n, neighbour] : [neighbour, n];
  return {
    kind: 'tree',
    ...captioned(
      `${pair[0]} and ${pair[1]}, side by side`,
      'The primes on the left add up to the same as those on the right.',
    ),
    root: { label: 'neighbours', colour: 'grey', children: pair.map(splitEvenly) },
    legend: PRIME_LEGEND,
  };
}

function prattNode(p: bigint, depth: number): TreeNode {
  const children = p === 2n ? [] : new Subject(p - 1n).factors.map(({ prime }) => prattNode(prime, depth + 1));
  return { label: `${p}`, colour: p === 2n ? undefined : colourOf(depth + 1), children };
}

export function prattTree(p: bigint): Figure {
  const subtitle = 'Under each prime p hang the primes that divide p − 1.';
  return { kind: 'tree', ...captioned(`The primes behind ${p}`, subtitle), root: prattNode(p, 0) };
}

/** Each number as a bar, over its proper divisors laid end to end. */
export function divisorBars(title: string, pairs: readonly (readonly [bar: bigint, divided: bigint])[]): Figure {
  const longest = Math.max(...pairs.flatMap(([bar, divided]) => [bar, sum(divisorsOf(divided)) - divided].map(Number)));
  const shapes = pairs.flatMap(([bar, divided], i): Shape[] => {
    const y = -0.44 * i;
    const length = Number(bar) / longest;
    const row = [tile([0, y], 'grey', length, 0.11), words([length / 2, y + 0.055], bar, { size: 24, bold: true })];
    let x = 0;
    for (const [j, part] of divisorsOf(divided).slice(0, -1).reverse().entries()) {
      const width = Number(part) / longest;
      row.push({ ...tile([x, y - 0.12], colourOf(1 + (j % 4)), width, 0.11), thickness: width > 0.004 ? 1 : 0 });
      if (width * 556 > 11.5 * `${part}`.length + 2) row.push(words([x + width / 2, y - 0.065], part));
      x += width;
    }
    const all = divisorsOf(divided).slice(0, -1).reverse();
    const listed = all.length > 9 ? [...all.slice(0, 6), '…', 1] : all;
    return [...row, words([0, y - 0.16], `${listed.join(' + ')} = ${sum(all)}`, { anchor: 'start', size: 17 })];
  });
  return drawing(title, 'The coloured blocks are divisors, laid end to end.', shapes);
}

export function rectangles(n: bigint): Figure {
  // The longest and thinnest would leave no room to see the others.
  const all = divisorsOf(n).filter((d) => d * d <= n);
  const heights = all.slice(-5);
  const scale = Number(n / heights[0]);
  let y = 0;
  const shapes = heights.flatMap((height, i): Shape[] => {
    y -= Number(height) + scale / 30;
    const width = Number(n / height);
    return [
      tile([0, y], colourOf(i), width, Number(height)),
      words([-scale / 40, y + Number(height) / 2], `${height} × ${width}`, { anchor: 'end' }),
    ];
  });
  const which =
    heights.length < all.length
      ? `These are the ${heights.length} squarest of the ${all.length}`
      : `These are all ${all.length}`;
  return drawing(`Rectangles of area ${n}`, `${which} with whole sides.`, shapes);
}

export function divisorLattice(n: bigint): Figure {
  const { factors, divisors = [] } = new Subject(n);
  const levels: bigint[][] = [];
  for (const d of divisors) {
    const level = new Subject(d).factors.reduce((total, { exponent }) => total + exponent, 0);
    levels[level] = [...(levels[level] ?? []), d];
  }
  const widest = Math.max(...levels.map((level) => level.length));
  const rise = (0.9 * Math.max(widest, 4)) / levels.length;
  const spread = Math.max(1, 4 / widest);
  const places = new Map(
    levels.flatMap((level, y) =>
      level.map((d, i): [bigint, Point] => [d, [spread * (i - level.length / 2), y * rise]]),
    ),
  );
  const edges = [...places].flatMap(([d, from]) =>
    factors.flatMap(({ prime }, i) => {
      const to = places.get(d * prime);
      return to === undefined ? [] : [segment(from, to, colourOf(i))];
    }),
  );
  const unit = 520 / Math.max(widest, 4);
  const labels = [...places].flatMap(([d, [x, y]]): Shape[] => {
    const [width, height] = [(11.5 * `${d}`.length + 12) / unit, 25 / unit];
    return [
      { shape: 'rectangle', at: [x - width / 2, y - height / 2], width, height, fill: 'white' },
      words([x, y], d),
    ];
  });
  const legend = factors.map(({ prime }, i) => ({ colour: colourOf(i), label: `times ${prime}` }));
  return drawing(`The divisors of ${n}`, 'Each line upward multiplies by a prime.', [...edges, ...labels], legend);
}
