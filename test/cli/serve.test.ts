import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createLocalRunner } from '../../src/runner/local-runner.ts';
import { Store } from '../../src/store/store.ts';
import { POSTING_BITS } from '../platforms/discord/payloads.ts';
import { HARD, Program } from '../platforms/process.ts';
import { ADMIN, Rig, scratchFolder, standIn } from '../platforms/rig.ts';

function run(folder: string, variables: Record<string, string>, ...args: string[]) {
  const program = new Program(folder, variables, args);
  onTestFinished(async () => void (await program.stop('SIGKILL')));
  return program;
}

test('the built bot serves both platforms, ends jobs with partial results on SIGTERM, and loses nothing to SIGKILL', async () => {
  const folder = scratchFolder();
  const chats = [await standIn('discord'), await standIn('slack')];
  const [discord, slack] = chats;
  const variables = { ...discord.environment(), ...slack.environment(), BUDGET_SECONDS: '600', LONG_WORKERS: '2' };
  const start = async () => {
    for (const chat of chats) chat.dropConnections();
    const program = run(folder, variables);
    await program.says(/Connected to Slack.*Invite it: https:\/\/discord\.com\/oauth2\/authorize\?client_id=\d+/s);
    return program;
  };

  const first = await start();
  const interrupted = await Promise.all(chats.map((chat) => chat.ask(`/factor ${HARD}`).working()));
  const answers = await Promise.all(chats.map((chat) => chat.ask('/pell 61', { user: 2 }).answer()));
  const lattice = await discord.ask('/legendre 5 7 method=eisenstein', { user: 2 }).answer();
  expect(lattice.files[0].data.subarray(1, 4).toString()).toBe('PNG');
  expect(lattice.files[0].alt).toBeTruthy();
  await slack.ask('/settings off cf', ADMIN).answer();
  expect(await run(folder, {}, 'backup', 'copy/residue.db').ended).toBe(0);
  await first.stop('SIGKILL');

  const copy = new Store(join(folder, 'copy'));
  expect(copy.settings.closures('slack:T1', 0)).toContainEqual(expect.objectContaining({ command: 'cf' }));
  copy.close();

  const second = await start();
  expect((await slack.ask('/cf 7/3').answer()).text).toMatch(/^An admin has switched/);
  const resumed = await Promise.all(
    chats.map(async (chat, i) => {
      expect((await chat.press(await chat.ask('/legendre 30 53').answer(), 'Steps').answer()).private).toBe(true);
      if (chat === discord) expect((await chat.press(answers[i], 'Steps').answer()).text).toContain('29718');
      expect((await chat.press(interrupted[i], 'Cancel').answer()).text).toContain('stopped before it had finished');
      const visit = chat.press(interrupted[i], 'Keep going');
      await visit.working();
      return visit;
    }),
  );
  expect(await second.stop('SIGTERM')).toBe(0);
  for (const { answers } of resumed) expect(answers).toMatchObject([{ text: expect.stringMatching(/2 · 3 · /) }]);
  expect(discord.requests.filter((route) => route.startsWith('PUT'))).toHaveLength(1);
  expect(first.stderr + second.stderr).not.toMatch(/made-up|15226050|"error"/);
});

test('the bot goes on answering, and still stops when told, after the reader of its log has gone', async () => {
  const chat = await standIn('slack');
  const program = run(scratchFolder(), chat.environment());
  await program.says(/Connected to Slack/);
  program.child.stderr.destroy();
  for (const d of [61, 62]) expect((await chat.ask(`/pell ${d}`).answer()).text).toContain(`${d}y²`);
  expect(await program.stop()).toBe(0);
});

test('a worker that dies or runs out of memory costs one private message, and the next question is answered', async () => {
  const rig = new Rig(await standIn('slack'));
  const workerFile = new URL('../platforms/failing-worker.mjs', import.meta.url);
  rig.runner = createLocalRunner({ workerFile, quickWorkers: 1, longWorkers: 1, heapMb: 96 });
  await rig.start();
  for (const d of [666, 777]) {
    expect(await rig.ask(`/pell ${d}`)).toMatchObject({
      private: true,
      text: expect.stringContaining('went wrong on our side'),
    });
  }
  expect((await rig.ask('/pell 61')).text).toContain('1766319049');
});

test('a refused token from a Notepad .env ends the program with one sentence that does not show it', async () => {
  const folder = scratchFolder();
  const { DISCORD_API_URL } = (await standIn('discord')).environment();
  writeFileSync(join(folder, '.env'), '\uFEFFDISCORD_TOKEN=wrong-token\r\n');
  const program = run(folder, { DISCORD_API_URL });
  expect(await program.ended).toBe(1);
  expect(program.stderr + program.stdout).toMatch(/^Discord refused DISCORD_TOKEN: [^\n]*Reset Token[^\n]*\n$/);
  expect(program.stderr).not.toContain('wrong-token');
});

test('the doctor passes a sound set-up, and names every fault of another in one run', async () => {
  const folder = scratchFolder();
  const [discord, slack] = [await standIn('discord'), await standIn('slack')];
  const store = new Store(folder);
  for (const chat of [discord, slack]) {
    const place = { server: chat.serverName({}), channel: chat.channelId({}) };
    store.schedules.set({ ...place, minute: 0, zone: 'UTC', days: '1', level: 'school', dueAt: 0 });
  }
  store.close();
  const variables = { ...discord.environment(), ...slack.environment() };
  const sound = run(folder, variables, 'doctor');
  expect(await sound.ended).toBe(0);
  expect(sound.stdout).toMatch(/draws pictures.*may post in channel.*The bot is in channel/s);

  discord.granted = POSTING_BITS & ~(1n << 15n);
  slack.scopes = 'commands,chat:write';
  slack.deleteChannel({});
  const ailing = run(
    folder,
    { ...variables, SLACK_APP_TOKEN: 'xapp-wrong', BUDGET_SECONSD: '5', REDIS_URL: 'redis://127.0.0.1:1' },
    'doctor',
  );
  expect(await ailing.ended).toBe(1);
  for (const words of [
    'Did you mean BUDGET_SECONDS',
    'Redis does not answer',
    'give the bot Attach Files',
    'scope files:write',
    'refused SLACK_APP_TOKEN',
    'was deleted',
  ]) {
    expect(ailing.stdout).toContain(words);
  }
  expect(ailing.stdout + sound.stdout).not.toMatch(/made-up|xapp-wrong/);
});

test('the manifest is printed without any token, and a backup of nothing is refused', async () => {
  const folder = scratchFolder();
  const manifest = run(folder, { SLACK_COMMAND: '/maths' }, 'manifest');
  const backup = run(folder, {}, 'backup');
  expect([await manifest.ended, await backup.ended]).toEqual([0, 1]);
  expect(JSON.parse(manifest.stdout).features.slash_commands[0].command).toBe('/maths');
  expect(backup.stderr).toMatch(/^There is no database at/);
  expect(existsSync(join(folder, 'backups'))).toBe(false);
});
