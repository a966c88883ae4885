import { type Budget, UNLIMITED } from './budget.ts';
import { abs, bitLength } from './integer.ts';

// Below this size Lehmer's bookkeeping costs more than the divisions it saves.
const LEHMER_FROM = 1n << 512n;
const LEADING_BITS = 50;

type Matrix = readonly [bigint, bigint, bigint, bigint];

/** The next steps of Euclid's algorithm on a ≥ b > 0 as one matrix: as many as the leading bits decide (Lehmer). */
function leadingSteps(a: bigint, b: bigint): Matrix {
  if (b < LEHMER_FROM) return [0n, 1n, 1n, -(a / b)];
  const shift = BigInt(bitLength(a) - LEADING_BITS);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [A, B, C, D] = [1, 0, 0, 1];
  while (y + C !== 0 && y + D !== 0) {
    const q = Math.floor((x + A) / (y + C));
    if (q !== Math.floor((x + B) / (y + D))) break;
    [A, B, C, D, x, y] = [C, D, A - q * C, B - q * D, y, x - q * y];
  }
  return B === 0 ? [0n, 1n, 1n, -(a / b)] : [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
}

/** The greatest common divisor, never negative; gcd(0, 0) = 0. */
export function gcd(first: bigint, second: bigint, budget: Budget = UNLIMITED): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a < b) [a, b] = [b, a];
  while (b >= LEHMER_FROM) {
    budget.check();
    const [A, B, C, D] = leadingSteps(a, b);
    [a, b] = [A * a + B * b, C * a + D * b];
  }
  while (b !== 0n) {
    const r = a % b;
    a = b;
    b = r;
  }
  return a;
}

export function lcm(a: bigint, b: bigint, budget: Budget = UNLIMITED): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b, budget)) * b);
}

export interface Bezout {
  readonly gcd: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

/**
 * The gcd with Euclid's own x and y, so that ax + by = gcd.
 * @example extendedGcd(19n, 12n) // { gcd: 1n, x: -5n, y: 8n }
 */
export function extendedGcd(a: bigint, b: bigint, budget: Budget = UNLIMITED): Bezout {
  let [r, s, x, u] = abs(a) >= abs(b) ? [abs(a), abs(b), 1n, 0n] : [abs(b), abs(a), 0n, 1n];
  while (s !== 0n) {
    if (s >= LEHMER_FROM) budget.check();
    const [A, B, C, D] = leadingSteps(r, s);
    [r, s, x, u] = [A * r + B * s, C * r + D * s, A * x + B * u, C * x + D * u];
  }
  if (a < 0n) x = -x;
  return { gcd: r, x, y: b === 0n ? 0n : (r - a * x) / b };
}
