import { type Budget, UNLIMITED } from '../core/budget.ts';
import { exactSqrt, isqrt } from '../core/roots.ts';

/** n = a² − b², where a was sought upward from `first` = ⌈√n⌉. */
export interface DifferenceOfSquares {
  readonly first: bigint;
  readonly a: bigint;
  readonly b: bigint;
  readonly divisor: bigint;
}

// 64·63·65·11: fewer than one number in a hundred is a square modulo each of the four.
const FILTERS = [64, 63, 65, 11];
const PERIOD = 2_882_880;

/**
 * Fermat's method for an odd n > 1. It finds the two divisors nearest √n, in about (p − q)²/8√n steps.
 * @example fermat(5959n, 10) // { first: 78n, a: 80n, b: 21n, divisor: 59n }
 * @throws OutOfTime
 */
export function fermat(n: bigint, mostSteps: number, budget: Budget = UNLIMITED): DifferenceOfSquares | undefined {
  const first = isqrt(n - 1n) + 1n;
  const [start, residue] = [Number(first % BigInt(PERIOD)), Number(n % BigInt(PERIOD))];
  // For each filter, whether a² − n is a square modulo it, by the number of steps from the first a.
  const [by64, by63, by65, by11] = FILTERS.map((m) => {
    const [squares, allowed] = [new Uint8Array(m), new Uint8Array(m)];
    for (let x = 0; x < m; x++) squares[(x * x) % m] = 1;
    for (let i = 0; i < m; i++) allowed[i] = squares[(((start + i) % m) ** 2 + m - (residue % m)) % m];
    return allowed;
  });
  for (let i = 0; i < mostSteps; i++) {
    if (!(by64[i % 64] && by63[i % 63] && by65[i % 65] && by11[i % 11])) continue;
    budget.check();
    const a = first + BigInt(i);
    const b = exactSqrt(a * a - n);
    if (b !== undefined) return { first, a, b, divisor: a - b };
  }
  return undefined;
}
