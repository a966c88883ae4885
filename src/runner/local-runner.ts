import { MOST_WAITING } from './lane.ts';
import type { Runner } from './runner.ts';
import { ThreadLane } from './thread-lane.ts';
import { TwoLanes } from './two-lanes.ts';

export interface LocalRunnerOptions {
  /** The built worker, dist/worker.js. */
  readonly workerFile: URL | string;
  readonly quickWorkers: number;
  readonly longWorkers: number;
  readonly heapMb?: number;
}

/** The long lane goes first, since a cold start is felt only in the quick one. */
export const RENEWAL = {
  long: { idleMs: 50_000, aboveMb: 250 },
  quick: { idleMs: 60_000, aboveMb: 270 },
} as const;

export function threadLanes({
  quickWorkers,
  longWorkers,
  ...common
}: LocalRunnerOptions): Record<'quick' | 'long', ThreadLane> {
  return {
    quick: new ThreadLane({
      ...common,
      workers: quickWorkers,
      mostWaiting: MOST_WAITING.quick,
      renewal: RENEWAL.quick,
    }),
    long: new ThreadLane({
      ...common,
      workers: longWorkers,
      mostWaiting: MOST_WAITING.long,
      background: true,
      renewal: RENEWAL.long,
    }),
  };
}

/** Both lanes as threads of this process. */
export function createLocalRunner(options: LocalRunnerOptions): Runner {
  const { quick, long } = threadLanes(options);
  return new TwoLanes(quick, long);
}

/** One worker for one asker, who has nobody to make way for. */
export function createSoloRunner(workerFile: URL | string): Runner {
  const lane = new ThreadLane({ workerFile, workers: 1, mostWaiting: 1, heapMb: 1024 });
  return new TwoLanes(lane, lane);
}
