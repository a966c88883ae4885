import { type Budget, UNLIMITED } from '../core/budget.ts';
import { mod, removeFactor } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import type { SymbolValue } from './kronecker.ts';

export interface Pending {
  readonly top: bigint;
  readonly bottom: bigint;
}

export type Rule = 'one' | 'zero' | 'reduce' | 'minus-one' | 'two' | 'factor' | 'flip';

/** One rule applied to the first symbol of a product: it equals `sign` times the symbols of `into`. */
export interface Move extends Pending {
  readonly rule: Rule;
  readonly sign: SymbolValue;
  readonly into: readonly Pending[];
  /** The whole product afterwards. */
  readonly after: { readonly sign: SymbolValue; readonly pending: readonly Pending[] };
}

function applyRule({ top, bottom }: Pending, factorTops: boolean): Pick<Move, 'rule' | 'sign' | 'into'> {
  const over = (...tops: bigint[]): Pending[] => tops.map((next) => ({ top: next, bottom }));
  if (top === 1n || bottom === 1n) return { rule: 'one', sign: 1, into: [] };
  if (top % bottom === 0n) return { rule: 'zero', sign: 0, into: [] };
  if (top === -1n) return { rule: 'minus-one', sign: bottom % 4n === 1n ? 1 : -1, into: [] };
  if (top === 2n) return { rule: 'two', sign: bottom % 8n === 1n || bottom % 8n === 7n ? 1 : -1, into: [] };
  const least = mod(top, bottom);
  if (least === bottom - 1n) return { rule: 'reduce', sign: 1, into: over(-1n) };
  if (top > bottom || top < -bottom) return { rule: 'reduce', sign: 1, into: over(least) };
  if (top < 0n) return { rule: 'factor', sign: 1, into: over(-1n, -top) };

  const { exponent, rest } = removeFactor(top, 2n);
  const twos = [
    { prime: 2n, exponent },
    { prime: rest, exponent: 1 },
  ];
  const parts = factorTops ? primeFactors(top) : twos;
  const kept = parts.filter((part) => part.exponent % 2 === 1 && part.prime > 1n).map((part) => part.prime);
  if (kept[0] !== top) return { rule: 'factor', sign: 1, into: over(...kept) };
  return { rule: 'flip', sign: top % 4n === 3n && bottom % 4n === 3n ? -1 : 1, into: [{ top: bottom, bottom: top }] };
}

/**
 * The moves that evaluate (a/n) for odd n ≥ 1 as a textbook does; the last one's `after.sign` is the value. With
 * `factorTops`, for a small prime n, tops are factored so that every symbol is Legendre's. Otherwise only −1 and 2
 * are taken out.
 */
export function* symbolChain(a: bigint, n: bigint, factorTops: boolean, budget: Budget = UNLIMITED): Generator<Move> {
  let after: Move['after'] = { sign: 1, pending: [{ top: a, bottom: n }] };
  while (after.pending.length > 0) {
    budget.check();
    const [first, ...others] = after.pending;
    const move = applyRule(first, factorTops);
    after =
      move.sign === 0
        ? { sign: 0, pending: [] }
        : { sign: (after.sign * move.sign) as SymbolValue, pending: [...move.into, ...others] };
    yield { ...first, ...move, after };
  }
}
