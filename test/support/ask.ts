import { Budget } from '../../src/math/core/budget.ts';
import { pageText } from '../../src/render/reply.ts';
import { perform } from '../../src/runner/perform.ts';

const finish = (reply) => {
  if (reply.status === 'error') throw new Error(reply.fault);
  return { ...reply, working: reply.steps.map(pageText).join('\n') };
};

/** Asks a question in this thread, with the working written out. A reply of status `error` throws. */
export async function ask(question, { budget = new Budget(), pictures = false, resume = undefined } = {}) {
  return finish(
    await perform({ kind: 'ask', question, resume, wants: { steps: true, pictures, files: true } }, budget),
  );
}

/** Takes the next turn of a reply's dialogue. */
export async function choose(reply, choice, input = undefined) {
  const turn = { state: reply.dialogue.state, choice, input };
  const wants = { steps: true, pictures: false, files: true };
  return finish(await perform({ kind: 'turn', command: reply.command, turn, wants }, new Budget()));
}

/** A budget that runs out after it has been consulted so many times, whatever the machine's speed. */
export function budgetOfChecks(checks) {
  let left = checks;
  return new Budget(undefined, { cancelled: () => left-- <= 0 });
}
