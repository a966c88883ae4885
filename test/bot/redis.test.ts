import { describe, expect, onTestFinished, test } from 'vitest';
import { HARD, Program } from '../platforms/process.ts';
import { Rig, scratchFolder, standIn } from '../platforms/rig.ts';
import { replyOf } from '../platforms/scripted-runner.ts';
import { until } from '../platforms/stand-in.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

async function redisOfOurOwn(port?: number) {
  const redis = await startRedis(port);
  onTestFinished(async () => void (await redis.stop()));
  return redis;
}

describe.skipIf(!hasRedis)('with Redis', () => {
  test('two bots share their limits, and each counts for itself while Redis is away', async () => {
    const redis = await redisOfOurOwn();
    const variables = { REDIS_URL: redis.url, USER_SECONDS_PER_HOUR: '10', SERVER_QUESTIONS_PER_MINUTE: '3' };
    const start = async () => {
      const rig = await new Rig(await standIn('slack'), variables).start();
      rig.runner.script = (job) => (job.question.includes('9999') ? replyOf('Slow.', { ms: 10_000 }) : undefined);
      await until(() => rig.service.health().status === 'ok');
      return rig;
    };
    const [first, second] = [await start(), await start()];
    await first.ask('/pell 9999');
    expect((await second.ask('/pell 61')).text).toMatch(/^You have used your 10 seconds/);
    expect((await first.ask('/pell 61', { user: 2 })).text).toContain('1766319049');
    expect((await second.ask('/pell 61', { user: 3 })).text).toMatch(/^This server has reached its limit of 3/);

    await redis.stop();
    await until(() => second.service.health().status === 'degraded');
    expect((await second.ask('/pell 9999', { user: 4 })).text).toContain('Slow.');
    expect((await second.ask('/pell 13', { user: 4 })).text).toMatch(/^You have used your 10 seconds/);
    await redisOfOurOwn(redis.port);
    await until(() => second.service.health().status === 'ok');
  });

  test('the built bot has a worker answer, with pictures, progress and Cancel, and outlives the worker and Redis', async () => {
    const [redis, chat, folder] = [await redisOfOurOwn(), await standIn('discord'), scratchFolder()];
    const run = (variables: Record<string, string>, ...args: string[]) => {
      const program = new Program(folder, { REDIS_URL: redis.url, LONG_WORKERS: '1', ...variables }, args);
      onTestFinished(async () => void (await program.stop('SIGKILL')));
      return program;
    };
    const doctor = run({}, 'doctor');
    await doctor.ended;
    expect(doctor.stdout).toMatch(/Redis answers.*No worker serves the queues/s);

    const [bot, worker] = [run({ ...chat.environment(), BUDGET_SECONDS: '600' }), run({}, 'worker')];
    await Promise.all([bot.says(/Invite it/), worker.says(/Serving/)]);
    const lattice = await chat.ask('/legendre 5 7 method=eisenstein').answer();
    expect(lattice.files[0].data.subarray(1, 4).toString()).toBe('PNG');

    const visit = chat.ask(`/factor ${HARD}`);
    const message = await visit.working();
    await worker.stop('SIGKILL');
    await redis.stop();
    await redisOfOurOwn(redis.port);
    await run({}, 'worker').says(/Serving/);
    if (message.text.startsWith('Working…')) chat.press(message, 'Cancel');
    // Which of the two it is depends on how soon they came back.
    expect((await visit.answer()).text).toMatch(/2 · 3 · |so this was not answered|Please ask again|stopped before/);
    expect((await chat.ask('/pell 61').answer()).text).toContain('1766319049');
    expect(await bot.stop()).toBe(0);
    expect(visit.answers).toHaveLength(1);
    expect(bot.stderr).not.toMatch(/15226050|made-up/);
  });
});
