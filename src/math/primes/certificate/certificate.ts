import type { PrimePower } from '../../factor/factorization.ts';

/** An element whose order is divisible by some of the prime powers in n − 1, or in n + 1. */
export interface Side {
  /** For n − 1, the base a. For n + 1, the P of the Lucas sequence V₀ = 2, V₁ = P, V_{k+1} = P·V_k − V_{k−1}. */
  readonly base: bigint;
  /** Each with its full exponent in n − 1 or n + 1. */
  readonly factors: readonly PrimePower[];
}

/** n is prime, provided that the primes listed in its sides are. */
export interface CertificateStep {
  readonly n: bigint;
  readonly minus?: Side;
  readonly plus?: Side;
}

/** A proof that `prime` is prime. A prime that has no step is below 2³², and is left to trial division. */
export interface Certificate {
  readonly prime: bigint;
  readonly steps: readonly CertificateStep[];
}
