import { type Block, type Cell, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, join, math, toFormula, tuple } from '../../../src/answer/formula.ts';
import { figures, linearCombination } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { bitLength } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Orthogonal, orthogonalise, type Vector } from '../../../src/math/lattice/gram-schmidt.ts';
import type { Move, ReducedLattice } from '../../../src/math/lattice/lll.ts';
import { coordinatesIn } from '../../../src/math/lattice/span.ts';
import { firstRows } from '../../shared/rows.ts';

export const MOST_MOVES = 40;
const MOST_VECTORS_SHOWN = 8;
const MOST_EXACT_BITS = 40;

/** Every vector is `scale` times the one that was typed or meant. */
export interface Reduction {
  readonly given: readonly Vector[];
  /** The given vectors themselves, if they are independent. */
  readonly start: readonly Vector[];
  readonly scale: bigint;
  readonly delta: Rational;
  readonly lattice: ReducedLattice;
  /** The first of `moveCount`. */
  readonly moves: readonly Move[];
  readonly moveCount: number;
}

const name = (k: number): Formula => math`b_${k + 1}`;

function gramSchmidt(basis: readonly Vector[], { d, lambda }: Orthogonal, budget: Budget): Block[] {
  const quotient = (top: bigint, bottom: bigint): Formula => {
    const x = Rational.of(top, bottom, budget);
    return bitLength(x.num * x.den) <= MOST_EXACT_BITS ? toFormula(x) : math`≈${figures(x, 3)}`;
  };
  const row = (v: Vector, k: number): Cell[] => [
    name(k),
    tuple(v),
    quotient(d[k + 1], d[k]),
    join(lambda[k].map((entry, j) => quotient(entry, d[j + 1]))),
  ];
  return firstRows(['', 'vector', 'B', 'μ'], basis, row, MOST_VECTORS_SHOWN);
}

function moveRow(move: Move): Cell[] {
  if (move.kind === 'swap') return [say`swap ${name(move.k - 1)} and ${name(move.k)}`, ''];
  const combination = linearCombination([
    [1n, name(move.k)],
    [-move.times, name(move.j)],
  ]);
  return [math`${name(move.k)} ← ${combination}`, tuple(move.result)];
}

export function working({ given, start, scale, delta, lattice, moves, moveCount }: Reduction, budget: Budget): Step[] {
  const steps: Step[] = [];
  if (scale > 1n)
    steps.push([say`Multiply every vector by ${scale} to clear the fractions, and divide again at the end.`]);
  if (start !== given)
    steps.push([
      say`The vectors are dependent. Euclid’s algorithm on the rows, one column at a time, leaves a basis of ${counted(start.length, 'vector')}.`,
    ]);
  steps.push(
    [
      say`Orthogonalise by Gram–Schmidt. ${math`B_k`} is the squared length of the part of ${math`b_k`} at right angles to the earlier vectors, and ${math`μ_{kj}`} is how many times it holds that part of ${math`b_j`}.`,
      ...gramSchmidt(start, orthogonalise(start, budget) as Orthogonal, budget),
    ],
    [
      say`From ${math`k = 2`} on, subtract from ${math`b_k`} the multiple of ${math`b_{k-1}`} that brings its μ to size 1/2 or less. If then ${math`B_k < (${delta} - μ^2)*B_{k-1}`}, swap the two and go back one. Otherwise subtract multiples of the earlier vectors in the same way, and go on.`,
      moveCount === 0 ? 'Nothing needs to be done.' : table(['move', 'new vector'], moves.map(moveRow)),
      ...(moveCount > moves.length
        ? [say`${counted(moveCount - moves.length, 'further move is', 'further moves are')} not shown.`]
        : []),
    ],
  );
  if (moveCount === 0) return steps;
  steps.push([say`Now every ${math`|μ| ≤ 1/2`}, and no swap is due:`, ...gramSchmidt(lattice.basis, lattice, budget)]);
  if (start === given && given.length <= MOST_VECTORS_SHOWN) {
    const rows = coordinatesIn(given, lattice.basis, budget).map(
      (row = [], k) => math`${name(k)} = ${linearCombination(row.map((c, j) => [c, math`v_${j + 1}`]))}`,
    );
    steps.push(['In terms of the given vectors v:', ...rows]);
  }
  return steps;
}
