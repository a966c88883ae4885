import { type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { fraction, join, math, symbols, tuple } from '../../../src/answer/formula.ts';
import { congruence, decimal, raised } from '../../../src/answer/notation.ts';
import { listOf, say } from '../../../src/answer/prose.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Round, risingBases } from '../../../src/math/padic/approximation/incremental.ts';
import { type MahlerRun, mahlerRows } from '../../../src/math/padic/approximation/mahler.ts';
import type { Norm } from '../../../src/math/padic/approximation/pair.ts';
import { type Basis, latticeBasis, type Shortening } from '../../../src/math/padic/approximation/reduce.ts';
import type { Selection } from '../../../src/math/padic/approximation/target.ts';
import { powerOf } from '../../../src/math/padic/padic.ts';
import { MOST_ROWS, rowsLeftOut } from '../../shared/rows.ts';
import type { Problem } from './problem.ts';
import { NORM_NAMES, normFormula, normOf, orderCell, pairList } from './wording.ts';

export function latticeStep({ target }: Problem, level: number): Step {
  if (level === 0) return ['Every pair has order 0 or more, so the lattice has the basis (1, 0) and (0, 1).'];
  const [modulus, residue] = [raised(target.p, level), target.residue(level)];
  return [
    say`Modulo ${modulus}, α is ${residue}. So the pairs of order ${level} or more are those with ${congruence(math`P`, math`${residue}*Q`, modulus)}: the lattice with the basis ${pairList(latticeBasis(target, level))}.`,
  ];
}

const ROWS_AT_EACH_END = 12;

export function mahlerSteps({ target }: Problem, level: number, run: MahlerRun): Step[] {
  const [residue, modulus] = [target.residue(level), powerOf(target.p, level)];
  const marks = [
    [run.kPrime, 'k′'],
    [run.kLeast, 'k₀'],
    [run.kStar, 'k*'],
  ] as const;
  const last = Math.max(run.kStar + 1, ROWS_AT_EACH_END);
  const rows: Cell[][] = [];
  let goesOn = false;
  for (const { k, quotient, R, pair } of mahlerRows(residue, modulus)) {
    goesOn = k > last;
    if (goesOn) break;
    const mark = marks.flatMap(([row, name]) => (row === k ? [name] : [])).join(' ');
    if (k < ROWS_AT_EACH_END || k > last - ROWS_AT_EACH_END) rows.push([k, quotient ?? '', R, pair[1], pair[0], mark]);
    else if (k === ROWS_AT_EACH_END) rows.push([symbols('…')]);
  }
  return [
    [
      say`Expand ${fraction(residue, modulus)} as an ordinary continued fraction, with quotients b and convergents R/Q. Each row gives a pair of the lattice, with ${math`P = ${residue}*Q - ${modulus}*R`}.`,
      table(['k', 'b', 'R', 'Q', 'P', ''], rows),
      ...(goesOn ? ['The later rows are not needed.'] : []),
    ],
    [
      say`Row k* is the last with ${math`Q^2 ≤ ${modulus}`}, row k′ the last with ${math`|P| ≥ Q`}, and row k₀ the shortest. Mahler’s own algorithm returns row k*, which is ${tuple(run.plain)}.`,
      run.candidates.length === 2
        ? say`Modulo 2 the candidates are ${pairList(run.candidates)}.`
        : say`De Weger’s repair compares it with the row before and with their difference: ${pairList(run.candidates)}.`,
    ],
  ];
}

const MULTIPLE: Readonly<Record<Norm, string>> = {
  max: 'k is (X + Y)/(Z + U) if Z and U have one sign, and (X − Y)/(Z − U) if not (Y/U if Z is 0, X/Z if U is 0); t is the better of the two whole numbers beside it',
  euclid: 'k is (XZ + YU)/(Z² + U²), and t is the whole number nearest to it',
  taxicab:
    'k is found as for the max norm after turning each (P, Q) into (P + Q, P − Q); t is the better of the two whole numbers beside it',
};

export function reductionStep(norm: Norm, first: readonly Shortening[], total: number, [u, v]: Basis): Step {
  const rows = first.map(({ basis, k, times }): Cell[] => [...basis.map(tuple), decimal(Rational.of(...k), 2), times]);
  return [
    say`Replace the longer vector u = (X, Y) by u − tv, where v = (Z, U) is the shorter, until that no longer makes it the shorter one. In the ${NORM_NAMES[norm]}, ${MULTIPLE[norm]}.`,
    table(['u', 'v', 'k ≈', 't'], rows),
    ...rowsLeftOut(total),
    say`The reduced basis is ${pairList([u, v])}. Every shortest pair is a small combination of these.`,
  ];
}

export function incrementalSteps({ target, norm }: Problem, level: number): Step[] {
  const rounds: Round[] = [];
  for (const round of risingBases(target, norm)) if (rounds.push(round) > Math.min(level, MOST_ROWS)) break;
  const basis = (vectors: Basis): Cell => join(vectors.map(tuple));
  const rows = rounds.map(({ level: m, lift, reduced }): Cell[] =>
    lift ? [m, ...lift.R, lift.S, basis(lift.lifted), basis(reduced)] : [m, '', '', '', '', basis(reduced)],
  );
  return [
    [
      say`Go up one level at a time from the basis u = (1, 0), v = (0, 1). Let R and R′ be ${math`(Qα - P)/${target.p}^{m-1}`} for u and v, with α cut to m digits, and swap the two if ${target.p} divides R′. With ${congruence(math`S`, math`R/R′`, target.p)}, the vectors ${math`u - Sv`} and ${math`${target.p}v`} are a basis at level m. Then reduce it.`,
      table(['m', 'R', 'R′', 'S', 'lifted', 'reduced'], rows),
      ...(level > MOST_ROWS ? [say`The levels after ${MOST_ROWS} are not shown.`] : []),
    ],
  ];
}

export function selectionStep({ norm }: Problem, { nearBest, best }: Selection): Step {
  const { pair } = best[0];
  const least = say`The least ${normFormula(norm)} among them is ${normOf(pair, norm)}`;
  if (nearBest.length === 1) return [say`${least}, and only ${tuple(pair)} has it, apart from its negative.`];
  const orders = nearBest.map((one) => say`${tuple(one.pair)} of order ${orderCell(one)}`);
  const verdict =
    best.length === nearBest.length
      ? 'The orders are equal, so each is best.'
      : say`The highest order decides: ${pairList(best.map((one) => one.pair))}.`;
  return [say`${least}, shared by ${listOf(orders)}. ${verdict}`];
}
