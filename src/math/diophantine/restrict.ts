import type { Budget } from '../core/budget.ts';
import { max, min, range, sum } from '../core/integer.ts';
import type { Vector } from '../lattice/gram-schmidt.ts';
import type { Interval } from './box.ts';
import { type Condition, meets } from './conditions.ts';
import type { Recurrence } from './conic/conic.ts';
import { orbitPoints } from './conic/orbit.ts';
import { bySize, lexicographic } from './order.ts';
import { type Path, pathAt, stretchesOf } from './path.ts';

/** Every solution of an equation, each held once, but for the `crossings`, which lie on two paths. */
export interface SolutionSet {
  readonly points?: readonly Vector[];
  readonly paths?: readonly Path[];
  readonly crossings?: readonly Vector[];
  readonly recurrence?: Recurrence;
}

export interface Restricted {
  /** Undefined when they are infinitely many. */
  readonly count: bigint | undefined;
  /** All of them in ascending order, if they are at most `most`; otherwise some, the small ones first. */
  readonly listed: readonly Vector[];
  /** For each path, the t that are left. */
  readonly stretches: readonly (readonly Interval[])[];
}

/** So many members of an interval, or all, from around the one nearest 0. */
function nearZero({ least, most }: Interval, count: bigint): bigint[] {
  const nearest = max(least ?? min(0n, most ?? 0n), min(0n, most ?? 0n));
  return range(max(least ?? nearest - count, nearest - count), min(most ?? nearest + count, nearest + count));
}

const SAMPLES = 6n;

/** The solutions that meet the conditions, which must be linear if there is a recurrence. */
export function restrict(set: SolutionSet, conditions: readonly Condition[], most: number, budget: Budget): Restricted {
  const { points = [], paths = [], crossings = [], recurrence } = set;
  const stretches = paths.map((path) => stretchesOf(path, conditions, budget));
  const orbits = recurrence && orbitPoints(recurrence, conditions, budget);
  const own = [...points.filter((point) => meets(conditions, point)), ...(orbits?.points ?? [])];
  const lengths = stretches
    .flat()
    .map(({ least, most: last }) => (least === undefined || last === undefined ? undefined : last - least + 1n));
  const count =
    orbits?.endless || !lengths.every((length) => length !== undefined)
      ? undefined
      : BigInt(own.length - crossings.filter((point) => meets(conditions, point)).length) + sum(lengths);
  const complete = count !== undefined && count <= most;
  const reach =
    count === undefined
      ? SAMPLES
      : complete || lengths.length < 10
        ? BigInt(most)
        : BigInt(Math.ceil((10 * most) / lengths.length));
  const onPaths = paths.flatMap((path, i) => {
    budget.check();
    return stretches[i].flatMap((stretch) => nearZero(stretch, reach).map((t) => pathAt(path, t)));
  });
  const sorted = [...own, ...onPaths].sort(complete ? lexicographic : bySize);
  const distinct = sorted.filter((point, i) => i === 0 || lexicographic(point, sorted[i - 1]) !== 0);
  return { count, listed: distinct.slice(0, count === undefined ? 2 * Number(SAMPLES) : most), stretches };
}
