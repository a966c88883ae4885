import { allTwoSquares, twoSquaresObstacle } from '../../arithmetic/two-squares.ts';
import type { Budget } from '../../core/budget.ts';
import { product, range } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { primeFactors } from '../../factor/factor.ts';
import type { PrimePower } from '../../factor/factorization.ts';
import { type RationalPoint, tangentPoint, twoCubesOver } from './two-cubes.ts';

/** Large enough for every whole point with n ≥ 4 and c ≤ 10⁶. */
const WHOLE_REACH = 32n;

/** What is known of the rational points of xⁿ + yⁿ = c, and on what ground. */
export type Ground =
  | { readonly kind: 'line' | 'conic' | 'tangents' | 'euler' | 'legendre' | 'wiles' | 'faltings' }
  /** No point has a denominator up to `searched`. */
  | { readonly kind: 'unknown'; readonly searched: bigint }
  | { readonly kind: 'obstacle' | 'sylvester'; readonly prime: bigint };

export interface CurvePoints {
  readonly ground: Ground;
  /** Some of them, or all where the ground says so. */
  readonly points: readonly RationalPoint[];
}

export const genus = (n: number): number => ((n - 1) * (n - 2)) / 2;

/** Where the line of slope 1/t through (−1, 0) meets the unit circle again. */
export const circlePoint = (t: bigint): RationalPoint => [
  Rational.of(t * t - 1n, t * t + 1n),
  Rational.of(2n * t, t * t + 1n),
];

const whole = (x: bigint, y: bigint): RationalPoint => [Rational.of(x), Rational.of(y)];

function wholePoints(n: bigint, c: bigint, reach: bigint): RationalPoint[] {
  const powers = range(-reach, reach).map((x) => [x, x ** n]);
  return powers.flatMap(([x, X]) => powers.filter(([, Y]) => X + Y === c).map(([y]) => whole(x, y)));
}

function conic(factors: readonly PrimePower[]): CurvePoints {
  const obstacle = twoSquaresObstacle(factors);
  if (obstacle) return { ground: { kind: 'obstacle', prime: obstacle.prime }, points: [] };
  const [[b, a]] = allTwoSquares(factors);
  const turned = [2n, 4n, 5n]
    .map(circlePoint)
    .map(([x, y]): RationalPoint => [x.mul(a).sub(y.mul(b)), x.mul(b).add(y.mul(a))]);
  return { ground: { kind: 'conic' }, points: [whole(a, b), ...turned] };
}

function cubic(factors: readonly PrimePower[], mostDenominator: bigint, budget: Budget): CurvePoints {
  const scale = product(factors.map(({ prime, exponent }) => prime ** BigInt(Math.floor(exponent / 3))));
  const left = factors.filter(({ exponent }) => exponent % 3 > 0);
  const free = product(left.map(({ prime, exponent }) => prime ** BigInt(exponent % 3)));
  if (free === 1n) return { ground: { kind: 'euler' }, points: [whole(0n, scale), whole(scale, 0n)] };
  if (free === 2n) return { ground: { kind: 'euler' }, points: [whole(scale, scale)] };
  if (free <= 4n) return { ground: { kind: 'legendre' }, points: [] };
  if (left.length === 1 && [2n, 5n].includes(left[0].prime % 9n)) {
    return { ground: { kind: 'sylvester', prime: left[0].prime }, points: [] };
  }
  let z = 1n;
  for (; z <= mostDenominator && (z === 1n || !budget.expired()); z++) {
    const pair = twoCubesOver(free * scale ** 3n, z);
    if (pair === undefined) continue;
    const first: RationalPoint = [Rational.of(pair[0], z), Rational.of(pair[1], z)];
    return { ground: { kind: 'tangents' }, points: [first, tangentPoint(first)] };
  }
  return { ground: { kind: 'unknown', searched: z - 1n }, points: [] };
}

/** For n ≥ 1 and 1 ≤ c ≤ 10⁶. A cubic is searched up to a denominator, or until the time is spent. */
export function rationalPoints(n: number, c: bigint, mostDenominator: bigint, budget: Budget): CurvePoints {
  if (n === 1) return { ground: { kind: 'line' }, points: [whole(0n, c), whole(c, 0n)] };
  const factors = primeFactors(c);
  if (n === 2) return conic(factors);
  if (n === 3) return cubic(factors, mostDenominator, budget);
  const kind = factors.every(({ exponent }) => exponent % n === 0) ? 'wiles' : 'faltings';
  return { ground: { kind }, points: wholePoints(BigInt(n), c, WHOLE_REACH) };
}
