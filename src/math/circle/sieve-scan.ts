import type { Budget } from '../core/budget.ts';
import { isAbove, leastRise, type Sample } from './error.ts';
import { latest, type RecordScan } from './records.ts';

const SEGMENT = 1 << 19;
// Far more than the rounding in the floats that choose which integers get an exact comparison.
const MARGIN = 0.01;

/** r₂(n)/4 for each n from first ≥ 1 on, by visiting the points with 0 ≤ x ≤ y. */
function tickPoints(quarters: Uint16Array, first: number): void {
  const { length } = quarters;
  quarters.fill(0);
  for (let x = 0; 2 * x * x < first + length; x++) {
    const y = Math.max(x, Math.ceil(Math.sqrt(Math.max(0, first - x * x))));
    const offset = x * x + y * y - first;
    if (offset >= length) continue;
    let i = offset | 0;
    // A point on the axis or the diagonal has four images, and any other has eight.
    if (y === x) quarters[i]--;
    const weight = x === 0 ? 1 : 2;
    for (let gap = (2 * y + 1) | 0; i < length; i += gap, gap += 2) quarters[i] += weight;
  }
}

/** Goes on from `at` to the first integer where E may have left the band between the last records. */
function nextSuspect(quarters: Uint16Array, from: number, at: Sample, high: Sample, low: Sample): Sample {
  const ceiling = leastRise(high, at) - MARGIN;
  const floor = MARGIN - leastRise(at, low);
  let gained = 0;
  let i = from;
  while (i < quarters.length) {
    gained += quarters[i++];
    const rise = 4 * gained - Math.PI * (i - from);
    if (rise >= ceiling || rise <= floor) break;
  }
  return { n: at.n + i - from, points: at.points + 4 * gained };
}

/** Carries a scan on to `end` by finding P at every integer. @throws OutOfTime */
export function scanBySieve(scan: RecordScan, end: number, budget: Budget): RecordScan {
  const [highs, lows] = [[...scan.highs], [...scan.lows]];
  let { at } = scan;
  const room = new Uint16Array(Math.min(SEGMENT, end - at.n));
  while (at.n < end) {
    budget.check();
    const quarters = room.subarray(0, end - at.n);
    const start = at.n;
    tickPoints(quarters, start + 1);
    while (at.n < start + quarters.length) {
      at = nextSuspect(quarters, (at.n - start) | 0, at, latest(highs), latest(lows));
      if (isAbove(at, latest(highs))) highs.push(at);
      else if (isAbove(latest(lows), at)) lows.push(at);
    }
  }
  return { at, highs, lows };
}
