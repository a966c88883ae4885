// Many askers at once: who shares a job, and who goes first.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { EVERYTHING, RunnerBusy } from '../../src/runner/runner.ts';
import { SharedJobs } from '../../src/runner/shared-jobs.ts';
import { GLANCE_MS, QUICK_SLICE_MS, TwoLanes } from '../../src/runner/two-lanes.ts';
import { Turns } from '../../src/turns.ts';
import { PARTIAL, replyOf, ScriptedRunner } from '../platforms/scripted-runner.ts';

const job = (question, resume?) => ({ kind: 'ask', question, wants: EVERYTHING, resume });

function crowd() {
  const runner = new ScriptedRunner();
  const shared = new SharedJobs(runner);
  runner.hold();
  const ask = (asked = job('hard'), budgetMs = 10_000) => {
    const [stop, stages] = [new AbortController(), []];
    const reply = shared.run(asked, { budgetMs, signal: stop.signal, onProgress: ({ stage }) => stages.push(stage) });
    return { reply, stages, cancel: () => stop.abort() };
  };
  return { runner, ask };
}

test('the same question is worked out once, shows everyone its progress, and is paid for once', async () => {
  const { runner, ask } = crowd();
  const first = ask();
  await nextTurn();
  const askers = [first, ask(), ask(), ask(job('other')), ask(job('hard'), 5000)];
  await nextTurn();
  expect(runner.holding).toBe(3);
  expect(askers.map(({ stages }) => stages)).toEqual(Array(5).fill(['Sieving']));
  runner.release(replyOf('Done.', { cacheable: true, ms: 700 }));
  expect((await Promise.all(askers.map(({ reply }) => reply))).map(({ ms }) => ms)).toEqual([700, 0, 0, 700, 700]);
});

test('one who cancels gets what is known and keeps their place, and the job stops with the last', async () => {
  const { runner, ask } = crowd();
  const [first, second] = [ask(job('hard', 'halfway')), ask(job('hard', 'halfway'))];
  await nextTurn();
  first.cancel();
  expect(await first.reply).toMatchObject({
    status: 'partial',
    resume: 'halfway',
    text: expect.stringContaining('2 · 3'),
  });
  expect(runner.holding).toBe(1);
  second.cancel();
  const newcomer = ask(job('hard', 'halfway'));
  expect(await second.reply).toBe(PARTIAL);
  await nextTurn();
  runner.release(replyOf('Done.'));
  expect((await newcomer.reply).status).toBe('ok');
});

test('fresh numbers are never shared, and a full queue refuses all who wait', async () => {
  const { runner, ask } = crowd();
  runner.script = () => replyOf(`Exercise ${runner.jobs.length}`);
  const replies = await Promise.all([ask().reply, ask().reply, ask().reply]);
  expect(new Set(replies.map(({ text }) => text)).size).toBe(3);
  runner.script = () => Promise.reject(new RunnerBusy());
  await Promise.all([ask(), ask()].map(({ reply }) => expect(reply).rejects.toThrow(RunnerBusy)));
});

/** One worker with a clock of its own. A question is the milliseconds of work it needs, and none of it is kept. */
function countingLane() {
  const turns = new Turns();
  const lane = {
    clock: 0,
    load: () => ({ running: Math.min(1, turns.unfinished), waiting: Math.max(0, turns.unfinished - 1) }),
    run: ({ question }, { budgetMs }) =>
      turns.take(async () => {
        await nextTurn();
        const ms = Math.min(question, budgetMs);
        lane.clock += ms;
        return { ...replyOf(''), status: ms === question ? 'ok' : 'partial', ms };
      }),
  };
  return lane;
}

test('thirty hard questions at once delay an easy one by a glance each, whenever it comes', async () => {
  const [quick, long] = [countingLane(), countingLane()];
  const runner = new TwoLanes(quick, long);
  const run = (needs) => runner.run(job(needs), { budgetMs: 10_000 });
  let ended = false;
  const hard = Promise.all([...Array(29).fill(Infinity), 200].map(run)).finally(() => {
    ended = true;
  });
  const waits = [];
  while (!ended) {
    const before = quick.clock;
    await run(1);
    waits.push(quick.clock - before);
  }
  expect(waits[0]).toBeLessThanOrEqual(2 * QUICK_SLICE_MS + 28 * GLANCE_MS + 1);
  expect(Math.max(...waits.slice(1))).toBeLessThanOrEqual(QUICK_SLICE_MS + 1);
  const replies = await hard;
  // The one that fits a whole slice never waits behind the long jobs.
  expect(replies.pop()).toMatchObject({ status: 'ok', ms: GLANCE_MS + 200 });
  expect(replies.map(({ ms }) => ms)).toEqual(Array(29).fill(10_000));
  expect(long.clock).toBe(29 * (10_000 - QUICK_SLICE_MS) - 27 * GLANCE_MS);
});
