import wasm from '../../kernels/generated/circle.ts';
import { Kernel } from '../../kernels/kernel.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { isqrt } from '../core/roots.ts';

const kernel = new Kernel<{
  smallRootSum(n: number, first: number, last: number): number;
  rootSum(n: bigint, first: number, last: number): bigint;
  startSteps(n: bigint, root: number): void;
  takeSteps(columns: number): bigint;
}>(wasm);

export const CIRCLE_LIMIT: bigint = 10n ** 18n;
/** Up to here P(n) is below 2^53. */
export const SMALL_CIRCLE_LIMIT = 2.5e15;

const COLUMNS_PER_CHECK = 1 << 20;

/** The square |x|, |y| ≤ K lies in the circle, and the columns K < x ≤ L make one of four caps around it. */
export function squareAndCap(n: bigint): { K: bigint; L: bigint } {
  if (n < 0n || n > CIRCLE_LIMIT) throw new RangeError('the squared radius must be from 0 to 10^18');
  return { K: isqrt(n / 2n), L: isqrt(n) };
}

function sumOverCap(K: bigint, L: bigint, budget: Budget, sum: (first: number, last: number) => bigint): bigint {
  const [start, end] = [Number(K) + 1, Number(L)];
  let total = 0n;
  for (let first = start; first <= end; first += COLUMNS_PER_CHECK) {
    budget.check();
    budget.report({ stage: 'Counting columns', share: (first - start) / (end - start + 1) });
    total += sum(first, Math.min(end, first + COLUMNS_PER_CHECK - 1));
  }
  return total;
}

/**
 * P(n), the number of integer pairs with x² + y² ≤ n, for 0 ≤ n ≤ 10^18. It takes about 0.29√n square roots.
 * @example latticePoints(25n) // 81n
 * @throws OutOfTime
 */
export function latticePoints(n: bigint, budget: Budget = UNLIMITED): bigint {
  const { K, L } = squareAndCap(n);
  const { rootSum, smallRootSum } = kernel.shared();
  const heights = sumOverCap(K, L, budget, (first, last) =>
    n <= SMALL_CIRCLE_LIMIT ? BigInt(smallRootSum(Number(n), first, last)) : rootSum(n, first, last),
  );
  return 1n + 4n * (L + K * K) + 8n * heights;
}

/** {@link latticePoints} without bigints, for the scans: n is at most {@link SMALL_CIRCLE_LIMIT}. */
export function smallLatticePoints(n: number): number {
  const [K, L] = [Math.floor(Math.sqrt(Math.floor(n / 2))), Math.floor(Math.sqrt(n))];
  return 1 + 4 * (L + K * K) + 8 * kernel.shared().smallRootSum(n, K + 1, L);
}

/** P(n) by Tromp's method, which follows the arc with additions only. @throws OutOfTime */
export function latticePointsBySteps(n: bigint, budget: Budget = UNLIMITED): bigint {
  const { K, L } = squareAndCap(n);
  const { startSteps, takeSteps } = kernel.shared();
  startSteps(n, Number(L));
  return (2n * K + 1n) ** 2n + 4n * sumOverCap(K, L, budget, (first, last) => takeSteps(last - first + 1));
}

export interface Column {
  readonly x: bigint;
  /** The greatest y in the circle. */
  readonly height: bigint;
}

/** The columns of the cap, from x = L inward. */
export function* capColumns(n: bigint): Generator<Column> {
  const { K, L } = squareAndCap(n);
  for (let x = L; x > K; x--) yield { x, height: isqrt(n - x * x) };
}
