import { Budget } from '../../src/math/core/budget.ts';
import { notice, type Reply } from '../../src/render/reply.ts';
import { perform } from '../../src/runner/perform.ts';
import type { Job, Runner, RunOptions } from '../../src/runner/runner.ts';

type Script = (job: Job, options: RunOptions) => Reply | Promise<Reply> | undefined;

/** The smallest PNG: one pixel. */
export const PICTURE = {
  name: 'picture.png',
  alt: 'A single dot.',
  png: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  ),
};

export const replyOf = (text: string, more: Partial<Reply> = {}): Reply => ({
  ...notice('ok', text),
  command: 'pell',
  title: 'A title',
  ...more,
});

export const pageOf = (text: string) => notice('ok', text).body;

/**
 * Answers with the real commands, in this thread and without pictures, unless a test's script has another reply.
 * A test can thus hold a job for as long as it likes, on a machine of any speed.
 */
export class ScriptedRunner implements Runner {
  readonly jobs: { job: Job; options: RunOptions }[] = [];
  script: Script = () => undefined;
  private readonly held = new Set<(reply: Reply) => void>();

  async run(job: Job, options: RunOptions) {
    this.jobs.push({ job, options });
    const textOnly = job.kind === 'draw' ? job : { ...job, wants: { ...job.wants, pictures: false } };
    return (await this.script(job, options)) ?? perform(textOnly, new Budget());
  }

  /** Each job from now on that `matches` reports progress, and runs until it is released or cancelled. */
  hold(matches: (job: Job) => boolean = () => true) {
    this.script = (job, { signal, onProgress }) => {
      if (!matches(job)) return undefined;
      onProgress?.({ stage: 'Sieving', share: 0.5, secondsLeft: 30, known: 'Found so far: 2 · 3' });
      return new Promise((resolve) => {
        const end = (reply: Reply) => {
          this.held.delete(end);
          resolve(reply);
        };
        this.held.add(end);
        if (signal?.aborted) end(PARTIAL);
        signal?.addEventListener('abort', () => end(PARTIAL));
      });
    };
  }

  get holding() {
    return this.held.size;
  }

  release(reply: Reply) {
    for (const end of this.held) end(reply);
  }

  load = () => ({ quick: { running: 0, waiting: 0 }, long: { running: this.held.size, waiting: 0 } });

  async close() {
    this.release(PARTIAL);
  }
}

export const PARTIAL = replyOf('Only 2 and 3 so far.', { status: 'partial', resume: { found: ['2', '3'] } });
