// Finite sums and products at points τ = iy, where q is real, to show the identities in numbers.
import { pairPower } from '../../arithmetic/two-squares.ts';
import { factorial } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { Ball } from '../../real/ball.ts';
import { exp, pi } from '../../real/elementary.ts';
import type { Real } from '../../real/real.ts';
import { bernoulli } from '../bernoulli.ts';
import { eisensteinSeries } from './eisenstein.ts';

const nome = (y: Rational | bigint, bits: number): Ball => exp(pi(bits).mul(-2n).mul(y));

/** The product for Δ(iy), with so many factors. */
export const discriminantAt =
  (y: Rational, factors: number): Real =>
  (bits) => {
    const q = nome(y, bits);
    let product = Ball.of(1n, bits);
    for (let m = 1n; m <= factors; m++) product = product.sub(product.mul(q.pow(m)));
    return product.pow(24n).mul(q);
  };

/** ζ(k)/πᵏ for an even k ≥ 2. */
export const zetaOverPiPower = (k: bigint): Rational =>
  bernoulli(k)
    .abs()
    .mul(Rational.of(2n ** (k - 1n), factorial(k)));

/** 2ζ(k)·E_k(iy), from so many terms of the series. */
export const eisensteinAt =
  (k: number, y: bigint, terms: number): Real =>
  (bits) => {
    const [q, series] = [nome(y, bits), eisensteinSeries(k, terms)];
    const value = series.reduceRight((total, c) => total.mul(q).add(c), Ball.of(0n, bits)).div(series[0]);
    return value.mul(pi(bits).pow(BigInt(k))).mul(zetaOverPiPower(BigInt(k)).mul(2n));
  };

/** Σ (a + b·iy)⁻ᵏ over the (a, b) ≠ (0, 0) with |a|, |b| ≤ reach. Conjugate terms make it real. */
export const latticeSum =
  (k: number, y: bigint, reach: bigint): Real =>
  (bits) => {
    let total = Ball.of(0n, bits);
    for (let a = -reach; a <= reach; a++) {
      for (let b = -reach; b <= reach; b++) {
        const norm = a * a + (b * y) ** 2n;
        if (norm > 0n) total = total.add(Ball.of(pairPower([a, b * y], k)[0], bits).div(norm ** BigInt(k)));
      }
    }
    return total;
  };
