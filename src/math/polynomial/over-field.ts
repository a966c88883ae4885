import { type Budget, UNLIMITED } from '../core/budget.ts';
import { lcm } from '../core/gcd.ts';
import { Rational } from '../core/rational.ts';
import { type Polynomial, primitivePart } from './dense.ts';

export interface Field<T> {
  readonly budget: Budget;
  of(x: Rational | bigint): T;
  isZero(x: T): boolean;
  add(x: T, y: T): T;
  negate(x: T): T;
  multiply(x: T, y: T): T;
  invert(x: T): T;
}

export const rationals = (budget: Budget = UNLIMITED): Field<Rational> => ({
  budget,
  of: Rational.from,
  isZero: (x) => x.isZero(),
  add: (x, y) => x.add(y, budget),
  negate: (x) => x.neg(),
  multiply: (x, y) => x.mul(y, budget),
  invert: (x) => x.inverse(),
});

/** The primitive integer polynomial with the same roots. */
export function withoutFractions(f: readonly Rational[], budget: Budget = UNLIMITED): Polynomial {
  const common = f.reduce((all, { den }) => lcm(all, den, budget), 1n);
  return primitivePart(
    f.map(({ num, den }) => num * (common / den)),
    budget,
  );
}

/** Polynomials over a field, as coefficients from the constant up with the last one never 0. */
export class PolynomialsOver<T> {
  private readonly field: Field<T>;

  constructor(field: Field<T>) {
    this.field = field;
  }

  of(f: readonly (Rational | bigint)[]): T[] {
    return f.map((c) => this.field.of(c));
  }

  trim(f: readonly T[]): T[] {
    return f.slice(0, f.findLastIndex((c) => !this.field.isZero(c)) + 1);
  }

  add(f: readonly T[], g: readonly T[]): T[] {
    const [longer, shorter] = f.length < g.length ? [g, f] : [f, g];
    return this.trim(longer.map((c, i) => (i < shorter.length ? this.field.add(c, shorter[i]) : c)));
  }

  subtract(f: readonly T[], g: readonly T[]): T[] {
    return this.add(
      f,
      g.map((c) => this.field.negate(c)),
    );
  }

  /** Adds by·xˢʰⁱᶠᵗ·g to the coefficients in place. */
  private accumulate(sums: T[], by: T, shift: number, g: readonly T[]): void {
    const { field } = this;
    if (field.isZero(by)) return;
    field.budget.check();
    for (const [j, c] of g.entries())
      if (!field.isZero(c)) sums[shift + j] = field.add(sums[shift + j], field.multiply(by, c));
  }

  multiply(f: readonly T[], g: readonly T[]): T[] {
    const sums = Array<T>(Math.max(0, f.length + g.length - 1)).fill(this.field.of(0n));
    for (const [i, c] of f.entries()) this.accumulate(sums, c, i, g);
    return this.trim(sums);
  }

  /** f(g(x)). */
  compose(f: readonly T[], g: readonly T[]): T[] {
    return f.reduceRight<T[]>((value, c) => this.add(this.multiply(value, g), [c]), []);
  }

  /** Long division by a monic g. */
  divide(f: readonly T[], g: readonly T[]): { quotient: T[]; remainder: T[] } {
    const [rest, lower] = [[...f], g.slice(0, -1)];
    for (let i = f.length - g.length; i >= 0; i--)
      this.accumulate(rest, this.field.negate(rest[i + lower.length]), i, lower);
    return { quotient: rest.slice(lower.length), remainder: this.trim(rest.slice(0, lower.length)) };
  }

  /** The factor that makes f ≠ 0 monic, as a polynomial. */
  private leveller(f: readonly T[]): T[] {
    return [this.field.invert(f[f.length - 1])];
  }

  monic(f: readonly T[]): T[] {
    return this.multiply(this.leveller(f), f);
  }

  /** The monic gcd of a monic f and any g. */
  gcd(f: readonly T[], g: readonly T[]): T[] {
    const { remainder } = this.divide(g, f);
    return remainder.length === 0 ? [...f] : this.gcd(this.monic(remainder), f);
  }

  /** The v with v·g ≡ 1 modulo the monic f, by Euclid's algorithm, for a g of lower degree that is prime to f. */
  inverseModulo(g: readonly T[], f: readonly T[]): T[] {
    let [above, below, vAbove, v]: (readonly T[])[] = [f, g, [], this.of([1n])];
    for (;;) {
      const by = this.leveller(below);
      if (below.length === 1) return this.multiply(by, v);
      [below, v] = [this.multiply(by, below), this.multiply(by, v)];
      const { quotient, remainder } = this.divide(above, below);
      [above, below, vAbove, v] = [below, remainder, v, this.subtract(vAbove, this.multiply(quotient, v))];
    }
  }

  /** The sums of the k-th powers of the roots of a monic f, for k below `count`, by Newton's identities. */
  powerSums(f: readonly T[], count: number): T[] {
    const { field } = this;
    const n = f.length - 1;
    const sums = [field.of(BigInt(n))];
    for (let k = 1; k < count; k++) {
      field.budget.check();
      let total = k <= n ? field.multiply(field.of(BigInt(k)), f[n - k]) : field.of(0n);
      for (let i = 1; i < k && i <= n; i++) total = field.add(total, field.multiply(f[n - i], sums[k - i]));
      sums.push(field.negate(total));
    }
    return sums;
  }

  /** The monic polynomial whose roots have these power sums, from the 0-th to that of its degree. */
  fromPowerSums(sums: readonly T[]): T[] {
    const { field } = this;
    const falling = [field.of(1n)];
    for (let k = 1; k < sums.length; k++) {
      field.budget.check();
      const total = falling.reduce((all, c, i) => field.add(all, field.multiply(c, sums[k - i])), field.of(0n));
      falling.push(field.multiply(total, field.of(Rational.of(-1n, BigInt(k)))));
    }
    return falling.reverse();
  }
}
