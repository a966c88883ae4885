import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CATALOGUE } from '../../commands/registry.ts';
import { SIDE_DOORS } from '../../src/bot/class/exam.ts';
import { SERVER_COMMANDS } from '../../src/command/server-commands.ts';
import { dailyScript } from '../platforms/daily-script.ts';
import { ADMIN, PLATFORMS, rigOn } from '../platforms/rig.ts';
import { PICTURE, pageOf, replyOf } from '../platforms/scripted-runner.ts';
import { until } from '../platforms/stand-in.ts';

const CLOSED = /^An admin has switched/;
const MINUTE = 60_000;

/** The tables that have a column, found from the database's own schema, and those where it holds the value. */
function tablesWith({ database }, column: string, value: string) {
  const tables = database.all(
    'SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE c.name = ?',
    column,
  );
  const names = tables.map(({ name }) => name).sort();
  return { all: names, used: names.filter((name) => database.get(`SELECT 1 FROM ${name} WHERE ${column} = ?`, value)) };
}

describe.each(PLATFORMS)('the teacher’s switches on %s', (platform) => {
  test('every example works for an admin, and none that changes anything works for a student', async () => {
    const { ask, runner, store } = await rigOn(platform);
    runner.script = dailyScript();
    const commands = SERVER_COMMANDS.flatMap((command) =>
      command.subcommands.length > 0 ? command.subcommands : [command],
    );
    const examples = commands.flatMap((command) => command.examples.map((example) => example.ask));
    for (const example of examples.filter((typed) => !/record|erase|daily show/.test(typed))) {
      expect((await ask(example, { role: platform === 'discord' ? 'moderator' : undefined })).text).toMatch(
        /^Only an admin/,
      );
    }
    expect(
      store.database.all(
        'SELECT server FROM settings UNION SELECT server FROM closures UNION SELECT server FROM schedules',
      ),
    ).toEqual([]);
    for (const example of examples) {
      expect(await ask(example, ADMIN)).toMatchObject({
        private: true,
        text: expect.stringMatching(/^(Settings|Number of|Your record|Erase)/),
      });
    }
  });

  test('answers can be private by default, in that server alone, and a question can still choose', async () => {
    const { ask } = await rigOn(platform);
    await ask('/settings answers private', ADMIN);
    const answers = [await ask('/pell 61'), await ask('/pell 61 private=no'), await ask('/pell 61', { server: 2 })];
    expect(answers.map((answer) => answer.private)).toEqual([true, false, false]);
  });

  test('with hints first, nothing of the result shows until its button is pressed, cached or not', async () => {
    const rig = await rigOn(platform);
    const { chat, ask, runner } = rig;
    const full = { hint: pageOf('Expand the root.'), steps: [pageOf('Work.')], pictures: [PICTURE], cacheable: true };
    runner.script = () => replyOf('x = 649', full);
    await ask('/settings hints on', ADMIN);
    for (const user of [1, 2]) {
      const answer = await ask('/pell 13', { user });
      expect(answer.text).toContain('Expand the root.');
      expect(JSON.stringify(answer.raw)).not.toContain('x = 649');
    }
    await rig.restart();
    expect(chat.messages.flatMap((message) => message.files)).toEqual([]);
    const result = await chat.press(chat.publicIn({})[0], 'Show the result', { user: 3 }).answer();
    expect(result).toMatchObject({
      private: true,
      text: expect.stringContaining('x = 649'),
      buttons: [{ label: 'Steps' }],
    });
    expect(await until(() => chat.messages.find((message) => message.files.length > 0))).toMatchObject({
      private: true,
      files: [{ data: PICTURE.png }],
    });
    runner.hold();
    expect((await chat.ask('/pell 9999').working()).text).not.toContain('Found so far');
  });

  test('a command that is off stays off for cached answers, old buttons and jobs already running, until its time', async () => {
    const rig = await rigOn(platform);
    const { chat, ask, runner } = rig;
    const old = await ask('/pell 61');
    const page = await chat.press(old, 'Steps').answer();
    runner.hold((job) => JSON.stringify(job).includes('9999'));
    const running = chat.ask('/pell 9999');
    await until(() => runner.holding);
    expect((await ask('/settings off pell until=90m', ADMIN)).text).toMatch(
      /Off in this channel, for another 90 minutes: .*pell/,
    );

    runner.release(replyOf('x = 100'));
    expect(await running.answer()).toMatchObject({ private: true, text: expect.stringMatching(CLOSED) });
    expect((await ask('/pell 61')).text).toBe('An admin has switched /pell off here for another 90 minutes.');
    expect((await chat.press(old, 'Steps').answer()).text).toMatch(CLOSED);
    expect((await chat.click(page, old.buttons[0].id.replace('steps', 'page')).answer()).text).toMatch(CLOSED);
    expect((await ask('/legendre 30 53')).private).toBe(false);
    for (const elsewhere of [{ channel: 2 }, { server: 2 }])
      expect((await ask('/pell 61', elsewhere)).private).toBe(false);
    await rig.restart();
    await rig.later(89 * MINUTE);
    expect((await ask('/pell 61')).text).toMatch(CLOSED);
    await rig.later(MINUTE);
    expect((await ask('/pell 61')).private).toBe(false);
  });

  test('an exam for the whole server leaves only help, and ends at the local time or when switched on', async () => {
    const rig = await rigOn(platform);
    const { ask } = rig;
    expect((await ask('/settings off all until=14:30 where=server', ADMIN)).text).toMatch(/needs a zone/);
    await ask('/settings off all until=14:30 where=server zone=Berlin', ADMIN);
    expect((await ask('/cf 7/3', { channel: 5 })).text).toMatch(CLOSED);
    expect((await ask('/help')).text).toContain('Residue answers');
    await rig.at('2027-01-04T13:29Z');
    expect((await ask('/cf 7/3')).text).toMatch(CLOSED);
    await rig.later(MINUTE);
    expect((await ask('/cf 7/3')).private).toBe(false);
    expect((await ask('/settings off all until=2027-01-06 9am', ADMIN)).text).toContain('for another 43 hours');
    expect((await ask('/settings on cf', ADMIN)).text).toMatch(/Switch all on/);
    await ask('/settings on all', ADMIN);
    expect((await ask('/cf 7/3')).private).toBe(false);
  });

  test('commands that would give the same answers go off and on with the one named, or can be allowed singly', async () => {
    const { ask } = await rigOn(platform);
    const isOff = async (typed: string) => CLOSED.test((await ask(typed)).text);
    expect((await ask('/settings off cf', ADMIN)).text).toMatch(/That includes .*pell/);
    expect([await isOff('/cf 7/3'), await isOff('/pell 61')]).toEqual([true, true]);
    await ask('/settings on pell', ADMIN);
    expect([await isOff('/cf 7/3'), await isOff('/pell 61')]).toEqual([true, false]);
    await ask('/settings off cf', ADMIN);
    expect((await ask('/settings on cf', ADMIN)).text).toContain('Every command is on');
  });

  test('a line of options means the same when all of it is typed into the first box', async () => {
    const { ask } = await rigOn(platform);
    // In capitals, the stand-in does not move them to boxes of their own.
    const pasted = '/settings off pell UNTIL=90m WHERE=server';
    expect((await ask(pasted, ADMIN)).text).toMatch(/Off in the whole server, for another 90 minutes: .*pell/);
  });

  test('limits can be lowered but not raised past the operator’s, which binds when it is lowered later', async () => {
    const rig = await rigOn(platform);
    const { ask, runner } = rig;
    expect((await ask('/settings limits budget=11', ADMIN)).text).toContain('ceiling of 10');
    await ask('/settings limits budget=5 questions=1', ADMIN);
    await ask('/pell 61');
    expect((await ask('/pell 62')).text).toMatch(/^The limit is 1 question a minute/);
    await ask('/pell 63', { user: 2, server: 2 });
    rig.variables = { BUDGET_SECONDS: '2' };
    await rig.restart();
    await ask('/pell 64');
    expect(runner.jobs.map(({ options }) => options.budgetMs)).toEqual([5000, 10_000, 2000]);
    expect((await ask('/settings limits questions=default', ADMIN)).text).toContain('Each user has 20 questions');
  });

  async function busyServers() {
    const rig = await rigOn(platform);
    const { chat, ask, runner } = rig;
    const score = { topic: 'pell', level: 1, correct: true };
    runner.script = (job) => dailyScript()(job) ?? replyOf('Done.', { score, steps: [pageOf('Work.')] });
    for (const server of [1, 2]) {
      for (const typed of ['/daily set 8:30 London', '/settings off legendre until=1w', '/settings answers public'])
        await ask(typed, { ...ADMIN, server });
      rig.store.installations.add(chat.serverName({ server }), 'an application');
    }
    await rig.at('2027-01-04T08:30Z');
    for (const who of [
      { server: 1, user: 1 },
      { server: 1, user: 2 },
      { server: 2, user: 3 },
    ]) {
      await ask('/pell 61', who);
      await (await chat.fillIn(chat.dailyPostsIn(who)[0], 'Answer', '2', who)).answer();
    }
    return rig;
  }

  test('one server cannot read or change another’s data, even with its buttons', async () => {
    const { chat, ask, store } = await busyServers();
    const stranger = { ...ADMIN, server: 2, channel: 7 };
    const own = await ask('/pell 61', stranger);
    const stored = () => store.database.all('SELECT key FROM answers WHERE server = ?', chat.serverName({}));
    const before = stored();
    const buttons = chat.publicIn({}).flatMap((message) => message.buttons);
    for (const { id } of buttons.filter((button) => button.label !== 'Delete')) {
      expect((await chat.click(own, id, stranger).answer()).text).toMatch(/no longer stored/);
    }
    chat.click(own, buttons.at(-1).id, stranger);
    await until(() => own.deleted);
    await ask('/settings on all where=server', stranger);
    expect((await ask('/legendre 3 7')).text).toMatch(CLOSED);
    expect((await ask('/record', { server: 2, user: 1 })).text).toMatch(/not finished/);
    expect(stored()).toEqual(before);
  });

  test('removing the bot deletes all of that server’s data and nothing else', async () => {
    const { chat, store } = await busyServers();
    const [gone, other] = [1, 2].map((server) => () => tablesWith(store, 'server', chat.serverName({ server })));
    expect(gone().used).toEqual(gone().all);
    chat.removeBot(1);
    await until(() => gone().used.length === 0);
    expect(other().used).toEqual(other().all);
  });

  test('a user can erase their own data, down to the bytes on disk, after confirming', async () => {
    const { chat, ask, store, dataDir } = await busyServers();
    const [first, second] = store.database
      .all('SELECT DISTINCT user FROM scores ORDER BY user')
      .map(({ user }) => user);
    const onDisk = () => readdirSync(dataDir).some((name) => readFileSync(join(dataDir, name)).includes(first));
    const question = await ask('/erase');
    expect([tablesWith(store, 'user', first).used, onDisk()]).toEqual([tablesWith(store, 'user', first).all, true]);
    expect((await chat.press(question, 'Erase my data').answer()).text).toContain('are erased');
    expect([tablesWith(store, 'user', first).used, onDisk()]).toEqual([[], false]);
    expect(tablesWith(store, 'user', second).used).toEqual(['answers', 'scores', 'solvers']);
  });
});

test('the commands that go off together all exist', () => {
  const names = CATALOGUE.map((command) => command.name);
  expect(names).toEqual(expect.arrayContaining(Object.entries(SIDE_DOORS).flat(2)));
});
