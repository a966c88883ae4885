import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { databasePath } from '../../src/store/database.ts';
import { dailyScript } from '../platforms/daily-script.ts';
import { ADMIN, PLATFORMS, Rig, rigOn } from '../platforms/rig.ts';
import { pageOf, replyOf } from '../platforms/scripted-runner.ts';
import { until } from '../platforms/stand-in.ts';

/** Each harms the database, and returns what mends it. */
const HARMS = {
  locked({ dataDir }: Rig) {
    const other = new Sqlite(databasePath(dataDir)).exec('BEGIN EXCLUSIVE');
    onTestFinished(() => void other.close());
    return () => other.exec('ROLLBACK');
  },
  full({ store: { database } }: Rig) {
    // Every new row needs new pages, and there are none.
    database.sqlite.exec('CREATE TABLE ballast (bytes)');
    for (const table of ['answers', 'settings', 'scores', 'posts']) {
      database.sqlite.exec(
        `CREATE TEMP TRIGGER grow_${table} AFTER INSERT ON ${table} BEGIN INSERT INTO ballast VALUES (zeroblob(1e5)); END`,
      );
    }
    database.sqlite.pragma('max_page_count = 1');
    return () => database.sqlite.pragma('max_page_count = 1000000');
  },
};

describe.each(PLATFORMS)('faults on %s', (platform) => {
  test('a dropped connection is made again, and a job that was running is still answered', async () => {
    const { chat, ask, runner, service } = await rigOn(platform);
    runner.hold((job) => JSON.stringify(job).includes('9999'));
    const visit = chat.ask('/pell 9999');
    await until(() => runner.holding && visit.acknowledgedAt);
    chat.dropConnections();
    await until(() => service.health().status === 'down');
    runner.release(replyOf('All done.'));
    expect((await visit.answer()).text).toContain('All done.');
    await until(() => chat.sockets.size === 1 && service.health().status === 'ok');
    expect((await ask('/pell 61')).text).toContain('1766319049');
  });

  test.each([429, 500, 503])('an answer that meets a %i arrives once', async (status) => {
    const { chat, ask, service } = await rigOn(platform);
    chat.fail({
      route: chat.routes.answer,
      reaction: status === 429 ? chat.tooManyRequests(0.05) : { status },
      times: 2,
    });
    const answer = await ask('/pell 61');
    await service.stop();
    expect(chat.messages).toEqual([answer]);
  });

  test('an answer whose connection is closed under it arrives once', async () => {
    const { chat, service } = await rigOn(platform);
    chat.fail({ route: chat.routes.answer });
    const visit = chat.ask('/pell 61');
    await until(() => chat.requests.some((route) => chat.routes.answer.test(route)));
    chat.hangUp();
    const answer = await visit.answer();
    await service.stop();
    expect(chat.messages).toEqual([answer]);
  });

  test('a public answer whose interaction has expired is posted in the channel, and a private one is not', async () => {
    const { chat, runner, service } = await rigOn(platform);
    runner.hold();
    const visits = [chat.ask('/pell 61'), chat.ask('/pell 62 private=yes', { channel: 2 })];
    await until(() => runner.holding === 2 && visits.every((visit) => visit.acknowledgedAt));
    for (const visit of visits) visit.expired = true;
    runner.release(replyOf('All done.'));
    await service.stop();
    const done = (who) => chat.publicIn(who).filter((message) => message.text.includes('All done.'));
    expect(done({})).toMatchObject([{ text: expect.stringContaining('Asked by student1') }]);
    expect(done({ channel: 2 })).toEqual([]);
  });

  test('a job whose message is deleted is stopped, and nothing more is posted', async () => {
    const { chat, runner, service, logged } = await rigOn(platform);
    runner.hold();
    const message = await chat.ask('/pell 9999').working();
    message.deleted = true;
    await until(() => runner.holding === 0);
    await service.stop();
    expect(chat.messages).toEqual([message]);
    expect(logged.join()).not.toMatch(/"(warn|error)"/);
  });

  test.each(Object.keys(HARMS))(
    'with the database %s, questions are answered, buttons work, and it catches up',
    async (harm) => {
      const rig = await rigOn(platform);
      const { chat, ask, runner } = rig;
      const score = { topic: 'pell', level: 1, correct: true };
      runner.script = (job) => dailyScript()(job) ?? replyOf('Done.', { steps: [pageOf('Work.')], score });
      await ask('/daily set 8:30 London', { ...ADMIN, channel: 2 });
      await ask('/settings off legendre', ADMIN);
      const mend = HARMS[harm](rig);

      const answer = await ask('/pell 61');
      expect((await chat.press(answer, 'Steps').answer()).text).toContain('Work.');
      expect((await ask('/legendre 3 7')).text).toMatch(/^An admin has switched/);
      expect((await ask('/settings hints on', ADMIN)).text).toMatch(
        /cannot save anything just now, so nothing was changed/,
      );
      await rig.at('2027-01-04T08:30Z');
      expect(chat.dailyPostsIn({ channel: 2 })).toEqual([]);
      expect(rig.service.health()).toMatchObject({ status: 'degraded', parts: { store: false } });
      expect(rig.logged.join()).toContain(harm === 'full' ? 'SQLITE_FULL' : 'SQLITE_BUSY');

      mend();
      await rig.later(60_000);
      expect([rig.service.health().status, chat.dailyPostsIn({ channel: 2 }).length]).toEqual(['ok', 1]);
      await rig.restart();
      expect((await chat.press(answer, 'Steps').answer()).text).toContain('Work.');
    },
  );

  test('Cancel reaches a job in another process', async () => {
    const first = await rigOn(platform);
    const { chat } = first;
    first.runner.hold();
    const visit = chat.ask('/pell 9999');
    const message = await visit.working();
    await new Rig(chat, {}, first.dataDir).start();
    chat.socketIndex = -1;
    const cancel = chat.press(message, 'Cancel');
    expect((await visit.answer()).text).toContain('Only 2 and 3');
    expect(first.logged.join()).toContain('"status":"partial"');
    expect(cancel.messages).toEqual([]);
  });

  test('stopping sends each running job’s partial result, which can be kept going after the restart', async () => {
    const rig = await rigOn(platform);
    const { chat, runner } = rig;
    runner.hold();
    const visit = chat.ask('/pell 9999');
    await until(() => runner.holding);
    await rig.restart();
    const [message] = visit.answers;
    expect(message.text).toContain('Only 2 and 3');
    runner.script = (job) => replyOf(`From ${JSON.stringify(job.resume)}.`);
    expect((await chat.press(message, 'Keep going').answer()).text).toContain('From {"found":["2","3"]}.');
  });

  test('health and metrics are served on loopback', async () => {
    const { ask, said } = await rigOn(platform, { HEALTH_PORT: '0' });
    const [url] = /http:\/\/127\.0\.0\.1:\d+(?=\/health)/.exec(said.join());
    await ask('/pell 61');
    await ask('/settings hints on');
    expect(await (await fetch(`${url}/health`)).json()).toEqual({
      status: 'ok',
      parts: { [platform]: true, store: true },
    });
    const metrics = await (await fetch(`${url}/metrics`)).text();
    expect(metrics).toContain('residue_questions_total{command="pell",status="ok"} 1');
    expect(metrics).toContain('residue_refusals_total{reason="forbidden"} 1');
    expect(metrics).toMatch(/residue_jobs\{lane="long",state="running"\} 0.*process_resident_memory_bytes \d+/s);
  });
});
