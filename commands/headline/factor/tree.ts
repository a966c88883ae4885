import type { Figure, TreeNode } from '../../../src/answer/figure.ts';
import { product } from '../../../src/math/core/integer.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';

const DRAWN_BELOW = 10n ** 9n;
const MOST_LEAVES = 12;

/** Deals the primes, largest first, to the side with the smaller product, which keeps the tree shallow. */
function branch(descending: readonly bigint[]): TreeNode {
  if (descending.length === 1) return { label: `${descending[0]}`, colour: 'green' };
  const sides: bigint[][] = [[], []];
  for (const p of descending) sides[product(sides[0]) <= product(sides[1]) ? 0 : 1].push(p);
  if (product(sides[0]) > product(sides[1])) sides.reverse();
  return { label: `${product(descending)}`, children: sides.map(branch) };
}

/** The factor tree of a small composite; otherwise nothing. */
export function factorTree(n: bigint, factors: readonly PrimePower[]): Figure[] {
  if (n >= DRAWN_BELOW || multiplyOut(factors) !== n) return [];
  const primes = factors.flatMap(({ prime, exponent }) => Array<bigint>(exponent).fill(prime));
  if (primes.length < 2 || primes.length > MOST_LEAVES) return [];
  return [
    {
      kind: 'tree',
      name: 'factor-tree',
      title: `A factor tree for ${n}`,
      alt: `A tree that splits ${n} in two, again and again, down to the primes ${primes.join(', ')}.`,
      root: branch(primes.toReversed()),
      legend: [{ colour: 'green', label: 'prime' }],
    },
  ];
}
