import { type Budget, UNLIMITED } from '../core/budget.ts';
import { compare, mod, range } from '../core/integer.ts';
import { Random } from '../core/random.ts';
import { sqrtModPrime } from '../modular/sqrt.ts';
import { degree, type Polynomial, X } from './dense.ts';
import { PolynomialsMod } from './modular.ts';

// Up to here trying every residue is quicker than raising x to the power p.
const TRY_ALL_UP_TO = 100n;

/** The roots of a monic f of degree 1 or 2 modulo an odd prime. */
function byFormula(f: Polynomial, { m: p, budget }: PolynomialsMod): bigint[] {
  if (degree(f) === 1) return [mod(-f[0], p)];
  const root = sqrtModPrime(f[1] * f[1] - 4n * f[0], p, budget);
  if (root === undefined) return [];
  return (root === 0n ? [0n] : [root, -root]).map((r) => mod(((r - f[1]) * (p + 1n)) / 2n, p));
}

/** The roots of a monic product of distinct linear factors: x − c is a square at about half of them. */
function split(f: Polynomial, field: PolynomialsMod, random: Random): bigint[] {
  if (degree(f) <= 2) return degree(f) === 0 ? [] : byFormula(f, field);
  const half = field.power([random.below(field.m), 1n], field.m >> 1n, f);
  return splitBy(half, f, field, random);
}

function splitBy(half: Polynomial, f: Polynomial, field: PolynomialsMod, random: Random): bigint[] {
  const squares = field.gcd(f, field.subtract(half, [1n]));
  return [...split(squares, field, random), ...split(field.divide(f, squares).quotient, field, random)];
}

/**
 * The distinct roots of f modulo the prime p, ascending. Coefficients start from the constant.
 * @throws RangeError if p divides every coefficient, for then all p residues are roots
 * @example rootsModPrime([-1n, 2n, 1n], 7n) // [2n, 3n]
 */
export function rootsModPrime(f: Polynomial, p: bigint, budget: Budget = UNLIMITED): bigint[] {
  const field = new PolynomialsMod(p, budget);
  const g = field.monic(f);
  if (g.length === 0) throw new RangeError('rootsModPrime needs a polynomial that is not 0 modulo p');
  if (degree(g) === 0) return [];
  if (p <= TRY_ALL_UP_TO) return range(0n, p - 1n).filter((x) => field.evaluate(g, x) === 0n);
  if (degree(g) <= 2) return byFormula(g, field).sort(compare);
  // The power (p − 1)/2 gives both x^p and, for nothing, the first splitting.
  const half = field.power(X, p >> 1n, g);
  const linear = field.gcd(g, field.subtract([0n, ...field.multiply(half, half)], X));
  return splitBy(half, linear, field, Random.seeded(p)).sort(compare);
}
