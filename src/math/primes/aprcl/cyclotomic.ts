import type { Budget } from '../../core/budget.ts';
import { mod } from '../../core/integer.ts';

/** The coefficients of 1, ζ, ζ², …, each between −n and n. */
export type Element = readonly bigint[];

/** The ring Z[ζ]/n, where ζ is a primitive root of unity of prime-power order p^k. */
export class CyclotomicRing {
  readonly order: number;
  readonly one: Element;
  private readonly degree: number;
  private readonly stride: number;
  private readonly n: bigint;

  constructor(p: number, k: number, n: bigint) {
    this.order = p ** k;
    this.stride = this.order / p;
    this.degree = this.order - this.stride;
    this.n = n;
    this.one = this.rootPower(0);
  }

  /** Σ coefficients[i]·ζ^i, for a list of any length from the degree up, which is used up. */
  reduce(coefficients: bigint[]): Element {
    const { order, degree, stride, n } = this;
    for (let i = coefficients.length - 1; i >= order; i--) coefficients[i - order] += coefficients[i];
    // The powers ζ^(i + j·p^(k−1)), for j from 0 to p − 1, add up to 0.
    for (let i = Math.min(order, coefficients.length) - 1; i >= degree; i--) {
      for (let j = i - stride; j >= 0; j -= stride) coefficients[j] -= coefficients[i];
    }
    const reduced: bigint[] = [];
    for (let i = 0; i < degree; i++) reduced.push(coefficients[i] % n);
    return reduced;
  }

  // Term by term: at these degrees it beats both Karatsuba and packing into one long integer.
  multiply(a: Element, b: Element): Element {
    const last = this.degree - 1;
    const product: bigint[] = [];
    for (let k = 0; k <= 2 * last; k++) {
      let i = Math.max(0, k - last);
      let total = a[i] * b[k - i];
      for (i++; i <= k && i <= last; i++) total += a[i] * b[k - i];
      product.push(total);
    }
    return this.reduce(product);
  }

  square(a: Element): Element {
    const last = this.degree - 1;
    const doubled = a.map((coefficient) => coefficient + coefficient);
    const product: bigint[] = [];
    for (let k = 0; k <= 2 * last; k++) {
      let i = k >> 1;
      let total = k % 2 === 0 ? a[i] * a[i] : doubled[i] * a[i + 1];
      for (i--; i >= 0 && k - i <= last; i--) total += doubled[i] * a[k - i];
      product.push(total);
    }
    return this.reduce(product);
  }

  /** By sliding windows. */
  power(a: Element, exponent: bigint, budget: Budget): Element {
    const bits = exponent.toString(2);
    const width = bits.length > 700 ? 6 : bits.length > 240 ? 5 : bits.length > 60 ? 4 : 2;
    const squared = this.square(a);
    const oddPowers = [a];
    while (oddPowers.length < 1 << (width - 1)) oddPowers.push(this.multiply(oddPowers[oddPowers.length - 1], squared));
    let result = this.one;
    for (let i = 0; i < bits.length; ) {
      const end = bits[i] === '0' ? i + 1 : bits.lastIndexOf('1', i + width - 1) + 1;
      const window = Number.parseInt(bits.slice(i, end), 2);
      for (; i < end; i++) result = this.square(result);
      if (window === 0) continue;
      budget.check();
      result = this.multiply(result, oddPowers[window >> 1]);
    }
    return result;
  }

  /** The image of a under the inverse of the automorphism ζ → ζ^x, for x prime to p. */
  inverseConjugate(a: Element, x: number): Element {
    return this.reduce(Array.from({ length: this.order }, (_, i) => a[(i * x) % this.order] ?? 0n));
  }

  /** The h with a = ζ^h, if there is one. */
  rootExponent(a: Element): number | undefined {
    for (let h = 0; h < this.order; h++) {
      if (this.rootPower(h).every((coefficient, i) => mod(coefficient - a[i], this.n) === 0n)) return h;
    }
    return undefined;
  }

  private rootPower(h: number): Element {
    return this.reduce(Array.from({ length: this.order }, (_, i) => (i === h ? 1n : 0n)));
  }
}
