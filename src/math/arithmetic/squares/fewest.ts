import { type Budget, OutOfTime, UNLIMITED } from '../../core/budget.ts';
import { compare, product, removeFactor, valuation } from '../../core/integer.ts';
import { exactSqrt, isqrt } from '../../core/roots.ts';
import { factorFrom, primeFactors } from '../../factor/factor.ts';
import type { PrimePower } from '../../factor/factorization.ts';
import { initialState } from '../../factor/state.ts';
import { isProbablePrime } from '../../primes/baillie-psw.ts';
import { oneTwoSquares, type TwoSquares, twoSquaresObstacle } from '../two-squares.ts';

const ALWAYS_FACTORED_BELOW = 1n << 64n;
// One prime can settle the question, so the factoring is looked in on before it has had all the time.
const FIRST_LOOK_MS = [5, 50];
const LATER_LOOKS_MS = [500, 2000, Number.POSITIVE_INFINITY];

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

/** n = scale² · the product of `factors`, in which no prime 3 modulo 4 has an odd exponent. */
export interface Splittable {
  readonly factors: readonly PrimePower[];
  /** 1, unless a square was left unfactored. */
  readonly scale: bigint;
}

/** base^exponent, with base ≡ 3 (mod 4) and the exponent odd, divides n and is coprime to the rest. */
export interface Obstacle {
  readonly base: bigint;
  readonly exponent: number;
  /** False for the odd part of n, which is not factored. */
  readonly prime: boolean;
  /** The factorisation of n, if it was finished. */
  readonly factors?: readonly PrimePower[];
}

/** Roots whose squares add up to n, in the order found, with the reason that fewer will not do. */
export type Fewest = { readonly roots: readonly bigint[] } & (
  | { readonly kind: 'square' | 'four' }
  /** `undecided`: three squares, where only the unfinished factoring could rule out two. */
  | { readonly kind: 'near-square' | 'undecided' }
  | ({ readonly kind: 'two' } & Splittable)
  | { readonly kind: 'three'; readonly obstacle: Obstacle }
);

/** Factors n ≥ 1 no further than it must to tell whether it is a sum of two squares. */
function judgeTwoSquares(n: bigint, slicesMs: readonly number[], budget: Budget): Splittable | Obstacle | undefined {
  const { rest: odd } = removeFactor(n, 2n);
  if (odd % 4n === 3n && n >= ALWAYS_FACTORED_BELOW) return { base: odd, exponent: 1, prime: false };
  const state = initialState(n);
  for (const ms of slicesMs) {
    const { factors, unfactored } = factorFrom(n, state, budget.slice(ms));
    // What is unfactored may hold more of a prime that has been found.
    const found = twoSquaresObstacle(factors.map(({ prime }) => ({ prime, exponent: valuation(n, prime) })));
    const whole = unfactored.length === 0 ? factors : undefined;
    if (found !== undefined) return { base: found.prime, exponent: found.exponent, prime: true, factors: whole };
    const scale = exactSqrt(product(unfactored));
    if (scale !== undefined) return { factors, scale };
  }
  return undefined;
}

/** The fewest squares for n ≥ 0. @throws OutOfTime when not even three or four are found */
export function findFewest(n: bigint, budget: Budget): Fewest {
  const root = exactSqrt(n);
  if (root !== undefined) return { kind: 'square', roots: n === 0n ? [] : [root] };
  if (needsFourSquares(n)) return { kind: 'four', roots: peelSquares(n, budget) };
  let verdict = judgeTwoSquares(n, FIRST_LOOK_MS, budget);
  // Peeling comes before the long factoring, so that there is something to show if that fails.
  const peeled = verdict === undefined ? peelSquares(n, budget).filter((x) => x > 0n) : undefined;
  if (peeled?.length === 2) return { kind: 'near-square', roots: peeled };
  verdict ??= judgeTwoSquares(n, LATER_LOOKS_MS, budget);
  if (verdict === undefined) return { kind: 'undecided', roots: peeled as bigint[] };
  if ('base' in verdict) return { kind: 'three', obstacle: verdict, roots: peeled ?? peelSquares(n, budget) };
  const { factors, scale } = verdict;
  return { kind: 'two', factors, scale, roots: (oneTwoSquares(factors, budget) as TwoSquares).map((x) => x * scale) };
}

/**
 * The roots of the fewest positive squares that add up to n ≥ 0, ascending.
 * @example fewestSquares(29n) // [2n, 5n]
 * @throws OutOfTime when only factoring n can tell two from three, and that takes too long
 */
export function fewestSquares(n: bigint, budget: Budget = UNLIMITED): bigint[] {
  if (n < 0n) throw new RangeError('fewestSquares needs n ≥ 0');
  const { kind, roots } = findFewest(n, budget);
  if (kind === 'undecided') throw new OutOfTime();
  return roots.toSorted(compare);
}

/** Every ascending list of `count` roots from `least` up whose squares add up to n, by search. n is below 2^50. */
export function searchSquares(n: number, count: number, budget: Budget, least = 1): number[][] {
  if (count === 1) return Number.isInteger(Math.sqrt(n)) && n >= least * least ? [[Math.sqrt(n)]] : [];
  budget.check();
  const found: number[][] = [];
  for (let x = least; count * x * x <= n; x++) {
    for (const rest of searchSquares(n - x * x, count - 1, budget, x)) found.push([x, ...rest]);
  }
  return found;
}
