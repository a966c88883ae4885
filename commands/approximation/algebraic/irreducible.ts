import { polynomial } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { content, degree, leading, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import { modularSplitting } from '../../../src/math/polynomial/factor-over-q.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';

function eisensteinPrime(f: Polynomial, budget: Budget): bigint | undefined {
  const lower = content(f.slice(0, -1), budget);
  return Array.from(primesUpTo(1000), BigInt).find(
    (p) => lower % p === 0n && leading(f) % p !== 0n && f[0] % (p * p) !== 0n,
  );
}

/** The shortest reason why an irreducible f of degree at least 2 is so. */
export function whyIrreducible(f: Polynomial, budget: Budget, name = 'x'): Line {
  const opening = say`${polynomial(f, name)} is irreducible`;
  if (degree(f) === 2) return say`${opening}: its discriminant ${f[1] ** 2n - 4n * f[0] * f[2]} is no square.`;
  const eisenstein = eisensteinPrime(f, budget);
  if (eisenstein !== undefined) return say`${opening}, by Eisenstein’s criterion with the prime ${eisenstein}.`;
  if (degree(f) === 3) return say`${opening}: it is a cubic with no rational root.`;
  const { p, factors } = modularSplitting(f, budget);
  if (factors.length === 1) return say`${opening}, since it is so modulo ${p}.`;
  const degrees = factors.map(degree);
  const pattern = degrees.every((d) => d === degrees[0])
    ? say`${degrees.length} factors of degree ${degrees[0]}`
    : say`factors of degree ${listOf(degrees)}`;
  return say`${opening}: modulo ${p} it has ${pattern}, and when they are lifted to a high power of ${p}, no product of only some of them divides it.`;
}
