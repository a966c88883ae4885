import type { Reply } from '../render/reply.ts';
import type { Job, LaneLoad, RunOptions } from './runner.ts';

/** About five seconds of quick questions, and a few minutes of long ones. */
export const MOST_WAITING = { quick: 1000, long: 32 } as const;

export interface Attempt extends RunOptions {
  /** A partial reply will be followed by another attempt. */
  readonly provisional: boolean;
}

/** A bounded queue and the workers that serve it, in this process or behind Redis. */
export interface Lane {
  /** Rejects only with RunnerBusy. */
  run(job: Job, attempt: Attempt): Promise<Reply>;
  load(): LaneLoad;
  close(): Promise<void>;
}
