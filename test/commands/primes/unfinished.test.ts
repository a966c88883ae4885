import { expect, test } from 'vitest';
import { countBounds } from '../../../src/math/primes/count/estimates.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';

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

test.each([
  ['/primes 100', 4],
  ['/fermat 97', 4],
  ['/circle 10^2', 3],
  ['/modular 12', 3],
])('%s offers forms with that number, and each works', async (question, count) => {
  const { status, text } = await ask(question);
  const forms = /Did you mean (.*)\?/.exec(text)[1].split(/, | or /);
  expect([status, forms.length]).toEqual(['invalid', count]);
  for (const form of forms) {
    expect([form.includes(question.split(' ')[1]), (await ask(form)).status]).toEqual([true, 'ok']);
  }
});
