import type { Json } from '../src/answer/answer.ts';
import { Budget } from '../src/math/core/budget.ts';
import { perform } from '../src/runner/perform.ts';
import { TEXT_ONLY } from '../src/runner/runner.ts';

/** The processor time of a whole answer, with its reading, its check and its text. Any status but `ok` throws. */
export async function timedAnswer(question: string): Promise<{ ms: number; value: Record<string, Json> }> {
  const before = process.cpuUsage();
  const reply = await perform({ kind: 'ask', question, wants: TEXT_ONLY }, new Budget());
  const { user, system } = process.cpuUsage(before);
  if (reply.status !== 'ok') throw new Error(`${question} ended as ${reply.status}: ${reply.text}`);
  return { ms: (user + system) / 1000, value: Object(reply.value) };
}
