import { type Formula, join, math, symbols } from '../../../../src/answer/formula.ts';
import { congruence, elided, variable } from '../../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../../src/answer/prose.ts';
import { type LocalRoots, localCount } from '../../../../src/math/congruence/root-set.ts';
import type { Congruence } from '../../../../src/math/congruence/system.ts';
import { compare } from '../../../../src/math/core/integer.ts';
import type { ResidueClass } from '../../../../src/math/modular/crt.ts';
import { sparsePolynomial } from '../../shared/polynomials.ts';
import { MOST_SHOWN } from '../problem.ts';

export const congruenceShown = ({ f, m }: Congruence, name: string): Formula =>
  congruence(sparsePolynomial(f, name), 0n, m);

export const classShown = ({ residue, modulus }: ResidueClass, name: string): Formula =>
  congruence(variable(name), residue, modulus);

export const residuesShown = (residues: readonly bigint[], modulus: bigint | Formula, name: string): Formula =>
  congruence(variable(name), join(elided(residues, MOST_SHOWN)), modulus);

/** x ≡ 1, 3 (mod 4) or x ≡ 0 (mod 8). */
export function classesShown(classes: readonly ResidueClass[], name: string): Line {
  const moduli = [...new Set(classes.map(({ modulus }) => modulus))].sort(compare);
  const residues = (m: bigint): bigint[] =>
    classes
      .filter(({ modulus }) => modulus === m)
      .map(({ residue }) => residue)
      .sort(compare);
  if (moduli[0] === 1n) return say`${variable(name)} is any whole number`;
  return listOf(
    moduli.map((m) => residuesShown(residues(m), m, name)),
    'or',
  );
}

/** The roots modulo one prime power, however many. */
export function localShown(roots: LocalRoots, name: string): Line {
  const { classes, cosets } = roots;
  if (localCount(roots) === 0n) return 'there is no root';
  if (classes.length > MOST_SHOWN || cosets.length > 3) return say`there are ${counted(localCount(roots), 'root')}`;
  const j = symbols(name === 'j' ? 'k' : 'j');
  const families = cosets.map(({ residue, ratio, length, modulus }) => {
    const member = residue === 1n ? math`${ratio}^${j}` : math`${residue}*${ratio}^${j}`;
    return say`${congruence(variable(name), member, modulus)} for ${math`0 ≤ ${j} < ${length}`}`;
  });
  return listOf([...(classes.length > 0 ? [classesShown(classes, name)] : []), ...families], 'or');
}
