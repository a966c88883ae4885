import { expect, test } from 'vitest';
import { divisorsOf, moebius, unitsOf, upTo } from '../../math/arithmetic/brute-force.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { expectRefusal, spelt, valueFor } from './answers.ts';

const total = (terms) => terms.reduce((a, b) => a + b, 0);

test('the functions, the divisor sums and Möbius inversion equal their definitions up to 200', async () => {
  for (const n of upTo(200)) {
    const divisors = divisorsOf(n);
    expect(await valueFor(`/arith ${n} s=2`)).toMatchObject({
      phi: `${unitsOf(n).length}`,
      mu: `${moebius(n)}`,
      proper: `${total(divisors) - n}`,
      powers: `${total(divisors.map((d) => d * d))}`,
      divisors: spelt(divisors),
    });
    expect((await valueFor(`/arith ${n} sum=phi(d)`)).sum).toBe(`${n}`);
    expect((await valueFor(`/arith ${n} sum=mu(n/d)*sigma(d)`)).sum).toBe(`${n}`);
    expect((await valueFor(`/arith ${n} invert=n`)).result).toBe(`${unitsOf(n).length}`);
    expect(await valueFor(`/arith ${n} f=p^k`)).toEqual({ result: `${n}`, sum: `${total(divisors)}` });
  }
});

test('exponents in factorials are those of the numbers written out', async () => {
  let factorial = 1n;
  for (const n of upTo(60)) {
    factorial *= BigInt(n);
    for (const base of [2, 7, 10, 12]) {
      expect((await valueFor(`/arith ${n}! p=${base}`)).valuation).toBe(
        `${/0*$/.exec(factorial.toString(base))[0].length}`,
      );
    }
  }
});

test.each([
  ['mu', [5, 7, 6, 10, 8, 9], [-1, -1, 1, 1, 0, 0]],
  ['phi', [1, 6, 8, 10, 22, 125, 1000], [1, 2, 4, 4, 10, 100, 400]],
])('the course’s values of %s', async (name, numbers, values) => {
  for (const [i, n] of numbers.entries()) expect((await valueFor(`/arith ${name}(${n})`))[name]).toBe(`${values[i]}`);
});

test.each([
  [6, 'perfect'],
  [28, 'perfect'],
  [5, 'deficient'],
  [12, 'abundant'],
])('%i is %s', async (n, word) => {
  expect((await ask(`/arith ${n}`)).text).toContain(`It is ${word}`);
});

test.each([
  ['2520 p=2', { valuation: '3' }],
  ['ν_3(2520)', { valuation: '2' }],
  ['2520 p=11', { valuation: '0' }],
  ['1000! p=7', { valuation: '164' }],
  ['C(100, 50) p=3', { valuation: '4' }],
  ['20!', { phi: '416084687585280000', sigma: '13891399238731734720', zeros: '4' }],
  ['10!/(3!*3!*4!)', { tau: '48' }],
  ['(10^6)!', { zeros: '249998' }],
  ['σ₂(12)', { powers: '210' }],
  ['12 s=-1', { powers: '7/3' }],
  ['60 sum=mu(d)/d^2', { sum: '16/25' }],
  ['mobius(30)', { mu: '-1' }],
  ['divisors of 10', { divisors: spelt([1, 2, 5, 10]) }],
])('/arith %s', async (text, value) => {
  expect(await valueFor(`/arith ${text}`)).toMatchObject(value);
});

test('an unfinished factorisation gives no values', async () => {
  const reply = await ask('/arith 12*(10^60+7)*(3*10^60+311)', { budget: budgetOfChecks(300) });
  expect(reply).toMatchObject({ status: 'partial', text: expect.stringContaining('2² · 3') });
  expect(reply.value).toEqual({});
});

test.each([
  ['/arith 0', 'at least 1'],
  ['/arith 12 sum=x^2', 'cannot use'],
  ['/arith 12 sum=sqrt(d)', 'whole numbers or fractions'],
  ['/arith 12 p=2 s=2', 'does not go with'],
  ['/arith phi(6000!)', 'Past 5000!'],
  ['/arith 100! show=divisors', '20,000 divisors'],
])('%s is refused', expectRefusal);
