import { describe, expect, it } from 'vitest';
import { padicExercise } from '../../../commands/headline/padic/exercise.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Random } from '../../../src/math/core/random.ts';
import { ask } from '../../support/ask.ts';
import cases from './padic-cases.json' with { type: 'json' };

it.each(cases)('agrees with PARI on $ask', async ({ ask: question, value }) => {
  expect((await ask(question)).value).toMatchObject(value);
});

it.each([
  ['sqrt(2) 7 digits=3', '0', '3,1,2'],
  ['i 5 digits=6', '0', '2,1,2,1,3,4'],
  ['-sqrt(-1) 5 digits=4', '0', '3,3,2,3'],
  ['sqrt(-1/25) 5 digits=3', '-1', '2,1,2'],
  ['sqrt(-1)-182 5 digits=3', '4', '3,4,2'],
  ['x^2+1 5 digits=4 root=2', '0', '3,3,2,3'],
  ['25y^2 = -1, p=5, digits=3', '-1', '2,1,2'],
  ['(x^2+1)^3 5 digits=3', '0', '2,1,2'],
  ['...3132 5', '0', '2,3,1,3'],
  ['…31.30 5', '-1', '3,1,3'],
  ['[4, 10, 3] 11', '0', '4,10,3'],
  ['2 + 3·5 + 5² + O(5⁴)', '0', '2,3,1,0'],
  ['1/3 in Q_5 digits=2', '0', '2,3'],
  ['0.2 5 digits=2', '-1', '1,0'],
  ['1000! 7 digits=1', '164', '4'],
  ['0 5', null, ''],
  ['O(5^3)', null, ''],
  ['sqrt(2)*sqrt(2)-2 7', null, ''],
])('reads %s', async (x, valuation, digits) => {
  const { value } = await ask(`/padic ${x}`);
  expect([value.valuation, value.digits.join()]).toEqual([valuation, digits]);
});

it.each([
  ['cbrt(8) 7', '2'],
  ['sqrt(16) 7', '-4'],
  ['sqrt(3+2*sqrt(2))+sqrt(2) 7', '-1'],
  ['cbrt(7+5*sqrt(2))-sqrt(2) 7', '1'],
  ['phi^2-phi 11', '1'],
  ['[2, (3, 1)] 5', '1/3'],
  ['...1313132 5', '1/3'],
  ['3x^2+2x-1 5', '1/3'],
])('recognises %s as a fraction', async (x, exact) => {
  expect((await ask(`/padic ${x}`)).value.exact).toBe(exact);
});

it.each([
  ['sqrt(2) 5', 'no square is ≡ 2 (mod 5)'],
  ['1+sqrt(20) 2', 'leaves 5 modulo 8'],
  ['sqrt(15) 5', 'valuation 1'],
  ['cbrt(2) 3', 'no cube is ≡ 2 (mod 9)'],
  ['x^2-5 2', 'fails at a later digit'],
])('says why there is no %s', async (x, reason) => {
  const { status, text, value } = await ask(`/padic ${x}`);
  expect([status, value.valuation]).toEqual(['ok', null]);
  expect(text).toContain(reason);
});

it('lifts with the truncations of the thesis', async () => {
  const { working } = await ask('/padic sqrt(-1) 5 digits=7');
  expect([...working.matchAll(/^\d +(\d+) +\d +\d$/gm)].map((row) => row[1]).join()).toBe('2,7,57,182,2057,14557');
});

it('files the digits that do not fit', async () => {
  const { value, files } = await ask('/padic sqrt(2) 7 digits=500');
  expect(files[0].content.trim().split('\r\n').slice(1)).toEqual(value.digits.map((digit, k) => `${k},${digit}`));
});

it.each([
  ['1/3 6', 'must be a prime'],
  ['pi 5', 'no p-adic value'],
  ['1/(sqrt(2)^2-2) 7', 'divides by zero'],
  ['...3152 5', '5 is not one'],
  ['...31 11', 'more than one reading'],
  ['1+O(7^2) 5', 'power of 5'],
  ['x+y 5', 'one unknown'],
  ['x^2+1 5 root=3', 'only 2 roots'],
  ['1/3 2^127-1 digits=5000', 'at most 784'],
  ['(1+sqrt(2))^(10^9) 7', '20,000 digits'],
])('refuses %s', async (x, cause) => {
  expect(await ask(`/padic ${x}`)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});

describe('the exercise', () => {
  const judge = (givens, reply) => padicExercise.judge(givens, reply, UNLIMITED);

  it.each([1, 2, 3])('accepts what the command answers at level %i, and nothing near it', async (level) => {
    const random = Random.seeded(level);
    for (let round = 0; round < 15; round++) {
      const givens = padicExercise.make(level, random);
      const { absolute, digits } = (await ask(padicExercise.question(givens))).value;
      const wrong = level === 1 ? `1/(${absolute})` : digits.with(3, (Number(digits[3]) + 1) % Number(givens.p)).join();
      expect(judge(givens, level === 1 ? absolute : digits.join(', ')).correct).toBe(true);
      expect(judge(givens, wrong).correct).toBe(false);
    }
  });

  it.each(['2 1 2 1', '[3, 3, 2, 3]', '...1212', '2 + 5 + 2*5^2 + 5^3 + O(5^4)', '2, 1, 2, 1, 3, …'])(
    'takes %s for √−1',
    (reply) => {
      expect(judge({ task: 'root', x: '-1', p: '5' }, reply).correct).toBe(true);
    },
  );
});

it.each(['|75|₅', '|75|_{5}', 'v_5(75)', 'ord_5 75', '75 5-adic', 'the 5-adic expansion of 75'])(
  'reads %s',
  async (x) => {
    expect((await ask(`/padic ${x}`)).value).toMatchObject({ valuation: '2', absolute: '1/25', exact: '75' });
  },
);

it.each([
  ['100 5', 'ends after 1 digit, counted from 5²'],
  ['...1 2', 'too little to suggest a fraction'],
  ['1 + 5 + 5^2 + ... 5', 'End a series with O(5^n)'],
])('of %s says %s', async (x, text) => {
  expect((await ask(`/padic ${x}`)).text).toContain(text);
});
