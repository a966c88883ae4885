import type { Budget } from '../../core/budget.ts';
import { abs, mod, signedMod, sum } from '../../core/integer.ts';
import { isqrt } from '../../core/roots.ts';
import { sqrtModPrime } from '../../modular/sqrt.ts';

export type FourSquares = readonly bigint[];

export const sumOfSquares = (roots: readonly bigint[]): bigint => sum(roots.map((root) => root * root));

/** Euler's product rule, which is the product of quaternions. */
export const multiplyFours = ([a, b, c, d]: FourSquares, [w, x, y, z]: FourSquares): FourSquares => [
  a * w - b * x - c * y - d * z,
  a * x + b * w + c * z - d * y,
  a * y - b * z + c * w + d * x,
  a * z + b * y - c * x + d * w,
];

export interface PrimeAsFour {
  /** 1 + a² + b² ≡ 0 (mod p). */
  readonly a: bigint;
  readonly b: bigint;
  /** The difference of two points of [0, √p]⁴ that share x₃ + ax₁ + bx₂ and x₄ − bx₁ + ax₂ modulo p. */
  readonly difference: FourSquares;
  /** Its squares add up to this many times p: 1, 2 or 3. */
  readonly multiple: bigint;
  /** The difference reordered and with signs changed, ready to be divided. */
  readonly arranged: FourSquares;
  readonly roots: FourSquares;
}

function shortDifference(p: bigint, a: bigint, b: bigint, budget: Budget): FourSquares {
  const side = isqrt(p);
  for (let first = 0n; ; first++) {
    budget.check();
    for (let second = first === 0n ? 1n : -side; second <= side; second++) {
      const [third, fourth] = [signedMod(-a * first - b * second, p), signedMod(b * first - a * second, p)];
      if (abs(third) <= side && abs(fourth) <= side) return [first, second, third, fourth];
    }
  }
}

function descend(difference: FourSquares, multiple: bigint): { arranged: FourSquares; roots: FourSquares } {
  if (multiple === 1n) return { arranged: difference, roots: difference };
  const signed = difference.map((k) => (multiple === 3n && mod(k, 3n) === 2n ? -k : k));
  const arranged = signed.sort((x, y) => Number(mod(x, multiple) - mod(y, multiple)));
  const [k1, k2, k3, k4] = arranged;
  const tops =
    multiple === 2n ? [k1 + k2, k1 - k2, k3 + k4, k3 - k4] : [k2 + k3 + k4, k1 + k3 - k4, k1 - k2 + k4, k1 + k2 - k3];
  return { arranged, roots: tops.map((top) => top / multiple) };
}

/** An odd prime as four squares, by the pigeonhole proof of Lagrange's theorem. It takes up to 2p steps. */
export function primeAsFour(p: bigint, budget: Budget): PrimeAsFour {
  for (let a = 0n; ; a++) {
    const b = sqrtModPrime(-1n - a * a, p, budget);
    if (b === undefined) continue;
    const difference = shortDifference(p, a, b, budget);
    const multiple = sumOfSquares(difference) / p;
    return { a, b, difference, multiple, ...descend(difference, multiple) };
  }
}
