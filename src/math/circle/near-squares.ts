import { type Budget, unlessOutOfTime } from '../core/budget.ts';
import { isAbove, type Sample } from './error.ts';
import { type Effort, jump, sampleAt } from './jump-scan.ts';
import { latest } from './records.ts';

export interface NearSquares {
  /** Every low at t − 0 with t up to here has been tried. */
  readonly reached: number;
  /** As in a record scan, but only the lowest at each square, and each is below only what was searched before. */
  readonly lows: readonly Sample[];
}

/** The least m with m² ≥ t, for t < 2^52. */
export const nextRoot = (t: number): number => Math.ceil(Math.sqrt(t));

/** ⌊width·√m⌋: how far below m² the search begins. */
const depth = (m: number, width: number): number => Math.floor(Math.sqrt(width * width * m));

/**
 * Looks for lows of E at t − 0 with m² − width·√m ≤ t ≤ m², for t up to `end` or until the time is spent. Most record
 * lows lie there, but not all.
 */
export function searchNearSquares(
  start: NearSquares,
  end: number,
  width: number,
  budget: Budget,
  effort: Effort,
): NearSquares {
  const lows = [...start.lows];
  let { reached } = start;
  const visit = (sample: Sample): Sample => {
    if (lows.length === 0 || isAbove(latest(lows), sample)) {
      if (lows.length > 0 && nextRoot(latest(lows).n + 1) === nextRoot(sample.n + 1)) lows.pop();
      lows.push(sample);
    }
    reached = sample.n + 1;
    budget.check();
    return sample;
  };
  unlessOutOfTime(() => {
    for (let m = nextRoot(reached + 1); reached < end; m++) {
      budget.report({ stage: 'Searching below squares', share: (reached - start.reached) / (end - start.reached) });
      const [first, last] = [Math.max(reached + 1, m * m - depth(m, width)), Math.min(end, m * m)];
      let at = first <= last ? visit(sampleAt(first - 1, effort)) : undefined;
      while (at !== undefined && at.n < last - 1) at = visit(jump(at, latest(lows), last - 1, effort));
      reached = last;
    }
  });
  return { reached, lows };
}
