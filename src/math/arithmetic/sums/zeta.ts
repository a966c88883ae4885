import type { Budget } from '../../core/budget.ts';
import { Rational } from '../../core/rational.ts';
import { Ball } from '../../real/ball.ts';
import { exp, log } from '../../real/elementary.ts';

// Throughout, s > 0 and s ≠ 1.

const TAIL_FROM = 50n;

/** n⁻ˢ. */
export const inversePower = (n: bigint, s: Rational, bits: number, budget: Budget): Ball =>
  exp(log(Ball.of(n, bits), budget).mul(s.neg()), budget);

/** 1 − 2¹⁻ˢ: the alternating series 1 − 2⁻ˢ + 3⁻ˢ − … is this times ζ(s). */
export const alternatingFactor = (s: Rational, bits: number, budget: Budget): Ball =>
  inversePower(2n, s, bits, budget).mul(-2n).add(1n);

/**
 * ζ(s) from the alternating series, weighted by the coefficients of a Chebyshev polynomial (Cohen, Rodriguez Villegas
 * and Zagier). With n terms the error is below 1/d, where d = Tₙ(3) grows by 2.54 bits a term.
 */
export function zeta(s: Rational, bits: number, budget: Budget): Ball {
  const n = BigInt(Math.ceil(bits / 2.5));
  let [d, before] = [3n, 1n];
  for (let k = 1n; k < n; k++) [d, before] = [6n * d - before, d];
  let [b, weight, total] = [-1n, -d, Ball.of(0n, bits)];
  for (let k = 0n; k < n; k++) {
    weight = b - weight;
    total = total.add(inversePower(k + 1n, s, bits, budget).mul(weight));
    b = (2n * (k + n) * (k - n) * b) / ((2n * k + 1n) * (k + 1n));
  }
  return total
    .div(d)
    .widen((1n << BigInt(bits)) / d + 1n)
    .div(alternatingFactor(s, bits, budget));
}

/** ζ(s) to at least 12 places by another route: the plain series with Euler and Maclaurin's formula for its tail. */
export function zetaByTail(s: Rational, bits: number, budget: Budget): Ball {
  const N = TAIL_FROM;
  let total = Ball.of(0n, bits);
  for (let n = 1n; n < N; n++) total = total.add(inversePower(n, s, bits, budget));
  const rising = (count: bigint): Rational => (count === 0n ? Rational.ONE : rising(count - 1n).mul(s.add(count - 1n)));
  const tail = s
    .sub(1n)
    .inverse()
    .mul(N)
    .add(Rational.of(1n, 2n))
    .add(s.div(12n * N))
    .sub(rising(3n).div(720n * N ** 3n));
  const last = inversePower(N, s, bits, budget);
  // For real s the error is smaller than the first term left out.
  return total.add(last.mul(tail)).widen(last.mul(rising(5n).div(30_240n * N ** 5n)).magnitude());
}

/** ζ(2k)/π²ᵏ for k ≥ 1, from ζ(2) = π²/6 and (k + ½)ζ(2k) = Σ ζ(2j)ζ(2k − 2j). */
export function evenZetaOverPi(k: number, budget: Budget): Rational {
  const values = [Rational.ZERO, Rational.of(1n, 6n)];
  for (let n = 2; n <= k; n++) {
    budget.check();
    let total = Rational.ZERO;
    for (let j = 1; j < n; j++) total = total.add(values[j].mul(values[n - j]));
    values.push(total.mul(Rational.of(2n, BigInt(2 * n + 1))));
  }
  return values[k];
}
