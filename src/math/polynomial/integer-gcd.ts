import { type Budget, UNLIMITED } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { mod, signedMod } from '../core/integer.ts';
import { divideMod } from '../modular/power.ts';
import { isProbablePrime } from '../primes/baillie-psw.ts';
import { divideExactly, equal, leading, type Polynomial, primitivePart } from './dense.ts';
import { PolynomialsMod } from './modular.ts';

/**
 * The gcd over Q, scaled to coprime integer coefficients with a positive leading one; 0 only when both are 0.
 * It is pieced together from gcds modulo primes, since the fractions of Euclid's algorithm grow fast.
 * @example polynomialGcd([-1n, 0n, 1n], [2n, 2n]) // [1n, 1n]
 */
export function polynomialGcd(first: Polynomial, second: Polynomial, budget: Budget = UNLIMITED): Polynomial {
  const [f, g] = [primitivePart(first, budget), primitivePart(second, budget)];
  if (f.length === 0 || g.length === 0) return f.length === 0 ? g : f;
  const top = gcd(leading(f), leading(g), budget);
  let [known, modulus]: [Polynomial, bigint] = [[], 1n];
  for (let p = 2n ** 62n - 1n; ; p -= 2n) {
    if (top % p === 0n || !isProbablePrime(p)) continue;
    const field = new PolynomialsMod(p, budget);
    const image = field.scale(field.gcd(f, g), top);
    if (image.length === 1) return [1n];
    // An unlucky prime gives too high a degree.
    if (modulus === 1n || image.length < known.length) [known, modulus] = [image.map(() => 0n), 1n];
    else if (image.length > known.length) continue;
    const step = divideMod(1n, modulus, p);
    const next = known.map((c, i) => signedMod(c + modulus * mod((image[i] - c) * step, p), modulus * p));
    if (equal(next, known)) {
      const candidate = primitivePart(known, budget);
      if (divideExactly(f, candidate, budget) && divideExactly(g, candidate, budget)) return candidate;
    }
    [known, modulus] = [next, modulus * p];
  }
}
