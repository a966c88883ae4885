import { type Budget, UNLIMITED } from '../core/budget.ts';
import { compare } from '../core/integer.ts';
import { Random } from '../core/random.ts';
import { degree, derivative, leading, type Polynomial, trim, X } from './dense.ts';
import { PolynomialsMod } from './modular.ts';

export interface PolynomialPower {
  readonly factor: Polynomial;
  readonly exponent: number;
}

/** A monic f as powers of squarefree, pairwise coprime factors. */
export function squarefreeParts(f: Polynomial, field: PolynomialsMod): PolynomialPower[] {
  const parts: PolynomialPower[] = [];
  let repeated = field.gcd(f, derivative(f));
  let distinct = field.divide(f, repeated).quotient;
  for (let exponent = 1; degree(distinct) > 0; exponent++) {
    const staying = field.gcd(distinct, repeated);
    if (degree(staying) < degree(distinct)) parts.push({ factor: field.divide(distinct, staying).quotient, exponent });
    [distinct, repeated] = [staying, field.divide(repeated, staying).quotient];
  }
  if (degree(repeated) === 0) return parts;
  // What is left has derivative 0, so it is g(x^p) = g(x)^p.
  const p = Number(field.m);
  const root = repeated.filter((_, i) => i % p === 0);
  return [...parts, ...squarefreeParts(root, field).map((part) => ({ ...part, exponent: part.exponent * p }))];
}

type Frobenius = (g: Polynomial) => Polynomial;

/** g → g^p modulo f. The map is linear, so the images of the powers of x are found once. */
function frobeniusModulo(f: Polynomial, field: PolynomialsMod): Frobenius {
  if (field.m < 8n) return (g) => field.power(g, field.m, f);
  const times = field.multiplierModulo(f);
  const images = [[1n], field.power(X, field.m, f)];
  return (g) => {
    const sums = Array<bigint>(degree(f)).fill(0n);
    for (let i = 0; i < g.length; i++) {
      field.budget.check();
      images[i] ??= times(images[i - 1], images[1]);
      for (let j = 0; j < images[i].length; j++) sums[j] += g[i] * images[i][j];
    }
    return field.reduce(sums);
  };
}

/** Splits a product of distinct irreducibles of degree d (Cantor and Zassenhaus), by the trace of a random element. */
function splitEqualDegree(
  f: Polynomial,
  d: number,
  field: PolynomialsMod,
  frobenius: Frobenius,
  random: Random,
): Polynomial[] {
  if (degree(f) === d) return [f];
  let conjugate = trim(f.slice(1).map(() => random.below(field.m)));
  let trace = conjugate;
  for (let i = 1; i < d; i++) {
    conjugate = field.remainder(frobenius(conjugate), f);
    trace = field.add(trace, conjugate);
  }
  const part = field.gcd(f, field.subtract(field.power(trace, field.m >> 1n, f), [1n]));
  return [part, field.divide(f, part).quotient]
    .filter((piece) => degree(piece) > 0)
    .flatMap((piece) => splitEqualDegree(piece, d, field, frobenius, random));
}

/** The irreducible factors of a squarefree monic f: those of degree d divide x^(p^d) − x. */
function irreducibles(f: Polynomial, field: PolynomialsMod): Polynomial[] {
  if (degree(f) === 1) return [f];
  const frobenius = frobeniusModulo(f, field);
  const random = Random.seeded(field.m);
  const found: Polynomial[] = [];
  let [rest, power] = [f, X];
  for (let d = 1; 2 * d <= degree(rest); d++) {
    power = frobenius(power);
    const part = field.gcd(rest, field.subtract(power, X));
    if (degree(part) === 0) continue;
    found.push(...splitEqualDegree(part, d, field, frobenius, random));
    rest = field.divide(rest, part).quotient;
  }
  return degree(rest) > 0 ? [...found, rest] : found;
}

function byDegree({ factor: f }: PolynomialPower, { factor: g }: PolynomialPower): number {
  const at = f.findLastIndex((c, i) => c !== g[i]);
  return f.length - g.length || compare(f[at], g[at]);
}

/**
 * f modulo the prime p as a constant times powers of monic irreducibles, by rising degree.
 * @throws RangeError if p divides every coefficient
 * @example factorModPrime([1n, 0n, 1n], 2n) // { unit: 1n, factors: [{ factor: [1n, 1n], exponent: 2 }] }
 */
export function factorModPrime(
  f: Polynomial,
  p: bigint,
  budget: Budget = UNLIMITED,
): { unit: bigint; factors: PolynomialPower[] } {
  const field = new PolynomialsMod(p, budget);
  const g = field.reduce(f);
  if (g.length === 0) throw new RangeError('factorModPrime needs a polynomial that is not 0 modulo p');
  const factors = squarefreeParts(field.monic(g), field).flatMap(({ factor: part, exponent }) =>
    irreducibles(part, field).map((factor) => ({ factor, exponent })),
  );
  return { unit: leading(g), factors: factors.sort(byDegree) };
}
