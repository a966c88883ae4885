import type { Figure } from '../../../src/answer/figure.ts';
import { multiplyOut, type PrimePower, spelledOut } from '../../../src/math/factor/factorization.ts';
import { PRIME_LEGEND, splitToPrimes } from '../../shared/factor-tree.ts';

const DRAWN_BELOW = 10n ** 9n;
const MOST_LEAVES = 12;

/** The factor tree of a small composite; otherwise nothing. */
export function factorTree(n: bigint, factors: readonly PrimePower[]): Figure[] {
  if (n >= DRAWN_BELOW || multiplyOut(factors) !== n) return [];
  const primes = spelledOut(factors);
  if (primes.length < 2 || primes.length > MOST_LEAVES) return [];
  return [
    {
      kind: 'tree',
      name: 'factor-tree',
      title: `A factor tree for ${n}`,
      alt: `A tree that splits ${n} in two, again and again, down to the primes ${primes.join(', ')}.`,
      root: splitToPrimes(factors),
      legend: PRIME_LEGEND,
    },
  ];
}
