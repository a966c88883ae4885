import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { log2, min, valuation } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { type PadicNumber, polynomialAt, TooFewDigits, truncationOf, valuationOf } from '../number.ts';
import { orderOf, powerOf } from '../padic.ts';
import { distinctPairs, height, type Norm, type Pair, sizeOf } from './pair.ts';

/** A pair with the exponent of p in Qα − P. */
export interface Ranked {
  readonly pair: Pair;
  /** Infinity when α is P/Q. */
  readonly order: number;
  /** The given digits ran out first, so the true order may be higher. */
  readonly atLeast: boolean;
}

export interface Selection {
  /** The candidates of least norm. */
  readonly nearBest: readonly Ranked[];
  /** Of those, the ones of highest order. */
  readonly best: readonly Ranked[];
}

/** The p-adic integer α that is being approximated. It computes more of its digits as they are needed. */
export class Target {
  readonly p: bigint;
  readonly budget: Budget;
  private readonly alpha: PadicNumber;
  private known = { level: 0, residue: 0n };

  constructor(alpha: PadicNumber, budget: Budget = UNLIMITED) {
    this.alpha = alpha;
    this.p = alpha.p;
    this.budget = budget;
  }

  /** The highest level that can be reached. */
  get precision(): number {
    return this.alpha.given?.precision ?? Infinity;
  }

  private reach(level: number): bigint {
    if (level > this.known.level) {
      const ahead = Math.min(this.precision, Math.max(level, 2 * this.known.level));
      this.known = { level: ahead, residue: truncationOf(this.alpha, ahead, this.budget).num };
    }
    return this.known.residue;
  }

  /** α modulo p^level. @throws TooFewDigits */
  residue(level: number): bigint {
    if (level > this.precision) throw new TooFewDigits(this.precision);
    return this.reach(level) % powerOf(this.p, level);
  }

  rank(pair: Pair): Ranked {
    const [P, Q] = pair;
    const { alpha, p, budget } = this;
    budget.check();
    if (alpha.exact) return { pair, order: orderOf(alpha.exact.mul(Q).sub(P, budget), p), atLeast: false };
    if (Q === 0n) return { pair, order: valuation(P, p), atLeast: false };
    // Few pairs have an order much beyond the square of their height.
    const gap = Q * this.reach(alpha.given ? this.precision : Math.ceil((2 * log2(height(pair))) / log2(p)) + 8) - P;
    const certainBelow = this.known.level + valuation(Q, p);
    const order = orderOf(Rational.of(gap), p);
    if (order < certainBelow) return { pair, order, atLeast: false };
    if (alpha.given) return { pair, order: certainBelow, atLeast: true };
    return { pair, order: valuationOf(polynomialAt([-P, Q], alpha), budget, 2 * certainBelow + 8), atLeast: false };
  }

  /** The least norm, then the highest order. @throws TooFewDigits if the given digits leave a tie open */
  select(candidates: readonly Pair[], norm: Norm): Selection {
    const sizes = candidates.map((pair) => sizeOf(pair, norm));
    const least = sizes.filter((size) => size > 0n).reduce(min);
    const nearBest = distinctPairs(candidates.filter((_, i) => sizes[i] === least)).map((pair) => this.rank(pair));
    const highest = Math.max(...nearBest.map(({ order }) => order));
    const best = nearBest.filter(({ order }) => order === highest);
    if (nearBest.some((one) => one.atLeast && (best.length > 1 || one !== best[0]))) {
      throw new TooFewDigits(this.precision);
    }
    return { nearBest, best };
  }
}
