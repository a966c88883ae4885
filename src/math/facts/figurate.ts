import { bitLength } from '../core/integer.ts';
import { iroot } from '../core/roots.ts';
import { primesUpTo } from '../primes/sieve.ts';

/** An increasing polynomial with whole values: its coefficients, the leading one first, over a denominator. */
export interface Figurate {
  readonly coefficients: readonly bigint[];
  readonly denominator: bigint;
}

const over = (denominator: bigint, ...coefficients: bigint[]): Figurate => ({ coefficients, denominator });

export const FIGURATE = {
  square: over(1n, 1n, 0n, 0n),
  cube: over(1n, 1n, 0n, 0n, 0n),
  triangular: over(2n, 1n, 1n, 0n),
  pronic: over(1n, 1n, 1n, 0n),
  threeInARow: over(1n, 1n, 3n, 2n, 0n),
  pentagonal: over(2n, 3n, -1n, 0n),
  centredSquare: over(1n, 2n, -2n, 1n),
  centredHexagonal: over(1n, 3n, -3n, 1n),
  star: over(1n, 6n, -6n, 1n),
  tetrahedral: over(6n, 1n, 3n, 2n, 0n),
  pyramidal: over(6n, 2n, 3n, 1n, 0n),
  sumOfCubes: over(4n, 1n, 2n, 1n, 0n, 0n),
  pancake: over(2n, 1n, 1n, 2n),
  magic: over(2n, 1n, 0n, 1n, 0n),
  euler: over(1n, 1n, 1n, 41n),
} as const;

const numeratorAt = ({ coefficients }: Figurate, k: bigint): bigint =>
  coefficients.reduce((total, coefficient) => total * k + coefficient, 0n);

export const termOf = (shape: Figurate, k: bigint): bigint => numeratorAt(shape, k) / shape.denominator;

/** Whether some small prime shows that the numerator is never `target`, which spares a long number its root. */
function isRuledOut(shape: Figurate, target: bigint): boolean {
  return primesUpTo(100).some((prime) => {
    const [p, wanted] = [BigInt(prime), target % BigInt(prime)];
    for (let k = 0n; k < p; k++) if ((numeratorAt(shape, k) - wanted) % p === 0n) return false;
    return true;
  });
}

/**
 * The k ≥ `least` whose term is n.
 * @example figurateIndex(FIGURATE.triangular, 666n) // 36n
 */
export function figurateIndex(shape: Figurate, n: bigint, least = 1n): bigint | undefined {
  const target = n * shape.denominator;
  if (bitLength(n) > 20_000 && isRuledOut(shape, target)) return undefined;
  // The leading term alone comes within a few steps.
  let k = iroot(target / shape.coefficients[0], shape.coefficients.length - 1) + 2n;
  let value = numeratorAt(shape, k);
  while (k > least && value > target) value = numeratorAt(shape, --k);
  return k >= least && value === target ? k : undefined;
}
