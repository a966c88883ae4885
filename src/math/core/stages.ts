import { unlessOutOfTime } from './budget.ts';

const GROWTH = 4;
const SHORTEST = 101;

/**
 * For work that has nothing to show until it ends: does it at growing lengths, which adds a third at
 * most, and returns the last result that was finished.
 * @throws OutOfTime if not even the shortest was
 */
export function longestInTime<T>(length: number, work: (length: number) => T): T {
  const shorter = Math.floor(length / GROWTH);
  if (shorter < SHORTEST) return work(length);
  const fallback = longestInTime(shorter, work);
  return unlessOutOfTime(() => work(length)) ?? fallback;
}
