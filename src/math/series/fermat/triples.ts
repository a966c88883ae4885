import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { gcd } from '../../core/gcd.ts';
import { primesUpTo } from '../../primes/sieve.ts';

/** x = a² − b², y = 2ab and z = a² + b². */
export interface Triple {
  readonly a: number;
  readonly b: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** The primitive Pythagorean triples with z ≤ most, by z and then by the shorter leg. */
export function primitiveTriples(most: number, budget: Budget = UNLIMITED): Triple[] {
  const triples: Triple[] = [];
  for (let a = 2; a * a < most; a++) {
    budget.check();
    for (let b = 1 + (a % 2); b < a && a * a + b * b <= most; b += 2) {
      if (gcd(BigInt(a), BigInt(b)) === 1n) triples.push({ a, b, x: a * a - b * b, y: 2 * a * b, z: a * a + b * b });
    }
  }
  return triples.sort((s, t) => s.z - t.z || Math.min(s.x, s.y) - Math.min(t.x, t.y));
}

/** Their number, without finding them: z > 1 has 2^(r − 1) if its r primes are all 1 modulo 4, and otherwise none. */
export function countByHypotenuse(most: number): number {
  const doubled = new Uint8Array(most + 1).fill(1, 2);
  for (const p of primesUpTo(most)) for (let z = p; z <= most; z += p) doubled[z] *= p % 4 === 1 ? 2 : 0;
  return doubled.reduce((total, count) => total + count, 0) / 2;
}
