import { execFileSync } from 'node:child_process';

/** One line of the report. A figure with no target is there for the record. */
export interface Measurement {
  readonly name: string;
  readonly figure: string;
  readonly target?: string;
  readonly met?: boolean;
}

/** What each file of bench/suites exports by default. */
export type Suite = (report: (measurement: Measurement) => void) => void | Promise<void>;

export function percentile(samples: readonly number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}

export const median = (samples: readonly number[]): number => percentile(samples, 0.5);

/** Processor time, as gp's own timer counts it, so that a ratio holds up on a busy machine. */
export function timed<T>(work: () => T): { ms: number; result: T } {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return { ms: (user + system) / 1000, result };
}

/** What PARI/GP prints for a script, on one thread. */
export function gp(script: string): string {
  const flags = ['-q', '-f', '-D', 'nbthreads=1', '-D', 'parisize=256M', '-D', 'parisizemax=4G'];
  return execFileSync('gp', flags, { input: script, encoding: 'utf8', maxBuffer: 2 ** 28 }).trim();
}

/** gp's processor time for one evaluation of an expression, averaged over `repeats`. */
export function gpMs(expression: string, repeats = 1): number {
  return Number(gp(`gettime(); for(run_=1, ${repeats}, ${expression}); print(gettime())`)) / repeats;
}

export const duration = (ms: number): string => (ms < 1000 ? `${ms.toPrecision(3)} ms` : `${(ms / 1000).toFixed(2)} s`);

/** Our time beside PARI's, with the greatest ratio that meets the target. */
export function besidePari(name: string, ours: number, theirs: number, mostRatio?: number): Measurement {
  const ratio = ours / theirs;
  const figure = `${duration(ours)}, PARI ${duration(theirs)}, ratio ${ratio.toFixed(2)}`;
  return mostRatio === undefined
    ? { name, figure }
    : { name, figure, target: `≤ ${mostRatio}`, met: ratio <= mostRatio };
}

export function within(name: string, ms: number, mostMs: number): Measurement {
  return { name, figure: duration(ms), target: `< ${duration(mostMs)}`, met: ms < mostMs };
}
