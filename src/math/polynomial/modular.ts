import { type Budget, UNLIMITED } from '../core/budget.ts';
import { mod } from '../core/integer.ts';
import { divideMod } from '../modular/power.ts';
import { convolve } from './convolve.ts';
import { add, type Division, degree, leading, type Polynomial, scale, subtract, trim } from './dense.ts';

// From this degree on, two packed products by the divisor's reciprocal beat long division.
const RECIPROCAL_FROM = 80;
// Past this size one row of a division takes long enough to hide the cost of reading the clock.
const WATCH_FROM = 1n << 1024n;

export interface PolynomialBezout {
  /** Monic, or 0. */
  readonly gcd: Polynomial;
  readonly s: Polynomial;
  readonly t: Polynomial;
}

/**
 * Polynomials modulo m ≥ 2. Results have least non-negative coefficients. A divisor's leading coefficient must be a
 * unit, which for a gcd in general means that m is prime.
 * @example new PolynomialsMod(7n).gcd([6n, 0n, 1n], [2n, 2n]) // [1n, 1n], that is x + 1
 */
export class PolynomialsMod {
  readonly m: bigint;
  readonly budget: Budget;

  constructor(m: bigint, budget: Budget = UNLIMITED) {
    this.m = m;
    this.budget = budget;
  }

  reduce(f: readonly bigint[]): Polynomial {
    const long = this.m >= WATCH_FROM;
    return trim(
      f.map((c) => {
        if (long) this.budget.check();
        return mod(c, this.m);
      }),
    );
  }

  add(f: Polynomial, g: Polynomial): Polynomial {
    return this.reduce(add(f, g));
  }

  subtract(f: Polynomial, g: Polynomial): Polynomial {
    return this.reduce(subtract(f, g));
  }

  scale(f: Polynomial, by: bigint): Polynomial {
    return this.reduce(scale(f, by));
  }

  multiply(f: Polynomial, g: Polynomial): Polynomial {
    return this.reduce(convolve(f, g, this.budget));
  }

  evaluate(f: Polynomial, x: bigint): bigint {
    const long = this.m >= WATCH_FROM;
    let value = 0n;
    for (let i = f.length - 1; i >= 0; i--) {
      if (long) this.budget.check();
      value = (value * x + f[i]) % this.m;
    }
    return mod(value, this.m);
  }

  monic(f: Polynomial): Polynomial {
    const g = this.reduce(f);
    return leading(g) <= 1n ? g : this.scale(g, divideMod(1n, leading(g), this.m, this.budget));
  }

  /** Long division by a reduced g ≠ 0. The coefficients of f may be any integers. */
  divide(f: readonly bigint[], g: Polynomial): Division {
    if (g.length === 0) throw new RangeError('division by the zero polynomial');
    const { m, budget } = this;
    const n = degree(g);
    const inverse = leading(g) === 1n ? 1n : divideMod(1n, leading(g), m, budget);
    const quotient = Array<bigint>(Math.max(0, f.length - n)).fill(0n);
    const remainder = Array<bigint>(Math.min(n, f.length)).fill(0n);
    const watched = n > 200 || m >= WATCH_FROM;
    // Column by column, so that each coefficient is reduced only once.
    for (let k = f.length - 1; k >= 0; k--) {
      if (watched || (k & 255) === 0) budget.check();
      let c = f[k];
      const last = Math.min(k, quotient.length - 1);
      for (let i = Math.max(0, k - n + 1); i <= last; i++) c -= quotient[i] * g[k - i];
      if (k < n) remainder[k] = mod(c, m);
      else quotient[k - n] = mod(inverse === 1n ? c : c * inverse, m);
    }
    return { quotient: trim(quotient), remainder: trim(remainder) };
  }

  remainder(f: readonly bigint[], g: Polynomial): Polynomial {
    return this.divide(f, g).remainder;
  }

  /** Monic; 0 only when both are 0. */
  gcd(f: Polynomial, g: Polynomial): Polynomial {
    let [a, b] = [this.reduce(f), this.reduce(g)];
    while (b.length > 0) [a, b] = [b, this.remainder(a, b)];
    return this.monic(a);
  }

  /** The gcd with s and t such that s·f + t·g = gcd. */
  extendedGcd(f: Polynomial, g: Polynomial): PolynomialBezout {
    let a: PolynomialBezout = { gcd: this.reduce(f), s: [1n], t: [] };
    let b: PolynomialBezout = { gcd: this.reduce(g), s: [], t: [1n] };
    while (b.gcd.length > 0) {
      const { quotient, remainder } = this.divide(a.gcd, b.gcd);
      const s = this.subtract(a.s, convolve(quotient, b.s, this.budget));
      const t = this.subtract(a.t, convolve(quotient, b.t, this.budget));
      [a, b] = [b, { gcd: remainder, s, t }];
    }
    const unit = a.gcd.length === 0 ? 0n : divideMod(1n, leading(a.gcd), this.m, this.budget);
    return { gcd: this.scale(a.gcd, unit), s: this.scale(a.s, unit), t: this.scale(a.t, unit) };
  }

  /** The first terms of the power series 1/f, for a unit f(0), by Newton's method. */
  reciprocal(f: readonly bigint[], terms: number): Polynomial {
    if (terms <= 1) return [divideMod(1n, f[0], this.m, this.budget)];
    const half = this.reciprocal(f, (terms + 1) >> 1);
    const correction = this.subtract([2n], convolve(f.slice(0, terms), half, this.budget).slice(0, terms));
    return this.reduce(convolve(half, correction, this.budget).slice(0, terms));
  }

  /** Multiplication of remainders modulo the reduced f, for many products with the same f. */
  multiplierModulo(f: Polynomial): (g: Polynomial, h: Polynomial) => Polynomial {
    const { budget } = this;
    const n = degree(f);
    if (n < RECIPROCAL_FROM) return (g, h) => this.remainder(convolve(g, h, budget), f);
    const reciprocal = this.reciprocal(f.toReversed(), n);
    return (g, h) => {
      const product = convolve(g, h, budget);
      const terms = product.length - n;
      if (terms < 8) return this.remainder(product, f);
      const reduced = (coefficients: bigint[]): bigint[] => coefficients.map((c) => mod(c, this.m)).reverse();
      const quotient = reduced(convolve(reduced(product.slice(n)), reciprocal, budget).slice(0, terms));
      return this.subtract(product.slice(0, n), convolve(quotient, f, budget).slice(0, n));
    };
  }

  /** base^exponent modulo the reduced f ≠ 0, for an exponent ≥ 0. `onStep` sees the power for each binary prefix. */
  power(base: Polynomial, exponent: bigint, f: Polynomial, onStep?: (power: Polynomial) => void): Polynomial {
    const times = this.multiplierModulo(f);
    const a = this.remainder(base, f);
    let power = this.remainder([1n], f);
    for (const bit of exponent.toString(2)) {
      power = times(power, power);
      if (bit === '1') power = times(power, a);
      onStep?.(power);
    }
    return power;
  }
}
