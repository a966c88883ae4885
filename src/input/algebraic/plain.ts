// Writes algebraic numbers back as expressions, in the form that a reader would choose.
import type { Element } from '../../math/algebraic/field.ts';
import { type Algebraic, asRational } from '../../math/algebraic/number.ts';
import type { Budget } from '../../math/core/budget.ts';
import { lcm } from '../../math/core/gcd.ts';
import { abs, removeFactor } from '../../math/core/integer.ts';
import { Rational } from '../../math/core/rational.ts';
import { exactRoot } from '../../math/core/roots.ts';
import { primesUpTo } from '../../math/primes/sieve.ts';
import { settle } from '../../math/real/complex.ts';
import type { Expr } from '../expr.ts';
import { literal, rootSign } from '../radicals.ts';
import type { Adjoined } from './in-tower.ts';

/** A fraction times a product of roots. */
interface Summand {
  readonly coefficient: Rational;
  readonly factors: readonly Expr[];
}

const IMAGINARY_UNIT: Expr = { kind: 'name', name: 'i' };

const negated = (operand: Expr): Expr => ({ kind: 'negate', operand });

/** The sum over one denominator. */
function sumOf(summands: readonly Summand[], budget: Budget): Expr {
  const present = summands.filter(({ coefficient }) => !coefficient.isZero());
  const common = present.reduce((all, { coefficient }) => lcm(all, coefficient.den, budget), 1n);
  let top: Expr | undefined;
  for (const { coefficient, factors } of present) {
    const size = abs(coefficient.mul(common, budget).num);
    const parts = size === 1n && factors.length > 0 ? factors : [literal(size), ...factors];
    const term = parts.reduce((left, right): Expr => ({ kind: 'multiply', left, right }));
    const negative = coefficient.sign() < 0;
    if (top === undefined) top = negative ? negated(term) : term;
    else top = { kind: negative ? 'subtract' : 'add', left: top, right: term };
  }
  if (top === undefined || common === 1n) return top ?? literal(0n);
  const over = (left: Expr): Expr => ({ kind: 'divide', left, right: literal(common) });
  return top.kind === 'negate' ? negated(over(top.operand)) : over(top);
}

/** The positive root of x > 0 as a fraction times the root of a whole number, with the powers of small primes taken out. */
function plainRoot(x: Rational, index: number, budget: Budget): { outside: Rational; inside: bigint } {
  const split = (n: bigint): { outside: bigint; inside: bigint } => {
    let [outside, inside, rest] = [1n, 1n, n];
    for (const p of Array.from(primesUpTo(1000), BigInt)) {
      budget.check();
      const removed = removeFactor(rest, p);
      outside *= p ** BigInt(Math.floor(removed.exponent / index));
      inside *= p ** BigInt(removed.exponent % index);
      rest = removed.rest;
    }
    const root = exactRoot(rest, index);
    return root === undefined ? { outside, inside: inside * rest } : { outside: outside * root, inside };
  };
  const { outside, inside } = split(x.num * x.den ** BigInt(index - 1));
  return { outside: Rational.of(outside, x.den, budget), inside };
}

/** A fraction as itself and a quadratic number as (a + b√d)/c, where d may be negative. Undefined for any other. */
export function plainForm(x: Algebraic, budget: Budget): Expr | undefined {
  const fraction = asRational(x);
  if (fraction) return sumOf([{ coefficient: fraction, factors: [] }], budget);
  if (x.minimal.length !== 3) return undefined;
  const [C, B, A] = x.minimal;
  const { outside, inside } = plainRoot(Rational.of(abs(B * B - 4n * A * C)), 2, budget);
  const side = settle((bits) => {
    const { re, im } = x.at(bits, budget);
    return (im ?? re.mul(2n * A).add(B)).sign();
  }, budget);
  const root = rootSign(x.isReal ? literal(inside) : negated(literal(inside)), 2n);
  return sumOf(
    [
      { coefficient: Rational.of(-B, 2n * A, budget), factors: [] },
      { coefficient: outside.div(2n * A * BigInt(side), budget), factors: [root] },
    ],
    budget,
  );
}

/** A product of powers of the generators, with the roots of fractions gathered under one sign for each index. */
function monomial(generators: readonly Adjoined[], exponents: readonly number[], budget: Budget): Summand {
  let [coefficient, quarterTurns] = [Rational.ONE, 0];
  const radicands = new Map<number, Rational>();
  const others: Expr[] = [];
  for (const [i, { expr, radical }] of generators.entries()) {
    const k = exponents[i];
    const radicand = radical?.radicand.length === 1 ? radical.radicand[0] : undefined;
    if (k === 0) continue;
    if (!radical || !radicand || (radicand.sign() < 0 && radical.index > 2 && radical.index % 2 === 0)) {
      others.push(k === 1 ? expr : { kind: 'power', left: expr, right: literal(BigInt(k)) });
      continue;
    }
    if (radicand.sign() < 0) quarterTurns += radical.index === 2 ? k : 2 * k;
    const { num, den } = Rational.of(BigInt(k), BigInt(radical.index));
    radicands.set(
      Number(den),
      radicand
        .abs()
        .pow(num)
        .mul(radicands.get(Number(den)) ?? 1n, budget),
    );
  }
  const factors = quarterTurns % 2 === 1 ? [IMAGINARY_UNIT] : [];
  for (const [index, radicand] of [...radicands].sort(([m], [n]) => m - n)) {
    const { outside, inside } = plainRoot(radicand, index, budget);
    coefficient = coefficient.mul(outside, budget);
    if (inside > 1n) factors.push(rootSign(literal(inside), BigInt(index)));
  }
  return { coefficient: quarterTurns % 4 < 2 ? coefficient : coefficient.neg(), factors: [...factors, ...others] };
}

/** An element of the field that these roots generate, with no root in a denominator. */
export function inRadicals(x: Element, adjoined: readonly Adjoined[], budget: Budget): Expr {
  const generators = adjoined.filter(({ degree }) => degree > 1);
  const summands = x.flatMap((c, position): Summand[] => {
    if (c.isZero()) return [];
    let stride = 1;
    const exponents = generators.map(({ degree }) => {
      stride *= degree;
      return Math.floor(((position % stride) * degree) / stride);
    });
    const { coefficient, factors } = monomial(generators, exponents, budget);
    return [{ coefficient: coefficient.mul(c, budget), factors }];
  });
  // √3 − √2 reads better than −√2 + √3.
  return sumOf(
    summands.length === 2 && summands[0].coefficient.sign() < summands[1].coefficient.sign()
      ? summands.reverse()
      : summands,
    budget,
  );
}
