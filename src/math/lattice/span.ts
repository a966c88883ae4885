import { type Budget, UNLIMITED } from '../core/budget.ts';
import { abs, floorDiv, roundDiv } from '../core/integer.ts';
import { lessMultiple, orthogonalise, project, type Vector } from './gram-schmidt.ts';

/** A basis in Hermite's normal form for the lattice that any integer vectors span, by Euclid's algorithm on the rows. */
export function hermiteBasis(vectors: readonly Vector[], budget: Budget = UNLIMITED): Vector[] {
  let basis: Vector[] = [];
  let rest = [...vectors];
  for (let column = 0; column < (vectors[0]?.length ?? 0); column++) {
    let live = rest.filter((row) => row[column] !== 0n);
    rest = rest.filter((row) => row[column] === 0n);
    while (live.length > 1) {
      budget.check();
      const least = live.reduce((a, b) => (abs(b[column]) < abs(a[column]) ? b : a));
      const others = live
        .toSpliced(live.indexOf(least), 1)
        .map((row) => lessMultiple(row, roundDiv(row[column], least[column]), least));
      rest.push(...others.filter((row) => row[column] === 0n));
      live = [least, ...others.filter((row) => row[column] !== 0n)];
    }
    if (live.length === 0) continue;
    const pivot = live[0][column] < 0n ? live[0].map((entry) => -entry) : live[0];
    basis = [...basis.map((row) => lessMultiple(row, floorDiv(row[column], pivot[column]), pivot)), pivot];
  }
  return basis;
}

/** The integer coordinates of each vector in an independent basis; undefined for one outside the lattice. */
export function coordinatesIn(
  basis: readonly Vector[],
  vectors: readonly Vector[],
  budget: Budget = UNLIMITED,
): (bigint[] | undefined)[] {
  const orthogonal = orthogonalise(basis, budget);
  if (orthogonal === undefined) throw new RangeError('coordinatesIn needs independent vectors');
  return vectors.map((v) => {
    budget.check();
    let [offsets, left]: Vector[] = [project(v, basis, orthogonal), v];
    const coordinates: bigint[] = [];
    for (let i = basis.length - 1; i >= 0; i--) {
      coordinates[i] = offsets[i] / orthogonal.d[i + 1];
      offsets = lessMultiple(offsets.slice(0, i), coordinates[i], orthogonal.lambda[i]);
      left = lessMultiple(left, coordinates[i], basis[i]);
    }
    return left.every((entry) => entry === 0n) ? coordinates : undefined;
  });
}
