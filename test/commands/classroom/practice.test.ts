import { describe, expect, test } from 'vitest';
import { exercisesOf } from '../../../commands/classroom/practice/sitting.ts';
import { ENTRIES } from '../../../commands/registry.ts';
import { Budget } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { perform } from '../../../src/runner/perform.ts';
import { TEXT_ONLY } from '../../../src/runner/runner.ts';
import { ask, choose } from '../../support/ask.ts';
import { faultsOf } from '../../support/questions.ts';

const EXERCISES = exercisesOf(ENTRIES);
const SEEDS = [1, 2];
const SOLVED_OF_EACH = 10;

const choicesOf = ({ dialogue }) => dialogue.choices.map(({ id }) => id);

/** A sitting with these numbers, as if /practice had drawn them. */
const sitting = (topic, level, givens) => ({ command: 'practice', dialogue: { state: { topic, level, givens } } });

/** For each topic, the reply that a student would copy from the value of the worked solution. */
const REPLIES = {
  factor: ({ factors }) => factors.map(([p, e]) => `${p}^${e}`).join(' * '),
  legendre: ({ symbol }) => symbol,
  cf: ({ terms: [first, ...rest], period }) =>
    `[${[`${first ?? ''}`, [...rest, ...(period.length > 0 ? [`(${period.join(', ')})`] : [])].join(', ')].filter(Boolean).join('; ')}]`,
  padic: ({ absolute, digits }, level) => (level === 1 ? absolute : digits.join(', ')),
  pell: ({ least }) => least.join(', '),
  powers: ({ result }) => result,
  gcd: ({ gcd, bezout }, level) => (level === 3 ? bezout.join(', ') : gcd),
  inverse: ({ inverse }) => inverse,
  congruence: ({ solutions }) => solutions.join(', ') || 'none',
  crt: ({ solutions }) => solutions[0] ?? 'none',
  order: ({ order }) => order,
  primroot: ({ root }) => root,
  phi: ({ phi }) => phi,
  rsa: ({ cipher, plain }, level) => (level === 1 ? cipher : plain)[0],
  dh: ({ key }) => key,
};

test('each headline command has exercises, and no two share a topic', () => {
  const topics = EXERCISES.map(({ topic }) => topic);
  expect(topics).toEqual(expect.arrayContaining(['factor', 'legendre', 'cf', 'padic', 'pell']));
  expect(new Set(topics).size).toBe(topics.length);
});

describe.each(EXERCISES)('exercises on $topic', (exercise) => {
  test.each([1, 2, 3])('at level %i are fresh, and lead by hints to the checked working', async (level) => {
    expect(await ask(`/practice ${exercise.topic} level=${level}`)).toMatchObject({
      status: 'ok',
      value: { topic: exercise.topic, level: `${level}` },
    });
    const random = Random.seeded(level);
    expect(
      new Set(Array.from({ length: 30 }, () => JSON.stringify(exercise.make(level, random)))).size,
    ).toBeGreaterThan(5);

    for (const seed of SEEDS) {
      const givens = exercise.make(level, Random.seeded(seed));
      const solved = await ask(exercise.question(givens));
      expect(solved.status, exercise.question(givens)).toBe('ok');
      let reply = await choose(sitting(exercise.topic, level, givens), 'answer', '???');
      expect(reply.text).toContain('does not count as a try');
      const replies = [reply];
      while (choicesOf(reply).includes('hint')) {
        reply = await choose(reply, 'hint');
        replies.push(reply);
      }
      const working = await choose(reply, 'working');
      expect(working.text).toContain(solved.text.split('\n')[1]);
      expect([...replies, working].flatMap((one) => [...faultsOf(one), ...one.files])).toEqual([]);
      expect([...replies, working].flatMap(({ score }) => score ?? [])).toEqual([
        { topic: exercise.topic, level, correct: false },
      ]);
    }
  });

  test.each([1, 2, 3])('at level %i accept their own solution', async (level) => {
    expect(Object.keys(REPLIES), 'a new topic needs a line in REPLIES').toContain(exercise.topic);
    const random = Random.seeded(10 + level);
    for (let i = 0; i < SOLVED_OF_EACH; i++) {
      const givens = exercise.make(level, random);
      const { value } = await perform(
        { kind: 'ask', question: exercise.question(givens), wants: TEXT_ONLY },
        new Budget(),
      );
      const reply = REPLIES[exercise.topic](value, level);
      const verdict = await choose(sitting(exercise.topic, level, givens), 'answer', reply);
      expect(verdict.score, `${exercise.question(givens)}: ${reply}`).toEqual({
        topic: exercise.topic,
        level,
        correct: true,
      });
    }
  });

  test('do not take any number for an answer', async () => {
    for (const level of [1, 2, 3]) {
      const open = sitting(exercise.topic, level, exercise.make(level, Random.seeded(7)));
      const verdicts = [];
      for (const typed of ['0', '1', '-1', '1, 1', '10^400', '1/0', '[]', '@everyone'])
        verdicts.push(await choose(open, 'answer', typed));
      expect(verdicts.map(({ status }) => status)).toEqual(verdicts.map(() => 'ok'));
      expect(verdicts.filter(({ value }) => value.correct).length).toBeLessThanOrEqual(2);
    }
  });
});

describe('a sitting', () => {
  const pell = sitting('pell', 2, { d: '7', n: '1' });

  test.each([
    ['pell', { d: '7', n: '1' }, ['8, 3', '(127, 48)', 'x=-8 y=3', '`8 3`'], '8, 2'],
    ['factor', { n: '360' }, ['2^3*3^2*5', '5 3 3 2 2 2', '2³·3²·5'], '8*9*5'],
    ['legendre', { a: '2', p: '11' }, ['-1', '−1'], '1'],
    ['cf', { x: 'sqrt(7)' }, ['[2; (1,1,1,4)]', '[2; 1, (1, 1, 4, 1)]'], '[2; (1, 4)]'],
  ])('on %s accepts each form of the answer', async (topic, givens, right, wrong) => {
    const open = sitting(topic, 1, givens);
    for (const typed of right) expect((await choose(open, 'answer', typed)).value.correct, typed).toBe(true);
    expect((await choose(open, 'answer', wrong)).value.correct).toBe(false);
  });

  test('is scored once, however it goes on', async () => {
    const missed = await choose(pell, 'answer', '3, 1');
    const hinted = await choose(missed, 'hint');
    const solved = await choose(hinted, 'answer', '8, 3');
    const shown = await choose(solved, 'working');
    expect(solved.text).toContain('Correct, after 2 tries, with 1 hint.');
    expect([missed, hinted, solved, shown].map(({ score }) => score)).toEqual([
      undefined,
      undefined,
      { topic: 'pell', level: 2, correct: true },
      undefined,
    ]);
  });

  test('gives as its first hint the first step of the real working', async () => {
    const [first] = (await ask('/pell 7')).working.replace(/^1\. /, '').split('\n');
    expect((await choose(pell, 'hint')).text).toContain(`Hint 1. ${first}`);
  });

  test('keeps its topic for another exercise, unless none was named', async () => {
    expect((await choose(pell, 'another')).value).toMatchObject({ topic: 'pell', level: '2', hints: '0' });
    expect((await choose(pell, 'harder')).value).toMatchObject({ topic: 'pell', level: '3' });
    const mixed = await ask('/practice');
    expect((await choose(mixed, 'another')).value.topic).not.toBe(mixed.value.topic);
  });

  test.each([
    ['/practice pel', 'Did you mean pell'],
    ['/practice pell 7', 'levels are 1, 2 and 3'],
    ['/practice easy hard', 'one level'],
  ])('is not begun by %s', async (question, cause) => {
    expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
  });

  test('on a topic that is gone says so', async () => {
    expect((await choose(sitting('alchemy', 1, {}), 'hint')).text).toContain('no longer set');
  });
});
