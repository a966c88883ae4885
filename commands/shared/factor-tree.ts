import type { TreeNode } from '../../src/answer/figure.ts';
import { product } from '../../src/math/core/integer.ts';
import { type PrimePower, spelledOut } from '../../src/math/factor/factorization.ts';

/** Deals the primes, largest first, to the side with the smaller product, which keeps the tree shallow. */
function branch(descending: readonly bigint[]): TreeNode {
  if (descending.length === 1) return { label: `${descending[0]}`, colour: 'green' };
  const sides: bigint[][] = [[], []];
  for (const p of descending) sides[product(sides[0]) <= product(sides[1]) ? 0 : 1].push(p);
  if (product(sides[0]) > product(sides[1])) sides.reverse();
  return { label: `${product(descending)}`, children: sides.map(branch) };
}

export const PRIME_LEGEND = [{ colour: 'green', label: 'prime' }] as const;

/** The product of at least one prime, split in two again and again. */
export const splitToPrimes = (factors: readonly PrimePower[]): TreeNode => branch(spelledOut(factors).reverse());
