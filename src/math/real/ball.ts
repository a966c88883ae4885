import { abs, bitLength } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { iroot, isqrt } from '../core/roots.ts';

/** The working precision does not decide a sign or a floor. More bits may. */
export class Imprecise extends Error {
  constructor() {
    super('The precision is too low to decide.');
    this.name = 'Imprecise';
  }
}

/**
 * A real number known to lie within (mid ± radius)/2^bits. Every operation rounds outward, so the true result always
 * lies in the ball. Both operands must have the same `bits`.
 */
export class Ball {
  readonly mid: bigint;
  readonly radius: bigint;
  readonly bits: number;

  constructor(mid: bigint, radius: bigint, bits: number) {
    this.mid = mid;
    this.radius = radius;
    this.bits = bits;
  }

  static of(x: Rational | bigint, bits: number): Ball {
    const { num, den } = Rational.from(x);
    const scaled = num << BigInt(bits);
    return new Ball(scaled / den, scaled % den === 0n ? 0n : 1n, bits);
  }

  private static between(low: bigint, high: bigint, bits: number): Ball {
    const mid = (low + high) >> 1n;
    return new Ball(mid, high - mid, bits);
  }

  private operand(other: Ball | Rational | bigint): Ball {
    if (!(other instanceof Ball)) return Ball.of(other, this.bits);
    if (other.bits !== this.bits) throw new RangeError('balls of different precisions');
    return other;
  }

  /** A bound on |x|·2^bits. */
  magnitude(): bigint {
    return abs(this.mid) + this.radius;
  }

  lower(): Rational {
    return Rational.of(this.mid - this.radius, 1n << BigInt(this.bits));
  }

  upper(): Rational {
    return Rational.of(this.mid + this.radius, 1n << BigInt(this.bits));
  }

  /** Whether x may be the number. */
  contains(x: Rational | bigint): boolean {
    const { num, den } = Rational.from(x);
    return abs((num << BigInt(this.bits)) - this.mid * den) <= this.radius * den;
  }

  widen(units: bigint): Ball {
    return new Ball(this.mid, this.radius + units, this.bits);
  }

  /** Multiplies by 2^exponent. */
  shift(exponent: number): Ball {
    const by = BigInt(exponent);
    return new Ball(this.mid << by, (this.radius << by) + (exponent < 0 ? 2n : 0n), this.bits);
  }

  withBits(bits: number): Ball {
    const { mid, radius } = this.shift(bits - this.bits);
    return new Ball(mid, radius, bits);
  }

  neg(): Ball {
    return new Ball(-this.mid, this.radius, this.bits);
  }

  abs(): Ball {
    return this.mid < 0n ? this.neg() : this;
  }

  add(other: Ball | Rational | bigint): Ball {
    const { mid, radius } = this.operand(other);
    return new Ball(this.mid + mid, this.radius + radius, this.bits);
  }

  sub(other: Ball | Rational | bigint): Ball {
    return this.add(this.operand(other).neg());
  }

  mul(other: Ball | Rational | bigint): Ball {
    if (typeof other === 'bigint') return new Ball(this.mid * other, this.radius * abs(other), this.bits);
    if (other instanceof Rational) return this.mul(other.num).div(other.den);
    const { mid, radius } = this.operand(other);
    const spread = this.magnitude() * radius + abs(mid) * this.radius;
    return new Ball(this.mid * mid, spread, 2 * this.bits).withBits(this.bits);
  }

  /** @throws Imprecise if the divisor may be zero */
  div(other: Ball | Rational | bigint): Ball {
    if (typeof other === 'bigint') return new Ball(this.mid / other, this.radius / abs(other) + 2n, this.bits);
    if (other instanceof Rational) return this.mul(other.inverse());
    const { mid, radius } = this.operand(other);
    const nearest = abs(mid) - radius;
    if (nearest <= 0n) throw new Imprecise();
    const scale = BigInt(this.bits);
    const quotient = (this.mid << scale) / mid;
    return new Ball(quotient, ((this.radius << scale) + (abs(quotient) + 1n) * radius) / nearest + 2n, this.bits);
  }

  pow(exponent: bigint): Ball {
    let power = Ball.of(1n, this.bits);
    const base = exponent < 0n ? power.div(this) : this;
    for (const bit of abs(exponent).toString(2)) power = bit === '1' ? power.mul(power).mul(base) : power.mul(power);
    return power;
  }

  /** The k-th root, for small k. @throws Imprecise unless the number is surely not negative */
  root(k: number): Ball {
    if (this.mid < this.radius) throw new Imprecise();
    const scale = BigInt(this.bits * (k - 1));
    const low = iroot((this.mid - this.radius) << scale, k);
    return Ball.between(low, (this.radius === 0n ? low : iroot((this.mid + this.radius) << scale, k)) + 1n, this.bits);
  }

  /** @throws Imprecise unless the number is surely not negative */
  sqrt(): Ball {
    if (this.mid < this.radius) throw new Imprecise();
    if (this.mid === 0n) return this;
    const scale = BigInt(this.bits);
    const root = isqrt(this.mid << scale);
    // |√x − √m| ≤ |x − m|/√m.
    return new Ball(root, (this.radius << scale) / root + 2n, this.bits);
  }

  /** @throws Imprecise if the ball holds zero and other numbers */
  sign(): number {
    if (this.radius > 0n && abs(this.mid) <= this.radius) throw new Imprecise();
    return this.mid > 0n ? 1 : this.mid < 0n ? -1 : 0;
  }

  /** @throws Imprecise if the ball straddles an integer */
  floor(): bigint {
    const floor = (this.mid - this.radius) >> BigInt(this.bits);
    if ((this.mid + this.radius) >> BigInt(this.bits) !== floor) throw new Imprecise();
    return floor;
  }

  /** The nearest integer. @throws Imprecise if the ball straddles a half */
  round(): bigint {
    return new Ball(2n * this.mid + (1n << BigInt(this.bits)), 2n * this.radius, this.bits + 1).floor();
  }

  /** A nearby float, for plots and estimates only. */
  toNumber(): number {
    const dropped = Math.max(0, bitLength(this.mid) - 64);
    return Number(this.mid >> BigInt(dropped)) * 2 ** (dropped - this.bits);
  }
}
