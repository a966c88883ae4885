import { type Budget, UNLIMITED } from '../core/budget.ts';
import { bitLength } from '../core/integer.ts';
import type { Rational } from '../core/rational.ts';
import { isqrt } from '../core/roots.ts';
import { degree, leading } from '../polynomial/dense.ts';
import { Ball, Imprecise } from '../real/ball.ts';
import { type ComplexBall, settle } from '../real/complex.ts';
import { complexRoots } from './conjugates.ts';
import type { Algebraic } from './number.ts';

export interface LiouvilleBound {
  /** The conjugates other than α. */
  readonly conjugates: readonly ComplexBall[];
  /** A little above d·∏(1 + |α − αⱼ|), so that |α − p/q| ≥ 1/(this·qⁿ). */
  readonly forFractions: Rational;
  /** A little above dⁿ·∏(1 + |αⱼ|), for the values of polynomials at α. */
  readonly forPolynomials: Rational;
}

/** An exact number that is at least 1 + |z|. */
function oneAndSize(z: ComplexBall): Ball {
  const size = isqrt(z.re.magnitude() ** 2n + (z.im?.magnitude() ?? 0n) ** 2n) + 1n;
  return new Ball(size, 0n, z.re.bits).add(1n);
}

/** The constants of Liouville's theorem for an algebraic α of degree n ≥ 2, rounded so that the inequalities hold. */
export function liouvilleBound({ minimal, at }: Algebraic, budget: Budget = UNLIMITED): LiouvilleBound {
  return settle((least) => {
    const roots = complexRoots(minimal, least, budget);
    const { bits } = roots[0].re;
    const alpha = at(bits, budget);
    const conjugates = roots.filter((root) => !root.add(alpha.neg()).mayBeZero());
    if (conjugates.length < roots.length - 1 || bitLength(alpha.re.radius) > bits - 64) throw new Imprecise();
    const bound = (first: bigint, numbers: readonly ComplexBall[]): Rational =>
      numbers.reduce((all, z) => all.mul(oneAndSize(z)), Ball.of(first, bits)).upper();
    return {
      conjugates,
      forFractions: bound(
        leading(minimal),
        conjugates.map((root) => root.add(alpha.neg())),
      ),
      forPolynomials: bound(leading(minimal) ** BigInt(degree(minimal)), conjugates),
    };
  }, budget);
}
