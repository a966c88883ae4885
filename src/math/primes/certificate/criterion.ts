import { gcd } from '../../core/gcd.ts';
import { exactSqrt } from '../../core/roots.ts';
import { multiplyOut, type PrimePower } from '../../factor/factorization.ts';

/**
 * Why sides F | n − 1 and G | n + 1 are enough, where S = lcm(F, G) and M is the greater of the two.
 * By `size`: no divisor of n can be as small as √n. By `squares`: a splitting n = (xM + 1)(yM ± 1) would make one of
 * the discriminants a square (after Brillhart, Lehmer and Selfridge).
 */
export interface Criterion {
  readonly by: 'size' | 'squares';
  readonly F: bigint;
  readonly G: bigint;
  readonly S: bigint;
  readonly M: bigint;
  /** M divides n − sign. */
  readonly sign: 1n | -1n;
}

/** As n is odd, its divisors are 1 modulo 2 whatever the base. */
function evenPart(factors: readonly PrimePower[]): bigint {
  const part = multiplyOut(factors);
  return part % 2n === 0n ? part : 2n * part;
}

export function criterionFor(
  n: bigint,
  minus: readonly PrimePower[],
  plus: readonly PrimePower[],
): Criterion | undefined {
  const [F, G] = [evenPart(minus), evenPart(plus)];
  const S = (F * G) / 2n;
  const [M, sign] = F >= G ? [F, 1n as const] : [G, -1n as const];
  if ((M + sign) ** 2n > n) return { by: 'size', F, G, S, M, sign };
  return n < M * (M - 1n) * (S - 1n) ? { by: 'squares', F, G, S, M, sign } : undefined;
}

/** A value that y ± x could have, with the xy that goes with it and the resulting (y ∓ x)². */
export interface Splitting {
  readonly d: bigint;
  readonly xy: bigint;
  readonly discriminant: bigint;
}

/** The ways that are left for n to split under the criterion by squares. */
export function possibleSplittings(n: bigint, { S, M, sign }: Criterion): Splitting[] {
  const R = (n - sign) / M;
  return (sign > 0n ? [R % S] : [R % S, (R % S) - S])
    .map((d) => ({ d, xy: (R - d) / M, discriminant: d * d - (4n * sign * (R - d)) / M }))
    .filter(({ xy }) => xy > 0n);
}

/** Whether one of the splittings is real. */
export function splits(n: bigint, criterion: Criterion): boolean {
  if (criterion.by === 'size') return false;
  return possibleSplittings(n, criterion).some(({ d, discriminant }) => {
    const root = exactSqrt(discriminant);
    if (root === undefined) return false;
    const divisor = gcd(((d + root) / 2n) * criterion.M + criterion.sign, n);
    return divisor > 1n && divisor < n;
  });
}
