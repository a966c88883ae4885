import { answerLines, jsonLine } from '../adapters/terminal/json-lines.ts';
import { Session } from '../adapters/terminal/session.ts';
import { createSoloRunner } from '../runner/local-runner.ts';
import { TEXT_ONLY } from '../runner/runner.ts';
import { readFlags } from './flags.ts';
import { type Action, EXIT } from './invocation.ts';

/** One question, JSON lines, or the terminal chat. */
export const ask: Action = async ({ args, workerFile }) => {
  const { json, steps, out, words, budgetMs: given } = readFlags(args);
  const runner = createSoloRunner(workerFile);
  try {
    // Read while the worker starts.
    const settings = (await import('../config.ts')).readSettings();
    const budgetMs = given ?? settings.budgetMs;
    const question = words.join(' ');
    if (json && words.length > 0) {
      const reply = await runner.run({ kind: 'ask', question, wants: { ...TEXT_ONLY, steps } }, { budgetMs });
      console.log(jsonLine(reply));
      return EXIT[reply.status];
    }
    if (json) {
      await answerLines(runner, budgetMs, steps);
      return EXIT.ok;
    }
    const session = new Session(runner, { budgetMs, keepGoingMs: settings.keepGoingMs, steps, out });
    const { answerOnce, chat } = await import('../adapters/terminal/chat.ts');
    if (words.length > 0) return EXIT[await answerOnce(session, question)];
    await chat(session, (await import('../../commands/registry.ts')).CATALOGUE, settings.dataDir);
    return EXIT.ok;
  } finally {
    await runner.close();
  }
};
