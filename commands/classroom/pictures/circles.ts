import type { Figure, Point, Shape } from '../../../src/answer/figure.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { range } from '../../../src/math/core/integer.ts';
import { goldbachPrimes } from '../../../src/math/facts/sieves.ts';
import type { Pair } from '../../../src/math/facts/sums.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import {
  between,
  colourOf,
  dot,
  drawing,
  indices,
  onCircle,
  pairsWithin,
  segment,
  triangularPoint,
  words,
} from './canvas.ts';

function pointsOnCircle(
  n: bigint,
  reach: number,
  norm: (a: number, b: number) => number,
  place: (a: number, b: number) => Point,
) {
  const radius = Math.sqrt(Number(n));
  const near = pairsWithin(reach).filter(
    ([a, b]) => Math.abs(Math.sqrt(norm(a, b)) - radius) < (n > 400n ? 3 : radius) && norm(a, b) < (radius + 3) ** 2,
  );
  const hits = near.filter(([a, b]) => norm(a, b) === Number(n));
  const shapes: Shape[] = [
    ...near.map((pair) => dot(place(...pair), 'grey', Math.min(0.3, radius / 90))),
    ...hits.map((pair) => segment([0, 0], place(...pair), 'sky', 1.2)),
    { shape: 'circle', at: [0, 0], radius, stroke: 'blue' },
    ...hits.map((pair) => dot(place(...pair), 'red', radius / 36)),
  ];
  return { shapes, count: hits.length };
}

export function squareLatticeCircle(n: bigint): Figure {
  const { shapes, count } = pointsOnCircle(
    n,
    Math.ceil(Math.sqrt(Number(n))) + 3,
    (a, b) => a * a + b * b,
    (a, b) => [a, b],
  );
  return drawing(`The circle x² + y² = ${n}`, `It passes through ${count} points with whole coordinates.`, shapes);
}

export function triangularLatticeCircle(n: bigint): Figure {
  const reach = Math.ceil(1.16 * (Math.sqrt(Number(n)) + 3));
  const { shapes, count } = pointsOnCircle(n, reach, (a, b) => a * a + a * b + b * b, triangularPoint);
  return drawing(`A circle of radius √${n}`, `It passes through ${count} points of the triangular lattice.`, shapes);
}

/** Each residue on a circle, joined to its multiple. */
export function timesChords(n: bigint, times: bigint, subtitle: string): Figure {
  const size = Number(n);
  const at = (k: bigint): Point => onCircle(Number(k) / size);
  const chords = range(1n, n - 1n).map((k) =>
    segment(at(k), at((k * times) % n), 'blue', Math.min(1.5, 140 / size + 0.15)),
  );
  return drawing(`Multiplying by ${times} modulo ${n}`, subtitle, [
    { shape: 'circle', at: [0, 0], radius: 1, stroke: 'orange' },
    ...chords,
  ]);
}

export function squaringChords(n: bigint): Figure {
  const size = Number(n);
  const at = (k: bigint): Point => onCircle(Number(k) / size);
  const isRoot = (k: bigint): boolean => (k * k) % n === 1n;
  const all = range(1n, n - 1n);
  const shapes = [
    ...all.filter((k) => !isRoot(k)).map((k) => segment(at(k), at((k * k) % n), 'sky', Math.min(1, 120 / size + 0.15))),
    ...all.filter(isRoot).flatMap((k) => [segment(at(k), at(1n), 'red', 1.6), dot(at(k), 'red', 0.022)]),
  ];
  return drawing(
    `Squaring modulo ${n}`,
    'The residues run clockwise from the top, each joined to its square.',
    shapes,
    [{ colour: 'red', label: `the ${all.filter(isRoot).length} square roots of 1` }],
  );
}

/** The digits of 1/n on a wheel, with the remainders of the long division inside it while there is room. */
export function decimalWheel(n: bigint): Figure {
  const remainders = [1n];
  for (let next = 10n % n; next !== 1n; next = (10n * next) % n) remainders.push(next);
  const count = remainders.length;
  const radius = Math.min(0.17, 2.9 / count);
  const shapes = remainders.flatMap((remainder, i): Shape[] => [
    dot(onCircle(i / count), i === 0 ? 'orange' : 'sky', radius),
    words(onCircle(i / count), (10n * remainder) / n, { size: Math.max(15, 260 * radius), bold: true }),
    ...(count <= 30 ? [words(onCircle(i / count, 0.86 - radius), remainder, { fill: 'grey', size: 17 })] : []),
  ]);
  const inner = count <= 30 ? ' The remainders of the long division are in grey.' : '';
  return drawing(`The digits of 1/${n} go round for ever`, `Read clockwise from the top.${inner}`, [
    { shape: 'circle', at: [0, 0], radius: 1, stroke: 'sky', thickness: 3 },
    ...shapes,
    words([0, 0], `1/${n}`, { size: 44, bold: true }),
  ]);
}

export function regularPolygon(n: bigint): Figure {
  const sides = Number(n);
  const corner = (i: number): Point => onCircle(i / sides);
  const strides = [0.2, 0.33, 0.42].map((share) => Math.round(share * sides));
  return drawing(`A regular polygon with ${n} sides`, 'Three stars are drawn on its corners.', [
    ...strides.flatMap((stride, s) =>
      indices(sides).map((i) => segment(corner(i), corner(i + stride), colourOf(s), sides > 60 ? 0.6 : 1.1)),
    ),
    { shape: 'polygon', points: indices(sides).map(corner), stroke: 'black' },
    ...indices(sides).map((i) => dot(corner(i), 'black', Math.min(0.02, 1.8 / sides))),
  ]);
}

export function goldbachArcs(n: bigint): Figure {
  const half = Number(n) / 2;
  const primes = primesUpTo(Number(n));
  const small = goldbachPrimes(Number(n), primes);
  const arcs = small.map((p, i): Shape => {
    const points = indices(41).map((j) => onCircle(j / 80 - 0.25, half - p, [half, 0]));
    return { shape: 'line', points, stroke: colourOf(i, 4), thickness: small.length > 25 ? 1.3 : 2.2 };
  });
  return drawing(
    `${n} as two primes, in ${small.length} ways`,
    'Each arc joins two primes on the number line that add up to it.',
    [
      ...arcs,
      segment([0, 0], [2 * half, 0], 'black', 1),
      ...primes.map((p) => segment([p, 0], [p, -half / 30], 'black', 1)),
      ...[0, half, 2 * half].map((x) => words([x, -half / 10], x)),
    ],
  );
}

export function fordCircles({ index }: { index: bigint }, n: bigint): Figure {
  const shapes = range(1n, index).flatMap((q) =>
    range(0n, q)
      .filter((p) => gcd(p, q) === 1n)
      .flatMap((p): Shape[] => {
        const [x, radius] = [Number(p) / Number(q), 1 / (2 * Number(q * q))];
        const label = q < 5n ? [words([x, -0.035], q === 1n ? p : `${p}/${q}`, { size: 16 })] : [];
        if (q > 1n) return [dot([x, radius], colourOf(Number(q)), radius), ...label];
        const rim = indices(31).map((j) => onCircle(p === 0n ? 0.25 + j / 120 : 0.75 - j / 120, radius, [x, radius]));
        return [{ shape: 'polygon', points: [[x, radius], ...rim], fill: 'grey' }, ...label];
      }),
  );
  return drawing(
    `Ford’s circles for ${n} fractions`,
    `A circle of diameter 1/q² stands on each p/q with q ≤ ${index}. None overlap.`,
    shapes,
  );
}

/** The plane tiled by the multiples of a + bi, each square holding n points. */
export function gaussianTiles([a, b]: Pair, n: bigint): Figure {
  const [u, v] = [Number(b), Number(a)];
  const corner = (i: number, j: number): Point => [i * u - j * v, i * v + j * u];
  const [middleX, middleY] = between(corner(0, 0), corner(1, 1), 0.5).map(Math.round);
  const inside = ([x, y]: Point): boolean => [x * u + y * v, y * u - x * v].every((t) => t >= 0 && t < n);
  const points = pairsWithin(Math.ceil((u + v) / 2) + 1).map(([x, y]): Point => [x + middleX, y + middleY]);
  return drawing(
    `A tilted square of area ${n}`,
    `One side goes ${b} across and ${a} up. Its points are the Gaussian integers modulo ${b} + ${a === 1n ? '' : a}i.`,
    [
      {
        shape: 'polygon',
        points: [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1)],
        fill: 'orange',
        pale: true,
        stroke: 'orange',
      },
      ...points.map((at) => (inside(at) ? dot(at, 'blue', 0.3) : dot(at, 'grey', 0.16))),
    ],
    [{ colour: 'blue', label: `${n} residues` }],
  );
}
