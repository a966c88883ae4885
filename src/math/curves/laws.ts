// How b_p = a_p/(2g√p) is spread over [−1, 1].
import { Rational } from '../core/rational.ts';
import { Ball } from '../real/ball.ts';
import { atan, pi } from '../real/elementary.ts';
import { type Real, realOf, remembered } from '../real/real.ts';

/** Sato and Tate's law, or Hecke's for a curve with complex multiplication. */
export type Law = 'semicircle' | 'cm';

/** For plots. Under complex multiplication it has total 1/2: the other half of the primes have b = 0. */
export const density = (law: Law, b: number): number =>
  law === 'semicircle' ? (2 / Math.PI) * Math.sqrt(1 - b * b) : 1 / (2 * Math.PI * Math.sqrt(1 - b * b));

/** The lower end of the i-th of so many equal intervals. */
export const edge = (i: number, bins: number): Rational => Rational.of(BigInt(2 * i - bins), BigInt(bins));

/** The interval, closed below, that holds trace/(2·genus·√p). Every float here is an integer below 2^53. */
export function binOf(trace: number, p: number, genus: number, bins: number): number {
  const [top, bottom] = [(trace * bins) ** 2, 4 * genus * genus * p];
  const size = Math.floor(Math.sqrt(Math.floor(top / bottom)));
  return (bins + (trace < 0 ? -size - 1 : size)) >> 1;
}

/** The integral of the density from 0 to b. */
function integral(law: Law, b: Rational): Real {
  return remembered((bits, budget) => {
    const cosine = Ball.of(Rational.ONE.sub(b.mul(b)), bits).sqrt();
    const angle = atan(Ball.of(b, bits).div(cosine.add(1n)), budget).mul(2n);
    return (law === 'cm' ? angle.div(2n) : angle.add(cosine.mul(b))).div(pi(bits, budget));
  });
}

/** The share of the primes that the law puts in each interval, apart from any at exactly 0. */
export function expectedShares(law: Law, bins: number): Real[] {
  const integrals = Array.from({ length: bins + 1 }, (_, i) => integral(law, edge(i, bins)));
  return integrals.slice(1).map((upper, i) => (bits, budget) => upper(bits, budget).sub(integrals[i](bits, budget)));
}

export const HALF_AT_ZERO: Rational = Rational.of(1n, 2n);

export interface Class {
  readonly seen: number;
  readonly share: Real | Rational;
}

/** Pearson's Σ (seen − expected)²/expected, over classes that hold every prime. */
export function chiSquared(classes: readonly Class[]): Real {
  const total = BigInt(classes.reduce((all, { seen }) => all + seen, 0));
  return (bits, budget) =>
    classes.reduce(
      (all, { seen, share }) => {
        const expected = (share instanceof Rational ? realOf(share) : share)(bits, budget).mul(total);
        const gap = expected.sub(BigInt(seen));
        return all.add(gap.mul(gap).div(expected));
      },
      Ball.of(0n, bits),
    );
}
