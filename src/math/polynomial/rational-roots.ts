import { liftRoot } from '../congruence/lifting.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, bitLength, signedMod } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { derivative, divideExactly, leading, type Polynomial } from './dense.ts';
import { PolynomialsMod } from './modular.ts';
import { rootsModPrime } from './roots-mod-prime.ts';
import { toSparse } from './sparse.ts';
import { squarefreePart } from './squarefree.ts';

/** The distinct rational roots of f ≠ 0, ascending. Roots modulo a prime are lifted, so nothing has to be factored. */
export function rationalRoots(f: Polynomial, budget: Budget = UNLIMITED): Rational[] {
  const g = squarefreePart(f, budget);
  const top = leading(g);
  const suits = (p: bigint): boolean =>
    top % p !== 0n && isProbablePrime(p) && new PolynomialsMod(p, budget).gcd(g, derivative(g)).length === 1;
  let p = 1009n;
  while (!suits(p)) p += 2n;
  // A root times the leading coefficient is a whole number of at most this size.
  const bound = top * abs(g.find((c) => c !== 0n) ?? 0n);
  const power = { prime: p, exponent: Math.ceil((bitLength(bound) + 2) / 9) };
  return rootsModPrime(g, p, budget)
    .flatMap((first) => liftRoot(toSparse(g), first, power, budget))
    .map(({ residue, modulus }) => Rational.of(signedMod(residue * top, modulus), top, budget))
    .filter(({ num, den }) => (num === 0n || g[0] % num === 0n) && divideExactly(g, [-num, den], budget) !== undefined)
    .sort((a, b) => a.compare(b));
}
