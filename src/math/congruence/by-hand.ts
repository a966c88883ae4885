import type { Budget } from '../core/budget.ts';
import { compare, mod, range } from '../core/integer.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { divideMod } from '../modular/power.ts';
import { degree, type Polynomial, X } from '../polynomial/dense.ts';
import { PolynomialsMod } from '../polynomial/modular.ts';
import { type Sparse, sparseDerivative, valueModulo } from '../polynomial/sparse.ts';

// The methods of a first course, with their working. The caller keeps the numbers small.

/** One try at the factor u with the shift c. */
export interface Splitting {
  readonly u: Polynomial;
  readonly c: bigint;
  /** (x − c)^((p − 1)/2) modulo u. */
  readonly power: Polynomial;
  /** The gcd of u with that power less 1. */
  readonly d: Polynomial;
  /** Whether c itself is a root of u. */
  readonly hit: boolean;
  /** What u fell into. */
  readonly parts: readonly Polynomial[];
}

export interface RootFinding {
  /** xᵉ modulo f for each binary prefix e of p. */
  readonly powers: readonly Polynomial[];
  /** gcd(f, xᵖ − x). */
  readonly linear: Polynomial;
  readonly splittings: readonly Splitting[];
  readonly roots: readonly bigint[];
}

/** The roots of f ≢ 0 modulo an odd prime: the gcd with xᵖ − x, split with the shifts c = −1, 0, 1, −2, 2, … */
export function findRootsByHand(f: Polynomial, p: bigint, budget: Budget): RootFinding {
  const field = new PolynomialsMod(p, budget);
  const powers: Polynomial[] = [];
  const top = field.power(X, p, field.reduce(f), (power) => powers.push(power));
  const linear = field.gcd(f, field.subtract(top, X));
  const splittings: Splitting[] = [];
  let factors = [linear];
  for (let i = 0n; factors.some((u) => degree(u) > 1); i++) {
    const c = i < 3n ? i - 1n : i % 2n === 1n ? -(i + 1n) / 2n : i / 2n;
    const shifted = field.reduce([-c, 1n]);
    factors = factors.flatMap((u) => {
      if (degree(u) === 1) return [u];
      const power = field.power(shifted, p >> 1n, u);
      const [d, hit] = [field.gcd(u, field.subtract(power, [1n])), field.evaluate(u, c) === 0n];
      const own = hit ? shifted : [1n];
      const parts = [own, d, field.divide(u, field.multiply(own, d)).quotient].filter((part) => degree(part) > 0);
      splittings.push({ u, c, power, d, hit, parts });
      return parts;
    });
  }
  const roots = factors.filter((u) => degree(u) === 1).map(([c]) => mod(-c, p));
  return { powers, linear, splittings, roots: roots.sort(compare) };
}

/** From the root a modulo pʲ: the t with excess + slope·t ≡ 0 (mod p) give the roots a + pʲt modulo pʲ⁺¹. */
export interface DigitLift {
  readonly a: bigint;
  readonly excess: bigint;
  readonly slope: bigint;
  readonly lifted: readonly bigint[];
}

/** One list for each j < k, until no root is left; undefined if that would take more than `most` rows or roots. */
export function liftByHand(
  f: Sparse,
  firsts: readonly bigint[],
  { prime: p, exponent: k }: PrimePower,
  most: number,
  budget: Budget,
): DigitLift[][] | undefined {
  const levels: DigitLift[][] = [];
  const derivative = sparseDerivative(f);
  for (let [roots, place, rows] = [firsts, p, 0]; levels.length < k - 1 && roots.length > 0; place *= p) {
    rows += roots.length;
    if (rows > most) return undefined;
    const level: DigitLift[] = [];
    for (const a of roots) {
      const [excess, slope] = [valueModulo(f, a, place * p, budget) / place, valueModulo(derivative, a, p, budget)];
      if (slope === 0n && excess === 0n && p > most) return undefined;
      const digits = slope !== 0n ? [divideMod(-excess, slope, p)] : excess === 0n ? range(0n, p - 1n) : [];
      level.push({ a, excess, slope, lifted: digits.map((t) => a + place * t) });
    }
    levels.push(level);
    roots = level.flatMap(({ lifted }) => lifted).sort(compare);
  }
  return levels;
}
