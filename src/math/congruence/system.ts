import { type Budget, UNLIMITED } from '../core/budget.ts';
import { lcm } from '../core/gcd.ts';
import { compare, max, mod, removeFactor } from '../core/integer.ts';
import { primeFactors } from '../factor/factor.ts';
import type { PrimePower } from '../factor/factorization.ts';
import { crt, type ResidueClass } from '../modular/crt.ts';
import type { Polynomial } from '../polynomial/dense.ts';
import { coefficientAt, collect, type Sparse, sparseDegree, toSparse } from '../polynomial/sparse.ts';
import { solveLinearCongruence } from './linear.ts';
import { PastLimit } from './past-limit.ts';
import { mergeClasses, rootsModPrimePower } from './prime-power.ts';
import { classesOf, countOf, type LocalRoots, leastMembers, localCount, type RootSet } from './root-set.ts';

/** f(x) ≡ 0 (mod m). */
export interface Congruence {
  readonly f: Sparse;
  readonly m: bigint;
}

/** One congruence modulo one prime power of its modulus. */
export interface Piece {
  readonly congruence: Congruence;
  readonly power: PrimePower;
  readonly roots: LocalRoots;
}

export interface SolvedSystem {
  /** The lcm of the moduli. */
  readonly modulus: bigint;
  readonly set: RootSet;
  /** Of the congruences that are not linear, up to the first piece that has no root. */
  readonly pieces: readonly Piece[];
}

export const isLinear = ({ f }: Congruence): boolean => sparseDegree(f) <= 1n;

export const linearClass = ({ f, m }: Congruence, budget: Budget): ResidueClass | undefined =>
  solveLinearCongruence(coefficientAt(f, 1n), -coefficientAt(f, 0n), m, budget);

/** Classes modulo powers of one prime are nested or disjoint, so the finer of two is what they share. */
function intersect(a: LocalRoots, b: LocalRoots, p: bigint, budget: Budget): LocalRoots {
  const modulus = max(a.modulus, b.modulus);
  if (a.classes[0]?.modulus === 1n || b.classes[0]?.modulus === 1n) {
    return { ...(a.classes[0]?.modulus === 1n ? b : a), modulus };
  }
  if (a.cosets.length + b.cosets.length > 0) throw new PastLimit('classes');
  const inside = (fine: LocalRoots, coarse: LocalRoots, strictly: boolean): ResidueClass[] => {
    const levels = new Map(coarse.classes.map((one) => [one.modulus, new Set<bigint>()]));
    for (const one of coarse.classes) levels.get(one.modulus)?.add(one.residue);
    return fine.classes.filter((one) => {
      budget.check();
      return [...levels].some(
        ([m, known]) => (strictly ? m < one.modulus : m <= one.modulus) && known.has(one.residue % m),
      );
    });
  };
  return { modulus, classes: mergeClasses([...inside(a, b, false), ...inside(b, a, true)], p), cosets: [] };
}

/**
 * Congruences in one unknown, with any moduli. Only those that are not linear have their modulus factored.
 * `pieces` is filled as they are solved, for a caller that runs out of time.
 */
export function solveSystem(
  congruences: readonly Congruence[],
  budget: Budget,
  factorsOf: (congruence: Congruence) => readonly PrimePower[] = ({ m }) => primeFactors(m, budget),
  pieces: Piece[] = [],
): SolvedSystem {
  const modulus = congruences.reduce((all, { m }) => lcm(all, m, budget), 1n);
  const none = { modulus, set: [{ modulus, classes: [], cosets: [] }], pieces };
  const linear = congruences.filter(isLinear).map((one) => linearClass(one, budget));
  const common = linear.every((one) => one !== undefined) ? crt(linear, budget) : undefined;
  if (common === undefined) return none;

  const byPrime = new Map<bigint, LocalRoots>();
  for (const congruence of congruences.filter((one) => !isLinear(one))) {
    for (const power of factorsOf(congruence)) {
      const roots = rootsModPrimePower(congruence.f, power, budget);
      pieces.push({ congruence, power, roots });
      if (localCount(roots) === 0n) return none;
      const before = byPrime.get(power.prime);
      byPrime.set(power.prime, before ? intersect(before, roots, power.prime, budget) : roots);
    }
  }
  // The class that the linear congruences share is cut along the same primes, and what is left stays whole.
  const cut = (part: bigint, step: bigint): LocalRoots => ({
    modulus: part,
    classes: [{ residue: mod(common.residue, step), modulus: step }],
    cosets: [],
  });
  let [rest, restStep] = [modulus, common.modulus];
  const set = [...byPrime]
    .sort(([p], [q]) => compare(p, q))
    .map(([p, roots]) => {
      const [left, leftStep] = [removeFactor(rest, p).rest, removeFactor(restStep, p).rest];
      const part = intersect(roots, cut(rest / left, restStep / leftStep), p, budget);
      [rest, restStep] = [left, leftStep];
      return part;
    });
  return { modulus, set: rest > 1n ? [...set, cut(rest, restStep)] : set, pieces };
}

export interface Roots {
  /** How many residues modulo m are roots. */
  readonly count: bigint;
  /** All of them, ascending; or `most` of them if there are more. */
  readonly roots: readonly bigint[];
}

/**
 * The roots of a polynomial modulo any m ≥ 1. Coefficients start from the constant.
 * @example rootsMod([1n, 2n, -1n, 1n], 75n) // { count: 2n, roots: [28n, 53n] }
 * @throws OutOfTime when m cannot be factored in time
 */
export function rootsMod(f: Polynomial, m: bigint, budget: Budget = UNLIMITED, most = 1000): Roots {
  if (m < 1n) throw new RangeError('rootsMod needs m ≥ 1');
  const { set } = solveSystem([{ f: collect(toSparse(f), m), m }], budget);
  return { count: countOf(set), roots: leastMembers(classesOf(set, budget).classes, 0n, m - 1n, most) };
}
