import type { Json } from '../answer/answer.ts';
import type { Turn } from '../command/command.ts';
import type { Question } from '../command/locate.ts';
import type { Progress } from '../math/core/budget.ts';
import type { Reply, Wants } from '../render/reply.ts';

export type { Progress, Question, Wants };

export const EVERYTHING: Wants = { steps: true, pictures: true, files: true };
export const TEXT_ONLY: Wants = { steps: false, pictures: false, files: false };

/** Plain JSON. */
export type Job =
  | { readonly kind: 'ask'; readonly question: Question; readonly wants: Wants; readonly resume?: Json }
  /** `command` is that of the reply whose dialogue this goes on with. */
  | { readonly kind: 'turn'; readonly command: string; readonly turn: Turn; readonly wants: Wants }
  /** Draws a reply's `stepFigures`; the result has only `pictures`. */
  | { readonly kind: 'draw'; readonly figures: string };

export interface RunOptions {
  readonly budgetMs: number;
  /** Cancels the job, which then ends as `partial` with what it has. */
  readonly signal?: AbortSignal;
  /** First called when the job moves to the long lane, then at most four times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

/** A lane's queue is full. */
export class RunnerBusy extends Error {
  constructor() {
    super('Too many questions are waiting.');
    this.name = 'RunnerBusy';
  }
}

export interface LaneLoad {
  readonly running: number;
  readonly waiting: number;
}

export interface Runner {
  /** Rejects only with {@link RunnerBusy}; every other outcome, a dead worker included, is a reply. */
  run(job: Job, options: RunOptions): Promise<Reply>;
  load(): { readonly quick: LaneLoad; readonly long: LaneLoad };
  /** Cancels what is running, waits for those partial replies, and frees the workers. */
  close(): Promise<void>;
}
