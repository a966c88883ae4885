import { type Budget, UNLIMITED } from '../core/budget.ts';
import { mod, removeFactor } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { divideMod, powMod } from '../modular/power.ts';
import { Imprecise } from '../real/ball.ts';

export const powerOf = (p: bigint, exponent: number): bigint => p ** BigInt(exponent);

/** p^exponent, for an exponent of either sign. */
export const scaleOf = (p: bigint, exponent: number): Rational => Rational.of(p).pow(BigInt(exponent));

/** A fraction x ≠ 0 as p^valuation · top/bottom, where p divides neither and bottom > 0. */
export function splitPower(x: Rational, p: bigint): { valuation: number; top: bigint; bottom: bigint } {
  const [above, below] = [removeFactor(x.num, p), removeFactor(x.den, p)];
  return { valuation: above.exponent - below.exponent, top: above.rest, bottom: below.rest };
}

/** The exponent of p in a fraction; Infinity for 0. */
export const orderOf = (x: Rational, p: bigint): number => (x.isZero() ? Infinity : splitPower(x, p).valuation);

/**
 * The p-adic number p^valuation · (unit + O(p^digits)). Every operation keeps only the digits that are certain. With
 * no digits it is O(p^valuation), which may be zero.
 */
export class Padic {
  readonly p: bigint;
  readonly valuation: number;
  readonly unit: bigint;
  readonly digits: number;

  private constructor(p: bigint, valuation: number, unit: bigint, digits: number) {
    this.p = p;
    this.valuation = valuation;
    this.unit = unit;
    this.digits = digits;
  }

  /** n·p^shift + O(p^precision). */
  static scaled(n: bigint, shift: number, precision: number, p: bigint): Padic {
    const kept = precision > shift ? mod(n, powerOf(p, precision - shift)) : 0n;
    if (kept === 0n) return new Padic(p, precision, 0n, 0);
    const { exponent, rest } = removeFactor(kept, p);
    return new Padic(p, shift + exponent, rest, precision - shift - exponent);
  }

  /** A fraction to so many digits, counted from its first that is not zero. */
  static of(x: Rational | bigint, p: bigint, digits: number, budget: Budget = UNLIMITED): Padic {
    if (Rational.from(x).isZero()) return new Padic(p, digits, 0n, 0);
    const { valuation, top, bottom } = splitPower(Rational.from(x), p);
    return new Padic(p, valuation, divideMod(top, bottom, powerOf(p, digits), budget), digits);
  }

  /** The number is known modulo p to this power. */
  get precision(): number {
    return this.valuation + this.digits;
  }

  /** @throws Imprecise if no digit is known, so that the number may be zero */
  nonZero(): Padic {
    if (this.digits === 0) throw new Imprecise();
    return this;
  }

  /** Forgets the digits from p^precision on. */
  cut(precision: number): Padic {
    return Padic.scaled(this.unit, this.valuation, Math.min(precision, this.precision), this.p);
  }

  /** The sum of the terms below p^m. @throws Imprecise if some of them are not known */
  truncation(m: number): Rational {
    if (this.precision < m) throw new Imprecise();
    const { unit, valuation } = this.cut(m);
    return unit === 0n ? Rational.ZERO : scaleOf(this.p, valuation).mul(unit);
  }

  /** Multiplies by p^exponent. */
  shift(exponent: number): Padic {
    return new Padic(this.p, this.valuation + exponent, this.unit, this.digits);
  }

  neg(): Padic {
    return Padic.scaled(-this.unit, this.valuation, this.precision, this.p);
  }

  add(other: Padic): Padic {
    const precision = Math.min(this.precision, other.precision);
    const shift = Math.min(this.valuation, other.valuation);
    const aligned = ({ unit, valuation }: Padic): bigint =>
      valuation >= precision ? 0n : unit * powerOf(this.p, valuation - shift);
    return Padic.scaled(aligned(this) + aligned(other), shift, precision, this.p);
  }

  /** Takes away an exact fraction, which costs no precision. */
  minus(x: Rational, budget: Budget = UNLIMITED): Padic {
    const digits = this.precision - orderOf(x, this.p);
    return digits > 0 ? this.add(Padic.of(x.neg(), this.p, digits, budget)) : this;
  }

  mul(other: Padic): Padic {
    const digits = Math.min(this.digits, other.digits);
    const unit = (this.unit * other.unit) % powerOf(this.p, digits);
    return new Padic(this.p, this.valuation + other.valuation, unit, digits);
  }

  /** @throws Imprecise if the exponent is not positive and the number may be zero */
  pow(exponent: bigint, budget: Budget = UNLIMITED): Padic {
    if (exponent <= 0n) this.nonZero();
    const valuation = BigInt(this.valuation) * exponent;
    if (!Number.isSafeInteger(Number(valuation))) throw new Imprecise();
    const unit = powMod(this.unit, exponent, powerOf(this.p, this.digits), budget);
    return new Padic(this.p, Number(valuation), unit, this.digits);
  }
}
