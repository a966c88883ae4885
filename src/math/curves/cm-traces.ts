// Deuring's theorem for a run of primes. It does the work of cmTrace with no square root and no point: one pass over
// the pairs (u, v) solves 4p = u² + |D|v² for all the primes, and a power residue picks the trace among u's associates.
import { range } from '../core/integer.ts';
import { timesPower } from '../modular/float-power.ts';
import { kronecker } from '../modular/kronecker.ts';
import type { CmOrder } from './complex-multiplication.ts';
import type { Invariants } from './invariants.ts';

const WINDOW = 1 << 17;

/**
 * On y² = x³ + Ax + B, a_p ≡ sign·(field/w)·u·(twist·B)^((p − 1)/units), where 4p = u² + form·v² and w is u, or u/2
 * for an even form. With four units A stands for B, and for D = −8 the sign changes with ⌊p/8⌋.
 */
type Rule = readonly [form: number, field: bigint, twist: bigint, sign: number, units: number];

const RULES: Readonly<Record<string, Rule>> = {
  '-3': [12, -3n, 1n, 1, 6],
  '-4': [16, -4n, 1n, 1, 4],
  '-7': [7, -7n, -2n, 1, 2],
  '-8': [8, -4n, 21n, 1, 2],
  '-11': [11, -11n, 21n, -1, 2],
  '-12': [12, -3n, 22n, 1, 2],
  '-16': [16, -4n, 7n, 1, 2],
  '-19': [19, -19n, 1n, -1, 2],
  '-27': [27, -3n, 253n, -1, 2],
  '-28': [28, -7n, -114n, 1, 2],
  '-43': [43, -43n, 21n, -1, 2],
  '-67': [67, -67n, 217n, -1, 2],
  '-163': [163, -163n, 185_801n, -1, 2],
};

/** Entry i becomes a u > 0 with 4(start + i) = u² + form·v², or 0 if there is none. */
function solveNorms(us: Int32Array, start: number, form: number): void {
  us.fill(0);
  const end = 4 * (start + us.length);
  for (let v = 1; form * v * v < end; v++) {
    const part = form * v * v;
    let u = Math.ceil(Math.sqrt(Math.max(1, 4 * start - part)));
    for (u += (u ^ part) & 1; u * u + part < end; u += 2) us[((u * u + part) >> 2) - start] = u;
  }
}

/** For a curve whose j is the order's: the trace at good primes from 1,000 to 1.8·10⁸, asked for in ascending order. */
export function cmTraceFinder({ I, J }: Invariants, { discriminant }: CmOrder): (p: number) => number {
  const [form, field, twist, sign, units] = RULES[`${discriminant}`];
  const base = -27n * twist * (units === 4 ? I : J);
  const signs = range(0n, -field - 1n).map((w) => sign * kronecker(field, w));
  const us = new Int32Array(WINDOW);
  let start = -WINDOW;
  return (p) => {
    if (p >= start + WINDOW) {
      start = p;
      solveNorms(us, start, form);
    }
    const u = us[p - start];
    if (u === 0) return 0;
    const signed = u * signs[(form % 2 === 0 ? u >> 1 : u) % signs.length] * (form === 8 && p & 8 ? -1 : 1);
    return timesPower(signed, Number(base % BigInt(p)), (p - 1) / units, p);
  };
}
