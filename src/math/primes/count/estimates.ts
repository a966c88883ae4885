import { UNLIMITED } from '../../core/budget.ts';
import { Ball } from '../../real/ball.ts';
import { log } from '../../real/elementary.ts';
import type { Real } from '../../real/real.ts';

/** x/(ln x + shift). */
export const overLog =
  (x: bigint, shift = 0n): Real =>
  (bits, budget) =>
    Ball.of(x, bits).div(log(Ball.of(x, bits), budget).add(shift));

/** (halves/2)·ln 2·x/ln x. For x ≥ 6, π(x) lies between the values for 1 and 10 halves (Chebyshev). */
export const chebyshevBound =
  (x: bigint, halves: bigint): Real =>
  (bits, budget) =>
    overLog(x)(bits, budget)
      .mul(log(Ball.of(2n, bits), budget))
      .mul(halves)
      .div(2n);

/** ln L + Σ L^k/(k·k!), which is li(e^L) less Euler's constant. */
function integralSeries(L: Ball, logOfL: Ball): Ball {
  let [total, term] = [logOfL, L];
  const falling = BigInt(Math.ceil(2 * L.toNumber()));
  for (let k = 1n; k <= falling || term.mid > 1n; k++) {
    total = total.add(term.div(k));
    term = term.mul(L).div(k + 1n);
  }
  // From here each term is under half the one before.
  return total.widen(2n * term.magnitude());
}

/** The integral of 1/ln u from 2 to x ≥ 2. */
export const logarithmicIntegral =
  (x: bigint): Real =>
  (bits, budget) => {
    const [upper, lower] = [x, 2n].map((end) => log(Ball.of(end, bits), budget));
    return integralSeries(upper, log(upper, budget)).sub(integralSeries(lower, log(lower, budget)));
  };

export const BOUNDS_FROM = 1000n;

/**
 * Integers that π(x) lies between, for x from {@link BOUNDS_FROM} to 10¹⁹. There, by Büthe's theorem, the integral from
 * 0 exceeds π(x) by between 0 and 3√x/ln x. It exceeds the integral from 2 by between 1 and 2.
 */
export function countBounds(x: bigint): [low: bigint, high: bigint] {
  const [integral, X] = [logarithmicIntegral(x)(96, UNLIMITED), Ball.of(x, 96)];
  return [
    integral
      .sub(X.sqrt().mul(3n).div(log(X)))
      .lower()
      .floor() + 1n,
    integral.upper().floor() + 2n,
  ];
}

/** Integers that the k-th prime lies between, for k from {@link BOUNDS_FROM} to 10¹⁶. Each halving keeps its own end certain. */
export function nthPrimeBounds(k: bigint): bigint[] {
  return [1, 0].map((side) => {
    let [short, enough] = [k, 64n * k];
    while (enough - short > 1n) {
      const middle = (short + enough) / 2n;
      if (countBounds(middle)[side] < k) short = middle;
      else enough = middle;
    }
    return enough;
  });
}
