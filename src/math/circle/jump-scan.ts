// Van de Lune and Wattel's search. E falls by at most π a unit, so most integers need no count.
import type { Budget } from '../core/budget.ts';
import { smallLatticePoints } from './count.ts';
import { isAbove, leastRise, type Sample } from './error.ts';
import { latest, type RecordScan } from './records.ts';

/** One jump of a scan, for the working. */
export interface Jump {
  readonly from: Sample;
  readonly to: Sample;
  /** How often P was counted on the way back. */
  readonly back: number;
}

/** Gathers what a scan did. */
export interface Effort {
  counts: number;
  readonly lastJumps: Jump[];
}

const JUMPS_KEPT = 10;
// More primes cost more than the counts that they save.
const FILTER_PRIMES = [3, 7, 11, 19, 23, 31, 43, 47];

/** False only if n ≥ 1 is no sum of two squares, so that P(n) = P(n − 1). */
export function mayBeTwoSquares(n: number): boolean {
  let odd = n;
  while ((odd & 1) === 0) odd /= 2;
  if ((odd & 3) === 3) return false;
  for (const p of FILTER_PRIMES) {
    while (odd % p === 0) {
      if (odd % (p * p) !== 0) return false;
      odd /= p * p;
    }
  }
  return true;
}

/** How many units E needs, at the least, to fall from its value at `upper` to below that at `lower`. */
const reach = (upper: Sample, lower: Sample): number => Math.max(1, Math.floor(leastRise(upper, lower) / Math.PI) + 1);

export function sampleAt(n: number, effort: Effort): Sample {
  effort.counts++;
  return { n, points: smallLatticePoints(n) };
}

/** The next integer, no later than `end`, at which E can be below its value at `low`. */
export function jump(from: Sample, low: Sample, end: number, effort: Effort): Sample {
  const n = Math.min(end, from.n + reach(from, low));
  return n === from.n + 1 && !mayBeTwoSquares(n) ? { n, points: from.points } : sampleAt(n, effort);
}

/** Samples from `to` back to just after `from`, among them every jump of P at which E is above `high`. */
function walkBack(from: Sample, to: Sample, high: Sample, effort: Effort): Sample[] {
  const visited = [to];
  for (let here = to; ; visited.push(here)) {
    let n = here.n - reach(high, here);
    while (n > from.n && !mayBeTwoSquares(n)) n--;
    if (n <= from.n) return visited;
    here = sampleAt(n, effort);
  }
}

/** Carries a scan on to `end`. @throws OutOfTime */
export function scanByJumps(scan: RecordScan, end: number, budget: Budget, effort: Effort): RecordScan {
  const [highs, lows] = [[...scan.highs], [...scan.lows]];
  let { at } = scan;
  for (let jumps = 0; at.n < end; jumps++) {
    if (jumps % 64 === 0) budget.check();
    const to = jump(at, latest(lows), end, effort);
    const visited = walkBack(at, to, latest(highs), effort);
    if (effort.lastJumps.push({ from: at, to, back: visited.length - 1 }) > JUMPS_KEPT) effort.lastJumps.shift();
    for (const sample of visited.reverse()) if (isAbove(sample, latest(highs))) highs.push(sample);
    if (isAbove(latest(lows), to)) lows.push(to);
    at = to;
  }
  return { at, highs, lows };
}
