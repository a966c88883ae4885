import wasm from '../../kernels/generated/word.ts';
import { Kernel } from '../../kernels/kernel.ts';

const kernel = new Kernel<{ isPrime(n: bigint): number; rho(n: bigint, c: bigint): bigint }>(wasm);

export const WORD: bigint = 1n << 64n;

/** Whether 0 ≤ n < 2^64 is prime, with certainty, in a few microseconds. */
export function isPrimeWord(n: bigint): boolean {
  return n < 3n || (n & 1n) === 0n ? n === 2n : kernel.shared().isPrime(n) !== 0;
}

/** A proper divisor of an odd n < 2^64 that has two different prime factors, by Brent's rho. */
export function splitWord(n: bigint): bigint {
  for (let c = 1n; c < n; c++) {
    const divisor = BigInt.asUintN(64, kernel.shared().rho(n, c));
    if (divisor !== n) return divisor;
  }
  throw new RangeError('splitWord needs a number with two different prime factors');
}
