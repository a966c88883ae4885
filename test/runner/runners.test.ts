import { setMaxListeners } from 'node:events';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createLocalRunner } from '../../src/runner/local-runner.ts';
import { LaneServer } from '../../src/runner/redis/lane-server.ts';
import { createRedisRunner } from '../../src/runner/redis/redis-runner.ts';
import { EVERYTHING, RunnerBusy, TEXT_ONLY } from '../../src/runner/runner.ts';
import { RSA_100, WORKER_FILE } from '../support/built.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

const threads = { workerFile: WORKER_FILE, quickWorkers: 1, longWorkers: 1 };
const job = (question, wants = TEXT_ONLY) => ({ kind: 'ask', question, wants });
const HARD = job(`/factor 6*${RSA_100}`);
const FOREVER = 600_000;

const setups = {
  async threads() {
    return { open: () => createLocalRunner(threads), stop: () => undefined };
  },
  async redis() {
    const redis = await startRedis();
    const server = new LaneServer(redis.url, threads, () => undefined);
    await server.ready;
    return {
      open: () => createRedisRunner(redis.url, () => undefined),
      stop: () => server.close().then(() => redis.stop()),
    };
  },
};

/** Starts the hard job, and resolves once a worker of the long lane has reported on it. */
function startHard(runner) {
  const stop = new AbortController();
  return new Promise((resolve) => {
    let reports = 0;
    const reply = runner.run(HARD, {
      budgetMs: FOREVER,
      signal: stop.signal,
      onProgress: (progress) => ++reports > 1 && resolve({ reply, stop, progress }),
    });
  });
}

describe.each(hasRedis ? ['threads', 'redis'] : ['threads'])('the runner on %s', (kind) => {
  let setup;
  let runner;
  beforeAll(async () => {
    setup = await setups[kind]();
    runner = setup.open();
  });
  afterAll(async () => {
    await runner.close();
    await setup.stop();
  });

  it('answers with text, value, working and pictures', async () => {
    const reply = await runner.run(job('/cf sqrt(7)', EVERYTHING), { budgetMs: FOREVER });
    expect(reply).toMatchObject({ status: 'ok', command: 'cf', value: { period: ['1', '1', '1', '4'] } });
    expect(reply.steps).not.toHaveLength(0);
    expect(Buffer.from(reply.pictures[0].png).subarray(1, 4).toString()).toBe('PNG');
  });

  it('draws the pictures of the working later', async () => {
    const { stepFigures } = await runner.run(job('/legendre 30 53', EVERYTHING), { budgetMs: FOREVER });
    const { pictures } = await runner.run({ kind: 'draw', figures: stepFigures }, { budgetMs: FOREVER });
    expect(pictures.map(({ name }) => name)).toEqual(['reciprocity.png']);
  });

  it('gives each of many questions its own answer', async () => {
    const tops = Array.from({ length: 40 }, (_, i) => i + 1);
    const replies = await Promise.all(tops.map((top) => runner.run(job(`/cf ${top}/41`), { budgetMs: FOREVER })));
    expect(replies.map(({ value }) => value.exact)).toEqual(tops.map((top) => `${top}/41`));
  });

  it('ends a hopeless question at its budget with what it found', async () => {
    const reply = await runner.run(HARD, { budgetMs: 1500 });
    expect(reply).toMatchObject({ status: 'partial', cacheable: false, value: { unfactored: [`${RSA_100}`] } });
    expect(reply.value.factors).toEqual([
      ['2', '1'],
      ['3', '1'],
    ]);
    expect(reply.resume).toBeDefined();
  });

  it('answers others while a long job runs, and cancels that job with its partial result', async () => {
    const { reply, stop, progress } = await startHard(runner);
    expect(progress.stage).not.toBe('');
    expect(runner.load().long.running).toBe(1);
    expect((await runner.run(job('/legendre 2 7'), { budgetMs: FOREVER })).value.symbol).toBe('1');
    stop.abort();
    expect(await reply).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`] } });
    expect(runner.load()).toEqual({ quick: { running: 0, waiting: 0 }, long: { running: 0, waiting: 0 } });
  });

  it('cancels a job that waits for the long lane, and keeps what the quick lane found', async () => {
    const first = await startHard(runner);
    const stop = new AbortController();
    const second = await runner.run(HARD, {
      budgetMs: FOREVER,
      signal: stop.signal,
      onProgress: () => setTimeout(() => stop.abort(), 100),
    });
    expect(second).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`] } });
    first.stop.abort();
    await first.reply;
  });

  it('refuses questions past its bound', async () => {
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const all = Array.from({ length: 1100 }, () => runner.run(HARD, { budgetMs: FOREVER, signal: stop.signal }));
    stop.abort();
    const refused = (await Promise.allSettled(all)).filter(({ status }) => status === 'rejected');
    expect(refused.length).toBeGreaterThanOrEqual(99);
    expect(refused.every(({ reason }) => reason instanceof RunnerBusy)).toBe(true);
  });

  it('ends running jobs with their partial results when it is closed', async () => {
    const other = setup.open();
    const { reply } = await startHard(other);
    await other.close();
    expect(await reply).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`] } });
  });
});
