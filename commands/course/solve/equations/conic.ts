import { variable } from '../../../../src/answer/notation.ts';
import { type Line, say } from '../../../../src/answer/prose.ts';
import type { Budget } from '../../../../src/math/core/budget.ts';
import { isSquare } from '../../../../src/math/core/roots.ts';
import { type Conic, centre, discriminant, swapped, uncentred } from '../../../../src/math/diophantine/conic/conic.ts';
import { type ConicWorking, solveConicWithWorking } from '../../../../src/math/diophantine/conic/solve.ts';
import { coefficientOf, type IntegerForm } from '../../../../src/math/diophantine/integer-form.ts';
import { written } from '../../../headline/pell/equation.ts';
import { conicSteps } from './conic-working.ts';
import { obstructed } from './obstruction.ts';
import type { Solved } from './solved.ts';

// Past this a table of residues explains less than the general method does.
const LARGEST_MODULUS = 16;

const EXPONENTS = [
  [2, 0],
  [1, 1],
  [0, 2],
  [1, 0],
  [0, 1],
  [0, 0],
];

function whyNone(working: ConicWorking): Line {
  if (working.kind === 'strip')
    return working.strip.least > working.strip.most
      ? 'Its real points, if it has any, leave no room for a whole one.'
      : 'Its real points are bounded, and none of them is whole.';
  if (working.kind === 'product') return 'It can be written as a product, and no pair of factors gives whole values.';
  if (working.kind === 'parabola') return 'It comes down to a quadratic in one unknown that no whole number meets.';
  if (working.form === undefined) return 'Moved to its centre, it has a common factor on one side only.';
  const { D, N } = working.form;
  const found = working.kind === 'cornacchia' ? working.pairs.length > 0 : working.pell?.classes.length !== 0;
  const norm = written({ d: D, n: N, x: variable('U'), y: variable('Y'), taken: [] });
  return say`It comes down to ${norm}, ${found ? 'and no solution of that leads back to whole values' : 'which has none'}.`;
}

/** A quadratic in two unknowns. */
export function solveQuadratic(form: IntegerForm, names: readonly string[], budget: Budget): Solved {
  const [a, b, c, d, e, f] = EXPONENTS.map((exponents) => coefficientOf(form, exponents));
  const conic: Conic = { a, b, c, d, e, f };
  const D = discriminant(conic);
  const type = D < 0n ? 'elliptic' : D === 0n ? 'parabolic' : 'hyperbolic';
  const kind = say`This is a quadratic of ${type} type, with the ${D > 0n && isSquare(D) ? 'square ' : ''}discriminant ${D}.`;
  const none = obstructed(form, names, kind, LARGEST_MODULUS, budget);
  if (none !== undefined) return none;
  const solved = solveConicWithWorking(conic, budget);
  const { points, curves, recurrence, working, exchanged } = solved;
  return {
    kind,
    remark: whyNone(working),
    points,
    paths: curves.map(({ x, y, denominator }) => ({ coordinates: [x, y], denominator })),
    crossings: working.kind === 'product' && curves.length === 2 ? uncentred(centre(conic, budget), [0n, 0n]) : [],
    recurrence,
    steps: () => conicSteps(exchanged ? swapped(conic) : conic, solved, exchanged ? names.toReversed() : names),
  };
}
