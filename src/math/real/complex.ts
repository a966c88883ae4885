import type { Budget } from '../core/budget.ts';
import type { Rational } from '../core/rational.ts';
import { Ball, Imprecise } from './ball.ts';
import { atan, cos, pi, sin } from './elementary.ts';

/** A complex number known to lie in a rectangle. One without `im` is known to be real. */
export class ComplexBall {
  readonly re: Ball;
  readonly im: Ball | undefined;

  constructor(re: Ball, im?: Ball) {
    this.re = re;
    this.im = im;
  }

  static of(x: Rational | bigint, bits: number): ComplexBall {
    return new ComplexBall(Ball.of(x, bits));
  }

  add({ re, im }: ComplexBall): ComplexBall {
    return new ComplexBall(this.re.add(re), this.im && im ? this.im.add(im) : (this.im ?? im));
  }

  withBits(bits: number): ComplexBall {
    return new ComplexBall(this.re.withBits(bits), this.im?.withBits(bits));
  }

  neg(): ComplexBall {
    return new ComplexBall(this.re.neg(), this.im?.neg());
  }

  mul({ re, im }: ComplexBall): ComplexBall {
    const byReal = new ComplexBall(this.re.mul(re), this.im?.mul(re));
    return im ? byReal.add(new ComplexBall(this.im?.mul(im).neg() ?? Ball.of(0n, re.bits), this.re.mul(im))) : byReal;
  }

  /** The square of the absolute value. */
  norm(): Ball {
    return this.re.mul(this.re).add(this.im?.mul(this.im) ?? 0n);
  }

  /** @throws Imprecise if the number may be zero, unless it is an exact 0 */
  pow(exponent: bigint): ComplexBall {
    if (exponent < 0n) {
      const inverse = this.im
        ? new ComplexBall(this.re.div(this.norm()), this.im.neg().div(this.norm()))
        : new ComplexBall(this.re.pow(-1n));
      return inverse.pow(-exponent);
    }
    let power = ComplexBall.of(1n, this.re.bits);
    for (const bit of exponent.toString(2)) power = bit === '1' ? power.mul(power).mul(this) : power.mul(power);
    return power;
  }

  /** The real root if there is one, and otherwise the principal root. @throws Imprecise near the real axis, unless known to be on it */
  root(index: number, budget: Budget): ComplexBall {
    const { re, im } = this;
    const negative = im === undefined && re.sign() < 0;
    const size = (im ? this.norm().sqrt() : re.abs()).root(index);
    if (im === undefined && (!negative || index % 2 === 1)) return new ComplexBall(negative ? size.neg() : size);
    if (negative && index === 2) return new ComplexBall(Ball.of(0n, re.bits), size);
    const halfTurn = pi(re.bits, budget);
    const angle = (im ? halfTurn.div(BigInt(2 * im.sign())).sub(atan(re.div(im), budget)) : halfTurn).div(
      BigInt(index),
    );
    return new ComplexBall(size.mul(cos(angle, budget)), size.mul(sin(angle, budget)));
  }

  mayBeZero(): boolean {
    return this.re.contains(0n) && (this.im?.contains(0n) ?? true);
  }

  /** The polynomial with these coefficients, constant first, at this number. */
  valueOfPolynomial(coefficients: readonly (Rational | bigint)[]): ComplexBall {
    const constant = (c: Rational | bigint): ComplexBall => ComplexBall.of(c, this.re.bits);
    return coefficients.reduceRight((value, c) => value.mul(this).add(constant(c)), constant(0n));
  }
}

/** A complex number as a way to enclose it at any working precision. It may throw {@link Imprecise} when that is low. */
export type Complex = (bits: number, budget: Budget) => ComplexBall;

/** Keeps each enclosure, since the parts of an expression are asked for again by every part above them. */
export function memoised(z: Complex): Complex {
  const known = new Map<number, ComplexBall>();
  return (bits, budget) => {
    budget.check();
    const ball = known.get(bits) ?? z(bits, budget);
    known.set(bits, ball);
    return ball;
  };
}

/** Doubles the precision until `decide` stops throwing {@link Imprecise}, for a question that some precision must decide. */
export function settle<T>(decide: (bits: number) => T, budget: Budget): T {
  for (let bits = 128; ; bits *= 2) {
    budget.check();
    try {
      return decide(bits);
    } catch (error) {
      if (!(error instanceof Imprecise)) throw error;
    }
  }
}
