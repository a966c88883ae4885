// Counting without going through x: possible when f is a square times a polynomial of degree at most 4.
import { type Budget, UNLIMITED } from '../core/budget.ts';
import { sum } from '../core/integer.ts';
import { jacobi } from '../modular/kronecker.ts';
import { degree, leading, type Polynomial } from '../polynomial/dense.ts';
import { squarefreeParts } from '../polynomial/factor-mod-prime.ts';
import { PolynomialsMod } from '../polynomial/modular.ts';
import { rootsModPrime } from '../polynomial/roots-mod-prime.ts';
import type { ShortCurve } from './group.ts';
import { genusOf, invariantsOf, shortForm } from './invariants.ts';

/** f ≡ core·root² modulo an odd prime, where the core has no repeated root and the root is monic. */
export interface Structure {
  readonly p: bigint;
  readonly core: Polynomial;
  readonly root: Polynomial;
  /** The short form of a core of degree 3 or 4, for p > 3. */
  readonly elliptic?: ShortCurve;
}

export function structureOf(f: Polynomial, p: bigint, budget: Budget = UNLIMITED): Structure {
  const field = new PolynomialsMod(p, budget);
  const reduced = field.reduce(f);
  let [core, root]: Polynomial[] = [reduced.slice(-1), [1n]];
  for (const { factor, exponent } of degree(reduced) > 0 ? squarefreeParts(field.monic(reduced), field) : []) {
    if (exponent % 2 === 1) core = field.multiply(core, factor);
    for (let i = 2; i <= exponent; i += 2) root = field.multiply(root, factor);
  }
  return { p, core, root, elliptic: genusOf(core) === 1 && p > 3n ? shortForm(invariantsOf(core), p) : undefined };
}

/** The points at infinity of y² = f(x), for f with no repeated root and a leading coefficient that p does not divide. */
export const pointsAtInfinity = (f: Polynomial, p: bigint): number =>
  degree(f) % 2 === 1 ? 1 : 1 + jacobi(leading(f), p);

export interface Assembled {
  /** The solutions of y² ≡ core. */
  readonly ofCore: bigint;
  /** Σ (core(r)/p) over the zeros r of the root, where f has one solution whatever the core has. */
  readonly lost: bigint;
  readonly count: bigint;
}

/** The solutions of y² ≡ f(x), from the trace of the core, which is 0 for degrees up to 2. @throws OutOfTime */
export function countFromTrace({ p, core, root }: Structure, trace: bigint, budget: Budget = UNLIMITED): Assembled {
  const field = new PolynomialsMod(p, budget);
  const ofCore =
    degree(core) > 0 ? p + 1n - trace - BigInt(pointsAtInfinity(core, p)) : p * BigInt(1 + jacobi(leading(core), p));
  const lost = sum(rootsModPrime(root, p, budget).map((r) => BigInt(jacobi(field.evaluate(core, r), p))));
  return { ofCore, lost, count: ofCore - lost };
}
