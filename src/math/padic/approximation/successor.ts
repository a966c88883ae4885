import { log2 } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { isqrt } from '../../core/roots.ts';
import { TooFewDigits } from '../number.ts';
import { powerOf } from '../padic.ts';
import { bestInTurn } from './best.ts';
import { height } from './pair.ts';
import type { Ranked, Target } from './target.ts';

/** Mahler's measure E = H·|Qα − P|_p. */
export const measureOf = ({ pair, order }: Ranked, p: bigint): Rational =>
  order === Infinity ? Rational.ZERO : Rational.of(height(pair), powerOf(p, order));

export interface Successor {
  /** The level n at which it was sought. The first pair, (0, 1), has none. */
  readonly level?: number;
  /** The pairs that tie. The first is the one taken. */
  readonly choices: readonly Ranked[];
}

/** The least n with E²·pⁿ > 1. */
function nextLevel({ pair, order }: Ranked, p: bigint): number {
  const square = height(pair) ** 2n;
  let digits = Math.max(0, Math.floor(log2(square) / log2(p)) - 1);
  while (powerOf(p, digits) < square) digits++;
  return 2 * order - digits + 1;
}

function successorAt(target: Target, level: number): readonly Ranked[] {
  const { p } = target;
  target.residue(level);
  const bound = isqrt(powerOf(p, level));
  let choices: readonly Ranked[] = [];
  for (const { best } of bestInTurn(target, 'max', 'mahler', level)) {
    const [first] = best;
    if (height(first.pair) > bound) break;
    if (first.atLeast) throw new TooFewDigits(target.precision);
    if (choices.length === 0 || measureOf(first, p).compare(measureOf(choices[0], p)) < 0) choices = best;
    // Independent pairs of order m have a determinant of p^m at least, so only multiples are left, and they have the same E.
    if (first.order === Infinity || 2n * bound * height(first.pair) < powerOf(p, first.order)) break;
  }
  return choices;
}

/** Mahler's sequence of 1934 for α ≠ 0. It ends exactly when α is a fraction. @throws TooFewDigits */
export function* successors(target: Target): Generator<Successor> {
  let last = target.rank([0n, 1n]);
  if (last.atLeast) throw new TooFewDigits(target.precision);
  yield { choices: [last] };
  while (last.order < Infinity) {
    const level = nextLevel(last, target.p);
    const choices = successorAt(target, level);
    yield { level, choices };
    [last] = choices;
  }
}
