import { expect, test } from 'vitest';
import { countBounds } from '../../../src/math/primes/count/estimates.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { askCut } from '../../support/interrupted.ts';

test('the bounds on π(x) hold on both sides of a prime', () => {
  primesUpTo(30_000).forEach((p, before) => {
    if (p < 1000 || before % 7 !== 0) return;
    expect([countBounds(BigInt(p - 1))[0] <= before, before < countBounds(BigInt(p))[1]]).toEqual([true, true]);
  });
});

test.each([
  ['count 1000000000000000', 29844570422669n, 10n ** 7n],
  ['count 1000000', 78498n, 300n],
  ['nth 1000000000000', 29996224275833n, 10n ** 8n],
  ['nth 1000', 7919n, 400n],
])('/primes %s, out of time, gives narrow bounds that hold', async (text, truth, width) => {
  const { status, value } = await ask(`/primes ${text}`, { budget: budgetOfChecks(1) });
  const [low, high] = value.between.map(BigInt);
  expect([status, low <= truth, truth <= high, high - low < width]).toEqual(['partial', true, true, true]);
});

test('a search for pseudoprimes lists those up to where it got', async () => {
  expect(await askCut('/primes pseudoprimes 2400', 0.9)).toMatchObject({
    status: 'partial',
    value: { reached: '600', numbers: ['341', '561'] },
    text: expect.stringContaining('Up to 600 there are 2 pseudoprimes to base 2, against 109 primes'),
  });
});
