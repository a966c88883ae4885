import { type Budget, UNLIMITED } from '../../core/budget.ts';
import type { Rational } from '../../core/rational.ts';
import { exactPadic } from '../number.ts';
import { orderOf } from '../padic.ts';
import { risingBases } from './incremental.ts';
import { runMahler } from './mahler.ts';
import type { Norm, Pair } from './pair.ts';
import { latticeBasis, reduceBasis, selectFromBasis } from './reduce.ts';
import { type Selection, Target } from './target.ts';

export type Method = 'mahler' | 'reduce' | 'incremental';

/** Gives the best pairs at a level. The levels must be asked for in rising order. */
export function bestFinder(target: Target, norm: Norm, method: Method): (level: number) => Selection {
  if (method === 'mahler') return (level) => runMahler(target, level);
  if (method === 'reduce') {
    return (level) => selectFromBasis(target, reduceBasis(latticeBasis(target, level), norm, target.budget), norm);
  }
  const rounds = risingBases(target, norm);
  let round = rounds.next().value;
  return (level) => {
    while (round.level < level) round = rounds.next().value;
    return selectFromBasis(target, round.reduced, norm);
  };
}

export interface AtLevel extends Selection {
  readonly level: number;
}

/**
 * All best approximations in turn from a level on, each at the first level where it is best. They end only when a
 * pair equals α.
 * @throws TooFewDigits
 */
export function* bestInTurn(target: Target, norm: Norm, method: Method, from = 1): Generator<AtLevel> {
  const find = bestFinder(target, norm, method);
  for (let level = from; level < Infinity; ) {
    const selection = find(level);
    yield { level, ...selection };
    level = selection.best[0].order + 1;
  }
}

/**
 * The shortest pairs (P, Q) with Qx ≡ P (mod p^level), and of those the ones nearest x. The prime p must not divide
 * the denominator of x.
 * @example bestPadicPairs(Rational.of(181n), 5n, 5) // [[-48n, 17n]]
 */
export function bestPadicPairs(
  x: Rational,
  p: bigint,
  level: number,
  norm: Norm = 'max',
  budget: Budget = UNLIMITED,
): Pair[] {
  if (orderOf(x, p) < 0) throw new RangeError('bestPadicPairs needs a p-adic integer');
  return bestFinder(new Target(exactPadic(x, p), budget), norm, 'reduce')(level).best.map(({ pair }) => pair);
}
