import { PastLimit } from '../congruence/past-limit.ts';
import { classesOf } from '../congruence/root-set.ts';
import { solveSystem } from '../congruence/system.ts';
import type { Budget } from '../core/budget.ts';
import { gcd } from '../core/gcd.ts';
import { abs, compare, sign, signedMod } from '../core/integer.ts';
import type { ResidueClass } from '../modular/crt.ts';
import { compose, content, type Polynomial, scale } from '../polynomial/dense.ts';
import { collect, toSparse } from '../polynomial/sparse.ts';
import type { Curve } from './conic/conic.ts';

const MOST_CURVES = 5000;

/** The integer points of g(x) + e·y = 0 for e ≠ 0: one curve for each class of x that makes g(x) a multiple of e. */
export function solveGraph(g: Polynomial, e: bigint, budget: Budget): { classes: ResidueClass[]; curves: Curve[] } {
  const { set } = solveSystem([{ f: collect(toSparse(g), abs(e)), m: abs(e) }], budget);
  const { classes, whole } = classesOf(set, budget);
  if (!whole || classes.length > MOST_CURVES) throw new PastLimit('classes');
  classes.sort((a, b) => compare(a.residue, b.residue));
  const curves = classes.map(({ residue, modulus }) => {
    const x = [signedMod(residue, modulus), modulus];
    const y = compose(g, x, budget);
    const common = -sign(e) * gcd(content(y, budget), e, budget);
    return { x: scale(x, -e / common), y: y.map((c) => c / common), denominator: -e / common };
  });
  return { classes, curves };
}
