import type { Budget } from '../core/budget.ts';
import { mod, removeFactor } from '../core/integer.ts';
import type { PrimePower } from '../factor/factorization.ts';
import type { ResidueClass } from '../modular/crt.ts';
import { divideMod } from '../modular/power.ts';
import { degree, type Polynomial, trim } from '../polynomial/dense.ts';
import { rootsModPrime } from '../polynomial/roots-mod-prime.ts';
import { type Sparse, sparseDerivative, valueModulo } from '../polynomial/sparse.ts';

/** Every root of f modulo pᵏ that is ≡ `first` modulo p, as disjoint classes. */
export function liftRoot(
  f: Sparse,
  first: bigint,
  { prime: p, exponent: k }: PrimePower,
  budget: Budget,
): ResidueClass[] {
  const m = p ** BigInt(k);

  /** f(r + pʲt) = p^order·(rest + a multiple of p). A Taylor term matters only while its power of pʲ is low enough. */
  const expand = (r: bigint, j: number): { order: number; rest: Polynomial } => {
    let [order, rest]: [number, bigint[]] = [k, []];
    for (let i = 0, term = f; term.length > 0 && i * j <= Math.min(order, k - 1); ) {
      budget.check();
      const value = valueModulo(term, r, m, budget);
      const { exponent, rest: unit } = value === 0n ? { exponent: k, rest: 0n } : removeFactor(value, p);
      if (exponent + i * j < order) [order, rest] = [exponent + i * j, rest.map(() => 0n)];
      rest.push(exponent + i * j === order ? unit % p : 0n);
      term = sparseDerivative(term, BigInt(++i));
    }
    return { order, rest: trim(rest) };
  };

  /**
   * Newton's method on f(start + pʲt)/p^order, whose derivative is a unit. Each round works only to the precision that
   * it can reach, and brings the derivative's inverse along by multiplication alone.
   */
  const refine = (start: bigint, j: number, order: number): ResidueClass => {
    const [slope, step, scale] = [sparseDerivative(f), p ** BigInt(j), p ** BigInt(order - j)];
    const slopeAt = (x: bigint, room: bigint): bigint => valueModulo(slope, x, room * scale, budget) / scale;
    const precisions = [k - order];
    while (precisions[0] > 1) precisions.unshift(Math.ceil(precisions[0] / 2));
    let [x, inverse, known] = [start, divideMod(1n, slopeAt(start, p), p, budget), p];
    for (const digits of precisions) {
      budget.check();
      inverse = (inverse * (2n - slopeAt(x, known) * inverse)) % known;
      known = p ** BigInt(digits);
      const excess = valueModulo(f, x, known * step * scale, budget) / (step * scale);
      x = mod(x - step * excess * inverse, known * step);
    }
    return { residue: x, modulus: known * step };
  };

  const found: ResidueClass[] = [];
  const open = [{ residue: first, modulus: p, digits: 1 }];
  for (let next = open.pop(); next !== undefined; next = open.pop()) {
    const { residue, modulus, digits } = next;
    const { order, rest } = expand(residue, digits);
    if (order >= k) found.push({ residue, modulus });
    else if (degree(rest) === 1) found.push(refine(residue, digits, order));
    else {
      for (const t of rootsModPrime(rest, p, budget)) {
        open.push({ residue: residue + modulus * t, modulus: modulus * p, digits: digits + 1 });
      }
    }
  }
  return found;
}
