import { expect, it } from 'vitest';
import { ask, budgetOfChecks } from '../../support/ask.ts';

it.each([
  ['1054/665', '1,1,1,2,2,3,1,5,2', '', '1054/665'],
  ['-7', '-7', '', '-7'],
  ['0', '0', '', '0'],
  ['19/15', '1,3,1,3', '', '19/15'],
  ['(1+sqrt(17))/2', '2', '1,1,3', '(1+sqrt(17))/2'],
  ['sqrt(29)', '5', '2,1,1,2,10', 'sqrt(29)'],
  ['-sqrt(2)', '-2,1,1', '2', '-sqrt(2)'],
  ['e terms=16', '2,1,2,1,1,4,1,1,6,1,1,8,1,1,10,1', '', null],
  ['log(3)/log(2) terms=10', '1,1,1,2,2,3,1,5,2,23', '', null],
  ['pi terms=9', '3,7,15,1,292,1,1,1,2', '', null],
  ['[4; 2, 6, 1]', '4,2,7', '', '67/15'],
  ['[1; 1, (1, 1)]', '', '1', '(1+sqrt(5))/2'],
  ['[1;\\overline{2}]', '1', '2', 'sqrt(2)'],
  ['[(2)]', '', '2', '1+sqrt(2)'],
  ['[-3, 1, 2]', '-3,1,2', '', '-7/3'],
])('expands %s', async (x, terms, period, exact) => {
  const { value } = await ask(`/cf ${x}`);
  expect([value.terms.join(), value.period.join(), value.exact]).toEqual([terms, period, exact]);
});

it('shows the book’s complete quotients and convergents', async () => {
  const { working } = await ask('/cf (1+sqrt(17))/2');
  expect([...working.matchAll(/\((\d) \+ √17\)\/(\d)/g)].map((row) => row[1] + row[2])).toEqual([
    '12',
    '34',
    '14',
    '32',
    '34',
  ]);
  expect(working).toMatch(/41\/16 +−9\.47·10⁻⁴/);
  expect((await ask('/cf 365.242264/29.53059')).text).toContain('12, 25/2, 37/3, 99/8, 136/11, 235/19');
});

it('claims no term of a fraction in disguise that digits cannot settle', async () => {
  const { value, text } = await ask('/cf 28*atan(1)/(3*pi)');
  expect(value.terms).toEqual(['2']);
  expect(text).toContain('agrees with 7/3');
});

it('sees past a huge term', async () => {
  expect((await ask('/cf 2+pi/10^900 terms=2')).value.terms[1]).toMatch(/^3183098861\d{890}$/);
});

it('files a long period, whole', async () => {
  const { value, files } = await ask('/cf sqrt(1000000007)');
  expect(value.period).toHaveLength(12352);
  expect(files[0].content).toBe(`[31622; (${value.period.join(', ')})]\n`);
});

it.each(['sqrt(10^30+57)', 'fib(9000)/fib(8999)'])('gives the first terms of %s when the time runs out', async (x) => {
  const { status, value } = await ask(`/cf ${x}`, { budget: budgetOfChecks(5000) });
  expect(status).toBe('partial');
  expect(value.terms[0]).toBe(x.startsWith('fib') ? '1' : '1000000000000000');
});

it.each(['[1; 0, 2]', '[1; 2, 2, ...]', '[;]', 'log(-1)', 'i', '1/(pi-pi)', 'exp(10^9)'])('refuses %s', async (x) => {
  expect((await ask(`/cf ${x}`)).status).toBe('invalid');
});

it.each(['<1,2,3>', '[1 2 3]', '1,2,3', '1; 2, 3', 'of 10/7'])('reads %s as 10/7', async (x) => {
  expect((await ask(`/cf ${x}`)).value.exact).toBe('10/7');
});

it.each([
  ['[1; (2), 3]', 'once, at the end'],
  ['[1; (2)(3)]', 'once, at the end'],
  ['[1; 2(3)]', 'once, at the end'],
  ['[1; 2,000]', 'parts two terms'],
])('does not guess at %s', async (x, cause) => {
  expect(await ask(`/cf ${x}`)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});

it('writes a negative fraction once, and reads degrees', async () => {
  expect((await ask('/cf -7/3')).text).toContain('\n−7/3 = [−3; 1, 2]');
  expect((await ask('/cf cos 36°')).value.exact).toBe('(1+sqrt(5))/4');
});

it('keeps the first terms of a long expansion that runs out of time', async () => {
  const { status, value } = await ask('/cf e terms=3000', { budget: budgetOfChecks(1200) });
  expect([status, value.terms.length, value.terms[197]]).toEqual(['partial', 200, '132']);
});
