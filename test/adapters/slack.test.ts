import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../commands/registry.ts';
import { contentOf } from '../../src/adapters/slack/blocks.ts';
import { manifestOf } from '../../src/adapters/slack/manifest.ts';
import { questionOf, renamer } from '../../src/adapters/slack/names.ts';
import { plainMessage } from '../../src/bot/messages.ts';
import { readSettings } from '../../src/config.ts';
import { PAGE_LENGTH } from '../../src/render/reply.ts';
import { dailyScript } from '../platforms/daily-script.ts';
import { ADMIN, type Rig, rigOn, standIn } from '../platforms/rig.ts';
import { PICTURE, pageOf, replyOf } from '../platforms/scripted-runner.ts';
import { messageFaults } from '../platforms/slack/limits.ts';
import { refusal, SIGNING_SECRET, tokenOf } from '../platforms/slack/server.ts';
import { hasSpecs, manifestSchemaFaults } from '../platforms/specs.ts';
import { until } from '../platforms/stand-in.ts';

const WITH_UPLOADS = replyOf('Done.', { pictures: [PICTURE], files: [{ name: 'answer.txt', content: '1234' }] });
const HTTP = { SLACK_APP_TOKEN: '', SLACK_SIGNING_SECRET: SIGNING_SECRET, SLACK_PORT: '0' };
const OAUTH = {
  SLACK_BOT_TOKEN: '',
  SLACK_CLIENT_ID: '1.2',
  SLACK_CLIENT_SECRET: 'secret',
  ENCRYPTION_KEY: 'k'.repeat(32),
  SLACK_PORT: '0',
};

test('every command is reached through /nt, with its text untouched, and answers name commands as they are typed here', async () => {
  const { ask, runner } = await rigOn('slack');
  await ask('/nt pell 61 < 3');
  expect(runner.jobs[0].job.question).toBe('pell 61 &lt; 3');
  expect(await ask('/nt')).toMatchObject({ private: true, text: expect.stringMatching(/\/pell 61.*\/nt help pell/s) });
  const names = readSettings({ SLACK_COMMAND: 'maths', SLACK_PREFIX: 'm-' }).slackNames;
  expect([questionOf(names, '/m-pell', '61'), questionOf(names, '/maths', 'cf 1/2')]).toEqual(['/pell 61', 'cf 1/2']);
  expect(renamer(names, CATALOGUE)('/pell 2 or /help, not 1/help or /helpful')).toBe(
    '/m-pell 2 or /maths help, not 1/help or /helpful',
  );
});

test('a teacher may type /daily set in any order and in words', async () => {
  const { ask, store } = await rigOn('slack');
  const cases = [
    ['8.30 am New York', { minute: 510, zone: 'America/New_York', days: '12345', level: 'school' }],
    [
      'at 20h in São Paulo on mon, wed and Friday uni',
      { minute: 1200, zone: 'America/Sao_Paulo', days: '135', level: 'university' },
    ],
    [
      'every day zone="Los Angeles" time=noon',
      { minute: 720, zone: 'America/Los_Angeles', days: '0123456', level: 'university' },
    ],
    ['`UTC+2 7:05 sat to sun`', { minute: 425, zone: 'Etc/GMT-2', days: '06' }],
    ['level=school', { minute: 425, level: 'school' }],
  ];
  for (const [typed, schedule] of cases) {
    await ask(`/daily set ${typed}`, ADMIN);
    expect(store.schedules.all()).toMatchObject([schedule]);
  }
  expect((await ask('/daily sett 8:30', ADMIN)).text).toMatch(/set, show, preview or off.*\nTry: \/nt daily set/);
  expect((await ask('/daily set 8:30 zon=Rome', ADMIN)).text).toContain('Did you mean zone=?');
  expect((await ask('/settings off factr', ADMIN)).text).toContain('Did you mean /factor?');
  expect((await ask('/settings off pell until=14h', ADMIN)).text).toContain('14:00 or 14 hours');
  expect((await ask('/settings off pell until=2027-02-30 zone=Rome', ADMIN)).text).toContain('There is no date');
});

test('pictures and files are shared in the channel with alt text, and are deleted with their answer', async () => {
  const { chat, ask, runner, store } = await rigOn('slack');
  runner.script = () => WITH_UPLOADS;
  const answer = await ask('/pell 61');
  const key = answer.buttons[0].id.split('|')[1];
  await until(() => store.answers.find('slack:T1', key).uploads.length);
  expect(chat.filesIn('C1X1')).toMatchObject([
    { alt: PICTURE.alt, data: PICTURE.png },
    { name: 'answer.txt', data: Buffer.from('1234') },
  ]);
  chat.press(answer, 'Delete');
  await until(() => chat.publicIn({}).length === 0);
});

test('those of a private answer, or of a channel that the bot is not in, go to the asker’s direct messages', async () => {
  const { chat, ask, runner, service } = await rigOn('slack');
  runner.script = () => WITH_UPLOADS;
  chat.notJoined.add('C1X2');
  expect((await ask('/pell 61 private=yes')).text).toContain('direct messages');
  const visit = chat.ask('/pell 61', { user: 2, channel: 2 });
  await visit.answer();
  await service.stop();
  expect(visit.answers).toMatchObject([
    { private: false },
    { private: true, text: expect.stringContaining('/invite') },
  ]);
  expect(['C1X1', 'C1X2', 'DU1', 'DU2'].map((channel) => chat.filesIn(channel).length)).toEqual([0, 0, 2, 2]);
});

test('where uploads are forbidden the text still arrives, and the picture is described', async () => {
  const { chat, runner } = await rigOn('slack');
  runner.script = () => WITH_UPLOADS;
  chat.fail({ route: /getUploadURL/, reaction: refusal('file_uploads_disabled'), times: 99 });
  const visit = chat.ask('/pell 61');
  await until(() => visit.answers.length === 2);
  expect(visit.answers.map((answer) => answer.text)).toEqual([
    'A title\nDone.\nAsked by student1',
    `Slack would not take picture.png, answer.txt.\n${PICTURE.alt}`,
  ]);
});

test('past Slack’s limit of uploads the text still arrives, and nothing more is tried', async () => {
  const { chat, runner, service } = await rigOn('slack');
  runner.script = () => replyOf('Done.', { pictures: Array(51).fill(PICTURE) });
  await chat.ask('/pell 61').answer();
  const visit = chat.ask('/pell 62', { user: 2 });
  await visit.answer();
  await service.stop();
  expect(visit.answers).toMatchObject([
    { private: false },
    { private: true, text: expect.stringMatching(/^Slack takes only so many uploads/) },
  ]);
  expect([chat.filesIn('C1X1').length, chat.rateLimited]).toEqual([51, 0]);
});

test('an answer whose blocks are refused arrives as plain words', async () => {
  const { chat, ask } = await rigOn('slack');
  chat.fail({ route: chat.routes.answer, reaction: { status: 400 } });
  chat.fail({ route: chat.routes.post, reaction: refusal('invalid_blocks') });
  const answer = await ask('/pell 61');
  expect(answer).toMatchObject({ private: false, buttons: [], text: expect.stringContaining('1766319049') });
  expect(chat.messages).toEqual([answer]);
});

test('an answer whose response URL has expired waits out a rate limit on posting', async () => {
  const { chat } = await rigOn('slack');
  chat.fail({ route: chat.routes.post, reaction: chat.tooManyRequests(1) });
  const visit = chat.ask('/pell 61');
  visit.expired = true;
  expect((await visit.answer()).buttons).toMatchObject([{ label: 'Steps' }, { label: 'Delete' }]);
});

test('a form that Slack will not open says when to press again', async () => {
  const { chat, ask } = await rigOn('slack');
  const exercise = await ask('/practice pell');
  chat.fail({ route: /views\.open/, reaction: chat.tooManyRequests(20) });
  expect((await chat.press(exercise, 'Answer').answer()).text).toMatch(/Press the button again in 20 seconds/);
});

test.each([true, false])(
  '/daily set joins the channel, so a post in doubt is settled however busy it has been since (arrived: %s)',
  async (tookEffect) => {
    const rig = await rigOn('slack');
    const { chat } = rig;
    rig.runner.script = dailyScript();
    chat.notJoined.add('C1X1');
    await rig.ask('/daily set 8:30 London', ADMIN);
    chat.fail({ route: chat.routes.post, reaction: { status: 500 }, tookEffect });
    await rig.at('2027-01-04T08:30Z');
    rig.time += 3_600_000;
    for (let user = 1; user <= 20; user++) await rig.ask('/pell 61', { user });
    await rig.later(0);
    expect(chat.dailyPostsIn({})).toHaveLength(1);
    expect((await rig.ask('/daily show')).text).toContain('The last post was 1');
  },
);

test('where the bot may not post, a long job gives one private notice and then its result', async () => {
  const { chat, runner } = await rigOn('slack');
  chat.forbidPosting({});
  runner.hold();
  const visit = chat.ask('/pell 9999');
  const notice = await visit.working();
  chat.press(notice, 'Cancel');
  expect([notice.private, (await visit.answer()).private, visit.messages.length]).toEqual([true, false, 2]);
  expect((await chat.press(notice, 'Cancel').answer()).text).toBe('That question has already ended.');
});

test('when the last edit of a live message is refused, the answer is sent anew and the progress removed', async () => {
  const { chat, runner } = await rigOn('slack');
  runner.hold();
  const visit = chat.ask('/pell 9999');
  const working = await visit.working();
  chat.fail({ route: /chat\.update/, reaction: chat.tooManyRequests(60), times: 99 });
  runner.release(replyOf('All done.'));
  await until(() => working.deleted);
  expect(chat.publicIn({})).toEqual([await visit.answer()]);
});

test.each([
  [1, 1],
  [99, 0],
])(
  'a daily picture refused %i times while Slack processes it leaves one post with %i pictures',
  async (refusals, pictures) => {
    const rig = await rigOn('slack');
    rig.runner.script = dailyScript([PICTURE]);
    rig.chat.imageRefusals = refusals;
    await rig.ask('/daily set 8:30 London', ADMIN);
    await rig.at('2027-01-04T08:30Z');
    expect(rig.chat.dailyPostsIn({}).map((post) => post.files.length)).toEqual([pictures]);
  },
);

test('over HTTP it answers signed commands and clicks, and refuses a wrong or stale signature', async () => {
  const { chat, ask, said, runner } = await rigOn('slack', HTTP);
  [chat.eventsUrl] = /http:\/\/127\.0\.0\.1:\d+\/slack\/events/.exec(said.join());
  expect((await chat.press(await ask('/pell 61'), 'Steps').answer()).text).toContain('29718');
  const body = 'command=%2Fpell&text=13&team_id=T1&user_id=U1&channel_id=C1X1';
  const refused = [
    await chat.postSigned(body, 'another secret'),
    await chat.postSigned(body, SIGNING_SECRET, Date.now() - 400_000),
  ];
  expect([refused.map((response) => response.status), runner.jobs.length, chat.sockets.size]).toEqual([
    [401, 401],
    1,
    0,
  ]);
});

test.each([
  [{ SLACK_BOT_TOKEN: 'xoxb-wrong' }, /^Slack refused SLACK_BOT_TOKEN \(invalid_auth\): copy the xoxb- token/],
  [{ SLACK_APP_TOKEN: 'xapp-wrong' }, /^Slack refused SLACK_APP_TOKEN \(invalid_auth\): .*connections:write/],
  [{ SLACK_API_URL: 'http://127.0.0.1:1' }, /^Slack could not be reached/],
])('%o gives one sentence on how to mend it', async (variables, sentence) => {
  await expect(rigOn('slack', variables)).rejects.toThrow(sentence);
});

test('a request to reconnect opens a new connection', async () => {
  const { chat, ask } = await rigOn('slack');
  const [old] = chat.sockets;
  old.send(JSON.stringify({ type: 'disconnect', reason: 'refresh_requested' }));
  await until(() => [...chat.sockets].some((socket) => socket !== old));
  chat.socketIndex = -1;
  expect((await ask('/pell 61')).text).toContain('1766319049');
});

test('a dropped socket is opened again even if Slack at first fails', async () => {
  const { chat, ask, service } = await rigOn('slack');
  chat.fail({ route: /connections\.open/, reaction: { status: 503 } });
  for (const socket of chat.sockets) socket.send(JSON.stringify({ type: 'disconnect', reason: 'warning' }));
  await until(() => chat.requests.filter((route) => route.includes('connections.open')).length === 2);
  chat.dropConnections();
  await until(() => chat.sockets.size === 1 && service.health().status === 'ok');
  expect((await ask('/pell 61')).text).toContain('1766319049');
});

/** Goes through the install pages as a browser would, leaving out the visit to Slack. */
async function install(rig: Rig, server: number, withCookie = true) {
  const [base] = /http:\/\/127\.0\.0\.1:\d+(?=\/slack\/install)/.exec(rig.said.at(-1));
  const start = await fetch(`${base}/slack/install`, { redirect: 'manual' });
  const state = new URL(start.headers.get('location')).searchParams.get('state');
  const headers = withCookie ? { cookie: start.headers.get('set-cookie').split(';')[0] } : {};
  return (await fetch(`${base}/slack/oauth_redirect?code=${server}&state=${state}`, { headers, redirect: 'manual' }))
    .status;
}

test('workspaces install by OAuth, each gets its daily post by its own token, and no token is readable on disk', async () => {
  const rig = await rigOn('slack', OAUTH);
  const { chat } = rig;
  chat.strictTokens = true;
  rig.runner.script = dailyScript([PICTURE]);
  expect([await install(rig, 1), await install(rig, 2), await install(rig, 3, false)]).toEqual([200, 200, 400]);
  for (const server of [1, 2]) await rig.ask('/daily set 8:30 London', { ...ADMIN, server });
  await rig.restart();
  await rig.at('2027-01-04T08:30Z');
  expect([1, 2].map((server) => chat.dailyPostsIn({ server }).length)).toEqual([1, 1]);
  const disk = Buffer.concat(readdirSync(rig.dataDir).map((name) => readFileSync(join(rig.dataDir, name))));
  expect([disk.includes('slack:T2'), disk.includes(tokenOf(2)), disk.includes('slack:T3')]).toEqual([
    true,
    false,
    false,
  ]);

  chat.uninstalled.add(1);
  await rig.restart();
  await until(() => rig.store.schedules.all().length === 1);
  expect(rig.store.installations.serversOf('slack:1.2')).toEqual(['slack:T2']);
  rig.variables = { ...OAUTH, ENCRYPTION_KEY: 'another key of thirty-two letters' };
  await expect(rig.restart()).rejects.toThrow(/^ENCRYPTION_KEY does not open/);
});

test('the longest page fits however much of it must be encoded', () => {
  expect(messageFaults(contentOf(plainMessage('<&>', pageOf('&'.repeat(PAGE_LENGTH))), (text) => text))).toEqual([]);
});

const MANIFESTS = [
  manifestOf(readSettings({}).slackNames, CATALOGUE, true),
  manifestOf(
    readSettings({ SLACK_PUBLIC_URL: 'https://bot.example.org/', SLACK_CLIENT_ID: '1' }).slackNames,
    CATALOGUE,
    false,
  ),
].map((manifest) => JSON.parse(JSON.stringify(manifest)));

test('the manifest registers /nt and the headline five, with addresses only for HTTP', () => {
  const [socket, http] = MANIFESTS;
  expect(socket.features.slash_commands.map(({ command }) => command).sort()).toEqual(
    [
      '/nt',
      ...CATALOGUE.map(({ name }) => `/${name}`).filter((name) => /^.(factor|legendre|cf|padic|pell)$/.test(name)),
    ].sort(),
  );
  expect(JSON.stringify(socket)).not.toContain('http');
  expect(http.features.slash_commands[0].url).toBe('https://bot.example.org/slack/events');
  expect(http.oauth_config.redirect_urls).toEqual(['https://bot.example.org/slack/oauth_redirect']);
});

test.runIf(hasSpecs)('the manifests pass Slack’s own schema', () => {
  expect(MANIFESTS.flatMap(manifestSchemaFaults)).toEqual([]);
  expect(manifestSchemaFaults({ ...MANIFESTS[0], feature: {} })).not.toEqual([]);
});

test('the stand-in refuses an overlong message and a sixth use of a response URL', async () => {
  const chat = await standIn('slack');
  const { id } = chat.ask('/pell 61');
  const statuses = [];
  for (const length of [3001, 1, 1, 1, 1, 1]) {
    const blocks = [{ type: 'section', text: { type: 'plain_text', text: 'x'.repeat(length) } }];
    statuses.push(
      (await fetch(`${chat.url}/respond/${id}`, { method: 'POST', body: JSON.stringify({ text: 'x', blocks }) }))
        .status,
    );
  }
  expect(statuses).toEqual([400, 200, 200, 200, 200, 404]);
  expect(chat.violations.splice(0)).toHaveLength(2);
});
