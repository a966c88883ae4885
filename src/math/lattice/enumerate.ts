import { type Budget, UNLIMITED } from '../core/budget.ts';
import { roundDiv } from '../core/integer.ts';
import { lessMultiple, project, type Vector } from './gram-schmidt.ts';
import type { ReducedLattice } from './lll.ts';

/**
 * Visits every point of a full lattice whose squared distance from the centre is at most `radiusSquared`, and perhaps
 * a few just beyond (Fincke and Pohst). It starts where Babai's rounding would.
 * @returns the number of branches tried, which passes `mostBranches` only if the search was cut short
 */
export function visitBall(
  lattice: ReducedLattice,
  centre: Vector,
  radiusSquared: bigint,
  visit: (point: Vector) => void,
  mostBranches: number,
  budget: Budget = UNLIMITED,
): number {
  const { basis, d, lambda } = lattice;
  let branches = 0;
  const descend = (i: number, offsets: Vector, point: Vector, room: bigint): void => {
    const nearest = roundDiv(offsets[i], d[i + 1]);
    const tryMultiple = (x: bigint): boolean => {
      budget.check();
      // Rounding the distance down can only let more points in.
      const left = room - (offsets[i] - x * d[i + 1]) ** 2n / (d[i] * d[i + 1]);
      if (left < 0n || ++branches > mostBranches) return false;
      const next = lessMultiple(point, -x, basis[i]);
      if (i === 0) visit(next);
      else descend(i - 1, lessMultiple(offsets.slice(0, i), x, lambda[i]), next, left);
      return true;
    };
    let [up, down] = [true, true];
    for (let step = 0n; up || down; step++) {
      up &&= tryMultiple(nearest + step);
      down &&= tryMultiple(nearest - step - 1n);
    }
  };
  const origin = centre.map(() => 0n);
  descend(basis.length - 1, project(centre, basis, lattice), origin, radiusSquared);
  return branches;
}
