import type { Budget } from '../../core/budget.ts';
import { abs, sign } from '../../core/integer.ts';
import { type Condition, meets } from '../conditions.ts';
import { degreeOf, formAt } from '../integer-form.ts';
import { type AffineMap, image, type Point, type Recurrence } from './conic.ts';

const SEEDS_SAMPLED = 50;
const SMALL_BELOW = 10n ** 15n;

/**
 * Whether a linear form has its final sign at three points in a row. Its differences obey d″ = T·d′ − d with T > 2,
 * so once they grow with one sign they always will.
 */
function hasSettled([a, b, c]: readonly bigint[]): boolean {
  const [first, second] = [b - a, c - b];
  return abs(second) >= abs(first) && [first, second, b].every((n) => n !== 0n && sign(n) === sign(c));
}

/** Follows every other point of an orbit one way, which stays on one branch, until the conditions can change no more. */
function follow(start: Point, map: AffineMap, conditions: readonly Condition[], budget: Budget): Point[] {
  const moving = conditions.filter(({ form }) => degreeOf(form) > 0);
  const points = [start];
  const settled = (): boolean =>
    moving.every(({ form }) => points.length >= 3 && hasSettled(points.slice(-3).map((point) => formAt(form, point))));
  while (!settled() || (points.length < 4 && points[points.length - 1].every((n) => abs(n) < SMALL_BELOW))) {
    budget.check();
    points.push(image(map, image(map, points[points.length - 1])));
  }
  return points;
}

/** The points that meet linear conditions: all of them, or the innermost ones if they are `endless`. */
export function orbitPoints(
  { seeds, forward, backward }: Recurrence,
  conditions: readonly Condition[],
  budget: Budget,
): { points: Point[]; endless: boolean } {
  // With nothing to test, the first seeds give the innermost points.
  const walks = (conditions.length === 0 ? seeds.slice(0, SEEDS_SAMPLED) : seeds).flatMap((seed) => {
    const [next, before] = [image(forward, seed), image(backward, seed)];
    const starts = [
      [seed, forward],
      [next, forward],
      [before, backward],
      [image(backward, before), backward],
    ] as const;
    return starts.map(([start, map]) => follow(start, map, conditions, budget));
  });
  return {
    points: walks.flat().filter((point) => meets(conditions, point)),
    endless: walks.some((walk) => meets(conditions, walk[walk.length - 1])),
  };
}
