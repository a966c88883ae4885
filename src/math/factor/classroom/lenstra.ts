import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { extendedGcd } from '../../core/gcd.ts';
import { log2, mod } from '../../core/integer.ts';
import { Excerpt } from './excerpt.ts';

export interface Point {
  readonly x: bigint;
  readonly y: bigint;
}

/** A chord or a tangent whose slope has a denominator that is no unit modulo n. */
export interface FailedSum {
  readonly first: Point;
  readonly second: Point;
  readonly denominator: bigint;
  readonly divisor: bigint;
}

export interface FailedCurve extends FailedSum {
  /** The curve is y² = x³ + ax + 1, and the point is (0, 1). Every smaller a was tried first. */
  readonly a: bigint;
  readonly bound: number;
  /** k!·P for each k before the one that failed. */
  readonly multiples: Excerpt<Point & { readonly k: number }>;
  readonly k: number;
}

const MOST_CURVES = 1000n;

function add(first: Point, second: Point, a: bigint, n: bigint): Point | FailedSum {
  const tangent = first.x === second.x && first.y === second.y;
  const denominator = mod(tangent ? 2n * first.y : second.x - first.x, n);
  const { gcd: divisor, x: inverse } = extendedGcd(denominator, n);
  if (divisor !== 1n) return { first, second, denominator, divisor };
  const slope = ((tangent ? 3n * first.x * first.x + a : second.y - first.y) * inverse) % n;
  const x = mod(slope * slope - first.x - second.x, n);
  return { x, y: mod(slope * (first.x - x) - first.y, n) };
}

function times(k: number, point: Point, a: bigint, n: bigint): Point | FailedSum {
  if (k === 1) return point;
  const part = times(k % 2 === 0 ? k / 2 : k - 1, point, a, n);
  return 'divisor' in part ? part : add(part, k % 2 === 0 ? part : point, a, n);
}

/**
 * The elliptic curve method as Lenstra gave it: k!·P by chords and tangents modulo an odd n, until a division fails.
 * @throws OutOfTime
 */
export function lenstra(n: bigint, budget: Budget = UNLIMITED): FailedCurve | undefined {
  const bound = Math.max(10, Math.round(2 ** (log2(n) / 6)));
  for (let a = 1n; a <= MOST_CURVES; a++) {
    const multiples = new Excerpt<Point & { k: number }>();
    let point: Point = { x: 0n, y: 1n };
    for (let k = 1; k <= bound; k++) {
      budget.check();
      const next = times(k, point, a, n);
      if ('divisor' in next) {
        if (next.divisor < n) return { ...next, a, bound, multiples, k };
        break;
      }
      point = next;
      multiples.push({ ...point, k });
    }
  }
  return undefined;
}
