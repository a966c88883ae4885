import { type Budget, UNLIMITED } from '../../core/budget.ts';
import { abs } from '../../core/integer.ts';
import { isSquare } from '../../core/roots.ts';
import { bySize, lexicographic } from '../order.ts';
import { type AffineMap, type Conic, type ConicSolutions, discriminant, type Point, swapped } from './conic.ts';
import { type EllipseWorking, solveEllipse, stripOf } from './ellipse.ts';
import { type HyperbolaWorking, solveHyperbola } from './hyperbola.ts';
import { type ParabolaWorking, solveParabola } from './parabola.ts';
import { type ProductWorking, solveProduct } from './product.ts';

// Up to here trying each row of an ellipse takes about as long as factoring would.
const MOST_TRIED = 2000n;

export type ConicWorking = EllipseWorking | HyperbolaWorking | ParabolaWorking | ProductWorking;

export interface SolvedConic extends ConicSolutions {
  readonly working: ConicWorking;
  /** Whether x and y change places in the working. */
  readonly exchanged: boolean;
}

const turned = ([x, y]: Point): Point => [y, x];
const turnedMap = ([[a, b, c], [d, e, f]]: AffineMap): AffineMap => [
  [e, d, f],
  [b, a, c],
];

/** An ellipse is searched along its shorter side, and otherwise the smaller coefficient completes the square. */
function betterExchanged(conic: Conic, mostTried: bigint): boolean {
  if (discriminant(conic) < 0n) {
    const [rows, columns] = [conic, swapped(conic)].map(stripOf).map(({ least, most }) => most - least);
    if (rows < mostTried || columns < mostTried) return columns < rows;
  }
  return abs(conic.c) < abs(conic.a);
}

export function solveConicWithWorking(conic: Conic, budget: Budget, mostTried = MOST_TRIED): SolvedConic {
  const D = discriminant(conic);
  if (isSquare(D)) {
    const solved = D === 0n ? solveParabola(conic, budget) : solveProduct(conic, budget);
    return { ...solved, points: solved.points.toSorted(lexicographic), exchanged: false };
  }
  const exchanged = betterExchanged(conic, mostTried);
  const facing = exchanged ? swapped(conic) : conic;
  const { points, recurrence, working } =
    D < 0n ? { ...solveEllipse(facing, mostTried, budget), recurrence: undefined } : solveHyperbola(facing, budget);
  const back = (all: readonly Point[]): readonly Point[] => (exchanged ? all.map(turned) : all);
  return {
    points: back(points).toSorted(lexicographic),
    curves: [],
    recurrence: recurrence && {
      seeds: back(recurrence.seeds).toSorted(bySize),
      forward: exchanged ? turnedMap(recurrence.forward) : recurrence.forward,
      backward: exchanged ? turnedMap(recurrence.backward) : recurrence.backward,
    },
    working,
    exchanged,
  };
}

/**
 * Every integer solution of ax² + bxy + cy² + dx + ey + f = 0, where a, b and c are not all 0.
 * @example solveConic({ a: 2n, b: 0n, c: 1n, d: 0n, e: 0n, f: -16n }).points // [[0n, -4n], [0n, 4n]]
 * @throws OutOfTime; RangeError when the solutions are too many or too long to hold
 */
export function solveConic(conic: Conic, budget: Budget = UNLIMITED): ConicSolutions {
  if (conic.a === 0n && conic.b === 0n && conic.c === 0n) throw new RangeError('solveConic needs a term of degree 2');
  const { points, curves, recurrence } = solveConicWithWorking(conic, budget);
  return { points, curves, recurrence };
}
