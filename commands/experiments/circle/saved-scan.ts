import type { Json } from '../../../src/answer/answer.ts';
import type { Sample } from '../../../src/math/circle/error.ts';
import { restore, save } from '../../primes/shared/saved.ts';

/** A search to go on from. */
export interface SavedScan {
  readonly reached: number;
  /** How often P has been counted. */
  readonly counts: number;
  readonly highs: readonly Sample[];
  readonly lows: readonly Sample[];
}

export const saveScan = (key: string, { reached, counts, highs, lows }: SavedScan): Json =>
  save(key, [
    reached,
    counts,
    highs.length,
    lows.length,
    ...[...highs, ...lows].flatMap(({ n, points }) => [n, points]),
  ]);

export function restoreScan(resume: Json | undefined, key: string): SavedScan | undefined {
  const [progress, lengths, ...rows] = restore(resume, key, 2).map((row) => row.map(Number));
  if (lengths === undefined || lengths[0] + lengths[1] !== rows.length) return undefined;
  const samples = rows.map(([n, points]) => ({ n, points }));
  return {
    reached: progress[0],
    counts: progress[1],
    highs: samples.slice(0, lengths[0]),
    lows: samples.slice(lengths[0]),
  };
}
