import { lambda, phi } from '../math/arithmetic/functions.ts';
import { splitByBase } from '../math/arithmetic/powers.ts';
import type { Budget } from '../math/core/budget.ts';
import { gcd } from '../math/core/gcd.ts';
import { abs, mod } from '../math/core/integer.ts';
import { Rational } from '../math/core/rational.ts';
import { primeFactors } from '../math/factor/factor.ts';
import type { PrimePower } from '../math/factor/factorization.ts';
import { inverseMod, powMod } from '../math/modular/power.ts';
import { powerFromRight } from '../math/modular/power-from-right.ts';
import { isProbablePrime } from '../math/primes/baillie-psw.ts';
import { evaluate } from './evaluate.ts';
import { dividesByZero } from './exact-operations.ts';
import type { Expr } from './expr.ts';
import { excerpt, InputError } from './input-error.ts';
import { TooLarge } from './limits.ts';
import { isHuge, type Magnitude, magnitude } from './magnitude.ts';

// Below this a modulus is factored in a moment.
const EASY_BELOW = 1n << 64n;
// An exponent of this size takes about a second by squaring alone, for a modulus of 1,000 digits.
const MOST_BITS_SQUARED = 100_000;
const MOST_FACTORS = 20_000_000n;

/** The expression has no residue: it divides by a number that is no unit, or it is no fraction. */
export class NoResidue extends InputError {}

/** A part of an expression that took some work modulo m. */
export type Work = { readonly expr: Expr; readonly m: bigint; readonly residue: bigint } & (
  | {
      readonly kind: 'power';
      /** The residue of the base, or of its inverse if the exponent is negative. */
      readonly base: bigint;
      readonly inverted: boolean;
      /** The exponent that was used, and the period by which it was lowered. */
      readonly exponent: bigint;
      readonly period?: { readonly length: bigint; readonly factors: readonly PrimePower[] };
    }
  | { readonly kind: 'inverse'; readonly of: bigint }
  | { readonly kind: 'factorial'; readonly rule: 'multiple' | 'wilson' | 'product' }
);

export interface ResidueOptions {
  /** `squaring` lowers an exponent only if it must. `check` uses λ for φ, and squares from the other end. */
  readonly route?: 'euler' | 'squaring' | 'check';
  readonly onWork?: (work: Work) => void;
}

/** Evaluates expressions modulo m, reducing powers, towers and factorials as it goes. */
export class Residues {
  private readonly budget: Budget;
  private readonly options: ResidueOptions;
  private readonly factored: Map<bigint, readonly PrimePower[]>;

  constructor(budget: Budget, options: ResidueOptions = {}, factored = new Map<bigint, readonly PrimePower[]>()) {
    this.factored = factored;
    this.budget = budget;
    this.options = options;
  }

  /** The least non-negative residue, for m ≥ 1. @throws InputError */
  of(expr: Expr, m: bigint): bigint {
    try {
      return this.reduce(expr, m);
    } catch (error) {
      if (!(error instanceof NoResidue)) throw error;
      // The whole may have a residue though a part has none, as 1/2 + 1/2 has modulo 4.
      try {
        return this.exactly(expr, m);
      } catch (second) {
        throw second instanceof TooLarge ? error : second;
      }
    }
  }

  /** Another evaluator, which reports no work and need not factor anything again. */
  withRoute(route: ResidueOptions['route']): Residues {
    return new Residues(this.budget, { route }, this.factored);
  }

  factorsOf(m: bigint): readonly PrimePower[] {
    const factors = this.factored.get(m) ?? primeFactors(m, this.budget);
    this.factored.set(m, factors);
    return factors;
  }

  private reduce(expr: Expr, m: bigint): bigint {
    this.budget.check();
    switch (expr.kind) {
      case 'negate':
        return mod(-this.reduce(expr.operand, m), m);
      case 'add':
        return (this.reduce(expr.left, m) + this.reduce(expr.right, m)) % m;
      case 'subtract':
        return mod(this.reduce(expr.left, m) - this.reduce(expr.right, m), m);
      case 'multiply':
        return (this.reduce(expr.left, m) * this.reduce(expr.right, m)) % m;
      case 'divide':
        return this.quotient(expr.left, expr.right, m);
      case 'power':
        return this.power(expr, expr.left, expr.right, m);
      default:
        return expr.kind === 'call' && expr.name === 'factorial'
          ? this.factorial(expr, expr.args[0], m)
          : this.exactly(expr, m);
    }
  }

  private size(expr: Expr): Magnitude {
    return magnitude(expr, (divisor, part) => this.withRoute('euler').of(part, divisor) === 0n, this.budget);
  }

  private exactly(expr: Expr, m: bigint): bigint {
    const exact = expr.kind === 'number' ? expr.value : evaluate(expr, this.budget).exact;
    if (exact instanceof Rational) return mod(exact.num * this.invert(expr, exact.den, m), m);
    throw new NoResidue('Only whole numbers and fractions have a residue, and that is not seen to be either.');
  }

  private invert(expr: Expr, of: bigint, m: bigint): bigint {
    if (of === 1n) return 1n;
    const residue = inverseMod(of, m, this.budget);
    if (residue === undefined) {
      const shared =
        of % m === 0n ? 'it is a multiple of the modulus' : `they share the factor ${excerpt(gcd(of, m, this.budget))}`;
      throw new NoResidue(`That divides by ${excerpt(of)}, which has no inverse modulo ${excerpt(m)}: ${shared}.`);
    }
    this.options.onWork?.({ kind: 'inverse', expr, m, of: mod(of, m), residue });
    return residue;
  }

  private quotient(top: Expr, bottom: Expr, m: bigint): bigint {
    const residue = this.reduce(bottom, m);
    const divisor = m > 1n && gcd(residue, m, this.budget) === 1n ? undefined : this.size(bottom);
    if (!(divisor instanceof Rational && divisor.isInteger()))
      return (this.reduce(top, m) * this.invert(bottom, residue, m)) % m;
    if (divisor.isZero()) throw dividesByZero();
    // What the divisor shares with m must cancel, which shows modulo a larger number.
    const { shared } = splitByBase(m, abs(divisor.num), this.budget);
    const finer = this.reduce(top, m * shared);
    if (finer % shared !== 0n) return this.invert(bottom, abs(divisor.num), m);
    return mod((finer / shared) * this.invert(bottom, divisor.num / shared, m), m);
  }

  private power(expr: Expr, below: Expr, above: Expr, m: bigint): bigint {
    const { route = 'euler', onWork } = this.options;
    let size = this.size(above);
    const direct = route === 'squaring' || m >= EASY_BELOW;
    if (isHuge(size) && direct && size.bits <= MOST_BITS_SQUARED) size = evaluate(above, this.budget).exact as Rational;
    if (size === undefined || (size instanceof Rational && !size.isInteger())) return this.exactly(expr, m);
    const inverted = size instanceof Rational ? size.num < 0n : size.sign < 0n;
    const given = this.reduce(below, m);
    const base = inverted ? this.invert(below, given, m) : given;
    const known = size instanceof Rational ? abs(size.num) : undefined;
    let [exponent, period]: [bigint, (Work & { kind: 'power' })['period']] = [known ?? 1n, undefined];
    // With a base of 0 or 1, every positive exponent gives the same.
    if (base > 1n && (known === undefined || (!direct && route === 'euler' && onWork && known >= m - 1n))) {
      const factors = this.factorsOf(m);
      const length = route === 'check' ? lambda(factors, this.budget) : phi(factors);
      if (known === undefined || known >= 2n * length || length === m - 1n) {
        const { preperiod } = splitByBase(base, m, this.budget);
        const rest = mod(known ?? this.of(above, length) * (inverted ? -1n : 1n), length);
        // The powers of a base that is no unit repeat only after the first few.
        for (exponent = rest; exponent < preperiod; ) exponent += length;
        period = { length, factors };
      }
    }
    const residue =
      route === 'check'
        ? powerFromRight(base, exponent, 1n % m, (a, b) => (a * b) % m, this.budget)
        : powMod(base, exponent, m, this.budget);
    onWork?.({ kind: 'power', expr, m, residue, base, inverted, exponent, period });
    return residue;
  }

  private factorial(expr: Expr, argument: Expr, m: bigint): bigint {
    let size = this.size(argument);
    if (isHuge(size) && size.bits <= MOST_BITS_SQUARED) size = evaluate(argument, this.budget).exact as Rational;
    const n = isHuge(size) ? size.sign * m : size?.isInteger() ? size.num : -1n;
    if (n < 0n) throw new InputError('A factorial is defined only for whole numbers from 0 up.');
    const done = (rule: 'multiple' | 'wilson' | 'product', residue: bigint): bigint => {
      this.options.onWork?.({ kind: 'factorial', expr, m, rule, residue });
      return residue;
    };
    const product = (from: bigint, to: bigint): bigint => {
      if (to - from >= MOST_FACTORS) {
        throw new InputError('That factorial has more than 20 million factors to multiply, which is the limit.');
      }
      let all = 1n % m;
      for (let k = from; k <= to && all !== 0n; k++) {
        if ((k & 255n) === 0n) this.budget.check();
        all = (all * k) % m;
      }
      return all;
    };
    if (n >= m) return done('multiple', 0n);
    const afresh = this.options.route === 'check' && n < 100_000n;
    if (2n * n > m && !afresh && isProbablePrime(m, this.budget)) {
      this.budget.assumePrime(m);
      return done('wilson', mod(-(inverseMod(product(n + 1n, m - 1n), m, this.budget) ?? 0n), m));
    }
    const times = (p: bigint, left: bigint): bigint => (left === 0n ? 0n : left / p + times(p, left / p));
    const divisible =
      n > MOST_FACTORS &&
      this.factorsOf(m).every(({ prime, exponent }) => prime <= n / BigInt(exponent) || times(prime, n) >= exponent);
    return divisible ? done('multiple', 0n) : done('product', product(2n, n));
  }
}
