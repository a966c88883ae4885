import type { Job, Progress } from './runner.ts';

/** What a worker thread is given. */
export interface Task {
  readonly id: number;
  readonly job: Job;
  readonly budgetMs: number;
  readonly provisional: boolean;
  /** Shared memory, since a busy worker reads no messages. Its one element becomes 1 on Cancel. */
  readonly cancelled: Int32Array;
}

/** What a worker thread says while it works. */
export type Signal = { readonly id: number } & (
  | { readonly kind: 'started' | 'rendering' }
  | { readonly kind: 'progress'; readonly progress: Progress }
);
