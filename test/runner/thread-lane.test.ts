import { afterAll, expect, it } from 'vitest';
import { ThreadLane } from '../../src/runner/thread-lane.ts';

const lane = new ThreadLane({
  workerFile: new URL('faulty-worker.mjs', import.meta.url),
  workers: 1,
  mostWaiting: 4,
  heapMb: 32,
});
const run = (question, options = {}) =>
  lane.run({ kind: 'ask', question }, { budgetMs: 600_000, provisional: false, ...options });

afterAll(() => lane.close());

it('ends a worker that overruns its budget, and reports what it knew', async () => {
  const [stuck, next] = await Promise.all([run('spin', { budgetMs: 10 }), run('fine')]);
  expect(stuck.status).toBe('partial');
  expect(stuck.text).toContain('2 · 3');
  expect(next.status).toBe('ok');
});

it('ends a worker that ignores Cancel', async () => {
  const stop = new AbortController();
  expect((await run('spin', { signal: stop.signal, onProgress: () => stop.abort() })).status).toBe('partial');
});

it.each(['die', 'hoard'])('replaces a worker that is lost to %s, and answers the question behind it', async (how) => {
  const [lost, next] = await Promise.all([run(how), run('fine')]);
  expect(lost.status).toBe('error');
  expect(lost.fault).toMatch(how === 'die' ? /exit/ : /memory/);
  expect(next.status).toBe('ok');
});
