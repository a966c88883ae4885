import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { product } from '../../core/integer.ts';
import type { PrimePower } from '../../factor/factorization.ts';

/** Up to here a product of two divisor sums is exact in a float. */
export const TAU_PRIME_LIMIT = 10_000_000;

function sigmaTable(most: number, budget: Budget): Int32Array {
  const sums = new Int32Array(most + 1);
  for (let d = 1; d * d <= most; d++) {
    budget.check();
    sums[d * d] += d;
    for (let e = d + 1, m = d * e; m <= most; e++, m += d) sums[m] += d + e;
  }
  return sums;
}

/** τ(n) = n⁴σ(n) − 12·Σ (n⁴ − 20n²u + 70u²)·σ(i)·σ(n − i) with u = i(n − i): Niebur's formula, made symmetric. */
function niebur(n: number, sigma: Int32Array, budget: Budget): bigint {
  let [plain, linear, square] = [0n, 0n, 0n];
  for (let i = 1; 2 * i <= n; i++) {
    if (i % 8192 === 0) budget.check();
    const [u, weight] = [BigInt(i * (n - i)), BigInt((2 * i === n ? 1 : 2) * sigma[i] * sigma[n - i])];
    const weighted = weight * u;
    plain += weight;
    linear += weighted;
    square += weighted * u;
  }
  const N2 = BigInt(n * n);
  return N2 * N2 * BigInt(sigma[n]) - 12n * (N2 * N2 * plain - 20n * N2 * linear + 70n * square);
}

export interface LocalTau extends PrimePower {
  /** τ(1), τ(p), …, τ(p^exponent). */
  readonly values: readonly bigint[];
}

/** τ(n) from the factorisation of n, whose primes ascend to at most {@link TAU_PRIME_LIMIT}. */
export function tauByFactors(
  factors: readonly PrimePower[],
  budget: Budget = UNLIMITED,
): { value: bigint; parts: LocalTau[] } {
  const greatest = Number(factors.at(-1)?.prime ?? 1n);
  if (greatest > TAU_PRIME_LIMIT) throw new RangeError('tauByFactors needs primes up to 10^7');
  const sigma = sigmaTable(greatest, budget);
  const parts = factors.map(({ prime, exponent }) => {
    const values = [1n, niebur(Number(prime), sigma, budget)];
    for (let r = 2; r <= exponent; r++) values.push(values[1] * values[r - 1] - prime ** 11n * values[r - 2]);
    return { prime, exponent, values };
  });
  return { value: product(parts.map(({ values, exponent }) => values[exponent])), parts };
}
