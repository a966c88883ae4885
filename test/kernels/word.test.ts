import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPrimeWord, splitWord, WORD } from '../../src/math/factor/word.ts';
import { isProbablePrime } from '../../src/math/primes/baillie-psw.ts';

test('the word test agrees with Baillie–PSW from 0 and at each word boundary', () => {
  for (const start of [0n, 2n ** 32n - 1500n, 2n ** 63n - 1500n, WORD - 3000n]) {
    for (let n = start; n < start + 3000n; n++) if (isPrimeWord(n) !== isProbablePrime(n)) expect.fail(`${n}`);
  }
});

test('strong pseudoprimes and divisors of the bases get the right verdict', () => {
  for (const n of [2047n, 3215031751n, 341550071728321n, 3825123056546413051n, 14089n]) {
    expect(isPrimeWord(n)).toBe(false);
  }
  for (const p of [73n, 193n, 407521n, 299210837n]) expect(isPrimeWord(p)).toBe(true);
});

test('rho splits any product of two odd numbers that fits a word', () => {
  const odd = fc.bigInt(2n ** 11n, 2n ** 31n - 1n).map((k) => 2n * k + 1n);
  fc.assert(
    fc.property(odd, odd, (a, b) => {
      fc.pre(a !== b);
      const divisor = splitWord(a * b);
      return divisor > 1n && divisor < a * b && (a * b) % divisor === 0n;
    }),
  );
  expect([4294967279n, 4294967291n]).toContain(splitWord(4294967279n * 4294967291n));
});
