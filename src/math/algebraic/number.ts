import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, bitLength, log2, sum } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { degree, type Polynomial } from '../polynomial/dense.ts';
import { irreducibleFactors } from '../polynomial/factor-over-q.ts';
import { type Exact, Surd } from '../quadratic/surd.ts';
import { Imprecise } from '../real/ball.ts';
import { type Complex, ComplexBall, memoised, settle } from '../real/complex.ts';

/** An algebraic number: its minimal polynomial, and enclosures that say which root it is. */
export interface Algebraic {
  /** Primitive and irreducible, with a positive leading coefficient. */
  readonly minimal: Polynomial;
  readonly isReal: boolean;
  readonly at: Complex;
}

export const rationalNumber = (x: Rational): Algebraic => ({
  minimal: [-x.num, x.den],
  isReal: true,
  at: (bits) => ComplexBall.of(x, bits),
});

export const asRational = ({ minimal }: Algebraic): Rational | undefined =>
  minimal.length === 2 ? Rational.of(-minimal[0], minimal[1]) : undefined;

/** A bound in bits on the coefficients of f, and on its Mahler measure. */
export const sizeInBits = (f: Polynomial): number => log2(sum(f.map(abs)));

/** The root of an irreducible polynomial that `at` encloses. */
export function rootOf(minimal: Polynomial, at: Complex, budget: Budget = UNLIMITED): Algebraic {
  const n = degree(minimal);
  if (n === 1) return rationalNumber(Rational.of(-minimal[0], minimal[1]));
  // By Mahler's bound on the distance between roots, one that is this near its mirror image is real.
  const separationBits = (n + 2) * Math.log2(n) + n * sizeInBits(minimal) + 2;
  const z = memoised(at);
  const isReal = settle((bits) => {
    const { im } = z(bits, budget);
    return im === undefined || bitLength(im.magnitude()) < bits - separationBits || im.sign() === 0;
  }, budget);
  return { minimal, isReal, at: isReal ? (bits, time) => new ComplexBall(z(bits, time).re) : z };
}

/** Factors a squarefree primitive polynomial that vanishes at a number, and finds the one factor that does. */
export function identify(
  f: Polynomial,
  at: Complex,
  budget: Budget = UNLIMITED,
): { number: Algebraic; factors: Polynomial[] } {
  const factors = irreducibleFactors(f, budget);
  const z = memoised(at);
  const minimal = settle((bits) => {
    const vanishing = factors.filter((factor) => z(bits, budget).valueOfPolynomial(factor).mayBeZero());
    if (vanishing.length === 0) throw new RangeError('identify needs a root of the polynomial');
    if (vanishing.length > 1) throw new Imprecise();
    return vanishing[0];
  }, budget);
  return { number: rootOf(minimal, z, budget), factors };
}

export const sumOf =
  (x: Complex, y: Complex): Complex =>
  (bits, budget) =>
    x(bits, budget).add(y(bits, budget));

export const productOf =
  (x: Complex, y: Complex): Complex =>
  (bits, budget) =>
    x(bits, budget).mul(y(bits, budget));

/** The number as a fraction or a real quadratic irrational, if it is one. */
export function asExact(x: Algebraic, budget: Budget = UNLIMITED): Exact | undefined {
  if (x.minimal.length !== 3 || !x.isReal) return asRational(x);
  const [C, B, A] = x.minimal;
  const side = settle(
    (bits) =>
      x
        .at(bits, budget)
        .re.mul(2n * A)
        .add(B)
        .sign(),
    budget,
  );
  return Surd.of(Rational.of(-B, 2n * A, budget), Rational.of(BigInt(side), 2n * A), B * B - 4n * A * C, budget);
}
