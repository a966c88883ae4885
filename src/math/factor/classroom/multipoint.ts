import type { Budget } from '../../core/budget.ts';
import { bitLength, mod } from '../../core/integer.ts';

/** Coefficients modulo n, the constant first. */
type Coefficients = readonly bigint[];

// Below this length packing costs more than it saves.
const PACK_FROM = 12;

/** Polynomials modulo any n ≥ 2, multiplied as long integers (Kronecker's substitution). */
export class PolynomialsMod {
  private readonly n: bigint;
  private readonly budget: Budget;

  constructor(n: bigint, budget: Budget) {
    this.n = n;
    this.budget = budget;
  }

  private multiply(f: Coefficients, g: Coefficients): bigint[] {
    this.budget.check();
    const length = f.length + g.length - 1;
    if (Math.min(f.length, g.length) < PACK_FROM) {
      const sums = Array<bigint>(length).fill(0n);
      for (let i = 0; i < f.length; i++) for (let j = 0; j < g.length; j++) sums[i + j] += f[i] * g[j];
      return sums.map((sum) => sum % this.n);
    }
    const width = Math.ceil(bitLength(this.n * this.n * BigInt(length)) / 4);
    const pack = (h: Coefficients): bigint =>
      BigInt(
        `0x${h
          .map((c) => c.toString(16).padStart(width, '0'))
          .reverse()
          .join('')}`,
      );
    const digits = (pack(f) * pack(g)).toString(16).padStart(length * width, '0');
    const digit = (i: number): bigint => BigInt(`0x${digits.slice(i * width, (i + 1) * width)}`);
    return Array.from({ length }, (_, i) => digit(length - 1 - i) % this.n);
  }

  /** The factors, their products in pairs, and so on up to the product of all. */
  productTree(factors: readonly Coefficients[]): (readonly Coefficients[])[] {
    const levels = [factors];
    for (let row = factors; row.length > 1; levels.push(row)) {
      const below = row;
      row = Array.from({ length: (below.length + 1) >> 1 }, (_, i) =>
        this.multiply(below[2 * i], below[2 * i + 1] ?? [1n]),
      );
    }
    return levels;
  }

  /** The first terms of 1/f, for f(0) = 1, by Newton's method. */
  private reciprocal(f: Coefficients, terms: number): bigint[] {
    if (terms === 1) return [1n];
    const half = this.reciprocal(f, (terms + 1) >> 1);
    const correction = this.multiply(f.slice(0, terms), half).slice(0, terms);
    return this.multiply(
      half,
      correction.map((c, i) => mod((i === 0 ? 2n : 0n) - c, this.n)),
    ).slice(0, terms);
  }

  /** The first terms of i → Σ f[i + j]·g[j]. */
  private correlate(f: Coefficients, g: Coefficients, terms: number): bigint[] {
    return this.multiply(f, g.toReversed()).slice(g.length - 1, g.length - 1 + terms);
  }

  /** f at every point, down the product tree of the 1 − point·x. There are no more points than coefficients. */
  evaluate(f: Coefficients, points: readonly bigint[]): bigint[] {
    const [[all], ...levels] = this.productTree(points.map((point) => [1n, mod(-point, this.n)])).reverse();
    let shares = [this.correlate(f, this.reciprocal(all, f.length), points.length)];
    for (const row of levels) {
      const above = shares;
      shares = row.map((own, i) => this.correlate(above[i >> 1], row[i ^ 1] ?? [1n], own.length - 1));
    }
    return shares.map(([value]) => value);
  }
}
