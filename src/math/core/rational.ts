import { type Budget, UNLIMITED } from './budget.ts';
import { gcd } from './gcd.ts';
import { abs, bitLength, compare, floorDiv, roundDiv } from './integer.ts';

/** An exact fraction, always in lowest terms with a positive denominator. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);

  readonly num: bigint;
  readonly den: bigint;

  private constructor(num: bigint, den: bigint) {
    this.num = num;
    this.den = den;
  }

  /** The budget matters only for the gcd of numbers with many thousands of digits. */
  static of(num: bigint, den = 1n, budget: Budget = UNLIMITED): Rational {
    if (typeof num !== 'bigint' || typeof den !== 'bigint') {
      throw new TypeError('a Rational is made of bigints, such as Rational.of(1n, 3n)');
    }
    if (den === 1n) return new Rational(num, 1n);
    if (den === 0n) throw new RangeError('division by zero');
    const common = den < 0n ? -gcd(num, den, budget) : gcd(num, den, budget);
    return new Rational(num / common, den / common);
  }

  static from(x: Rational | bigint): Rational {
    return typeof x === 'object' ? x : Rational.of(x);
  }

  add(other: Rational | bigint, budget: Budget = UNLIMITED): Rational {
    const { num, den } = Rational.from(other);
    const common = gcd(this.den, den, budget);
    const top = this.num * (den / common) + num * (this.den / common);
    const left = gcd(top, common, budget);
    return new Rational(top / left, (this.den / common) * (den / left));
  }

  sub(other: Rational | bigint, budget: Budget = UNLIMITED): Rational {
    return this.add(Rational.from(other).neg(), budget);
  }

  mul(other: Rational | bigint, budget: Budget = UNLIMITED): Rational {
    const { num, den } = Rational.from(other);
    const [g, h] = [gcd(this.num, den, budget), gcd(num, this.den, budget)];
    return new Rational((this.num / g) * (num / h), (this.den / h) * (den / g));
  }

  div(other: Rational | bigint, budget: Budget = UNLIMITED): Rational {
    return this.mul(Rational.from(other).inverse(), budget);
  }

  neg(): Rational {
    return new Rational(-this.num, this.den);
  }

  abs(): Rational {
    return new Rational(abs(this.num), this.den);
  }

  inverse(): Rational {
    if (this.num === 0n) throw new RangeError('division by zero');
    return this.num < 0n ? new Rational(-this.den, -this.num) : new Rational(this.den, this.num);
  }

  pow(exponent: bigint): Rational {
    return exponent < 0n ? this.inverse().pow(-exponent) : new Rational(this.num ** exponent, this.den ** exponent);
  }

  floor(): bigint {
    return floorDiv(this.num, this.den);
  }

  /** The nearest integer, halves rounded up. */
  round(): bigint {
    return roundDiv(this.num, this.den);
  }

  sign(): number {
    return compare(this.num, 0n);
  }

  compare(other: Rational | bigint): number {
    const { num, den } = Rational.from(other);
    return compare(this.num * den, num * this.den);
  }

  equals(other: Rational | bigint): boolean {
    const { num, den } = Rational.from(other);
    return this.num === num && this.den === den;
  }

  isZero(): boolean {
    return this.num === 0n;
  }

  isInteger(): boolean {
    return this.den === 1n;
  }

  /** A nearby float, for plots and estimates only. */
  toNumber(): number {
    const [top, bottom] = [this.num, this.den].map((n) => Math.max(0, bitLength(n) - 64));
    return (Number(this.num >> BigInt(top)) / Number(this.den >> BigInt(bottom))) * 2 ** (top - bottom);
  }

  toString(): string {
    return this.den === 1n ? `${this.num}` : `${this.num}/${this.den}`;
  }
}
