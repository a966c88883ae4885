import type { Sample } from './error.ts';

/** The sieve needs about a minute for each 10^10, and the scan by jumps far longer. */
export const RECORDS_LIMIT = 1e11;

/** All that is needed to go on with a search for the records of E(t) = P(t) − πt. */
export interface RecordScan {
  /** Everything up to here has been searched. */
  readonly at: Sample;
  /** Each integer where E is above all earlier values. */
  readonly highs: readonly Sample[];
  /** Each integer n where E is below its values at all earlier integers, so that E(n + 1 − 0) is a record low. */
  readonly lows: readonly Sample[];
}

const ORIGIN: Sample = { n: 0, points: 1 };

export const SCAN_START: RecordScan = { at: ORIGIN, highs: [ORIGIN], lows: [ORIGIN] };

/** A high is E(t). A low is the limit of E from the left at t, so its `points` are P(t − 1). */
export interface CircleRecord {
  readonly kind: 'high' | 'low';
  readonly t: number;
  readonly points: number;
}

export const lowAfter = ({ n, points }: Sample): CircleRecord => ({ kind: 'low', t: n + 1, points });

/** The records of a scan in order. A low at t − 0 comes before a high at t. */
export function recordsOf({ at, highs, lows }: RecordScan): CircleRecord[] {
  const tops = highs.map(({ n, points }): CircleRecord => ({ kind: 'high', t: n, points }));
  return [...lows.map(lowAfter), ...tops].filter(({ t }) => t <= at.n).sort((a, b) => a.t - b.t);
}

export const latest = (samples: readonly Sample[]): Sample => samples[samples.length - 1];
