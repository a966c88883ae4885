import { expect, test } from 'vitest';
import { ask } from '../../support/ask.ts';

test.each([
  ['/isprime is 97 prime?', '/isprime 97'],
  ['/isprime is 2^7 - 1 a prime number', '/isprime 127'],
  ['/isprime 2047 to base 3', '/isprime 2047 base=3'],
  ['/isprime 2047 by Miller–Rabin base 2', '/isprime 2047 method=strong base=2'],
  ['/isprime 2047 method=miller-rabin', '/isprime 2047 method=strong'],
  ['/isprime 2047 method=miller', '/isprime 2047 by miller'],
  ['/isprime 1009 method=n+1', '/isprime 1009 method=nplus1'],
  ['/isprime 1009 method=n - 1', '/isprime 1009 method=pocklington'],
  ['/isprime 97 method=proth', '/isprime 97 method=pocklington'],
  ['/isprime 127 lucas lehmer test', '/isprime 127 method=lucas-lehmer'],
  ['/isprime 65537 method=Pépin', '/isprime 65537 method=pepin'],
  ['/primes list from 10 to 50', '/primes list 10 50'],
  ['/primes list between 10 and 50 twin', '/primes list 10 50 kind=twin'],
  ['/primes list 10..50', '/primes list 10 50'],
  ['/primes list 10-50', '/primes list 10 50'],
  ['/primes list 10 – 50', '/primes list 10 50'],
  ['/primes list 10^3 - 20 to 10^3 + 20', '/primes list 980 1020'],
  ['/primes list 100 200', '/primes list a=100 b=200'],
  ['/primes list up to 29', '/primes list 1 29'],
  ['/primes list below 29', '/primes list 1 28'],
  ['/primes count up to 1,000', '/primes count 1000'],
  ['/primes count primes below 1,009', '/primes count 1008'],
  ['/primes count from 1 to 100', '/primes count 100'],
  ['/primes count π(100)', '/primes count 100'],
  ['/primes count 100 000', '/primes count 100000'],
  ['/primes nth 101st prime', '/primes nth 101'],
  ['/primes next after 100', '/primes next 100'],
  ['/primes previous prime before 100', '/primes previous 100'],
  ['/primes gaps up to 100', '/primes gaps 100'],
  ['/primes mersenne p < 61', '/primes mersenne 60'],
  ['/primes build 30 digits start=5', '/primes build 30 start=5'],
  [{ command: 'primes list', options: { a: '10-50' } }, '/primes list 10 50'],
])('%j is read as %s', async (typed, plain) => {
  const [reply, expected] = [await ask(typed), await ask(plain)];
  expect([reply.status, reply.value]).toEqual(['ok', expected.value]);
});

test.each([
  ['/primes count 100 200', 'one number or a range'],
  ['/primes count 10-50', '/primes list counts a range'],
  ['/primes count between 10 and 50', '/primes list counts a range'],
  ['/primes list 10^2-10^3', 'write “a to b”'],
  ['/primes next before 100', 'one value too many'],
])('%s is not guessed at', async (question, cause) => {
  expect(await ask(question)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
});

test('APR-CL shows a Jacobi sum even for a small prime', async () => {
  for (const p of [5, 13, 1009])
    expect((await ask(`/isprime ${p} method=aprcl`)).text).toMatch(/with [1-9]\d* Jacobi sum/);
});
