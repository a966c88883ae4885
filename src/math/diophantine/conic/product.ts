import { divisors, tau } from '../../arithmetic/functions.ts';
import { mostClasses, PastLimit } from '../../congruence/past-limit.ts';
import type { Budget } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { sign } from '../../core/integer.ts';
import { Rational } from '../../core/rational.ts';
import { isqrt } from '../../core/roots.ts';
import { primeFactors } from '../../factor/factor.ts';
import type { PrimePower } from '../../factor/factorization.ts';
import {
  type Conic,
  type ConicSolutions,
  centre,
  discriminant,
  type LinearForm,
  lineWhereZero,
  type Point,
} from './conic.ts';

/** The equation as P·Q = N. */
export interface ProductWorking {
  readonly kind: 'product';
  readonly P: LinearForm;
  readonly Q: LinearForm;
  readonly N: Rational;
  readonly factors: readonly PrimePower[];
}

/** For a discriminant that is a square other than 0: the left side falls into two linear factors and a constant. */
export function solveProduct(conic: Conic, budget: Budget): ConicSolutions & { working: ProductWorking } {
  const { a, b, c } = conic;
  const { scale, shift } = centre(conic, budget);
  const throughCentre = (u: bigint, v: bigint): LinearForm => {
    const w = -u * shift[0] - v * shift[1];
    const common = gcd(gcd(u, v, budget) * scale, w, budget) * (sign(u) || sign(v));
    return [(u * scale) / common, (v * scale) / common, w / common];
  };
  const root = isqrt(discriminant(conic));
  const [P, Q] =
    a === 0n
      ? [throughCentre(b, c), throughCentre(0n, 1n)]
      : [throughCentre(2n * a, b - root), throughCentre(2n * a, b + root)];
  // P·Q is `ratio` times the left side, but for the constant.
  const ratio = a === 0n ? Rational.of(P[0] * Q[1], b, budget) : Rational.of(P[0] * Q[0], a, budget);
  const N = ratio.mul(-conic.f, budget).add(P[2] * Q[2], budget);
  const factors = N.isInteger() && !N.isZero() ? primeFactors(N.num, budget) : [];
  const working = { kind: 'product', P, Q, N, factors } as const;
  if (N.isZero()) return { points: [], curves: [P, Q].flatMap((form) => lineWhereZero(form, budget)), working };
  if (!N.isInteger()) return { points: [], curves: [], working };
  if (tau(factors) > 4 * mostClasses(N.num)) throw new PastLimit('classes');
  const points = divisors(factors).flatMap((divisor) => {
    budget.check();
    return [divisor, -divisor].flatMap((value) => whereFormsAre(P, value, Q, N.num / value));
  });
  return { points, curves: [], working };
}

/** The point where P = u and Q = v, if it is whole. */
export function whereFormsAre([a, b, c]: LinearForm, u: bigint, [d, e, f]: LinearForm, v: bigint): Point[] {
  const [x, y, determinant] = [(u - c) * e - b * (v - f), a * (v - f) - (u - c) * d, a * e - b * d];
  return x % determinant === 0n && y % determinant === 0n ? [[x / determinant, y / determinant]] : [];
}
