import { powMod } from '../modular/power.ts';
import { Ball } from '../real/ball.ts';
import { eulerGamma, exp, log } from '../real/elementary.ts';
import { type Real, refine } from '../real/real.ts';

const lnOf = (n: bigint, bits: number): Ball => log(Ball.of(n, bits));

/** The length of 2^p − 1 in decimal, with its first and last ten digits, for p ≥ 100 and without computing it. */
export function mersenneDigits(p: bigint): { length: bigint; first: string; last: string } {
  const logarithm: Real = (bits) => lnOf(2n, bits).mul(p).div(lnOf(10n, bits));
  const length = refine(logarithm, (ball) => ball.floor()) + 1n;
  // No power of 2 ends in 0, so subtracting 1 changes only the last digit.
  const leading: Real = (bits, budget) =>
    exp(
      logarithm(bits, budget)
        .sub(length - 10n)
        .mul(lnOf(10n, bits)),
      budget,
    );
  const last = `${powMod(2n, p, 10n ** 10n) - 1n}`.padStart(10, '0');
  return { length, first: `${refine(leading, (ball) => ball.floor())}`, last };
}

/** 2^(e^−γ), the ratio of one Mersenne exponent to the last that the model of Lenstra, Pomerance and Wagstaff expects. */
export const expectedRatio: Real = (bits, budget) =>
  exp(exp(eulerGamma(bits, budget).neg(), budget).mul(lnOf(2n, bits)), budget);

/** The geometric mean of the ratios between neighbours in a list of two or more. */
export const meanRatio =
  (exponents: readonly number[]): Real =>
  (bits, budget) => {
    const [first, last] = [exponents[0], exponents[exponents.length - 1]].map((p) => lnOf(BigInt(p), bits));
    return exp(last.sub(first).div(BigInt(exponents.length - 1)), budget);
  };
