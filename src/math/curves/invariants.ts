import { mod } from '../core/integer.ts';
import { Rational } from '../core/rational.ts';
import { divideMod } from '../modular/power.ts';
import { degree, type Polynomial } from '../polynomial/dense.ts';
import type { ShortCurve } from './group.ts';

/** Of y² = f(x), for an f of degree 1 or more with no repeated root. */
export const genusOf = (f: Polynomial): number => (degree(f) - 1) >> 1;

/** The classical invariants of a quartic. A cubic counts as a quartic with a root at infinity. */
export interface Invariants {
  readonly I: bigint;
  readonly J: bigint;
}

export function invariantsOf([e, d, c, b, a = 0n]: Polynomial): Invariants {
  return {
    I: 12n * a * e - 3n * b * d + c * c,
    J: 72n * a * c * e + 9n * b * c * d - 27n * a * d * d - 27n * e * b * b - 2n * c ** 3n,
  };
}

/** y² = x³ − (I/3)x − J/27, which modulo p > 3 has as many points as y² = f(x), counting those at infinity. */
export const shortForm = ({ I, J }: Invariants, p: bigint): ShortCurve => ({
  p,
  a: divideMod(-I, 3n, p),
  b: divideMod(-J, 27n, p),
});

/** The same curve with x scaled by 9, which saves the divisions. */
export const scaledShortForm = ({ I, J }: Invariants, p: bigint): ShortCurve => ({
  p,
  a: mod(-27n * I, p),
  b: mod(-27n * J, p),
});

export const jInvariant = ({ I, J }: Invariants): Rational => Rational.of(6912n * I ** 3n, 4n * I ** 3n - J * J);
