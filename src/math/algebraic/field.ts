import { type Budget, UNLIMITED } from '../core/budget.ts';
import { Rational } from '../core/rational.ts';
import type { Polynomial } from '../polynomial/dense.ts';
import { type Field, PolynomialsOver, rationals, withoutFractions } from '../polynomial/over-field.ts';
import { squarefreePart } from '../polynomial/squarefree.ts';

/**
 * Coordinates over Q. Entry i + D·k belongs to entry i of the field below, of degree D, times the k-th power of the
 * generator. Missing entries are 0, so an element stays valid as the tower grows.
 */
export type Element = readonly Rational[];

/** Q, or a field below with a root of a monic polynomial adjoined. If that is reducible it is a ring, without `invert`. */
export class NumberField implements Field<Element> {
  readonly budget: Budget;
  readonly degree: number;
  private readonly below: NumberField | undefined;
  private readonly modulus: readonly Element[];
  private readonly vectors: PolynomialsOver<Rational>;
  private generatorTraces: readonly Element[] | undefined;

  constructor(budget: Budget = UNLIMITED, below?: NumberField, modulus: readonly Element[] = []) {
    this.budget = budget;
    this.below = below;
    this.modulus = modulus;
    this.degree = below ? below.degree * (modulus.length - 1) : 1;
    this.vectors = new PolynomialsOver(rationals(budget));
  }

  /** Q(θ) for a root θ of f, whose elements are polynomials in θ. */
  static generatedBy(f: Polynomial, budget: Budget = UNLIMITED): NumberField {
    const base = new NumberField(budget);
    return base.extend(base.polynomials.monic(base.polynomials.of(f)));
  }

  get polynomials(): PolynomialsOver<Element> {
    return new PolynomialsOver(this);
  }

  /** The root that was adjoined last. */
  get generator(): Element {
    return this.below ? this.reduced(this.below, this.below.polynomials.of([0n, 1n])) : this.of(0n);
  }

  extend(modulus: readonly Element[]): NumberField {
    return new NumberField(this.budget, this, modulus);
  }

  /** x as a polynomial in the generator, over the field below. */
  private split({ degree }: NumberField, x: Element): Element[] {
    return Array.from({ length: Math.ceil(x.length / degree) }, (_, k) =>
      this.vectors.trim(x.slice(k * degree, (k + 1) * degree)),
    );
  }

  private reduced(below: NumberField, f: readonly Element[]): Element {
    const { remainder } = below.polynomials.divide(f, this.modulus);
    const entries: Rational[] = [];
    for (const c of remainder) for (let i = 0; i < below.degree; i++) entries.push(c[i] ?? Rational.ZERO);
    return this.vectors.trim(entries);
  }

  of(x: Rational | bigint): Element {
    return Rational.from(x).isZero() ? [] : [Rational.from(x)];
  }

  isZero(x: Element): boolean {
    return x.length === 0;
  }

  add(x: Element, y: Element): Element {
    return this.vectors.add(x, y);
  }

  negate(x: Element): Element {
    return x.map((c) => c.neg());
  }

  multiply(x: Element, y: Element): Element {
    const { below } = this;
    if (x.length > y.length) return this.multiply(y, x);
    if (below === undefined || x.length <= 1) return x.length === 0 ? x : y.map((c) => c.mul(x[0], this.budget));
    return this.reduced(below, below.polynomials.multiply(this.split(below, x), this.split(below, y)));
  }

  /** 1/x for x ≠ 0. */
  invert(x: Element): Element {
    const { below } = this;
    if (below === undefined || x.length === 1) return [x[0].inverse()];
    return this.reduced(below, below.polynomials.inverseModulo(this.split(below, x), this.modulus));
  }

  power(x: Element, exponent: bigint): Element {
    if (exponent < 0n) return this.power(this.invert(x), -exponent);
    let power = this.of(1n);
    for (const bit of exponent.toString(2)) {
      power = this.multiply(power, power);
      if (bit === '1') power = this.multiply(power, x);
    }
    return power;
  }

  /** The sum of the conjugates of x. */
  private trace(x: Element): Rational {
    const { below } = this;
    if (below === undefined) return x[0] ?? Rational.ZERO;
    this.generatorTraces ??= below.polynomials.powerSums(this.modulus, this.modulus.length - 1);
    const traces = this.generatorTraces;
    return below.trace(
      this.split(below, x).reduce((total, c, k) => below.add(total, below.multiply(c, traces[k])), []),
    );
  }

  /** The primitive polynomial of this field's degree whose roots are the conjugates of x. */
  characteristic(x: Element): Polynomial {
    const sums = [Rational.of(BigInt(this.degree))];
    for (let power = x; sums.push(this.trace(power)) <= this.degree; ) power = this.multiply(power, x);
    return withoutFractions(this.vectors.fromPowerSums(sums), this.budget);
  }

  minimalPolynomial(x: Element): Polynomial {
    if (x.length <= 1) return [-(x[0]?.num ?? 0n), x[0]?.den ?? 1n];
    return squarefreePart(this.characteristic(x), this.budget);
  }
}
