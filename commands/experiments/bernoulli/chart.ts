import type { Figure, Point } from '../../../src/answer/figure.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { log10 } from '../series/shown.ts';

/** log₁₀ of 2·k!/(2π)ᵏ, by Stirling's formula. */
const estimate = (k: number): number =>
  Math.log10(2 * Math.sqrt(2 * Math.PI * k)) + k * Math.log10(k / (2 * Math.PI * Math.E)) + Math.LOG10E / (12 * k);

export function sizeChart(n: bigint, numbers: readonly (readonly [index: bigint, value: Rational])[]): Figure {
  // A stride that is 2 modulo 4 keeps the signs alternating, and the points apart.
  const stride = 4n * (numbers[numbers.length - 1][0] / 120n) + 2n;
  const even = numbers.filter(([k]) => k === n || (k > 0n && (k - 2n) % stride === 0n));
  const sizes = (keep: (k: bigint, B: Rational) => boolean): Point[] =>
    even.filter(([k, B]) => keep(k, B)).map(([k, B]) => [Number(k), log10(B.num) - log10(B.den)]);
  const own = sizes((k) => k === n);
  const last = Number(even[even.length - 1][0]);
  const curve = Array.from({ length: 81 }, (_, i) => 2 + (last - 2) * (i / 80) ** 2).map(
    (k): Point => [k, estimate(k)],
  );
  return {
    kind: 'chart',
    name: 'bernoulli-sizes',
    title: 'The size of the even Bernoulli numbers',
    subtitle: 'They shrink until n = 6, and then grow ever faster',
    alt: `The logarithm of |Bₙ| for even n up to ${last}, with alternating signs, on the curve of 2·n!/(2π)ⁿ.`,
    x: { label: 'n', integer: true },
    y: { label: 'log₁₀ |Bₙ|' },
    layers: [
      { mark: 'line', label: '2·n!/(2π)ⁿ', colour: 'grey', points: curve },
      { mark: 'points', label: 'positive', colour: 'blue', points: sizes((_, B) => B.sign() > 0) },
      { mark: 'points', label: 'negative', colour: 'orange', shape: 'diamond', points: sizes((_, B) => B.sign() < 0) },
      ...(own.length === 0
        ? []
        : [{ mark: 'points', label: `n = ${n}`, colour: 'black', shape: 'ring', radius: 9, points: own } as const]),
    ],
  };
}
