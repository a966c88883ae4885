import { expect, it } from 'vitest';
import { ask } from '../support/ask.ts';

it.each([
  ['/fcator 12', '/factor'],
  ['/factorise 12', '/factor'],
  ['/jacobi 2 15', '/legendre'],
  ['/prime 91', '/isprime'],
  ['/next-prime 91', '/primes next'],
  ['/gaps 100', '/primes gaps'],
  ['/primes cuont 100', '/primes count'],
])('%s is met with a suggestion of %s, and an example of it', async (question, meant) => {
  const { status, text } = await ask(question);
  expect(status).toBe('invalid');
  expect(text).toContain(`Did you mean ${meant}?\nTry: ${meant} `);
});

it('takes private=yes where every answer is private anyway', async () => {
  expect((await ask('/legendre 30 53 private=yes')).value.symbol).toBe('-1');
});

it('gives both readings of a number of terms that has lost its name', async () => {
  expect((await ask('/cf pi 10')).text).toMatch(/pi\*10 or as pi terms=10/);
});
