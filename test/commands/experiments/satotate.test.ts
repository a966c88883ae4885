import { describe, expect, it } from 'vitest';
import { CM_ORDERS } from '../../../src/math/curves/complex-multiplication.ts';
import { ask } from '../../support/ask.ts';
import { interrupted } from '../../support/interrupted.ts';
import { askUntil } from './ask-until.ts';

const numbers = (text) => text.split(' ');

it.each([
  ['x^3+2x+1 upto=10000', { law: 'semicircle', bad: ['2', '59'] }],
  ['x^3-1 upto=10000', { law: 'cm', bad: ['2', '3'] }],
  ['x^3+2x+1 up to 58', { bad: ['2'], primes: '15', chi2: null }],
  ['y^2 + y = x^3 - x^2, 100', { law: 'semicircle', bad: ['2', '11'] }],
  ['3x^3 + x^2 + 1 upto=100', { bad: ['2', '3', '13', '19'] }],
  ['x^3/5 + x upto=100', { law: 'cm', bad: ['2', '5'] }],
  ['x^4 + 1 upto=100', { law: 'cm', bad: ['2'] }],
  ['x^4 + x + 1 upto=1000', { law: 'semicircle', bad: ['2', '229'] }],
  ['3x^2 + 1 upto=100', { law: null, bad: ['2', '3'], primes: '23', zeros: '23' }],
  ['x upto=100', { law: null, primes: '24', zeros: '24' }],
  ['x^3 - 1 upto=4', { law: 'cm', primes: '0' }],
  // The histograms and statistics from here on are PARI's.
  ['x^5 - x + 1 upto=500 bins=6', { law: null, zeros: '2', histogram: numbers('0 11 41 31 7 0'), chi2: null }],
  ['3x^6 + x + 2 upto=500 bins=6', { law: null, zeros: '7', histogram: numbers('2 10 43 24 6 1') }],
  [
    'x^3 + 2x + 1',
    {
      chi2: '17.4',
      histogram: numbers('186 331 379 456 522 533 566 601 595 618 610 655 599 571 502 503 442 392 358 171'),
    },
  ],
  [
    'x^3 - 1',
    {
      chi2: '15.1',
      zeros: '4806',
      histogram: numbers('676 288 228 209 180 170 167 145 151 123 180 169 157 158 173 192 209 227 299 683'),
    },
  ],
])('/satotate %s', async (text, value) => {
  expect(await ask(`/satotate ${text}`)).toMatchObject({ status: 'ok', value });
});

it.each([
  'x^3 + 2x, p < 101',
  'x^3 + 2x below 101',
  'x^3 + 2x for p ≤ 100',
  'x^3 + 2x for primes up to 100 bins 20',
  't^3 + 2 t up to 100',
  '[2, 0] upto 100',
])('reads %s', async (text) => {
  expect((await ask(`/satotate ${text}`)).value).toEqual((await ask('/satotate f=x^3+2x upto=100')).value);
});

it.each(CM_ORDERS.slice(2))('about half of the traces are 0 for j = $j, and few beside it', async ({ j }) => {
  const withJ = async (k) =>
    (await ask(`/satotate x^3 + (${3n * k * (1728n - k)})x + (${2n * k * (1728n - k) ** 2n}) upto=2000`)).value;
  const [special, ordinary] = [await withJ(j), await withJ(j + 1n)];
  expect([special.law, ordinary.law]).toEqual(['cm', 'semicircle']);
  expect(special.zeros / special.primes).toBeGreaterThan(0.45);
  expect(ordinary.zeros / ordinary.primes).toBeLessThan(0.1);
});

it.each([
  ['x^3 + x^2', /repeated root/],
  ['x^3 - x mod 7', /ask \/curve/],
  ['5', /depends on x/],
  ['x^21 + 1', /at most 20/],
  ['x^5 + 1 upto=10^7', /at most 1,000,000/],
  ['x^3 + 1 upto=10^9', /at most 10\^8/],
])('refuses %s', async (text, cause) => {
  expect(await ask(`/satotate ${text}`)).toMatchObject({ status: 'invalid', text: expect.stringMatching(cause) });
});

it('says when traces came from the formula, and has PARI’s zeros across its windows', async () => {
  const [counted, quartic] = [await ask('/satotate x^3 - 1 upto=10000'), await ask('/satotate 3x^4 + 2 upto=300000')];
  expect(counted.text + counted.working).not.toContain('Deuring');
  expect(quartic.text).toMatch(/Deuring’s formula.*counting the points agrees with the formula at 1\d\d primes/s);
  expect(quartic.value.zeros).toBe('13015');
});

it('has each prime and each interval a button away', async () => {
  const { files } = await ask('/satotate x^3 - 1 upto=20 bins=5');
  expect(files.map(({ button }) => button)).toEqual(['CSV of primes', 'CSV of histogram']);
  expect(files[0].content).toBe(
    'p,N,a_p,b_p\r\n5,5,0,0.0000\r\n7,3,4,0.7559\r\n11,11,0,0.0000\r\n13,11,2,0.2774\r\n17,17,0,0.0000\r\n19,27,-8,-0.9177\r\n',
  );
  expect(files[1].content).toContain('\r\n-1,-0.6,1,0.89\r\n-0.6,-0.2,0,0.42\r\n0,0,3,3.00\r\n');
});

describe('a run that is cut short', () => {
  it('draws what it has', async () => {
    const reply = await askUntil('/satotate x^3 + 2x + 1 upto=10^8', 'Counting points', 12);
    expect(reply).toMatchObject({ status: 'partial', pictures: [{}] });
    const { value } = await ask(`/satotate x^3 + 2x + 1 upto=${reply.value.reached}`);
    expect(reply.value).toEqual(value);
  });

  it('goes on to the same answer', async () => {
    expect((await interrupted('/satotate x^3 + 2x + 1 upto=20000')).text).toContain('The time ran out at p =');
    expect((await interrupted('/satotate x^3 - x upto=40000')).text).toContain('The time ran out at p =');
  });

  it('starts afresh from a state that it cannot use', async () => {
    const resume = { key: 'satotate-2', tally: { reached: 50 } };
    expect((await ask('/satotate x^3 - 1 upto=100', { resume })).value.primes).toBe('23');
  });
});
