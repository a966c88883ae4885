import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { ThreadLane } from '../../src/runner/thread-lane.ts';

const OPTIONS = { workerFile: new URL('faulty-worker.mjs', import.meta.url), workers: 1, mostWaiting: 4, heapMb: 32 };
const lane = new ThreadLane(OPTIONS);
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

it.each([
  [1, true],
  [1e6, false],
])('renews an idle worker in a process above %i MB: %s', async (aboveMb, renewed) => {
  const resting = new ThreadLane({ ...OPTIONS, renewal: { idleMs: 60_000, aboveMb } });
  onTestFinished(() => vi.useRealTimers() && resting.close());
  const threadAfter = async (ms) => {
    vi.advanceTimersByTime(ms);
    return (await resting.run({ kind: 'ask', question: 'fine' }, { budgetMs: 1000, provisional: false })).threadId;
  };
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const first = await threadAfter(0);
  expect([await threadAfter(59_000), await threadAfter(59_000)]).toEqual([first, first]);
  expect((await threadAfter(60_000)) !== first).toBe(renewed);
});
