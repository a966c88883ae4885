import { describe, expect, it } from 'vitest';
import { createRedisRunner } from '../../src/runner/redis/redis-runner.ts';
import { TEXT_ONLY } from '../../src/runner/runner.ts';
import { RESIDUE, RSA_100 } from '../support/built.ts';
import { freePort, hasRedis, startRedis, startUntil } from '../support/redis.ts';

const job = (question) => ({ kind: 'ask', question, wants: TEXT_ONLY });
const startWorker = (url) =>
  startUntil(/Serving/, process.execPath, [RESIDUE, 'worker'], {
    env: { REDIS_URL: url, QUICK_WORKERS: '1', LONG_WORKERS: '1' },
  });

/** A Redis, a runner and workers, all stopped when the test is over. */
async function cluster({ onTestFinished }) {
  const keep = (started) => {
    onTestFinished(() => started.stop());
    return started;
  };
  const redis = keep(await startRedis());
  const runner = createRedisRunner(redis.url, () => undefined);
  onTestFinished(() => runner.close());
  return { redis, runner, keep, addWorker: async () => keep(await startWorker(redis.url)) };
}

/** Runs a hopeless job, and `upset` as soon as a worker reports on it. */
function upsetMidJob(runner, budgetMs, upset) {
  let reports = 0;
  return runner.run(job(`/factor 6*${RSA_100}`), { budgetMs, onProgress: () => ++reports === 2 && upset() });
}

describe.skipIf(!hasRedis).concurrent('with the lanes in Redis', () => {
  it('another worker takes over from one that is killed in mid-job', async (context) => {
    const { runner, addWorker } = await cluster(context);
    const doomed = await addWorker();
    let killed = false;
    const reply = await upsetMidJob(runner, 3000, async () => {
      killed = Boolean(await doomed.stop('SIGKILL'));
      await addWorker();
    });
    expect(killed).toBe(true);
    expect(reply).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`] } });
  });

  it('a worker that is told to stop hands in its partial result', async (context) => {
    const { runner, addWorker } = await cluster(context);
    const worker = await addWorker();
    const reply = await upsetMidJob(runner, 600_000, () => worker.stop('SIGTERM'));
    expect(reply).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`] } });
  });

  it('a restart of Redis in mid-job still gives one answer, and later questions work', async (context) => {
    const { redis, runner, keep, addWorker } = await cluster(context);
    await addWorker();
    let restarted;
    const reply = await upsetMidJob(runner, 3000, () => {
      restarted = redis
        .stop()
        .then(() => startRedis(redis.port))
        .then(keep);
    });
    expect(await restarted).toMatchObject({ port: redis.port });
    expect(reply).toMatchObject({ status: 'partial', value: { unfactored: [`${RSA_100}`] } });
    expect((await runner.run(job('/pell 2'), { budgetMs: 600_000 })).value.least).toEqual(['3', '2']);
  });

  it('says so when no worker is running', async (context) => {
    const { runner } = await cluster(context);
    const reply = await runner.run(job('/pell 2'), { budgetMs: 1000 });
    expect(reply.status).toBe('error');
    expect(reply.text).toContain('residue worker');
  });

  it('says so when Redis is down', async () => {
    const runner = createRedisRunner(`redis://127.0.0.1:${await freePort()}`, () => undefined);
    const reply = await runner.run(job('/pell 2'), { budgetMs: 1000 });
    await runner.close();
    expect(reply.text).toContain('cannot be reached');
  });
});
