// With C = π√(24n − 1)/6 and U(x) = cosh x − (sinh x)/x, Rademacher's k-th term is
// 4/(24n − 1) · √(3/k)·A_k(n) · U(C/k). docs/series.md derives the bound on what the first terms leave out.
import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { Ball } from '../../real/ball.ts';
import { cos, exp, pi } from '../../real/elementary.ts';

/** The bits after the point in every ball that is handed back. */
export const SERIES_BITS = 96;
export const PARTITION_LIMIT = 10n ** 9n;
const GUARD_BITS = 32;
// Under 1/2 with room for rounding, so that the sum's ball holds a single integer.
const ENOUGH = 0.49;

const roughC = (n: number): number => (Math.PI * Math.sqrt(24 * n - 1)) / 6;

function constantC(n: number, halfTurn: Ball): Ball {
  const root = Ball.of(BigInt(24 * n - 1), halfTurn.bits).sqrt();
  return halfTurn.mul(root).div(6n);
}

function U(x: Ball, budget: Budget): Ball {
  const up = exp(x, budget);
  const down = Ball.of(1n, x.bits).div(up);
  return up.add(down).sub(up.sub(down).div(x)).div(2n);
}

/**
 * √(3/k)·A_k(n) by Selberg's formula: Σ (−1)^l·cos((6l + 1)π/6k) over the l < 2k with (3l² + l)/2 ≡ −n (mod k).
 * It needs a few cosines where the definition needs φ(k). Undefined when the sum is empty, and so exactly 0.
 */
export function selbergSum(n: number, k: number, halfTurn: Ball, budget: Budget): Ball | undefined {
  let total: Ball | undefined;
  for (let l = 0, residue = n % k; l < 2 * k; residue = (residue + 3 * l++ + 2) % k) {
    if (residue !== 0) continue;
    const cosine = cos(halfTurn.mul(BigInt(6 * l + 1)).div(BigInt(6 * k)), budget);
    total = (l % 2 === 0 ? cosine : cosine.neg()).add(total ?? 0n);
  }
  return total;
}

/** The terms for p(n), n ≥ 1, without end. Each is worked to its own length, which falls as 1/k. */
export function* rademacherTerms(n: number, budget: Budget = UNLIMITED): Generator<Ball, never> {
  const bitsFor = (k: number): number => Math.ceil((roughC(n) * Math.LOG2E) / k) + SERIES_BITS + GUARD_BITS;
  const halfTurn = pi(bitsFor(1), budget);
  const C = constantC(n, halfTurn);
  for (let k = 1; ; k++) {
    budget.check();
    const weight = selbergSum(n, k, halfTurn.withBits(bitsFor(k)), budget);
    const term = weight?.mul(U(C.withBits(weight.bits).div(BigInt(k)), budget)).mul(4n);
    yield term?.div(BigInt(24 * n - 1)).withBits(SERIES_BITS) ?? Ball.of(0n, SERIES_BITS);
  }
}

/** For p(n): a bound on the sum of all terms after the first N ≥ 1, namely 8√(3/N)·(N + 1)²·U(C/(N + 1))/(24n − 1). */
export function remainderBound(n: number, budget: Budget = UNLIMITED): (N: number) => Ball {
  const C = constantC(n, pi(SERIES_BITS + GUARD_BITS));
  return (N) =>
    U(C.div(BigInt(N + 1)), budget)
      .mul(Ball.of(3n, C.bits).div(BigInt(N)).sqrt())
      .mul(8n * BigInt(N + 1) ** 2n)
      .div(BigInt(24 * n - 1))
      .withBits(SERIES_BITS);
}

/** The fewest terms whose bound is safely under 1/2. Floats only choose it; the ball of the sum is the proof. */
export function termsNeeded(n: number): number {
  for (let N = 1; ; N++) {
    const x = roughC(n) / (N + 1);
    if ((8 * Math.sqrt(3 / N) * (N + 1) ** 2 * (Math.cosh(x) - Math.sinh(x) / x)) / (24 * n - 1) < ENOUGH) return N;
  }
}

/** From the short terms up, so that most additions are short. */
export const sumOfTerms = (terms: readonly Ball[]): Ball => terms.reduceRight((total, term) => total.add(term));

/** The one integer within `bound` of `sum`. */
export function onlyInteger(sum: Ball, bound: Ball): bigint {
  const enclosure = sum.widen(bound.magnitude());
  const nearest = new Ball(sum.mid, 0n, sum.bits).round();
  if (!enclosure.contains(nearest) || enclosure.contains(nearest - 1n) || enclosure.contains(nearest + 1n)) {
    throw new RangeError('the sum and its bound do not single out an integer');
  }
  return nearest;
}

/**
 * p(n), the number of partitions of 0 ≤ n ≤ 10⁹, by Rademacher's series with a proven bound on its error.
 * @example partitionCount(100n) // 190569292n
 * @throws OutOfTime
 */
export function partitionCount(n: bigint, budget: Budget = UNLIMITED): bigint {
  if (n < 0n || n > PARTITION_LIMIT) throw new RangeError('partitionCount needs 0 ≤ n ≤ 10^9');
  if (n === 0n) return 1n;
  const [terms, needed] = [rademacherTerms(Number(n), budget), termsNeeded(Number(n))];
  const sum = sumOfTerms(Array.from({ length: needed }, () => terms.next().value));
  return onlyInteger(sum, remainderBound(Number(n), budget)(needed));
}
