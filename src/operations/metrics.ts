import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Runner } from '../runner/runner.ts';

/** Labels come from fixed sets, never from what people type. */
export class Metrics {
  readonly registry = new Registry();
  readonly questions = this.counter('questions', 'Questions answered', ['command', 'status']);
  readonly refusals = this.counter('refusals', 'Questions and clicks refused', ['reason']);
  readonly cacheHits = this.counter('cache_hits', 'Questions answered from the cache', []);
  readonly computeSeconds = this.counter('compute_seconds', 'Time that workers spent', []);
  readonly posts = this.counter('daily_posts', 'Attempts at daily posts', ['outcome']);
  readonly faults = this.counter('faults', 'Failures of the store, Redis, a platform or the bot', ['source']);
  readonly answerSeconds = new Histogram({
    name: 'residue_answer_seconds',
    help: 'From a question received to its answer sent',
    buckets: [0.01, 0.025, 0.1, 0.25, 1, 3, 10, 60],
    registers: [this.registry],
  });

  constructor(runner: Runner) {
    new Gauge({
      name: 'residue_jobs',
      help: 'Jobs in each lane',
      labelNames: ['lane', 'state'],
      registers: [this.registry],
      collect() {
        for (const [lane, load] of Object.entries(runner.load())) {
          this.set({ lane, state: 'running' }, load.running);
          this.set({ lane, state: 'waiting' }, load.waiting);
        }
      },
    });
  }

  private counter<Label extends string>(name: string, help: string, labelNames: Label[]): Counter<Label> {
    return new Counter({ name: `residue_${name}_total`, help, labelNames, registers: [this.registry] });
  }
}
