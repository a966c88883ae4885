import type { Axis, Figure, Layer, Point } from '../../../src/answer/figure.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { range } from '../../../src/math/core/integer.ts';
import { flight } from '../../../src/math/facts/hailstone.ts';
import { leastPell, rootPeriod } from '../../../src/math/facts/quadratic.ts';
import { goldbachPrimes, mertensWalk } from '../../../src/math/facts/sieves.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { jacobi } from '../../../src/math/modular/kronecker.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { captioned, indices } from './canvas.ts';

const counting = (label: string): Axis => ({ label, integer: true });

function chart(title: string, subtitle: string, x: Axis, y: Axis, layers: readonly Layer[]): Figure {
  return { kind: 'chart', ...captioned(title, subtitle), x, y, layers };
}

const marked = (at: Point, label: string): Layer => ({
  mark: 'points',
  points: [at],
  colour: 'red',
  shape: 'diamond',
  radius: 7,
  label,
});

export function hailstoneFlight(n: bigint): Figure {
  const points = flight(n).map((value, step): Point => [step, value]);
  const peak = points.reduce((best, point) => (point[1] > best[1] ? point : best));
  return chart(
    `The flight of ${n}`,
    'Nobody has proved that every number comes down to 1.',
    counting('step'),
    counting('value'),
    [{ mark: 'line', points }, marked(peak, `the peak, ${peak[1]}`)],
  );
}

export function pellSizes(n: bigint): Figure {
  const size = (d: bigint): Point[] => {
    const x = leastPell(d, 1)?.x;
    return x === undefined ? [] : [[Number(d), `${x}`.length]];
  };
  const first = n > 400n ? n - 400n : 2n;
  return chart(
    `Pell’s equation up to d = ${n}`,
    'The size of the least solution of x² − dy² = 1.',
    counting('d'),
    counting('digits of x'),
    [{ mark: 'points', points: range(first, n - 1n).flatMap(size) }, marked(size(n)[0], `d = ${n}`)],
  );
}

export function periodBars(n: bigint): Figure {
  const period = rootPeriod(n) ?? [];
  const bars = period.map((term, i) => [i + 0.5, i + 1.5, Number(term)] as const);
  return chart(
    `One period of √${n}`,
    'The terms of its continued fraction read the same both ways, up to the last.',
    counting('place in the period'),
    counting('term'),
    [
      { mark: 'bars', bars: bars.slice(0, -1), label: 'the palindrome' },
      { mark: 'bars', bars: bars.slice(-1), label: 'twice the whole part' },
    ],
  );
}

export function legendreWalk(p: bigint): Figure {
  let height = 0;
  const points = range(0n, p - 1n).map((a): Point => {
    height += jacobi(a, p);
    return [Number(a), height];
  });
  const middle = points[Number(p / 2n)];
  return chart(
    `A walk by the squares modulo ${p}`,
    'One step up at each square, and one down at each non-square.',
    counting('residue'),
    counting('squares less non-squares'),
    [{ mark: 'line', points }, marked(middle, `${middle[1]} ahead at halfway`)],
  );
}

export function mordellCurve(found: readonly (readonly [bigint, bigint])[], n: bigint): Figure {
  const left = -Math.cbrt(Number(n));
  const shown = found.filter(([x], i) => i < 3 || x <= -4 * left).map(([x, y]): Point => [Number(x), Number(y)]);
  const right = 1.1 * Math.max(-left, shown[shown.length - 1][0]);
  const upper = indices(81).map((i): Point => {
    const x = left + (right - left) * (i / 80) ** 2;
    return [x, Math.sqrt(Math.max(0, x ** 3 + Number(n)))];
  });
  const mirrored = (points: readonly Point[]): Point[] => [
    ...points.map(([x, y]): Point => [x, -y]).reverse(),
    ...points,
  ];
  const beyond =
    found.length > shown.length ? 'More whole points lie beyond the right edge.' : 'The curve is its own mirror image.';
  return chart(`The curve y² = x³ + ${n}`, beyond, counting('x'), counting('y'), [
    { mark: 'line', points: mirrored(upper) },
    { mark: 'points', points: mirrored(shown), colour: 'red', label: 'points with whole coordinates' },
  ]);
}

/** Every m with φ(m) near n, since m < 6φ(m) for all m below 2·10⁸. */
const totients = (n: bigint): Point[] =>
  range(1n, 6n * n).map((m): Point => [Number(m), Number(phi(new Subject(m).factors))]);

function around(n: bigint): Axis {
  const reach = Math.min(Number(n), 24);
  return { ...counting('φ(m)'), domain: [Number(n) - reach, Number(n) + reach] };
}

export function missedByTotient(n: bigint): Figure {
  return chart(
    `Euler’s φ misses ${n}`,
    'No point lies on the line, however far it is drawn.',
    counting('m'),
    around(n),
    [
      { mark: 'rule', y: Number(n), colour: 'red', label: `${n}` },
      { mark: 'points', points: totients(n), radius: 3 },
    ],
  );
}

export function takenByTotient(count: bigint, n: bigint): Figure {
  const points = totients(n);
  return chart(
    `Euler’s φ is ${n} for ${count} numbers`,
    'Every lower line meets fewer points.',
    counting('m'),
    around(n),
    [
      { mark: 'rule', y: Number(n), colour: 'grey' },
      { mark: 'points', points, radius: 3 },
      {
        mark: 'points',
        points: points.filter(([, y]) => y === Number(n)),
        colour: 'red',
        radius: 4,
        label: `φ(m) = ${n}`,
      },
    ],
  );
}

export function mertensPath(n: bigint): Figure {
  const points = Array.from(mertensWalk(Math.ceil(1.3 * Number(n))), (height, k): Point => [k, height]);
  return chart(
    `Back at 0 after ${n} steps`,
    'Step k goes up by μ(k). The Riemann hypothesis says how far it may stray.',
    counting('k'),
    counting('μ(1) + … + μ(k)'),
    [
      { mark: 'rule', y: 0, colour: 'grey' },
      { mark: 'line', points, colour: 'blue' },
      marked([Number(n), 0], `k = ${n}`),
    ],
  );
}

export function goldbachComet(n: bigint): Figure {
  const primes = primesUpTo(Number(n));
  const points = indices(Number(n) / 2 - 1).map((i): Point => [2 * i + 4, goldbachPrimes(2 * i + 4, primes).length]);
  return chart(
    'Goldbach’s comet',
    `The even numbers up to ${n}, as sums of two primes.`,
    counting('number'),
    counting('ways'),
    [
      { mark: 'points', points: points.filter(([m]) => m % 6 !== 0), label: 'not a multiple of 3' },
      { mark: 'points', points: points.filter(([m]) => m % 6 === 0), label: 'a multiple of 3', shape: 'square' },
      marked(points[points.length - 1], `${n}`),
    ],
  );
}
