import { abs, compare, sum } from '../core/integer.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';

export function lexicographic(u: Vector, v: Vector): number {
  const at = u.findIndex((entry, i) => entry !== v[i]);
  return at < 0 ? 0 : compare(u[at], v[at]);
}

/** Small points first, and of two that differ only in sign the positive one. */
export const bySize = (u: Vector, v: Vector): number =>
  compare(sum(u.map(abs)), sum(v.map(abs))) || lexicographic(v, u);
