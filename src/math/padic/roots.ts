import { type Budget, UNLIMITED } from '../core/budget.ts';
import { baseDigits } from '../core/digits.ts';
import { compare, log2, sum, valuation } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { compose, derivative, type Polynomial } from '../polynomial/dense.ts';
import { rootsModPrime } from '../polynomial/roots-mod-prime.ts';
import { Imprecise } from '../real/ball.ts';
import { evaluateMod, liftSeed, type Seed } from './hensel.ts';
import { exactPadic, keepingFinest, leadingDigits, type PadicNumber, valuationOf } from './number.ts';
import { Padic, powerOf } from './padic.ts';

/** The root p^valuation·y, where the unit y is the root of `equation` that begins with `seed`. */
export interface PadicRoot {
  readonly number: PadicNumber;
  readonly valuation: number;
  readonly equation: Polynomial;
  readonly seed: Seed;
}

/** f without the power of p that divides every coefficient, and the exponent of that power. */
function withoutPower(f: Polynomial, p: bigint): { rest: Polynomial; exponent: number } {
  const exponent = Math.min(...f.filter((c) => c !== 0n).map((c) => valuation(c, p)));
  const scale = powerOf(p, exponent);
  return { rest: f.map((c) => c / scale), exponent };
}

/** The polynomial, not divisible by p, whose roots are those of f over p^exponent. */
export function rescaled(f: Polynomial, exponent: number, p: bigint): Polynomial {
  const orders = f.map((c, i) => (c === 0n ? Infinity : valuation(c, p) + i * exponent));
  const least = Math.min(...orders);
  return f.map((c, i) => {
    const shift = i * exponent - least;
    return c === 0n ? c : shift >= 0 ? c * powerOf(p, shift) : c / powerOf(p, -shift);
  });
}

/** The whole numbers that are valuations of roots other than 0, from the slopes of the Newton polygon, rising. */
export function rootValuations(f: Polynomial, p: bigint): number[] {
  const points = f.flatMap((c, i) => (c === 0n ? [] : [{ i, order: valuation(c, p) }]));
  const slopes = points.flatMap((a, k) => points.slice(k + 1).map((b) => (a.order - b.order) / (b.i - a.i)));
  const touchesTwice = (slope: number): boolean => {
    const heights = points.map(({ i, order }) => order + i * slope);
    const lowest = Math.min(...heights);
    return heights.indexOf(lowest) !== heights.lastIndexOf(lowest);
  };
  return [...new Set(slopes.filter(Number.isInteger).map((slope) => slope + 0))]
    .filter(touchesTwice)
    .sort((a, b) => a - b);
}

/** The start of every unit root of f, which has no repeated root, in the order of their digits. */
function unitSeeds(f: Polynomial, p: bigint, budget: Budget): Seed[] {
  const seeds: Seed[] = [];
  // A branch is g(t) = f(prefix + p^depth·t)/p^removed. A multiple root of g modulo p opens the next.
  const branches = [{ g: f, prefix: 0n, depth: 0, removed: 0 }];
  for (const { g, prefix, depth, removed } of branches) {
    for (const digit of rootsModPrime(g, p, budget)) {
      budget.check();
      if (depth === 0 && digit === 0n) continue;
      const place = powerOf(p, depth);
      if (evaluateMod(derivative(g), digit, p) !== 0n) {
        const slack = removed - depth;
        const tail = liftSeed(g, { start: digit, slack: 0 }, p, slack + 1 - depth, budget);
        seeds.push({ start: prefix + place * tail, slack });
      } else {
        const { rest, exponent } = withoutPower(compose(g, [digit, p], budget), p);
        branches.push({ g: rest, prefix: prefix + place * digit, depth: depth + 1, removed: removed + exponent });
      }
    }
  }
  const digitsOf = ({ start, slack }: Seed): bigint[] => baseDigits(start, p, slack + 1);
  return seeds.sort((a, b) => {
    const [left, right] = [digitsOf(a), digitsOf(b)];
    const first = left.findIndex((digit, i) => digit !== right[i]);
    return compare(left[first], right[first]);
  });
}

/** The roots other than 0 in Q_p of an integer polynomial with no repeated root, by valuation and then by digits. */
export function polynomialRoots(f: Polynomial, p: bigint, budget: Budget = UNLIMITED): PadicRoot[] {
  // Landau's inequality bounds the Mahler measure, and so the height of any root.
  const height = log2(sum(f.map((c) => c * c))) / 2;
  return rootValuations(f, p).flatMap((order) => {
    const equation = rescaled(f, order, p);
    return unitSeeds(equation, p, budget).map((seed) => {
      const at = keepingFinest((digits, time) =>
        Padic.scaled(liftSeed(equation, seed, p, digits, time), order, order + digits, p),
      );
      const number = { p, height, roots: new Map([[seed, f.length - 1]]), at };
      return { number, valuation: order, equation, seed };
    });
  });
}

const pureEquation = (n: number, top: bigint, bottom = 1n): Polynomial => [-top, ...Array(n - 1).fill(0n), bottom];

/** So many first digits of a unit decide whether it is an n-th power. */
export const decidingDigits = (n: number, p: bigint): number =>
  valuation(BigInt(n), p) + (p === 2n && n % 2 === 0 ? 2 : 1);

/**
 * The n-th roots in Q_p of an x ≠ 0 that is known to any precision, in the order of their digits. Unless x is a
 * fraction, `equation` holds only its first digits.
 */
export function nthRoots(x: PadicNumber, n: number, budget: Budget = UNLIMITED): PadicRoot[] {
  const { p } = x;
  const order = valuationOf(x, budget);
  if (order % n !== 0) return [];
  // The derivative n·yⁿ⁻¹ costs the root this many of the digits of x.
  const lost = valuation(BigInt(n), p);
  const first = leadingDigits(x, 2 * lost + 1, budget);
  const shift = order / n;
  const equation = x.exact
    ? rescaled(pureEquation(n, x.exact.num, x.exact.den), shift, p)
    : pureEquation(n, first.unit);
  return unitSeeds(equation, p, budget).map((seed) => {
    const at = keepingFinest((digits, time) => {
      const value = x.exact ? undefined : x.at(digits + lost, time);
      if (value !== undefined && value.digits < first.digits) throw new Imprecise();
      const known = value === undefined ? digits : value.digits - lost;
      const root = liftSeed(value === undefined ? equation : pureEquation(n, value.unit), seed, p, known, time);
      return Padic.scaled(root, shift, shift + known, p);
    });
    const number = { p, height: x.height / n, roots: new Map([...x.roots, [seed, n]]), at };
    return { number, valuation: shift, equation, seed };
  });
}

/** The square root of a whole number that comes first in the order of digits, if there is one. */
export const firstSquareRoot = (d: bigint, p: bigint, budget: Budget = UNLIMITED): PadicNumber | undefined =>
  nthRoots(exactPadic(Rational.of(d), p), 2, budget)[0]?.number;
