import { expect, test } from 'vitest';
import { ask } from '../../support/ask.ts';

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

test.each(['/isprime 2', '/primes next 1', '/primes previous 3', '/primes carmichael 2'])(
  '%s claims no strong test of 2',
  async (question) => {
    expect(await ask(question)).toMatchObject({ status: 'ok', text: expect.not.stringContaining('strong test') });
  },
);

test('Euclid’s number is not factored when it is prime', async () => {
  expect((await ask('/primes euclid 2 3')).working).toContain('7 is itself prime');
});

test.each([
  '/primes gaps 100 200',
  '/primes pseudoprimes 1 500 base=3',
  '/circle records 100 200',
  '/circle near 9 900',
])('%s is not taken for one number', async (question) => {
  expect(await ask(question)).toMatchObject({
    status: 'invalid',
    text: expect.stringContaining('one number or a range'),
  });
});
