import { product } from '../core/integer.ts';

export interface PrimePower {
  readonly prime: bigint;
  readonly exponent: number;
}

export interface PrimeFactor extends PrimePower {
  /** False when the prime has only passed the Baillie–PSW test. */
  readonly proven: boolean;
}

/** n = sign · ∏ prime^exponent · ∏ unfactored. Both lists ascend. */
export interface Factorization {
  readonly sign: 1 | -1;
  readonly factors: readonly PrimeFactor[];
  /** What was left when the time ran out, each part as often as it occurs. */
  readonly unfactored: readonly bigint[];
  /** Those of `unfactored` that there was no time to test, and which may be prime. The others are composite. */
  readonly untested: readonly bigint[];
}

export const multiplyOut = (powers: readonly PrimePower[]): bigint =>
  product(powers.map(({ prime, exponent }) => prime ** BigInt(exponent)));

/** The prime factors, each as often as it occurs. */
export const spelledOut = (factors: readonly PrimePower[]): bigint[] =>
  factors.flatMap(({ prime, exponent }) => Array<bigint>(exponent).fill(prime));
