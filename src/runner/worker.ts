import { parentPort } from 'node:worker_threads';
import { Budget, type Progress } from '../math/core/budget.ts';
import type { Reply } from '../render/reply.ts';
import { perform } from './perform.ts';
import type { Signal, Task } from './protocol.ts';

const PROGRESS_EVERY_MS = 250;

const signal = (message: Signal): void => parentPort?.postMessage(message);

export default function work({ id, job, budgetMs, provisional, cancelled }: Task): Promise<Reply> {
  signal({ id, kind: 'started' });
  let reportedAt = performance.now();
  const onProgress = (progress: Progress): void => {
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    signal({ id, kind: 'progress', progress });
  };
  const budget = new Budget(budgetMs, { cancelled: () => Atomics.load(cancelled, 0) === 1, onProgress });
  return perform(job, budget, { provisional, onRendering: () => signal({ id, kind: 'rendering' }) });
}
