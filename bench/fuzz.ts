// Throws generated questions at the built worker for a while: npm run fuzz -- SECONDS [COMMAND…]
// `noise` in place of a command aims at the input reader alone.
import fc from 'fast-check';
import { EVERYTHING } from '../src/runner/runner.ts';
import { ThreadLane } from '../src/runner/thread-lane.ts';
import { WORKER_FILE } from '../test/support/built.ts';
import { COMMANDS, faultsOf, noise, questionsFor } from '../test/support/questions.ts';

const BUDGET_MS = 100;
const [seconds = '60', ...names] = process.argv.slice(2);
const wanted = (name: string): boolean => names.length === 0 || names.includes(name.split(' ')[0]);
const sources = [...COMMANDS.filter(({ path }) => wanted(path)).map(questionsFor), ...(wanted('noise') ? [noise] : [])];

const lane = new ThreadLane({ workerFile: WORKER_FILE, workers: 1, mostWaiting: 1, graceMs: 3000 });
const outcomes = { ok: 0, partial: 0, invalid: 0, error: 0 };
const kinds = new Set<string>();

for (let asked = 0, end = performance.now() + Number(seconds) * 1000; performance.now() < end; asked++) {
  const [question] = fc.sample(sources[asked % sources.length], { numRuns: 1, unbiased: true });
  const wants = { ...EVERYTHING, pictures: Math.random() < 0.1 };
  const reply = await lane.run({ kind: 'ask', question, wants }, { budgetMs: BUDGET_MS, provisional: false });
  outcomes[reply.status]++;
  for (const fault of faultsOf(reply)) {
    const summary = fault.split('\n').slice(0, 3).join(' ').replace(/\s+/g, ' ');
    const kind = `${asked % sources.length} ${summary.replace(/\d+/g, '').slice(0, 60)}`;
    if (!kinds.has(kind)) console.log(`${JSON.stringify(question).slice(0, 300)}\n    ${summary.slice(0, 300)}`);
    kinds.add(kind);
  }
}
await lane.close();
console.log(outcomes, `${kinds.size} kinds of fault`);
process.exitCode = kinds.size > 0 ? 1 : 0;
