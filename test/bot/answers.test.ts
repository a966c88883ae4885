import { describe, expect, test, vi } from 'vitest';
import { notice } from '../../src/render/reply.ts';
import { RunnerBusy } from '../../src/runner/runner.ts';
import { ADMIN, PLATFORMS, rigOn } from '../platforms/rig.ts';
import { PARTIAL, pageOf, replyOf } from '../platforms/scripted-runner.ts';
import { until } from '../platforms/stand-in.ts';

const labels = (message) => message.buttons.map((button) => button.label);

describe.each(PLATFORMS)('on %s', (platform) => {
  test('a command is acknowledged and answered once, in public, with its working a button away', async () => {
    const { chat } = await rigOn(platform);
    const visit = chat.ask('/pell 61');
    const answer = await visit.answer();
    expect(answer.text).toContain('1766319049');
    expect(visit.acknowledgedAt).toBeDefined();
    expect(chat.publicIn({})).toEqual([answer]);
    expect(labels(answer)).toEqual(['Steps', 'Delete']);
    const steps = await chat.press(answer, 'Steps', { user: 2 }).answer();
    expect(steps.private).toBe(true);
    expect(steps.text).toContain('29718');
  });

  test('private=yes answers only the asker, and errors are private even when they come late', async () => {
    const { chat, ask, runner } = await rigOn(platform);
    expect(await ask('/pell 61 private=yes')).toMatchObject({
      private: true,
      text: expect.stringContaining('1766319049'),
    });
    expect(await ask('/legendre 3+ 7')).toMatchObject({
      private: true,
      text: expect.stringContaining('Try: /legendre'),
    });
    runner.hold();
    const late = chat.ask('/pell 62');
    const working = await late.working();
    runner.release(notice('invalid', 'That is past the limit.'));
    expect(await late.answer()).toMatchObject({ private: true, text: 'That is past the limit.' });
    await until(() => working.deleted);
    expect(chat.publicIn({})).toEqual([]);
    expect(working.versions.join()).not.toContain('past the limit');
  });

  test('the working is paged in place, and a file waits behind its button', async () => {
    const { chat, ask, runner } = await rigOn(platform);
    const files = [{ name: 'table.csv', content: 'p,a\n5,2\n', button: 'CSV' }];
    runner.script = () => replyOf('Done.', { steps: ['one', 'two', 'three'].map(pageOf), files });
    const answer = await ask('/pell 61');
    const page = await chat.press(answer, 'Steps').answer();
    expect([page.text, labels(page)]).toEqual(['A title\none\nPage 1 of 3', ['Next']]);
    await chat.press(page, 'Next').answer();
    await chat.press(page, 'Next').answer();
    expect([page.text, labels(page)]).toEqual(['A title\nthree\nPage 3 of 3', ['Previous']]);
    expect(chat.messages.flatMap((message) => message.files)).toEqual([]);
    chat.press(answer, 'CSV', { user: 2 });
    const carrier = await until(() => chat.messages.find((message) => message.files.length > 0));
    expect([carrier.private, carrier.files[0].name, String(carrier.files[0].data)]).toEqual([
      true,
      'table.csv',
      'p,a\n5,2\n',
    ]);
  });

  test('a long job shows progress; only the asker can cancel it or keep it going, from where it stopped', async () => {
    const { chat, ask, runner } = await rigOn(platform);
    runner.hold((job) => JSON.stringify(job).includes('9999'));
    const visit = chat.ask('/pell 9999');
    const message = await visit.working();
    expect(message.text).toMatch(
      /Sieving\n▰{6}▱{6} 50%, about 30 seconds to go\nFound so far: 2 · 3\nUp to 10 seconds of computing/,
    );
    expect((await ask('/legendre 30 53', { user: 2 })).text).toContain('−1');
    expect((await chat.press(message, 'Cancel', ADMIN).answer()).text).toMatch(/^Only the person who asked/);
    expect(runner.holding).toBe(1);
    chat.press(message, 'Cancel');
    expect(await visit.answer()).toBe(message);
    expect(labels(message)).toEqual(['Keep going', 'Delete']);
    expect((await chat.press(message, 'Keep going', { user: 2 }).answer()).text).toMatch(/^Only the person who asked/);

    const [keepGoing] = message.buttons;
    const more = chat.press(message, 'Keep going');
    await more.working();
    expect(runner.jobs.at(-1)).toMatchObject({ job: { resume: PARTIAL.resume }, options: { budgetMs: 60_000 } });
    expect(runner.jobs[0].options.budgetMs).toBe(10_000);
    expect((await chat.click(message, keepGoing.id).answer()).text).toBe('That is already being worked on.');
    runner.release(replyOf('All done.'));
    expect(await more.answer()).toBe(message);
    expect([message.private, labels(message)]).toEqual([false, ['Delete']]);
    expect((await chat.click(message, keepGoing.id).answer()).text).toMatch(/earlier state/);
  });

  test('a partial answer comes back when keeping going fails', async () => {
    const { chat, ask, runner } = await rigOn(platform);
    runner.script = () => PARTIAL;
    const message = await ask('/pell 9999');
    runner.hold();
    const more = chat.press(message, 'Keep going');
    await more.working();
    runner.release(notice('error', 'The worker died.'));
    await until(() => more.answers.some((answer) => answer.private && answer.text === 'The worker died.'));
    expect([message.text, labels(message)]).toEqual([
      expect.stringContaining('Only 2 and 3'),
      ['Keep going', 'Delete'],
    ]);
  });

  test('the asker or a moderator can delete an answer, and nobody else', async () => {
    const { chat, ask } = await rigOn(platform);
    const [first, second] = [await ask('/pell 61'), await ask('/pell 13')];
    expect((await chat.press(first, 'Delete', { user: 2 }).answer()).text).toMatch(/or a moderator/);
    expect(first.deleted).toBe(false);
    chat.press(first, 'Delete');
    chat.press(second, 'Delete', { user: 3, role: 'moderator' });
    await until(() => first.deleted && second.deleted);
    expect((await chat.press(first, 'Steps').answer()).text).toMatch(/no longer stored/);
  });

  test('buttons work after a restart, and Delete even after the question has expired', async () => {
    const rig = await rigOn(platform);
    const answer = await rig.ask('/pell 61');
    await rig.restart();
    await rig.later(29 * 86_400_000);
    expect((await rig.chat.press(answer, 'Steps').answer()).text).toContain('29718');
    await rig.later(2 * 86_400_000);
    expect((await rig.chat.press(answer, 'Steps').answer()).text).toMatch(/no longer stored.*30 days/);
    rig.chat.press(answer, 'Delete');
    await until(() => answer.deleted);
  });

  test('a dialogue goes on by buttons and forms, and an old button cannot score twice', async () => {
    const { chat, ask, runner } = await rigOn(platform);
    const choices = [
      { id: 'answer', label: 'Answer', input: 'Your answer' },
      { id: 'hint', label: 'Hint' },
    ];
    runner.script = (job) => {
      if (job.kind !== 'turn') return replyOf('What is 6 · 7?', { dialogue: { state: 'secret 42', choices } });
      if (job.turn.choice === 'hint') return replyOf('It is even.', { dialogue: { state: 'hinted 42', choices } });
      if (job.turn.input === '?') return notice('invalid', 'That is not a number.');
      return replyOf(`Right, ${job.turn.state}.`, { score: { topic: 'pell', level: 2, correct: true } });
    };
    const message = await ask('/pell 61 private=yes');
    expect(JSON.stringify(message.raw)).not.toContain('secret');
    await chat.press(message, 'Hint').answer();
    expect((await (await chat.fillIn(message, 'Answer', '?')).answer()).text).toBe('That is not a number.');
    expect(message.text).toContain('It is even.');
    const [answerButton] = message.buttons;
    await (await chat.fillIn(message, 'Answer', '42')).answer();
    expect(message.text).toContain('Right, hinted 42.');
    expect((await chat.click(message, answerButton.id).answer()).text).toMatch(/earlier state/);
    expect((await ask('/record')).text).toMatch(/solved 1 of 1 exercise\.\nlevel +1 +2 +3\npell +– +1\/1 +–/);
    expect((await ask('/record', { user: 2 })).text).toMatch(/not finished an exercise/);
  });

  test('a press that was read before an earlier one was answered does not score again', async () => {
    const { chat, ask, runner, service } = await rigOn(platform);
    const dialogue = { state: 1, choices: [{ id: 'yes', label: 'Yes' }] };
    runner.script = (job) =>
      replyOf('Done.', job.kind === 'ask' ? { dialogue } : { score: { topic: 'pell', level: 1, correct: true } });
    const message = await ask('/pell 61');
    const [{ id }] = message.buttons;
    // Counting in Redis takes time, and the first press here waits for it.
    let goOn: () => void;
    vi.spyOn(service.context.limiter, 'countLightRequest').mockImplementationOnce(
      () =>
        new Promise((resolve) => {
          goOn = resolve;
        }),
    );
    const slow = chat.click(message, id);
    await until(() => goOn);
    await chat.click(message, id).answer();
    goOn();
    expect((await slow.answer()).text).toMatch(/earlier state/);
    expect((await ask('/record')).text).toContain('solved 1 of 1');
  });

  test('a repeated question is answered from the cache, unless its reply may not be reused', async () => {
    const { ask, runner } = await rigOn(platform);
    const [first, second] = [await ask('/pell 61'), await ask('/pell 61 private=yes', { user: 2, server: 2 })];
    expect(first.text).toContain(second.text);
    expect(runner.jobs).toHaveLength(1);
    runner.script = () => replyOf('Fresh numbers.', { cacheable: false });
    await ask('/pell 13');
    await ask('/pell 13');
    expect(runner.jobs).toHaveLength(3);
  });

  test('questions are limited for each user and each server, and the refusal says privately when to try again', async () => {
    const { ask } = await rigOn(platform, { USER_QUESTIONS_PER_MINUTE: '2', SERVER_QUESTIONS_PER_MINUTE: '3' });
    const texts = [];
    for (const user of [1, 1, 1, 1, 2, 3]) {
      const answer = await ask('/pell 61', { user });
      texts.push(answer.private ? answer.text.replace(/\d+ seconds?\.$/, 'N') : 'answered');
    }
    const own = 'The limit is 2 questions a minute. Try again in N';
    const shared = 'This server has reached its limit of 3 questions a minute. Try again in N';
    expect(texts).toEqual(['answered', 'answered', own, own, 'answered', shared]);
    expect((await ask('/pell 61', { user: 4, server: 2 })).private).toBe(false);
    expect((await ask('/settings show', ADMIN)).text).toContain('Every command is on');
  });

  test('compute seconds are limited too, and a budget never exceeds what is left', async () => {
    const { ask, runner } = await rigOn(platform, { USER_SECONDS_PER_HOUR: '12', SERVER_SECONDS_PER_HOUR: '20' });
    runner.script = (_, { budgetMs }) => replyOf('Slow.', { ms: budgetMs });
    for (const user of [1, 1]) await ask('/pell 61', { user });
    expect((await ask('/pell 61')).text).toMatch(
      /^You have used your 12 seconds of computing for this hour. Try again in \d+ minutes/,
    );
    await ask('/pell 61', { user: 2 });
    expect((await ask('/pell 61', { user: 3 })).text).toMatch(/^This server has used its 20 seconds/);
    expect(runner.jobs.map(({ options }) => options.budgetMs)).toEqual([10_000, 2000, 8000]);
  });

  test('one user cannot fill the long lane, and a full queue is a polite refusal', async () => {
    const { chat, ask, runner } = await rigOn(platform);
    runner.hold();
    for (const d of [61, 62]) chat.ask(`/pell ${d}`);
    await until(() => runner.holding === 2);
    expect(await ask('/pell 63')).toMatchObject({ private: true, text: expect.stringContaining('two long questions') });
    runner.script = () => Promise.reject(new RunnerBusy());
    expect(await ask('/pell 64', { user: 2 })).toMatchObject({
      private: true,
      text: expect.stringContaining('Try again in a few'),
    });
  });

  test('no answer can ping anyone or lose a sign to markup', async () => {
    const { ask, runner } = await rigOn(platform);
    const nasty = '# 2*3*5 a_b_c ~~x~~ ||y|| \\n [a](b) <@123> <!channel> @everyone & <t:1>';
    const body = [
      ...pageOf(nasty),
      ...pageOf('1. first'),
      { kind: 'line', spans: [{ text: nasty, code: true }] },
      { kind: 'table', text: nasty },
    ];
    runner.script = () => replyOf('', { title: '2*3*5', body });
    const answer = await ask('/pell 61 private=yes');
    expect(answer.text.replaceAll('\u200b', '')).toBe(['2*3*5', nasty, '1. first', nasty, nasty].join('\n'));
    expect(JSON.stringify(answer.raw)).not.toMatch(/<@1|<!c|@everyone/);
  });

  test('the log has neither tokens nor what people typed', async () => {
    const { chat, ask, runner, logged } = await rigOn(platform);
    await ask('/pell 987654321');
    const fault = new Error('could not handle\n987654321').stack;
    runner.script = () => ({ ...notice('error', 'Our fault.'), fault });
    chat.fail({ route: /./, reaction: { status: 400, json: { code: 1, message: 'bad 987654321' } }, times: 99 });
    chat.ask('/pell 9876543210');
    await until(() => logged.some((line) => line.includes('could not be reached')));
    expect(logged.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ msg: 'question', command: 'pell', status: 'ok' }),
    );
    expect(logged.join()).toContain('answers.test.ts');
    expect(logged.join()).not.toMatch(/987654321|made-up|token\d|respond\/\d|student/);
  });
});
