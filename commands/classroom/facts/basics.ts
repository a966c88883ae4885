import { counted, say } from '../../../src/answer/prose.ts';
import { bitLength } from '../../../src/math/core/integer.ts';
import { fact, when } from './kind.ts';

export const one = fact({
  name: 'unit',
  census: [1, 0],
  find: ({ n }) => when(n === 1n, true),
  tell: () =>
    say`is neither prime nor composite. It divides every number, and is the only one with a single positive divisor.`,
  explore: () => '/factor 1',
});

export const evenPrime = fact({
  name: 'even-prime',
  census: [1, 0],
  find: ({ n }) => when(n === 2n, true),
  tell: () => say`is the only even prime.`,
  explore: () => '/primes list 2 100',
});

/** True of every number, so that there is always something to say. */
export const size = fact({
  name: 'size',
  census: [5000, 1],
  find: ({ n, digitCount }) => ({ digits: digitCount, bits: bitLength(n) }),
  tell: ({ digits, bits }, n) =>
    say`is ${n % 2n === 0n ? 'even' : 'odd'}, and has ${counted(digits, 'digit')} in base ten and ${bits} in binary.`,
  explore: (_, n) => `/padic ${n} 2`,
});
