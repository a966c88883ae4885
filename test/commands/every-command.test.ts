import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { EVERYTHING } from '../../src/runner/runner.ts';
import { ThreadLane } from '../../src/runner/thread-lane.ts';
import { WORKER_FILE } from '../support/built.ts';
import { COMMANDS, faultsOf, noise, questionsFor } from '../support/questions.ts';

// With this much grace only a real hang ends a worker, however slow the machine.
const lane = new ThreadLane({ workerFile: WORKER_FILE, workers: 1, mostWaiting: 1, graceMs: 60_000 });
const run = (question, budgetMs, pictures) =>
  lane.run({ kind: 'ask', question, wants: { ...EVERYTHING, pictures } }, { budgetMs, provisional: false });
const survives = async (question) => {
  expect(faultsOf(await run(question, 30, false))).toEqual([]);
};

afterAll(() => lane.close());

describe.each(COMMANDS)('/$path', (command) => {
  it('answers each of its examples in a message that both platforms take', async () => {
    for (const { ask } of command.examples) {
      const reply = await run(ask, 100_000, true);
      expect({ ask, status: reply.status, command: reply.command, faults: faultsOf(reply) }).toEqual({
        ask,
        status: 'ok',
        command: command.path,
        faults: [],
      });
      expect(Object.keys(command.valueKeys), ask).toEqual(expect.arrayContaining(Object.keys(reply.value)));
    }
  });

  it('has help that fits one message', async () => {
    expect(await run(`/help ${command.path}`, 100_000, false)).toMatchObject({ status: 'ok', files: [] });
  });

  it('neither fails nor hangs on generated and mutated questions', () =>
    fc.assert(fc.asyncProperty(questionsFor(command), survives), { numRuns: 25, endOnFailure: true }));
});

it('the input reader neither fails nor hangs on noise', () =>
  fc.assert(fc.asyncProperty(noise, survives), { numRuns: 1000 }));
