import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { extendedGcd } from '../../core/gcd.ts';
import { visitBall } from '../../lattice/enumerate.ts';
import { reduceLattice } from '../../lattice/lll.ts';
import { type Norm, type Pair, sizeOf } from './pair.ts';

/** The square of the radius of the least circle around the norm's ball through a pair. */
export const circleAround = (pair: Pair, norm: Norm): bigint =>
  norm === 'euclid' ? sizeOf(pair, norm) : (norm === 'max' ? 2n : 1n) * sizeOf(pair, norm) ** 2n;

const MOST_POINTS = 1000;

/**
 * The pairs with P ≡ Q·residue (mod modulus) inside a circle, by a search that shares nothing with de Weger's
 * algorithms. It starts from a pair that is claimed to be shortest, and is undefined if that cannot be so.
 */
export function pairsNear(
  shortest: Pair,
  residue: bigint,
  modulus: bigint,
  radiusSquared: bigint,
  budget: Budget = UNLIMITED,
): Pair[] | undefined {
  const [P, Q] = shortest;
  const excess = P - Q * residue;
  const { gcd, x, y } = extendedGcd(excess / modulus, Q, budget);
  if (excess % modulus !== 0n || gcd !== 1n) return undefined;
  const lattice = reduceLattice([shortest, [x * residue - y * modulus, x]], budget);
  const pairs: Pair[] = [];
  const tried = visitBall(lattice, [0n, 0n], radiusSquared, ([a, b]) => pairs.push([a, b]), MOST_POINTS, budget);
  return tried > MOST_POINTS ? undefined : pairs;
}
