import { type Budget, UNLIMITED } from '../core/budget.ts';
import { bitLength } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { Imprecise } from '../real/ball.ts';
import { type PadicNumber, refinePadic } from './number.ts';
import { orderOf, Padic, scaleOf } from './padic.ts';
import { closedForm, normOf, type Quadratic } from './quadratic.ts';

/** Ruban's takes the p-adic floor and inverts the rest; Schneider's, for a unit, divides a power of p by the rest. */
export type Algorithm = 'ruban' | 'schneider';

export interface PadicTerm {
  readonly term: Rational;
  /** The numerator above this term is p to this power: always 0 for Ruban's, and for the first term. */
  readonly exponent: number;
  /** The complete quotient that it is the floor of, when that has a closed form. */
  readonly complete?: Quadratic;
}

export type Ending =
  | { readonly kind: 'finite' }
  /** The last complete quotient equals the one at `from`, so the terms after `from` repeat. */
  | { readonly kind: 'periodic'; readonly from: number }
  /** The complete quotient `at` has no positive real conjugate, which every periodic fraction has. */
  | { readonly kind: 'aperiodic'; readonly at: number }
  /** The digits that were given are used up. */
  | { readonly kind: 'imprecise' }
  | { readonly kind: 'unknown' };

export interface PadicExpansion {
  /** They may go beyond the number asked for, to reach the ending. */
  readonly terms: readonly PadicTerm[];
  readonly ending: Ending;
}

// How far an ending is looked for beyond the terms that were asked for.
const AHEAD_FOR_FRACTION = 5000;
const AHEAD_FOR_QUADRATIC = 100;
// Each step with a longer fraction takes a slow gcd.
const MOST_BITS_LOOKED_AHEAD = 2000;

/** p^exponent/(x − term). */
function nextQuotient(x: Quadratic, term: Rational, numerator: Rational): Quadratic {
  const rest = { ...x, a: x.a.sub(term) };
  if (x.b.isZero()) return { ...x, a: numerator.div(rest.a) };
  const scale = numerator.div(normOf(rest));
  return { a: rest.a.mul(scale), b: x.b.mul(scale).neg(), d: x.d };
}

const hasNoPositiveConjugate = (x: Quadratic): boolean => x.d < 0n || (x.a.sign() < 0 && normOf(x).sign() > 0);

/** One run at a fixed precision, which fills `terms`. A fraction needs none: its complete quotients are exact. */
function run(
  start: Padic,
  closed: Quadratic | undefined,
  schneider: boolean,
  count: number,
  terms: PadicTerm[],
  budget: Budget,
): Ending {
  const { p } = start;
  const isFraction = closed?.b.isZero() === true;
  const looksAhead = closed !== undefined && bitLength(closed.a.num * closed.a.den) <= MOST_BITS_LOOKED_AHEAD;
  const most = count + (looksAhead ? (isFraction ? AHEAD_FOR_FRACTION : AHEAD_FOR_QUADRATIC) : 0);
  const seen = new Map<string, number>();
  let [x, complete, exponent] = [start, closed, 0];
  let aperiodic: Ending | undefined;
  for (let k = 0; ; k++) {
    budget.check();
    const fraction = isFraction ? complete?.a : undefined;
    if (fraction) x = Padic.of(fraction, p, Math.max(1, 1 - orderOf(fraction, p)), budget);
    const term = x.truncation(1);
    terms.push({ term, exponent, complete });
    if (fraction?.equals(term)) return { kind: 'finite' };
    if (complete && aperiodic === undefined) {
      // The only fractions that recur are −1/p for Ruban and −1 for Schneider.
      const key = fraction === undefined || fraction.num === -1n ? `${complete.a} ${complete.b}` : undefined;
      const from = key === undefined ? undefined : seen.get(key);
      if (from !== undefined) return { kind: 'periodic', from };
      if (key !== undefined) seen.set(key, k);
      if (!isFraction && hasNoPositiveConjugate(complete)) aperiodic = { kind: 'aperiodic', at: k };
    }
    if (k + 1 >= (aperiodic ? count : most)) return aperiodic ?? { kind: 'unknown' };
    const rest = fraction ? Padic.of(fraction.sub(term), p, 1, budget) : x.minus(term, budget).nonZero();
    exponent = schneider ? rest.valuation : 0;
    x = rest.pow(-1n, budget).shift(exponent);
    complete &&= nextQuotient(complete, term, scaleOf(p, exponent));
  }
}

/** At least `count` terms of a p-adic continued fraction, unless it ends, repeats or runs out of given digits first. */
export function expandPadic(
  x: PadicNumber,
  algorithm: Algorithm,
  count: number,
  budget: Budget = UNLIMITED,
): PadicExpansion {
  const closed = closedForm(x, budget);
  const attempt = (value: Padic): PadicExpansion => {
    const terms: PadicTerm[] = [];
    try {
      return { terms, ending: run(value, closed, algorithm === 'schneider', count, terms, budget) };
    } catch (error) {
      if (error instanceof Imprecise && x.given && terms.length > 0) return { terms, ending: { kind: 'imprecise' } };
      throw error;
    }
  };
  return refinePadic(x, x.exact ? 1 : 3 * count + 16, attempt, budget);
}

/** The first `count` terms, going round the period as often as it takes; fewer if there are no more. */
export function unrollTerms({ terms, ending }: PadicExpansion, count: number): PadicTerm[] {
  const all = terms.slice(0, count);
  if (ending.kind !== 'periodic') return all;
  const length = terms.length - 1 - ending.from;
  while (all.length < count) all.push(all[all.length - length]);
  return all;
}

/** [Pₖ, Qₖ] for each term. Ruban's are fractions with a power of p below. */
export function padicConvergents(terms: readonly PadicTerm[], p: bigint, budget: Budget = UNLIMITED): Rational[][] {
  let older = [Rational.ZERO, Rational.ONE];
  let last = [Rational.ONE, Rational.ZERO];
  return terms.map(({ term, exponent }) => {
    budget.check();
    const next = last.map((entry, i) => entry.mul(term).add(older[i].mul(scaleOf(p, exponent)), budget));
    [older, last] = [last, next];
    return next;
  });
}

/** The order of α − Pₖ/Qₖ for every term but the last, from the sizes of the terms alone. */
export function errorOrders(terms: readonly PadicTerm[], p: bigint): number[] {
  let total = 0;
  return terms.slice(1).map(({ term, exponent }) => {
    const depth = -orderOf(term, p);
    total += exponent + 2 * depth;
    return total - depth;
  });
}
