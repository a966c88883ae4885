import type { Job } from '../../src/runner/runner.ts';
import { replyOf } from './scripted-runner.ts';

/** Daily posts that cost nothing to make: the least number not yet used, whose challenge is to double it. */
export const dailyScript =
  (pictures = []) =>
  (job: Job) => {
    if (job.kind !== 'turn' || job.command !== 'number') return undefined;
    const { choice, state, input } = job.turn;
    if (choice === 'answer') {
      const correct = Number(input) === 2 * Number(state);
      return replyOf(correct ? 'Right.' : 'Not yet.', { value: { correct } });
    }
    const used = new Set(state.used);
    let n = 1;
    while (used.has(String(n))) n++;
    return replyOf(`Double ${n}, at ${state.level} level.`, {
      title: `Number of the day: ${n}`,
      pictures,
      value: { number: String(n), kind: `kind ${n % 3}`, solution: `Twice ${n} is ${2 * n}.` },
      dialogue: { state: n, choices: [{ id: 'answer', label: 'Answer', input: 'Your answer' }] },
    });
  };
