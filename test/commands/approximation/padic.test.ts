import { expect, it } from 'vitest';
import { examplesOf } from '../../math/padic/examples.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import cases from './cases.json' with { type: 'json' };

it.each(cases.filter((one) => one.ask.startsWith('/padic')))(
  'agrees with a search on $ask',
  async ({ ask: question, value }) => {
    expect((await ask(question)).value).toMatchObject(value);
  },
);

it.each([
  ['1/7 5', 'α = [3; 17/5, 7/5, 22/5, (24/5)]'],
  ['0 5', 'ends after 1 term.'],
  ['93/19 5 method=schneider', 'b = 2, 4, 4, 3, 1, 3, (4)'],
  ['92/19 5 method=schneider', 'α = 3 + 5/(2 + 5/(2 + 5/1))'],
  ['25/7 5 method=schneider', 'α/5² = 3 + '],
  ['sqrt(-1) 5', 'never ends or repeats'],
  ['sqrt(3+2*sqrt(2)) 7', 'never ends or repeats'],
  ['cbrt(2) 5', 'No end or period was found'],
  ['x^2-x-5 5 method=schneider', 'b = (1)'],
  ['...3132412 5', 'do not decide the next term'],
  ['O(5^3) method=schneider', 'do not decide the first term'],
  ['337 5 method=best', 'b = −2, 6, 1, 1, −3/2, 2'],
  ['337 5 method=best', '(−3/2 + 5/2)'],
  ['7/5 5 method=successor', '1/α = '],
])('/padic-cf %s says %s', async (x, text) => {
  expect((await ask(`/padic-cf ${x}`)).text).toContain(text);
});

it.each([
  ['181 5 level=5 method=plain', { plain: ['37', '52'], best: [['-48', '17']] }],
  ['181 mod 5^5', { best: [['-48', '17']] }],
  ['181 in base 5 level=5', { best: [['-48', '17']] }],
  ['1/181 5 level=5', { best: [['-17', '48']] }],
  ['1/375 5 level=4', { best: [['5', '0']] }],
  ['1 2 level=0', { best: [['1', '1']], order: null }],
  [
    'sqrt(-1) 5 level=5',
    {
      best: [
        ['41', '38'],
        ['-38', '41'],
      ],
      order: '5',
    },
  ],
  ['...2221 5 level=5', { best: null }],
  ['...114 7 level=3', { best: null }],
  [
    '...0114 7 level=3',
    {
      best: [
        ['17', '6'],
        ['-9', '17'],
      ],
    },
  ],
  ['sqrt(2)^2/6 7 level=9', { best: [['1', '3']], order: null }],
  ['181 5 test=17,7', { isBest: true, criterion: true, order: '4' }],
  ['181 5 test=(-48, 17)', { isBest: true, criterion: null }],
  ['181 5 test=34/14', { isBest: false, criterion: false }],
  ['181 5 test=362,2', { isBest: false, best: [['181', '1']] }],
  ['22 7 test=9,16 norm=euclid', { isBest: true, criterion: null }],
  ['p=11 level=7 show=sharp', { alpha: '6217', pair: ['3124', '3135'] }],
  ['2 level=13 show=sharp', { alpha: '127', best: [['-64', '64']] }],
])('/padic-approx %s', async (x, value) => {
  expect((await ask(`/padic-approx ${x}`)).value).toMatchObject(value);
});

it.each(examplesOf('criterion'))('tests $input.pair as the thesis does', async ({ input, expected }) => {
  const { value } = await ask(`/padic-approx x=${input.alpha} p=${input.p} test=${input.pair}`);
  expect(value).toMatchObject({ order: expected.order, quality: expected.quality, criterion: null, isBest: false });
});

it('marks the rows of Mahler’s table', async () => {
  const { working } = await ask('/padic-approx 382 5 level=7');
  expect(working).toMatch(/382 +k′\n.*−197 +k₀\n.*185 +k\*/);
});

it.each([
  ['/padic-approx 22 7 level=3 norm=euclid method=mahler', 'for the max norm'],
  ['/padic-approx sqrt(2) 5', 'do not have'],
  ['/padic-approx 181 5 test=0,0', 'approximates nothing'],
  ['/padic-approx 181 5 level=20000', 'at most 14,306'],
  ['/padic-approx p=5', 'Give both'],
  ['/padic-approx 2 level=4 show=sharp', 'odd level'],
  ['/padic-cf sqrt(1+5^2000) 5 terms=500 method=schneider', 'Ask for fewer'],
  ['/padic-cf sqrt(1+5^200) 5 terms=500 method=schneider', 'terms can be at most 215.'],
  ['/padic-cf 0 5 method=schneider', 'other than 0'],
])('refuses %s', async (question, cause) => {
  expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});

it.each([
  ['...3132', 417, '1,3', true],
  ['...3132', 417, '2,6', false],
  ['...1001', 126, '25,25', true],
  ['...3132', 417, '417,1', undefined],
])('judges for %s, which is %i, the pair %s as its continuations do', async (digits, start, pair, isBest) => {
  const verdict = async (x) => (await ask(`/padic-approx ${x} 5 test=${pair}`)).value.isBest;
  const continued = new Set();
  for (let next = 0; next < 5; next++) continued.add(await verdict(start + 625 * next));
  expect(await verdict(digits)).toBe(isBest);
  expect([...continued]).toEqual(isBest === undefined ? [true, false] : [isBest]);
});

it('gives the best pairs so far when the time runs out', async () => {
  const question = '/padic-approx sqrt(-1) 5 terms=60';
  const [whole, cut] = [await ask(question), await ask(question, { budget: budgetOfChecks(400) })];
  expect(cut.status).toBe('partial');
  expect(cut.value.levels.length).toBeGreaterThan(1);
  expect(cut.value.levels).toEqual(whole.value.levels.slice(0, cut.value.levels.length));
});
