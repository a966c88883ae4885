import { type Budget, UNLIMITED } from '../core/budget.ts';

export interface Convergent {
  readonly p: bigint;
  readonly q: bigint;
}

/** p_k/q_k for k = 0, 1, … of [a_0; a_1, …]. */
export function* convergents(terms: Iterable<bigint>): Generator<Convergent> {
  let [p, q, pBefore, qBefore] = [1n, 0n, 0n, 1n];
  for (const a of terms) {
    [p, q, pBefore, qBefore] = [a * p + pBefore, a * q + qBefore, p, q];
    yield { p, q };
  }
}

/** The last two convergents, which are the columns of the product of the matrices [[a, 1], [1, 0]]. */
export interface LastConvergents extends Convergent {
  readonly pBefore: bigint;
  readonly qBefore: bigint;
}

/** Multiplies as a balanced tree, so that 200,000 terms take a fraction of a second. */
export function lastConvergents(terms: readonly bigint[], budget: Budget = UNLIMITED): LastConvergents {
  const between = (from: number, to: number): LastConvergents => {
    if (to - from <= 8) {
      let [p, q, pBefore, qBefore] = [1n, 0n, 0n, 1n];
      for (let i = from; i < to; i++) [p, q, pBefore, qBefore] = [terms[i] * p + pBefore, terms[i] * q + qBefore, p, q];
      return { p, q, pBefore, qBefore };
    }
    const middle = (from + to) >>> 1;
    const [left, right] = [between(from, middle), between(middle, to)];
    budget.check();
    return {
      p: left.p * right.p + left.pBefore * right.q,
      q: left.q * right.p + left.qBefore * right.q,
      pBefore: left.p * right.pBefore + left.pBefore * right.qBefore,
      qBefore: left.q * right.pBefore + left.qBefore * right.qBefore,
    };
  };
  return between(0, terms.length);
}
