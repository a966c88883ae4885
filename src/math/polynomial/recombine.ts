import type { Budget } from '../core/budget.ts';
import { abs, bitLength, roundDiv, signedMod, sum } from '../core/integer.ts';
import { dot, type Vector } from '../lattice/gram-schmidt.ts';
import { reduceLattice } from '../lattice/lll.ts';
import { degree, derivative, divideExactly, leading, type Polynomial, primitivePart } from './dense.ts';
import { liftFactors } from './lift-factors.ts';
import { PolynomialsMod } from './modular.ts';

/** The factors of f over Z that these groups of modular factors multiply to, if all of them do. */
function trueFactors(
  f: Polynomial,
  groups: readonly (readonly Polynomial[])[],
  ring: PolynomialsMod,
): Polynomial[] | undefined {
  const found: Polynomial[] = [];
  let rest: Polynomial | undefined = f;
  for (const group of groups.slice(1)) {
    const product = group.reduce((all, one) => ring.multiply(all, one), [leading(f)]);
    const factor = primitivePart(
      product.map((c) => signedMod(c, ring.m)),
      ring.budget,
    );
    rest = divideExactly(rest, factor, ring.budget);
    if (rest === undefined) return undefined;
    found.push(factor);
  }
  return [rest, ...found];
}

/** Modular factors that every vector of the basis treats alike belong to the same true factor. */
function groupsOf(lifted: readonly Polynomial[], basis: readonly Vector[]): Polynomial[][] {
  const groups = new Map<string, Polynomial[]>();
  for (const [i, factor] of lifted.entries()) {
    const key = basis.map((vector) => vector[i]).join();
    groups.set(key, [...(groups.get(key) ?? []), factor]);
  }
  return [...groups.values()];
}

/**
 * For a true factor g, f·g′/g has small coefficients and is the sum of the same for its modular factors. So its choice
 * of factors is a short vector, and each coefficient in turn lets LLL discard vectors that no short one needs.
 */
function knapsack(
  f: Polynomial,
  lifted: readonly Polynomial[],
  ring: PolynomialsMod,
  spareBits: number,
): Polynomial[] | undefined {
  const weight = BigInt(lifted.length);
  const scale = 1n << BigInt(spareBits);
  const slopes = lifted.map((g) => ring.multiply(ring.divide(f, g).quotient, derivative(g)));
  let basis: Vector[] = lifted.map((_, i) => lifted.map((__, j) => (i === j ? weight : 0n)));
  let longest = weight ** 3n;
  for (let k = degree(f) - 2; k >= 0; k--) {
    const column = slopes.map((slope) => roundDiv((slope[k] ?? 0n) * scale, ring.m));
    const rows = basis.map((vector) => [...vector, signedMod(dot(column, vector) / weight, scale)]);
    // A true factor's entry is at most 1, and each rounding adds at most 1/2.
    longest += (weight / 2n + 2n) ** 2n;
    const { basis: reduced, d } = reduceLattice([[...basis[0].map(() => 0n), scale], ...rows], ring.budget);
    basis = reduced.slice(0, reduced.findLastIndex((_, i) => d[i + 1] <= longest * d[i]) + 1);
    const groups = groupsOf(lifted, basis);
    const found = groups.length <= basis.length ? trueFactors(f, groups, ring) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The irreducible factors over Z of a primitive f from its distinct factors modulo p, by van Hoeij's method. */
export function recombine(f: Polynomial, modular: readonly Polynomial[], p: bigint, budget: Budget): Polynomial[] {
  // Mignotte's bound, which holds for f·g′/g and for every factor.
  const boundBits = degree(f) + bitLength(BigInt(degree(f)) * sum(f.map(abs)) * leading(f));
  for (let spareBits = 20 + 2 * modular.length; ; spareBits *= 2) {
    const exponent = Math.ceil((boundBits + spareBits) / (bitLength(p) - 1));
    const ring = new PolynomialsMod(p ** BigInt(exponent), budget);
    const found = knapsack(f, liftFactors(ring.monic(f), modular, p, exponent, budget), ring, spareBits);
    if (found !== undefined) return found;
  }
}
