import { bitLength, log2 } from './integer.ts';

/** ⌊√n⌋ for n ≥ 0. */
export function isqrt(n: bigint): bigint {
  if (n < 0n) throw new RangeError('isqrt needs n ≥ 0');
  if (n < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // The root of the top half is right to half the digits, and one Newton step doubles them.
  const shift = BigInt((bitLength(n) - 1) >> 2);
  const guess = (isqrt(n >> (2n * shift)) + 1n) << shift;
  let root = (guess + n / guess) >> 1n;
  while (root * root > n) root--;
  return root;
}

/** ⌊n^(1/k)⌋ for n ≥ 0 and k ≥ 1. */
export function iroot(n: bigint, k: number): bigint {
  if (n < 0n || k < 1) throw new RangeError('iroot needs n ≥ 0 and k ≥ 1');
  if (k === 1 || n < 2n) return n;
  if (k === 2) return isqrt(n);
  const rootBits = log2(n) / k;
  if (rootBits < 0.99) return 1n;
  const K = BigInt(k);
  const shift = BigInt(Math.floor(rootBits / 2));
  // Newton's method falls steadily from any start above the root.
  let x = rootBits < 40 ? BigInt(Math.ceil(2 ** rootBits * (1 + 1e-9))) : (iroot(n >> (K * shift), k) + 1n) << shift;
  for (;;) {
    const next = ((K - 1n) * x + n / x ** (K - 1n)) / K;
    if (next >= x) return x;
    x = next;
  }
}

// Bit r is set when r is a square modulo 64.
const SQUARES_MOD_64 = 0x0202021202030213n;

/** √n if n is a perfect square. */
export function exactSqrt(n: bigint): bigint | undefined {
  if (n < 0n || ((SQUARES_MOD_64 >> (n & 63n)) & 1n) === 0n) return undefined;
  const root = isqrt(n);
  return root * root === n ? root : undefined;
}

export const isSquare = (n: bigint): boolean => exactSqrt(n) !== undefined;

/** The real k-th root of n if it is an integer. */
export function exactRoot(n: bigint, k: number): bigint | undefined {
  if (n < 0n && k % 2 === 0) return undefined;
  const root = n < 0n ? -iroot(-n, k) : iroot(n, k);
  return root ** BigInt(k) === n ? root : undefined;
}
