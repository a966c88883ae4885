import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { compare, range, valuation } from '../core/integer.ts';
import { multiplyOut, type PrimePower } from '../factor/factorization.ts';
import type { ResidueClass } from '../modular/crt.ts';
import { powMod } from '../modular/power.ts';
import { rootsModPrime } from '../polynomial/roots-mod-prime.ts';
import { coefficientAt, collect, type Sparse, sparseDegree, toDense, valueModulo } from '../polynomial/sparse.ts';
import { liftRoot } from './lifting.ts';
import { powerMap } from './nth-root.ts';
import { mostClasses, PastLimit } from './past-limit.ts';
import { type Coset, type LocalRoots, membersOf } from './root-set.ts';

export const MOST_DENSE_DEGREE = 5000n;
export const MOST_TRIED = 2_000_000n;
// Up to here trying every residue is quicker than any theory.
const TRY_ALL_UP_TO = 50n;

/** The gcd of the differences of the exponents. */
const spacing = (f: Sparse): bigint => f.reduce((all, { exponent }) => gcd(all, f[0].exponent - exponent), 0n);

/** A polynomial of degree below p with the same values modulo p, by Fermat's theorem. */
export const lowerDegree = (f: Sparse, p: bigint): Sparse =>
  collect(
    f.map(({ coefficient, exponent: e }) => ({ coefficient, exponent: e < p ? e : ((e - 1n) % (p - 1n)) + 1n })),
    p,
  );

function tryUnits(f: Sparse, p: bigint, budget: Budget): bigint[] {
  const roots: bigint[] = [];
  for (let x = 1n; x < p; x++) {
    budget.check();
    if (valueModulo(f, x, p, budget) === 0n) roots.push(x);
  }
  return roots;
}

/** The roots of f among the units modulo p, as cosets of one group of roots of unity. */
function unitRoots(f: Sparse, p: bigint, budget: Budget): { firsts: bigint[]; unity: bigint; length: bigint } {
  if (p <= TRY_ALL_UP_TO) return { firsts: tryUnits(f, p, budget), unity: 1n, length: 1n };
  const g = collect(
    f.map((term) => ({ ...term, exponent: term.exponent % (p - 1n) })),
    p,
  );
  if (g.length === 1) return { firsts: [], unity: 1n, length: 1n };
  // On the units g is a power of x times a polynomial in y = xⁿ. If g is 0, that is y − 1 with n = 0.
  const n = spacing(g);
  const inY = g.map((term) => ({ ...term, exponent: (term.exponent - g[g.length - 1].exponent) / n }));
  if (sparseDegree(inY) > MOST_DENSE_DEGREE && p > MOST_TRIED) throw new PastLimit('degree');
  const ys =
    g.length === 0
      ? [1n]
      : sparseDegree(inY) > MOST_DENSE_DEGREE
        ? tryUnits(inY, p, budget)
        : rootsModPrime(toDense(inY), p, budget);
  if (ys.length === 0) return { firsts: [], unity: 1n, length: 1n };
  const { fibre, unity, root } = powerMap(n, p, budget);
  return { firsts: ys.flatMap((y) => root(y) ?? []), unity, length: fibre };
}

/** Replaces any p classes that fill a coarser one by that one. */
export function mergeClasses(classes: readonly ResidueClass[], p: bigint): ResidueClass[] {
  const levels = new Map<bigint, bigint[]>();
  const put = (map: Map<bigint, bigint[]>, key: bigint, residue: bigint): void => {
    if (map.get(key)?.push(residue) === undefined) map.set(key, [residue]);
  };
  for (const { residue, modulus } of classes) put(levels, modulus, residue);
  const merged: ResidueClass[] = [];
  while (levels.size > 0) {
    const [modulus, residues] = [...levels].reduce((a, b) => (a[0] > b[0] ? a : b));
    levels.delete(modulus);
    const families = new Map<bigint, bigint[]>();
    for (const residue of residues) put(families, modulus === 1n ? 0n : residue % (modulus / p), residue);
    for (const [parent, children] of families) {
      if (BigInt(children.length) === p) put(levels, modulus / p, parent);
      else for (const residue of children) merged.push({ residue, modulus });
    }
  }
  return merged.sort((a, b) => compare(a.modulus, b.modulus) || compare(a.residue, b.residue));
}

/** The roots of f modulo pᵏ. Their number may be vast; that of the classes and cosets that hold them is not. */
export function rootsModPrimePower(whole: Sparse, power: PrimePower, budget: Budget): LocalRoots {
  const { prime: p } = power;
  const modulus = multiplyOut([power]);
  const reduced = collect(whole, modulus);
  const everything = { modulus, classes: [{ residue: 0n, modulus: 1n }], cosets: [] };
  if (reduced.length === 0) return everything;
  const lost = reduced.reduce((least, term) => Math.min(least, valuation(term.coefficient, p)), power.exponent);
  const f = reduced.map((term) => ({ ...term, coefficient: term.coefficient / p ** BigInt(lost) }));
  const k = power.exponent - lost;
  if (k === 1 && lowerDegree(f, p).length === 0) return everything;

  const lift = (first: bigint): ResidueClass[] =>
    k === 1 ? [{ residue: first, modulus: p }] : liftRoot(f, first, { prime: p, exponent: k }, budget);
  const { firsts, unity, length: fibre } = unitRoots(f, p, budget);
  // The roots of unity that permute the roots modulo pᵏ too, so that one lifting serves a whole coset.
  const length = k === 1 ? fibre : gcd(fibre, spacing(f));
  const most = mostClasses(modulus);
  if (BigInt(firsts.length) * (fibre / length) > most) throw new PastLimit('classes');
  const exact = modulus / p ** BigInt(lost);
  // The long power that lifts a root of unity is needless for 1 and −1.
  const ratio =
    length === 1n
      ? 1n
      : length === 2n
        ? exact - 1n
        : powMod(powMod(unity, fibre / length, p), exact / p, exact, budget);
  const cosets = firsts
    .flatMap((first) => range(0n, fibre / length - 1n).map((j) => (first * powMod(unity, j, p, budget)) % p))
    .flatMap(lift)
    .map((lifted): Coset => ({ ...lifted, ratio: ratio % lifted.modulus, length }));
  const multiples = coefficientAt(f, 0n) % p === 0n ? lift(0n) : [];
  if (BigInt(cosets.length) * length > most) return { modulus, classes: multiples, cosets };
  const classes = [...multiples, ...cosets.flatMap((coset) => membersOf(coset, most, budget))];
  return { modulus, classes: mergeClasses(classes, p), cosets: [] };
}
