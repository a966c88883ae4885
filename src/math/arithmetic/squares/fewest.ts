import { type Budget, OutOfTime, UNLIMITED } from '../../core/budget.ts';
import { compare, removeFactor, valuation } from '../../core/integer.ts';
import { exactSqrt, isqrt } from '../../core/roots.ts';
import { factorFrom, primeFactors } from '../../factor/factor.ts';
import type { PrimePower } from '../../factor/factorization.ts';
import { initialState } from '../../factor/state.ts';
import { isProbablePrime } from '../../primes/baillie-psw.ts';
import { oneTwoSquares, type TwoSquares, twoSquaresObstacle } from '../two-squares.ts';

const ALWAYS_FACTORED_BELOW = 1n << 64n;
// One prime can settle the question, so the factoring is looked in on before it has had all the time.
const FACTORING_SLICES_MS = [50, 500, Number.POSITIVE_INFINITY];

/** n = 4^fours · rest with 4 ∤ rest, for n ≥ 1. */
export function takeOutFours(n: bigint): { fours: number; rest: bigint } {
  const { exponent, rest } = removeFactor(n, 4n);
  return { fours: exponent, rest };
}

/** Legendre's criterion: all n ≥ 1 but these are sums of three squares. */
export const needsFourSquares = (n: bigint): boolean => takeOutFours(n).rest % 8n === 7n;

/** Two squares for n ≥ 0 if they come cheaply: when n is short, or a prime times a power of 2. */
function easyTwoSquares(n: bigint, budget: Budget): TwoSquares | undefined {
  if (n === 0n) return [0n, 0n];
  const { exponent, rest } = removeFactor(n, 2n);
  if (rest % 4n === 3n) return undefined;
  if (rest < ALWAYS_FACTORED_BELOW) return oneTwoSquares(primeFactors(n), budget);
  if (!isProbablePrime(rest, budget)) return undefined;
  return oneTwoSquares(
    [
      { prime: 2n, exponent },
      { prime: rest, exponent: 1 },
    ],
    budget,
  );
}

/**
 * Three roots for n ≥ 1, or four if it needs them, in the order found. Each of the first is near the root of what is
 * left, which halves its length (after Rabin and Shallit). Some may be 0 if n is a sum of two squares.
 */
export function peelSquares(n: bigint, budget: Budget): bigint[] {
  const { fours, rest } = takeOutFours(n);
  for (let x = isqrt(rest); ; x--) {
    budget.check();
    const left = rest - x * x;
    const others =
      rest % 8n !== 7n ? easyTwoSquares(left, budget) : needsFourSquares(left) ? undefined : peelSquares(left, budget);
    if (others !== undefined) return [x, ...others].map((root) => root << BigInt(fours));
  }
}

/** Whether n is a sum of two squares, and why. */
export type TwoSquaresVerdict =
  | { readonly kind: 'possible'; readonly factors: readonly PrimePower[] }
  | { readonly kind: 'odd-part'; readonly odd: bigint }
  /** `factors` is the whole factorisation, if it was finished. */
  | { readonly kind: 'prime'; readonly obstacle: PrimePower; readonly factors?: readonly PrimePower[] }
  | { readonly kind: 'unknown'; readonly unfactored: readonly bigint[] };

/** For n ≥ 1. It factors no further than it must. */
export function judgeTwoSquares(n: bigint, budget: Budget): TwoSquaresVerdict {
  const { rest: odd } = removeFactor(n, 2n);
  if (odd % 4n === 3n && n >= ALWAYS_FACTORED_BELOW) return { kind: 'odd-part', odd };
  const state = initialState(n);
  let left: readonly bigint[] = [];
  for (const ms of FACTORING_SLICES_MS) {
    const { factors, unfactored } = factorFrom(n, state, budget.slice(ms));
    // What is unfactored may hold more of a prime that has been found.
    const obstacle = twoSquaresObstacle(factors.map(({ prime }) => ({ prime, exponent: valuation(n, prime) })));
    if (obstacle !== undefined)
      return { kind: 'prime', obstacle, factors: unfactored.length === 0 ? factors : undefined };
    if (unfactored.length === 0) return { kind: 'possible', factors };
    left = unfactored;
  }
  return { kind: 'unknown', unfactored: left };
}

/**
 * The roots of the fewest positive squares that add up to n ≥ 0, ascending.
 * @example fewestSquares(29n) // [2n, 5n]
 * @throws OutOfTime when only factoring n can tell two from three, and that takes too long
 */
export function fewestSquares(n: bigint, budget: Budget = UNLIMITED): bigint[] {
  if (n < 0n) throw new RangeError('fewestSquares needs n ≥ 0');
  const root = exactSqrt(n);
  if (root !== undefined) return n === 0n ? [] : [root];
  const verdict = judgeTwoSquares(n, budget);
  if (verdict.kind === 'unknown') throw new OutOfTime();
  const pair = verdict.kind === 'possible' ? oneTwoSquares(verdict.factors, budget) : undefined;
  return [...(pair ?? peelSquares(n, budget))].sort(compare);
}
