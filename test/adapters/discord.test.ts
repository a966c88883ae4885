import fc from 'fast-check';
import { expect, test } from 'vitest';
import { waitBeforeConnecting } from '../../src/adapters/discord/api.ts';
import { markupOf, payloadOf } from '../../src/adapters/discord/format.ts';
import { plainMessage } from '../../src/bot/messages.ts';
import { PAGE_LENGTH, pageText, TITLE_LENGTH } from '../../src/render/reply.ts';
import { dailyScript } from '../platforms/daily-script.ts';
import { displayed, messageFaults } from '../platforms/discord/limits.ts';
import { APPLICATION, FIRST_THREAD, guildId } from '../platforms/discord/payloads.ts';
import { ADMIN, Rig, rigOn, standIn } from '../platforms/rig.ts';
import { PICTURE, replyOf } from '../platforms/scripted-runner.ts';
import { discordSchemaFaults, hasSpecs } from '../platforms/specs.ts';
import { until } from '../platforms/stand-in.ts';

test('commands are registered once, with every value a string, for servers, direct messages and user installs', async () => {
  const rig = await rigOn('discord');
  const { chat } = rig;
  const registrations = () => chat.requests.filter((route) => route.startsWith('PUT')).length;
  const named = (name: string) => chat.commands.find((command) => command.name === name);
  const leaves = chat.commands.flatMap((command) => command.options.flatMap((option) => option.options ?? [option]));
  expect(new Set(leaves.map((option) => option.type))).toEqual(new Set([3]));
  expect(named('pell')).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
  expect(named('pell').options.at(-1).name).toBe('private');
  expect(named('settings')).toMatchObject({ default_member_permissions: '32', contexts: [0] });
  expect(rig.said.join()).toContain(
    `client_id=${APPLICATION}&scope=bot+applications.commands&permissions=274878024704`,
  );
  await rig.restart();
  expect(registrations()).toBe(1);
  rig.store.setNote(`discord commands ${APPLICATION}`, 'an earlier list');
  await rig.restart();
  expect(registrations()).toBe(2);
  chat.commands.pop();
  await rig.restart();
  expect(registrations()).toBe(3);
});

test('an application without user installs still gets its commands, and gets the rest when they are ticked', async () => {
  const rig = new Rig(await standIn('discord'));
  const pell = () => rig.chat.commands.find((command) => command.name === 'pell');
  rig.chat.installable = [0];
  await rig.start();
  expect(pell()).toMatchObject({ integration_types: [0], contexts: [0, 1] });
  rig.chat.installable = [0, 1];
  await rig.restart();
  expect(pell()).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
});

test('a number past 2^53 arrives whole, in a direct message and in a server that the bot is not in', async () => {
  const { ask } = await rigOn('discord');
  for (const server of [0, 77]) {
    expect((await ask('/cf 9007199254740993/2', { server })).text).toContain('4503599627370496; 2');
    expect((await ask('/daily set 8:30 London', { ...ADMIN, server })).text).toMatch(
      /only in a server that the bot has been added to/,
    );
  }
});

test('private=yes also counts when it is typed inside another option', async () => {
  const { chat } = await rigOn('discord');
  const answer = await chat.ask('/pell 61 PRIVATE=yes').answer();
  expect(answer).toMatchObject({ private: true, text: expect.stringContaining('1766319049') });
});

test('pictures and files come with the message, and one that is too large is named instead', async () => {
  const { ask, runner } = await rigOn('discord');
  const files = [
    { name: 'answer.txt', content: '7'.repeat(300_000) },
    { name: 'huge.txt', content: '7'.repeat(11 * 2 ** 20) },
  ];
  runner.script = () => replyOf('Done.', { pictures: [PICTURE, { ...PICTURE, name: 'second.png' }], files });
  const answer = await ask('/pell 61');
  expect(answer.files.map(({ name, alt, data }) => [name, alt, data.length])).toEqual([
    ['picture.png', PICTURE.alt, PICTURE.png.length],
    ['second.png', PICTURE.alt, PICTURE.png.length],
    ['answer.txt', undefined, 300_000],
  ]);
  expect(answer.text).toContain('Discord would not take huge.txt here.');
  expect(answer.versions[0]).toBe('Thinking…');
});

test('the text still arrives when Discord refuses its picture', async () => {
  const { chat, ask, runner } = await rigOn('discord');
  runner.script = () => replyOf('Done.', { pictures: [PICTURE] });
  chat.fail({ route: chat.routes.answer, reaction: { status: 413, json: { code: 40005, message: 'Too large' } } });
  expect((await ask('/pell 61')).text).toMatch(/Done\.\nDiscord would not take picture.png/);
});

test('an answer whose first response got through despite a 500 is not sent twice', async () => {
  const { chat, ask, service } = await rigOn('discord');
  chat.fail({ route: /callback/, reaction: { status: 500 }, tookEffect: true });
  const answer = await ask('/pell 61');
  await service.stop();
  expect(chat.messages).toEqual([answer]);
  // The library's retry is refused as a second acknowledgement, which is how the bot learns of the first.
  expect(chat.violations.splice(0)).toEqual(['a second acknowledgement']);
});

test('an answer too late even for its acknowledgement is posted in the channel', async () => {
  const { chat } = await rigOn('discord');
  chat.ask('/pell 61').expired = true;
  expect((await until(() => chat.publicIn({})[0])).text).toMatch(/1766319049.*Asked by student1/s);
});

test('a command switched off in a channel is off in its threads', async () => {
  const { ask } = await rigOn('discord');
  await ask('/settings off pell', ADMIN);
  expect((await ask('/pell 61', { channel: FIRST_THREAD })).text).toMatch(/^An admin has switched/);
});

test('time zones are completed as they are typed', async () => {
  const { chat } = await rigOn('discord');
  const visit = chat.complete('/daily set 8:30 new', 'zone');
  expect((await until(() => chat.suggestions.get(visit)))[0]).toBe('America/New_York');
});

test('it opens as many shards as Discord asks for, and answers on each', async () => {
  const chat = await standIn('discord');
  chat.shardCount = 2;
  const { ask } = await new Rig(chat).start();
  expect(chat.sockets.size).toBe(2);
  for (const server of [1, 2]) expect((await ask('/pell 61', { server })).text).toContain('1766319049');
});

test('a request to reconnect resumes the session, and a reset token ends the bot with a sentence', async () => {
  const { chat, failures } = await rigOn('discord');
  for (const socket of chat.sockets) socket.send(JSON.stringify({ op: 7 }));
  await until(() => chat.greetings.length === 2);
  expect(chat.greetings).toEqual(['identify', 'resume']);
  for (const socket of chat.sockets) socket.close(4004);
  expect((await until(() => failures[0])).message).toMatch(/^Discord refused DISCORD_TOKEN/);
});

test('a server that removed the bot while it was down is erased, and one in an outage is not', async () => {
  const rig = await rigOn('discord');
  const { chat } = rig;
  for (const server of [1, 2]) await rig.ask('/settings hints on', { ...ADMIN, server });
  chat.dispatch('GUILD_DELETE', { id: guildId(2), unavailable: true }, 2);
  await rig.ask('/pell 61');
  chat.servers.delete(1);
  await rig.restart();
  expect([1, 2].map((server) => rig.store.settings.of(chat.serverName({ server })))).toEqual([
    {},
    { hintsFirst: true },
  ]);
});

test('word of a deleted channel switches its posts off at once', async () => {
  const { chat, ask, store } = await rigOn('discord');
  await ask('/daily set 8:30 London', ADMIN);
  chat.tellOfDeletion({});
  expect(await until(() => store.schedules.all()[0].stopped)).toBe('The channel was deleted.');
});

test.each([true, false])(
  'without the history, the nonce makes a prompt second try safe (first arrived: %s)',
  async (tookEffect) => {
    const rig = await rigOn('discord');
    const { chat } = rig;
    rig.runner.script = dailyScript();
    chat.historyAllowed = false;
    await rig.ask('/daily set 8:30 London', ADMIN);
    chat.fail({ route: chat.routes.post, reaction: { status: 502 }, tookEffect });
    await rig.at('2027-01-04T08:30Z');
    await rig.later(10_000);
    expect(chat.dailyPostsIn({})).toHaveLength(1);
    expect((await rig.ask('/daily show')).text).toContain('The last post was 1');
  },
);

test('a bot restarted without pause never uses up the day’s connections', () => {
  let [remaining, reset_after] = [1000, 86_400_000];
  while (reset_after > 0 && remaining > 0) {
    reset_after -=
      1000 + waitBeforeConnecting({ shards: 1, session_start_limit: { total: 1000, remaining, reset_after } });
    if (reset_after > 0) remaining -= 1;
  }
  expect(remaining).toBeGreaterThan(0);
  expect(
    waitBeforeConnecting({ shards: 1, session_start_limit: { total: 1000, remaining: 990, reset_after: 1e7 } }),
  ).toBe(0);
});

const markup = (most: number) =>
  fc.string({ unit: fc.constantFrom(...'*_~|\\[]<>#-@.:1a ', '1. ', '<@1>', ':100:'), maxLength: most });
const pages = fc.array(
  fc
    .array(fc.record({ text: markup(12), code: fc.boolean() }), { maxLength: 6 })
    .map((spans) => ({ kind: 'line', spans })),
  { maxLength: 5 },
);

test('whatever a page holds is displayed as it was written', () => {
  fc.assert(
    fc.property(pages, (page) => void expect(displayed(markupOf(page)).replaceAll('\u200b', '')).toBe(pageText(page))),
  );
});

test('the longest page and title fit however much escaping they need', () => {
  const spans = Array.from({ length: PAGE_LENGTH }, (_, i) => ({ text: '*', code: i % 2 === 0 }));
  const { body } = payloadOf(plainMessage('*'.repeat(TITLE_LENGTH), [{ kind: 'line', spans }]));
  expect(messageFaults(JSON.parse(JSON.stringify(body)), [])).toEqual([]);
  expect(displayed(body.embeds[0].description)).toBe('*'.repeat(PAGE_LENGTH));
});

test('the stand-in refuses what Discord refuses', async () => {
  const chat = await standIn('discord');
  chat.commands = [{ name: 'pell', options: [] }];
  const respond = async ({ id }, data) => {
    const body = JSON.stringify({ type: 4, data: { allowed_mentions: { parse: [] }, ...data } });
    const response = await fetch(`${chat.url}/api/v10/interactions/${id}/token${id}/callback`, {
      method: 'POST',
      body,
    });
    return response.ok ? 'taken' : (await response.json()).code;
  };
  const visit = chat.ask('/pell');
  const embeds = [{ description: 'x'.repeat(4000) }, { description: 'x'.repeat(2001) }];
  const outcomes = [];
  for (const data of [{ content: 'x'.repeat(2001) }, { embeds }, { content: 'x' }, { content: 'x' }])
    outcomes.push(await respond(visit, data));
  chat.acknowledgeWithinMs = 0;
  outcomes.push(await respond(chat.ask('/pell'), { content: 'x' }));
  expect(outcomes).toEqual([50035, 50035, 'taken', 40060, 10062]);
  expect(chat.violations.splice(0)).toContain('a late acknowledgement');
});

test.runIf(hasSpecs)('Discord’s own description, against which every request here is checked, can refuse', () => {
  expect(discordSchemaFaults('MessageCreateRequest', { nonce: 'x'.repeat(26) })).not.toEqual([]);
});
