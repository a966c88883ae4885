import type { Budget } from '../core/budget.ts';
import { extendedGcd } from '../core/gcd.ts';
import { roundDiv, sign } from '../core/integer.ts';
import { dot, lessMultiple, type Vector } from '../lattice/gram-schmidt.ts';
import type { AffineLattice } from './columns.ts';

/** The point of base + t·step that is nearest the origin. */
export const nearestOnLine = (base: Vector, step: Vector): Vector =>
  lessMultiple(base, roundDiv(dot(base, step), dot(step, step)), step);

/** The integer points of ax + by = c, where a and b are not both 0, from the one nearest the origin. */
export function solveLine(a: bigint, b: bigint, c: bigint, budget: Budget): AffineLattice | undefined {
  const { gcd, x, y } = extendedGcd(a, b, budget);
  if (c % gcd !== 0n) return undefined;
  const divisor = gcd * (sign(b) || -sign(a));
  const step = [b / divisor, -a / divisor];
  return { base: nearestOnLine([(x * c) / gcd, (y * c) / gcd], step), steps: [step] };
}
