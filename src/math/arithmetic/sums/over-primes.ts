import type { Budget } from '../../core/budget.ts';
import type { PrimePower } from '../../factor/factorization.ts';
import { primeSegments } from '../../primes/segmented-sieve.ts';
import { primesUpTo } from '../../primes/sieve.ts';
import { Ball } from '../../real/ball.ts';
import { log } from '../../real/elementary.ts';

const BITS = 128;
const RECIPROCAL_BITS = 50;
const RESCALE_BITS = 512;
const RESCALE = 2 ** RESCALE_BITS;

/** Enclosures of sums over the primes up to x. */
export interface PrimeSums {
  readonly count: number;
  /** θ(x) = Σ ln p. */
  readonly theta: Ball;
  /** Σ 1/p. */
  readonly reciprocals: Ball;
  /** ∏ (1 − 1/p)⁻¹. */
  readonly product: Ball;
}

/** A float ≥ 1 that has been rounded so many times, each time by at most one part in 2^53. */
function enclose(value: number, roundings: number): Ball {
  const mid = BigInt(value * 2 ** BITS);
  return new Ball(mid, (mid * BigInt(roundings)) >> 52n, BITS);
}

/**
 * One pass over the primes up to x, in floats whose rounding is bounded: only products and quotients are taken, and
 * IEEE 754 rounds those correctly.
 */
export function primeSums(x: number, budget: Budget): PrimeSums {
  let [count, primorial, rescales, reciprocals, product] = [0, 1, 0, 0, 1];
  for (const batch of primeSegments(2, x, budget)) {
    for (const p of batch) {
      primorial *= p;
      if (primorial >= RESCALE) {
        primorial /= RESCALE;
        rescales++;
      }
      reciprocals += Math.floor(2 ** RECIPROCAL_BITS / p);
      product *= p / (p - 1);
    }
    count += batch.length;
    if (batch.length > 0) budget.report({ stage: 'Sieving', share: batch[0] / x });
  }
  return {
    count,
    // A relative error in the product is an absolute one in its logarithm.
    theta: log(enclose(primorial, 0))
      .widen(enclose(1, count).radius)
      .add(log(Ball.of(2n, BITS)).mul(BigInt(RESCALE_BITS * rescales))),
    reciprocals: new Ball(BigInt(reciprocals), BigInt(count), RECIPROCAL_BITS).withBits(BITS),
    product: enclose(product, 2 * count),
  };
}

/** For each prime up to `last`, its greatest power that is at most x. With `last` = x their product is lcm(1, …, x). */
export function greatestPowers(x: number, last: number = x): PrimePower[] {
  return primesUpTo(last).map((p) => {
    let exponent = 1;
    for (let power = p * p; power <= x; power *= p) exponent++;
    return { prime: BigInt(p), exponent };
  });
}
