import { describe, expect, test } from 'vitest';
import { candidates, poolOf } from '../../../commands/classroom/daily/pool.ts';
import { LEVELS } from '../../../commands/classroom/daily/post.ts';
import { Budget } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { drawAll } from '../../../src/render/render.ts';
import { choose } from '../../support/ask.ts';
import { BRUTE_FORCE, LIMIT } from './brute-force.ts';
import { METHODS, read } from './student.ts';

const TWO_YEARS = 731;
const TRIED_OF_EACH_KIND = 4;

const turn = (state, choice, input = undefined) => choose({ command: 'number', dialogue: { state } }, choice, input);
const dateOf = (day) => new Date(Date.UTC(2027, 0, 1 + day)).toISOString().slice(0, 10);
const taskOf = ({ text }) => text.split('\nChallenge: ')[1];

/** The posts of one channel, asked for as the scheduler asks. */
async function channel(level, days) {
  const posts = [];
  for (let day = 0; day < days; day++) {
    const used = posts.map(({ value }) => value.number);
    const kinds = posts.slice(-60).map(({ value }) => value.kind);
    posts.push(await turn({ level, seed: dateOf(day), used, kinds, recent: posts.at(-1)?.value.recent }, 'daily'));
  }
  return posts;
}

const POSTS = { school: await channel('school', TWO_YEARS), university: await channel('university', TWO_YEARS) };

/** The most often that one name comes up in any thirty days. */
function mostInAMonth(namesByDay) {
  const counts = namesByDay.flatMap((names, day) =>
    names.map((name) => namesByDay.slice(day, day + 30).filter((later) => later.includes(name)).length),
  );
  return Math.max(...counts);
}

describe.each(['school', 'university'])('two years of %s posts', (level) => {
  const posts = POSTS[level];
  const values = posts.map(({ value }) => value);

  test('have no number twice, and no leading kind twice in a week', () => {
    expect(new Set(values.map(({ number }) => number)).size).toBe(TWO_YEARS);
    const leads = values.map(({ kind }) => kind);
    expect(leads.filter((kind, day) => leads.slice(day + 1, day + 7).includes(kind))).toEqual([]);
  });

  test('tell three or four true facts in one message', () => {
    for (const { value, text, files } of posts) {
      expect([3, 4], text).toContain(value.kinds.length);
      expect(text.split('\n')).toHaveLength(value.kinds.length + 2);
      expect(files).toEqual([]);
      if (value.number <= LIMIT)
        expect(value.kinds.filter((name) => !BRUTE_FORCE[name](Number(value.number)))).toEqual([]);
    }
  });

  test('do not wear out a kind of fact or of challenge', () => {
    expect(mostInAMonth(values.map(({ kinds }) => kinds))).toBeLessThanOrEqual(6);
    expect(mostInAMonth(values.map(({ challenge }) => [challenge]))).toBeLessThanOrEqual(2);
  });

  test('have some twenty kinds of picture in any month', () => {
    const looks = new Map(LEVELS[level].themes.map(({ kind, look }) => [kind.name, look ?? kind.name]));
    const months = values
      .slice(29)
      .map((_, day) => new Set(values.slice(day, day + 30).map(({ kind }) => looks.get(kind))));
    expect(Math.min(...months.map(({ size }) => size))).toBeGreaterThanOrEqual(17);
  });

  test('go on without repeats when the oldest numbers come free', () => {
    const [history, random] = [[], Random.seeded(5)];
    for (let day = 0; day < 1.5 * TWO_YEARS; day++) {
      const used = history.slice(-TWO_YEARS).map(({ n }) => `${n}`);
      const kinds = history.slice(-60).map(({ theme }) => theme.kind.name);
      const [entry] = candidates(poolOf(LEVELS[level]), used, kinds, random);
      expect(used.includes(`${entry.n}`) || kinds.at(-1) === entry.theme.kind.name).toBe(false);
      history.push(entry);
    }
  });

  test('have a picture that can be drawn for each theme', async () => {
    const pool = poolOf(LEVELS[level]);
    for (const theme of LEVELS[level].themes) {
      const { n } = pool.findLast((entry) => entry.theme === theme);
      const figure = theme.picture(theme.kind.find(new Subject(n)), n);
      expect(JSON.stringify(figure, (_, x) => (typeof x === 'number' && !Number.isFinite(x) ? 'NaN' : x))).not.toMatch(
        /NaN|undefined/,
      );
      expect(figure.alt).toContain(`${n}`);
    }
    const { theme, n } = pool[0];
    expect(await drawAll([theme.picture(theme.kind.find(new Subject(n)), n)])).toHaveLength(1);
  });

  test('depend only on the request, and need no memory of the last post', async () => {
    const state = { level, seed: '2027-05-05', used: ['28'], kinds: ['perfect'] };
    const post = await turn(state, 'daily');
    expect((await turn({ ...state, recent: null }, 'daily')).text).toBe(post.text);
    expect((await turn({ ...state, seed: '2027-05-06' }, 'daily')).text).not.toBe(post.text);
  });
});

test('each kind of challenge accepts the answer that a search finds, and refuses a near miss', async () => {
  const tried = new Map(METHODS.map((method) => [method, 0]));
  for (const post of Object.values(POSTS).flat()) {
    const { method, numbers } = read(taskOf(post));
    if (tried.set(method, tried.get(method) + 1).get(method) > TRIED_OF_EACH_KIND) continue;
    const { right, wrong } = method[1](...numbers);
    const verdicts = [await choose(post, 'answer', right.join(', ')), await choose(post, 'answer', wrong.join(', '))];
    expect(
      verdicts.map(({ value }) => value.correct),
      `${taskOf(post)} ${right}`,
    ).toEqual([true, false]);
    const [, stated] = / It is (\d+)\./.exec(post.value.solution) ?? [];
    if (stated !== undefined) expect(stated, taskOf(post)).toBe(`${right}`);
  }
  expect(METHODS.filter((method) => tried.get(method) === 0)).toEqual([]);
});

describe('a reply', () => {
  const reply = (goal, givens, typed) => turn({ number: '1', goal, givens: givens.map(String) }, 'answer', typed);

  test.each([
    ['equal', [4096], ['4096', '4,096', '2^12', 'x = 4096', '4096.', '`4096`', '2¹² = 4096']],
    ['congruent', [7, 10], ['7', '-3', '−3', '17', 'x ≡ 7 (mod 10)', '7 mod 10']],
    ['two-primes', [100, 30], ['47 53', '53, 47', '47+53', '100 = 41 + 59', '47 and 53']],
    ['squares', [14, 3], ['1 2 3', '1^2+2^2+3^2', '3² + 2² + 1²', '-1, 2, 3', '14 = 1²+2²+3²']],
    ['difference', [15], ['4 1', '7, 8', '8^2 - 7^2']],
    ['two-fractions', [2, 7], ['4 28', '1/4 + 1/28', 'a=28, b=4']],
    ['factors', [391], ['17 23', '17*23', '23 x 17', '17 × 23']],
    ['pell', [2], ['3 2', '(17, 12)', 'x=3, y=-2', '(x, y) = (3, 2)']],
    ['coins', [43, 5, 7], ['3 4', '3,4', 'x = 3, y = 4']],
  ])('to a goal of kind %s may take any natural form', async (goal, givens, forms) => {
    for (const typed of forms) expect((await reply(goal, givens, typed)).value, typed).toEqual({ correct: true });
  });

  test.each([
    ['two-primes', [100, 30], '49 51', '49 is not prime'],
    ['two-primes', [100, 30], '3 97', 'above 30'],
    ['two-fractions', [2, 7], '7 7', 'different'],
    ['two-fractions', [2, 7], '0 7', 'positive'],
    ['pell', [2], '1 0', 'must not be 0'],
    ['root', [2, 1, 8, 1, 7], '-1', 'obvious'],
    ['hailstone', [4], '16', 'odd'],
    ['same-tau', [12], '12', 'itself'],
    ['order', [4, 10], '5', 'shares a factor'],
  ])('that dodges a goal of kind %s is told why it is wrong (%#)', async (goal, givens, typed, why) => {
    expect(await reply(goal, givens, typed)).toMatchObject({
      value: { correct: false },
      text: expect.stringContaining(why),
    });
  });

  test.each([
    ['congruent', [1, 101], '3^100', 'in digits'],
    ['equal', [5], '', '1 number'],
    ['equal', [5], '2.5', 'whole'],
    ['equal', [5], '10^300', 'at most 200 digits'],
    ['pell', [2], '3', '2 numbers'],
    ['toString', [], '3', 'no longer'],
  ])('that cannot be judged is refused with the cause (%#)', async (goal, givens, typed, why) => {
    expect(await reply(goal, givens, typed)).toMatchObject({ status: 'invalid', text: expect.stringContaining(why) });
  });
});

test('a search for the pool that runs out of time goes on from where it stopped', () => {
  const audience = { themes: LEVELS.school.themes.slice(3, 5), advanced: false };
  expect(() => poolOf(audience, new Budget(0))).toThrow('budget');
  expect(poolOf(audience).map(({ n }) => n)).toEqual([22n, 106n, 113n, 333n, 355n, 1089n, 2178n]);
});
