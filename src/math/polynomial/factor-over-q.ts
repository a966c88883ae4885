import { type Budget, UNLIMITED } from '../core/budget.ts';
import { compare } from '../core/integer.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { degree, derivative, divideExactly, leading, type Polynomial, primitivePart } from './dense.ts';
import { factorModPrime, type PolynomialPower } from './factor-mod-prime.ts';
import { PolynomialsMod } from './modular.ts';
import { recombine } from './recombine.ts';
import { squarefreePart } from './squarefree.ts';

// Lifting costs more for each further modular factor, so a few primes are compared.
const PRIMES_TRIED = 3;

export interface Splitting {
  readonly p: bigint;
  readonly factors: readonly Polynomial[];
}

/** The factors of a squarefree f modulo a small prime that keeps them distinct and few. */
export function modularSplitting(f: Polynomial, budget: Budget = UNLIMITED): Splitting {
  let best: Splitting | undefined;
  for (let p = 3n, tried = 0; best === undefined || (tried < PRIMES_TRIED && best.factors.length > 1); p += 2n) {
    if (!isProbablePrime(p) || leading(f) % p === 0n || new PolynomialsMod(p, budget).gcd(f, derivative(f)).length > 1)
      continue;
    const factors = factorModPrime(f, p, budget).factors.map(({ factor }) => factor);
    if (best === undefined || factors.length < best.factors.length) best = { p, factors };
    tried++;
  }
  return best;
}

function byDegree(f: Polynomial, g: Polynomial): number {
  const at = f.findLastIndex((c, i) => c !== g[i]);
  return f.length - g.length || compare(f[at], g[at]);
}

/** The irreducible factors of a primitive polynomial with no repeated root, by rising degree. */
export function irreducibleFactors(f: Polynomial, budget: Budget = UNLIMITED): Polynomial[] {
  if (degree(f) <= 1) return degree(f) === 1 ? [f] : [];
  const { p, factors } = modularSplitting(f, budget);
  return factors.length === 1 ? [f] : recombine(f, factors, p, budget).sort(byDegree);
}

/**
 * An integer polynomial other than 0 as a constant times powers of irreducibles, which are primitive, have a positive
 * leading coefficient and come by rising degree. Coefficients start from the constant.
 * @example factorOverQ([-2n, 0n, 2n]).factors[0] // { factor: [-1n, 1n], exponent: 1 }
 */
export function factorOverQ(
  f: Polynomial,
  budget: Budget = UNLIMITED,
): { constant: bigint; factors: PolynomialPower[] } {
  if (leading(f) === 0n) throw new RangeError('factorOverQ needs a last coefficient other than 0');
  let rest = primitivePart(f, budget);
  const constant = leading(f) / leading(rest);
  const factors = irreducibleFactors(squarefreePart(rest, budget), budget).map((factor) => {
    for (let exponent = 0; ; exponent++) {
      const quotient = divideExactly(rest, factor, budget);
      if (quotient === undefined) return { factor, exponent };
      rest = quotient;
    }
  });
  return { constant, factors };
}
