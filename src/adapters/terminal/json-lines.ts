import { once } from 'node:events';
import { pageText, type Reply } from '../../render/reply.ts';
import { type Runner, TEXT_ONLY } from '../../runner/runner.ts';

// Far past the limit on a question, so a longer line is still refused as too long but is never held whole.
const MOST_KEPT = 100_000;

export function jsonLine({ status, text, value, ms, steps }: Reply): string {
  const working = steps.length > 0 ? { steps: steps.map(pageText).join('\n') } : {};
  return JSON.stringify({ status, text, value, ms: Math.round(ms * 100) / 100, ...working });
}

/** The lines of a stream. A byte-order mark decides between UTF-8 and the UTF-16 that PowerShell writes. */
export async function* linesOf(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let open = '';
  for await (const chunk of input) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    const lines = (open + decoder.decode(chunk, { stream: true })).split(/\r\n?|\n/);
    open = (lines.pop() ?? '').slice(0, MOST_KEPT);
    yield* lines;
  }
  yield open;
}

/** Answers each line of standard input with one line of JSON, in order. Blank lines are no questions. */
export async function answerLines(runner: Runner, budgetMs: number, steps: boolean): Promise<void> {
  for await (const question of linesOf(process.stdin)) {
    if (question.trim() === '') continue;
    const reply = await runner.run({ kind: 'ask', question, wants: { ...TEXT_ONLY, steps } }, { budgetMs });
    if (reply.fault !== undefined) console.error(reply.fault);
    if (!process.stdout.write(`${jsonLine(reply)}\n`)) await once(process.stdout, 'drain');
  }
}
