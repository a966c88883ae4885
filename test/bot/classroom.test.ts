// The real commands and the real workers' pictures, through both clients.
import { afterAll, describe, expect, test } from 'vitest';
import { judgeReply } from '../../commands/classroom/daily/judge.ts';
import { Budget } from '../../src/math/core/budget.ts';
import { createLocalRunner } from '../../src/runner/local-runner.ts';
import { ADMIN, PLATFORMS, Rig, standIn } from '../platforms/rig.ts';
import { until } from '../platforms/stand-in.ts';
import { WORKER_FILE } from '../support/built.ts';

const DAY = 86_400_000;
const workers = createLocalRunner({ workerFile: WORKER_FILE, quickWorkers: 1, longWorkers: 1 });
afterAll(() => workers.close());

async function classOn(platform) {
  const rig = new Rig(await standIn(platform), { BUDGET_SECONDS: '600', USER_QUESTIONS_PER_MINUTE: '1000' });
  rig.runner.script = (job, options) => workers.run(job, options);
  return rig.start();
}

const labels = (message) => message.buttons.map((button) => button.label);
const isPng = (file) => file.data.subarray(1, 4).toString() === 'PNG' && file.alt.length > 0;

/** By trying every y. */
function leastPell(d: bigint) {
  for (let [x, y] = [1n, 1n]; ; y++) {
    while (x * x < d * y * y + 1n) x++;
    if (x * x === d * y * y + 1n) return [x, y];
  }
}

/** A right reply made of numbers that stand side by side in the solution, if there is one. */
function replyFrom(solution: string, state) {
  const numbers = solution.match(/\d+/g);
  const replies = [1, 2, 3].flatMap((count) => numbers.map((_, i) => numbers.slice(i, i + count).join(', ')));
  return replies.find((reply) => {
    try {
      return judgeReply(state, reply, new Budget()).value.correct;
    } catch {
      return false;
    }
  });
}

describe.each(PLATFORMS)('a class on %s', (platform) => {
  test('practises: a wrong reply, a hint, the right reply after a restart, the working, and the record', async () => {
    const rig = await classOn(platform);
    const { chat, ask } = rig;
    const reply = async (text: string) => (await chat.fillIn(exercise, 'Answer', text)).answer();
    const exercise = await ask('/practice pell');
    expect(exercise.private).toBe(true);
    const [x, y] = leastPell(BigInt(/x² − (\d+)y² = 1/.exec(exercise.text)[1]));
    const opened = chat.press(exercise, 'Answer');
    expect((await until(() => opened.form)).text).toMatch(/x² − \d+y² = 1/);
    expect((await reply(`${x + 1n}, ${y}`)).text).toContain('That is not right.');
    expect((await reply('<@1> *?*')).text).toContain('does not count as a try');
    expect((await chat.press(exercise, 'Hint').answer()).text).toContain('Hint 1.');
    await rig.restart();
    expect(await reply(`x = ${x}, y = ${y}`)).toBe(exercise);
    expect(exercise.text).toContain('Correct, after 2 tries, with 1 hint.');
    expect((await chat.press(exercise, 'A harder one').answer()).text).toContain('level 2');
    await chat.press(exercise, 'Show working').answer();
    expect(labels(exercise)).toContain('Another');
    expect((await ask('/record')).text).toMatch(/solved 1 of 2 exercises\..*pell +1\/1 +0\/1 +–/s);
    expect(chat.publicIn({})).toEqual([]);
  });

  test('tosses a coin by telephone through a restart, and is shown the primes only at the end', async () => {
    const rig = await classOn(platform);
    const game = await rig.ask('/crypto cointoss digits=30');
    const before = [JSON.stringify(game)];
    const m = BigInt(/m = (\d+)/.exec(game.text)[1]);
    const a = m / 3n;
    await (await rig.chat.fillIn(game, 'Send a square', `${(a * a) % m}`)).answer();
    before.push(JSON.stringify(game));
    const root = BigInt(/r = (\d+)/.exec(game.text)[1]);
    await rig.restart();
    await (await rig.chat.fillIn(game, 'Claim the win', `${a}`)).answer();
    expect(game.text).toContain(root === a || root === m - a ? 'I win' : 'You win');
    const [, p, q] = /m = (\d+)·(\d+)/.exec(game.text);
    expect(BigInt(p) * BigInt(q)).toBe(m);
    expect(before.filter((message) => message.includes(p) || message.includes(q))).toEqual([]);
    expect(labels(game)).toContain('Toss again');
  });

  test('questions a prover with buttons', async () => {
    const { chat, ask } = await classOn(platform);
    const game = await ask('/crypto identify thief');
    await chat.press(game, 'Ask 1').answer();
    await chat.press(game, 'Ask 0').answer();
    expect(game.text).toContain('Round 2 passes');
    await chat.press(game, 'Show me how').answer();
    expect(game.text).toContain('the card’s secret was');
    const carrier = await until(() => chat.messages.find(({ files }) => files.length > 0));
    expect(carrier.files.map(isPng)).toEqual([true]);
  });

  test('asks what is interesting about a number', async () => {
    const { ask } = await classOn(platform);
    expect((await ask('/number 1729')).text).toMatch(/1³ \+ 12³.*Carmichael|Carmichael.*1³ \+ 12³/s);
  });

  test.each(['school', 'university'])(
    'has four days of posts at %s level, each with the solution of the last',
    async (level) => {
      const rig = await classOn(platform);
      const { chat, ask } = rig;
      await ask(`/daily set 8:30 London level=${level}`, ADMIN);
      let [solution, count, solved] = ['', '', 0];
      for (let day = 0; day < 4; day++) {
        const preview = await ask('/daily preview', ADMIN);
        await rig.at(Date.parse('2027-01-04T08:30Z') + day * DAY);
        const post = chat.dailyPostsIn({})[day];
        const [title] = post.text.split('\n');
        expect(preview.text.split('\n')[0]).toBe(title);
        expect(post.files.map(isPng)).toEqual([true]);
        expect(post.text).toContain(`${solution}\n${count}`);
        solution = /For you alone, the solution: (.*)/.exec(preview.text)[1];
        expect(post.text).not.toContain(solution);
        const opened = chat.press(post, 'Answer');
        expect((await until(() => opened.form)).text).toContain(/^Challenge.*/m.exec(post.text)[0]);
        const unreadable = await (await chat.fillIn(post, 'Answer', 'no idea')).answer();
        expect(unreadable).toMatchObject({ private: true, text: expect.stringContaining('Try:') });
        const right = replyFrom(
          solution,
          rig.store.posts.latest({ server: chat.serverName({}), channel: chat.channelId({}) }).reply.dialogue.state,
        );
        count = right ? '1 student found it.' : 'Nobody sent it in.';
        if (!right) continue;
        solved += 1;
        expect(await (await chat.fillIn(post, 'Answer', right)).answer()).toMatchObject({
          private: true,
          text: expect.stringContaining('Correct.'),
        });
      }
      expect(new Set(chat.dailyPostsIn({}).map((post) => post.text.split('\n')[0])).size).toBe(4);
      expect((await ask('/record')).text).toMatch(new RegExp(`solved ${solved} daily challenge`));
    },
  );
});
