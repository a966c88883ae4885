import { describe, expect, test } from 'vitest';
import { notice } from '../../src/render/reply.ts';
import { dailyScript } from '../platforms/daily-script.ts';
import { ADMIN, PLATFORMS, Rig, rigOn } from '../platforms/rig.ts';
import { PICTURE } from '../platforms/scripted-runner.ts';
import { until } from '../platforms/stand-in.ts';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const DUE = '2027-01-04T08:30Z';

async function classOn(platform, pictures = []) {
  const rig = await rigOn(platform);
  rig.runner.script = dailyScript(pictures);
  await rig.ask('/daily set 8:30 London', ADMIN);
  const goOn = async (ms: number) => {
    for (let passed = 0; passed < ms; passed += 10 * SECOND) await rig.later(10 * SECOND);
  };
  return { rig, chat: rig.chat, ask: rig.ask, posts: () => rig.chat.dailyPostsIn({}), goOn };
}

describe.each(PLATFORMS)('the number of the day on %s', (platform) => {
  test('comes with its picture, is answered privately, and the next post gives the solution and the count', async () => {
    const { rig, chat, ask, posts } = await classOn(platform, [PICTURE]);
    expect((await ask('/daily show')).text).toMatch(
      /school level, on weekdays at 08:30 \(Europe\/London\).*\n.*Mon,? 4 Jan, 08:30/,
    );
    expect(await ask('/daily preview', ADMIN)).toMatchObject({
      private: true,
      text: expect.stringMatching(/Double 1.*Twice 1 is 2/s),
    });
    await rig.at('2027-01-04T08:29:59Z');
    expect(posts()).toEqual([]);
    await rig.at(DUE);
    const [post] = posts();
    expect(post.files).toMatchObject([{ alt: PICTURE.alt, data: PICTURE.png }]);
    expect(post.text).not.toContain('Twice');

    const reply = async (text: string, user: number) => (await chat.fillIn(post, 'Answer', text, { user })).answer();
    expect(await reply('3', 1)).toMatchObject({ private: true, text: 'A title\nNot yet.' });
    for (const user of [1, 1, 2])
      expect(await reply('2', user)).toMatchObject({ private: true, text: 'A title\nRight.' });
    await rig.restart();
    await rig.later(DAY);
    expect(posts()[1].text).toMatch(/Double 2.*The last challenge: Twice 1 is 2\.\n2 students found it/s);
    expect((await reply('2', 3)).text).toContain('not counted');
    expect((await ask('/record')).text).toContain('1 daily challenge.');
    expect((await ask('/record', { user: 3 })).text).not.toContain('daily challenge');
  });

  test('is posted once on each chosen day of a year, at the local time, in three zones and through restarts', async () => {
    const rig = await rigOn(platform);
    rig.runner.script = dailyScript();
    // New York skips 2:30 in spring, London both skips and repeats 1:30, and Lord Howe moves by half an hour.
    const classes = [
      {
        channel: 1,
        zone: 'America/New_York',
        time: '02:30',
        days: 'sun,wed',
        names: /Sun|Wed/,
        late: { '2027-03-14': '03:00' },
      },
      { channel: 2, zone: 'Europe/London', time: '01:30', days: 'daily', names: /./, late: { '2027-03-28': '02:00' } },
      { channel: 3, zone: 'Australia/Lord_Howe', time: '00:00', days: 'sun-mon', names: /Sun|Mon/, late: {} },
    ];
    rig.time = Date.parse('2026-12-31T12:00Z');
    for (const { channel, zone, time, days } of classes)
      await rig.ask(`/daily set ${time} ${zone} days=${days}`, { ...ADMIN, channel });
    for (let step = 1; step <= 365 * 48; step++) {
      await rig.later(30 * MINUTE);
      if (step % 6001 === 0) await rig.restart();
    }
    const year = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(2027, 0, 1 + day)));
    for (const { channel, zone, time, names, late } of classes) {
      const posts = rig.chat.dailyPostsIn({ channel });
      const dates = year
        .filter((date) => names.test(date.toUTCString()))
        .map((date) => date.toISOString().slice(0, 10));
      const clock = new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'short' });
      expect(posts.map((post) => clock.format(post.postedAt))).toEqual(
        dates.map((date) => `${date} ${late[date] ?? time}`),
      );
      expect(new Set(posts.map((post) => post.text.split('\n')[0])).size).toBe(posts.length);
    }
  });

  test('remembers its numbers for two years, even when switched off and on', async () => {
    const { rig, ask, posts } = await classOn(platform);
    await rig.at(DUE);
    await ask('/daily off', ADMIN);
    await rig.later(DAY);
    expect(posts()).toHaveLength(1);
    await rig.at('2029-01-03T06:00Z');
    await ask('/daily set 8:30 London', ADMIN);
    await rig.later(3 * HOUR);
    expect(posts()[1].text).toContain('Double 2');
  });

  test('makes up only today’s post after an outage, and none before today’s time', async () => {
    const { rig, posts, goOn } = await classOn(platform);
    await rig.at('2027-01-07T15:00Z');
    await goOn(MINUTE);
    expect(posts()).toHaveLength(1);
    await rig.at('2027-01-12T07:00Z');
    await goOn(MINUTE);
    expect(posts()).toHaveLength(1);
    await rig.at('2027-01-12T08:30Z');
    expect(posts()).toHaveLength(2);
  });

  test('does not come again on the same day when its time is moved', async () => {
    const { rig, ask, posts } = await classOn(platform);
    await rig.at(DUE);
    expect((await ask('/daily set 20h London', ADMIN)).text).toContain('5 Jan, 20:00');
    await rig.later(12 * HOUR);
    expect(posts()).toHaveLength(1);
    await rig.later(DAY);
    expect(posts()).toHaveLength(2);
  });

  test.each([
    ['before it took effect', false],
    ['after it took effect', true],
  ])('is posted once when the platform answers 500 %s', async (_, tookEffect) => {
    const { rig, chat, posts, goOn } = await classOn(platform);
    chat.fail({ route: chat.routes.post, reaction: { status: 500 }, tookEffect, times: tookEffect ? 1 : 3 });
    await rig.at(DUE);
    await goOn(20 * MINUTE);
    expect(posts()).toHaveLength(1);
    expect((await rig.ask('/daily show')).text).toContain('The last post was 1');
  });

  test('waits out a 429, even across a restart', async () => {
    const { rig, chat, posts, goOn } = await classOn(platform);
    chat.fail({ route: chat.routes.post, reaction: chat.tooManyRequests(120) });
    await rig.at(DUE);
    await rig.restart();
    await goOn(110 * SECOND);
    expect(posts()).toHaveLength(0);
    await goOn(MINUTE);
    expect(posts()).toHaveLength(1);
  });

  test.each([
    ['reached the channel', true, true, 1],
    ['did not reach the channel', false, true, 1],
    ['reached a channel that the bot may not read', true, false, 1],
    ['did not reach a channel that the bot may not read', false, false, 0],
  ])('is never doubled by a kill while sending a post that %s', async (_, tookEffect, historyAllowed, count) => {
    const { rig, chat, posts } = await classOn(platform);
    await rig.ask('/pell 61');
    chat.historyAllowed = historyAllowed;
    // The first bot never hears back and can record nothing more, which is all that a kill leaves behind.
    chat.fail({ route: chat.routes.post, tookEffect });
    chat.requests.length = 0;
    void rig.at(DUE);
    await until(
      () => chat.requests.some((route) => chat.routes.post.test(route)) && posts().length === Number(tookEffect),
    );
    rig.store.close();
    chat.hangUp();
    await rig.service.stop();
    chat.dropConnections();

    const next = await new Rig(chat, {}, rig.dataDir).start();
    next.runner.script = rig.runner.script;
    await next.at('2027-01-04T09:30Z');
    await next.later(HOUR);
    expect(posts()).toHaveLength(count);
    expect((await next.ask('/daily show')).text).toContain(
      historyAllowed ? 'The last post was 1' : 'did not confirm it',
    );
    await next.later(DAY);
    expect(posts()).toHaveLength(count + 1);
  });

  test('is posted once by two processes that share a database', async () => {
    const { rig, chat, posts } = await classOn(platform);
    const second = await new Rig(chat, {}, rig.dataDir).start();
    second.runner.script = rig.runner.script;
    await Promise.all([rig.at(DUE), second.at(DUE)]);
    await Promise.all([second.later(HOUR), rig.later(HOUR)]);
    expect(posts()).toHaveLength(1);
  });

  test('is tried again when a worker fails to make it', async () => {
    const { rig, posts, goOn } = await classOn(platform);
    rig.runner.script = () => notice('error', 'The worker died.');
    await rig.at(DUE);
    expect(posts()).toEqual([]);
    rig.runner.script = dailyScript();
    await goOn(MINUTE);
    expect(posts()).toHaveLength(1);
  });

  test.each([
    ['deleteChannel', /channel was deleted/],
    ['forbidPosting', /lost a permission|does not let the bot post/],
  ])('is switched off by %s, and /daily show says why', async (harm, reason) => {
    const { rig, chat, ask } = await classOn(platform, [PICTURE]);
    const tries = () => chat.requests.filter((route) => chat.routes.post.test(route)).length;
    chat[harm]({});
    await rig.at(DUE);
    expect((await ask('/daily show')).text).toMatch(reason);
    expect((await ask('/daily show', { channel: 2 })).text).toMatch(reason);
    const before = tries();
    await rig.later(DAY);
    expect(tries()).toBe(before);
  });

  test('keeps its time when the new one cannot be read, and says so', async () => {
    const { ask } = await rigOn(platform);
    await ask('/daily set 8:30 London', ADMIN);
    expect((await ask('/daily set soon zone=Paris', ADMIN)).text).toContain('“soon” is not a time of day');
    expect((await ask('/daily show', ADMIN)).text).toContain('08:30 (Europe/London)');
  });

  test('cannot be set by a student, in a channel closed to the bot, or in a zone that could be several', async () => {
    const { rig, chat, ask } = await classOn(platform);
    for (const command of ['set 9:00 Paris', 'off', 'preview'])
      expect((await ask(`/daily ${command}`)).text).toMatch(/^Only an admin/);
    chat.forbidPosting({ channel: 2 });
    expect((await ask('/daily set 9:00 Paris', { ...ADMIN, channel: 2 })).text).toMatch(/post.*Nothing was changed/);
    expect((await ask('/daily set 9:00 IST', ADMIN)).text).toContain('Europe/Dublin, Asia/Jerusalem or Asia/Kolkata');
    expect((await ask('/daily set 25:00 Paris', ADMIN)).text).toMatch(
      /no time “25:00”.*\nTry: .*daily set 8:30 London/,
    );
    expect(rig.store.schedules.all()).toMatchObject([{ minute: 510, zone: 'Europe/London', stopped: null }]);
  });

  test('goes out to a thousand channels due in one minute within the rate limits, while commands are answered', async () => {
    const rig = await rigOn(platform);
    const { chat, runner, store } = rig;
    chat.thorough = false;
    runner.script = dailyScript();
    for (let i = 0; i < 1000; i++) {
      const who = { server: 1 + (i % 50), channel: 1 + i };
      const timetable = { minute: 510, zone: 'UTC', days: '12345', level: 'school', dueAt: Date.parse(DUE) };
      store.schedules.set({ server: chat.serverName(who), channel: chat.channelId(who), ...timetable });
    }
    const posting = rig.at(DUE);
    await until(() => chat.messages.length > 0);
    expect((await rig.ask('/pell 61 private=yes')).text).toContain('1766319049');
    expect(chat.messages.length).toBeLessThan(1000);
    await posting;
    const channels = chat.messages.filter((message) => !message.private).map((message) => message.channel);
    expect([channels.length, new Set(channels).size, chat.rateLimited]).toEqual([1000, 1000, 0]);
    expect(runner.jobs.filter(({ job }) => job.kind === 'turn')).toHaveLength(1);
  });
});
