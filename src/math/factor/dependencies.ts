import wasm from '../../kernels/generated/gf2.ts';
import { Kernel } from '../../kernels/kernel.ts';
import { type Budget, UNLIMITED } from '../core/budget.ts';

const kernel = new Kernel<{
  freeAll(): void;
  create(rows: number, bytesPerRow: number): number;
  eliminate(row: number): number;
  solve(free: number): number;
}>(wasm);

/**
 * A basis of the sets of vectors that sum to zero modulo 2, each set as ascending indices. A vector is a list of
 * coordinates below `dimension`, in which repeats cancel. It is quickest when the high coordinates are the rare ones.
 * @example [...dependencies([[0, 1], [2], [1], [0]], 3)] // [[0, 2, 3]]
 */
export function* dependencies(
  vectors: readonly (readonly number[])[],
  dimension: number,
  budget: Budget = UNLIMITED,
): Generator<number[]> {
  const gf2 = kernel.borrow();
  try {
    const stride = 32 * Math.ceil(vectors.length / 256);
    const matrix = gf2.create(dimension, stride);
    const bytes = new Uint8Array(gf2.memory.buffer);
    // One equation for each coordinate. Taking the rare ones first keeps the matrix sparse for most of the way.
    for (let column = 0; column < vectors.length; column++) {
      const lastRow = matrix + (dimension - 1) * stride + (column >> 3);
      for (const coordinate of vectors[column]) bytes[lastRow - coordinate * stride] ^= 1 << (column & 7);
    }
    const bound = new Uint8Array(vectors.length);
    for (let row = 0; row < dimension; row++) {
      if (row % 16 === 0) budget.check();
      const column = gf2.eliminate(row);
      if (column >= 0) bound[column] = 1;
    }
    for (let free = bound.indexOf(0); free >= 0; free = bound.indexOf(0, free + 1)) {
      budget.check();
      const solution = gf2.solve(free);
      const chosen: number[] = [];
      for (let i = 0; i < vectors.length; i++) if ((bytes[solution + (i >> 3)] >> (i & 7)) & 1) chosen.push(i);
      yield chosen;
    }
  } finally {
    kernel.giveBack(gf2);
  }
}
