import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd, lcm } from '../core/gcd.ts';
import { bitLength, floorDiv, removeFactor } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { exactSqrt, isqrt } from '../core/roots.ts';
import { primesUpTo } from '../primes/sieve.ts';
import { Ball } from '../real/ball.ts';

/** A number that can be computed with exactly: a fraction or a real quadratic irrational. */
export type Exact = Rational | Surd;

/** Writes n > 0 as outside²·inside, with the squares that small primes reveal. Nothing relies on finding them all. */
export function takeOutSquares(n: bigint, budget: Budget = UNLIMITED): { outside: bigint; inside: bigint } {
  let [outside, inside, rest] = [1n, 1n, n];
  for (const prime of primesUpTo(n < 1_000_000n ? 100 : 10_000)) {
    budget.check();
    const p = BigInt(prime);
    const removed = removeFactor(rest, p);
    outside *= p ** BigInt(removed.exponent >> 1);
    if (removed.exponent % 2 === 1) inside *= p;
    rest = removed.rest;
  }
  const root = exactSqrt(rest);
  return root === undefined ? { outside, inside: inside * rest } : { outside: outside * root, inside };
}

/** The real quadratic irrational a + b√d, where b ≠ 0 and d > 1 is no square. */
export class Surd {
  readonly a: Rational;
  readonly b: Rational;
  readonly d: bigint;

  private constructor(a: Rational, b: Rational, d: bigint) {
    this.a = a;
    this.b = b;
    this.d = d;
  }

  /** a + b√d for any d ≥ 0, which is a fraction if the root drops out. */
  static of(a: Rational | bigint, b: Rational | bigint, d: bigint, budget: Budget = UNLIMITED): Exact {
    if (d < 0n) throw new RangeError('a surd needs d ≥ 0');
    if (d === 0n) return Rational.from(a);
    const { outside, inside } = takeOutSquares(d, budget);
    const scaled = Rational.from(b).mul(outside, budget);
    return inside === 1n ? scaled.add(a, budget) : Surd.inField(Rational.from(a), scaled, inside);
  }

  private static inField(a: Rational, b: Rational, d: bigint): Exact {
    return b.isZero() ? a : new Surd(a, b, d);
  }

  /** The other number as [a, b] over this one's √d, if it lies in the same field. */
  private coordinates(other: Exact, budget: Budget): [Rational, Rational] | undefined {
    if (other instanceof Rational) return [other, Rational.ZERO];
    const root = other.d === this.d ? this.d : exactSqrt(other.d * this.d);
    return root === undefined ? undefined : [other.a, other.b.mul(Rational.of(root, this.d, budget), budget)];
  }

  /** Undefined when the sum has degree 4. */
  add(other: Exact, budget: Budget = UNLIMITED): Exact | undefined {
    const [a, b] = this.coordinates(other, budget) ?? [];
    return a && b && Surd.inField(this.a.add(a, budget), this.b.add(b, budget), this.d);
  }

  /** Undefined when the product has degree 4. */
  mul(other: Exact, budget: Budget = UNLIMITED): Exact | undefined {
    const [a, b] = this.coordinates(other, budget) ?? [];
    if (a && b) {
      const rational = this.a.mul(a, budget).add(this.b.mul(b, budget).mul(this.d, budget), budget);
      return Surd.inField(rational, this.a.mul(b, budget).add(this.b.mul(a, budget), budget), this.d);
    }
    if (!(other instanceof Surd && this.a.isZero() && other.a.isZero())) return undefined;
    return Surd.of(0n, this.b.mul(other.b, budget), this.d * other.d, budget);
  }

  neg(): Surd {
    return new Surd(this.a.neg(), this.b.neg(), this.d);
  }

  conjugate(): Surd {
    return new Surd(this.a, this.b.neg(), this.d);
  }

  norm(budget: Budget = UNLIMITED): Rational {
    return this.a.pow(2n).sub(this.b.pow(2n).mul(this.d, budget), budget);
  }

  inverse(budget: Budget = UNLIMITED): Surd {
    const norm = this.norm(budget);
    return new Surd(this.a.div(norm, budget), this.b.neg().div(norm, budget), this.d);
  }

  /** The number as (p + q√d)/r in lowest terms, with r > 0. */
  overOneDenominator(budget: Budget = UNLIMITED): { p: bigint; q: bigint; r: bigint } {
    const r = lcm(this.a.den, this.b.den, budget);
    return { p: this.a.num * (r / this.a.den), q: this.b.num * (r / this.b.den), r };
  }

  /** [A, B, C] for the primitive Ax² + Bx + C with A > 0 that has this root. */
  minimalPolynomial(budget: Budget = UNLIMITED): [bigint, bigint, bigint] {
    const { p, q, r } = this.overOneDenominator(budget);
    const [A, B, C] = [r * r, -2n * p * r, p * p - q * q * this.d];
    const content = gcd(gcd(A, B, budget), C, budget);
    return [A / content, B / content, C / content];
  }

  floor(budget: Budget = UNLIMITED): bigint {
    const { p, q, r } = this.overOneDenominator(budget);
    const root = isqrt(q * q * this.d);
    return floorDiv(q > 0n ? p + root : p - root - 1n, r);
  }

  sign(budget: Budget = UNLIMITED): number {
    return this.floor(budget) < 0n ? -1 : 1;
  }

  equals(other: Exact, budget: Budget = UNLIMITED): boolean {
    const [a, b] = this.coordinates(other, budget) ?? [];
    return a !== undefined && b !== undefined && a.equals(this.a) && b.equals(this.b);
  }

  toBall(bits: number): Ball {
    const working = bits + bitLength(this.b.num);
    return Ball.of(this.d, working).sqrt().mul(this.b).add(this.a).withBits(bits);
  }

  /** A form that the input reader takes back, such as `(1+sqrt(5))/2`. */
  toString(): string {
    const { p, q, r } = this.overOneDenominator();
    const size = q < 0n ? -q : q;
    const radical = `${q < 0n ? '-' : p === 0n ? '' : '+'}${size === 1n ? '' : `${size}*`}sqrt(${this.d})`;
    if (p === 0n) return r === 1n ? radical : `${radical}/${r}`;
    return r === 1n ? `${p}${radical}` : `(${p}${radical})/${r}`;
  }
}

export function addExact(x: Exact, y: Exact, budget: Budget = UNLIMITED): Exact | undefined {
  return x instanceof Surd ? x.add(y, budget) : y instanceof Surd ? y.add(x, budget) : x.add(y, budget);
}

export function multiplyExact(x: Exact, y: Exact, budget: Budget = UNLIMITED): Exact | undefined {
  return x instanceof Surd ? x.mul(y, budget) : y instanceof Surd ? y.mul(x, budget) : x.mul(y, budget);
}

export const sameExact = (x: Exact, y: Exact): boolean =>
  x instanceof Surd ? x.equals(y) : y instanceof Rational && x.equals(y);

export const exactToBall = (x: Exact, bits: number): Ball => (x instanceof Surd ? x.toBall(bits) : Ball.of(x, bits));
