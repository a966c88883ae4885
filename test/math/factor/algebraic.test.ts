import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { product } from '../../../src/math/core/integer.ts';
import { cyclotomicParts, cyclotomicValue } from '../../../src/math/factor/algebraic/cyclotomic-parts.ts';
import { binomialMultiple } from '../../../src/math/factor/algebraic/form.ts';
import { perfectPower } from '../../../src/math/factor/perfect-power.ts';
import { RSA_100 } from '../../support/semiprimes.ts';

test('perfect powers agree with a table of all powers up to 20,000', () => {
  const greatest = new Map();
  for (let root = 141; root > 1; root--) {
    for (let exponent = 2; root ** exponent <= 20_000; exponent++)
      greatest.set(root ** exponent, { root: BigInt(root), exponent });
  }
  for (let n = 1; n <= 20_000; n++)
    expect(perfectPower(BigInt(n))).toEqual(greatest.get(n) ?? { root: BigInt(n), exponent: 1 });
});

test.each([
  [2n, 99_991],
  [6n, 1001],
  [2n ** 32n - 5n, 1009],
  [2n ** 32n + 15n, 1009],
  [RSA_100, 12],
])('%i to the power %i is a power, and its neighbour is none', (root, exponent) => {
  expect(perfectPower(root ** BigInt(exponent))).toEqual({ root, exponent });
  expect(perfectPower(root ** BigInt(exponent) + 2n).exponent).toBe(1);
});

test('the cyclotomic values over the divisors of k multiply to a^k − b^k', () => {
  for (let k = 1; k <= 60; k++) {
    const divisors = Array.from({ length: k }, (_, i) => i + 1).filter((d) => k % d === 0);
    expect(product(divisors.map((d) => cyclotomicValue(d, 5n, 3n, UNLIMITED)))).toBe(5n ** BigInt(k) - 3n ** BigInt(k));
  }
});

test.each([
  [10n ** 96n - 1n, { a: 10n, b: 1n, k: 96, sign: -1 }],
  [(10n ** 75n - 1n) / 9n, { a: 10n, b: 1n, k: 75, sign: -1 }],
  [(11n ** 104n + 1n) / (11n ** 8n + 1n), { a: 11n, b: 1n, k: 104, sign: 1 }],
  [8n ** 50n + 1n, { a: 2n, b: 1n, k: 150, sign: 1 }],
  [3n ** 105n + 2n ** 105n, { a: 3n, b: 2n, k: 105, sign: 1 }],
  [29n ** 30n - 28n ** 30n, { a: 29n, b: 28n, k: 30, sign: -1 }],
  [123456789n ** 15n + 1n, { a: 123456789n, b: 1n, k: 15, sign: 1 }],
  [RSA_100, undefined],
])('the form of number %# is found from its digits', (n, binomial) => {
  expect(binomialMultiple(n, n, UNLIMITED)).toEqual(binomial);
});

test('2^58 + 1 has the halves that Aurifeuille found', () => {
  const [{ values }] = cyclotomicParts((2n ** 58n + 1n) / 5n, { a: 2n, b: 1n, k: 58, sign: 1 }, UNLIMITED);
  expect(new Set(values)).toEqual(new Set([107367629n, 536903681n]));
});

test.each([
  [3n, 1n, 6 * 23],
  [5n, 1n, 5 * 23],
  [6n, 1n, 12 * 23],
  [7n, 1n, 14 * 23],
  [10n, 1n, 20 * 23],
  [12n, 1n, 6 * 23],
  [3n, 2n, 12 * 23],
  [21n, 1n, 21 * 23],
])('with bases %i and %i, the cyclotomic value of index %i comes in two halves', (a, b, index) => {
  const value = cyclotomicValue(index, a, b, UNLIMITED);
  const [{ values }] = cyclotomicParts(value, { a, b, k: index, sign: -1 }, UNLIMITED);
  expect(product(values)).toBe(value);
  expect(values.filter((half) => half ** 3n > value)).toHaveLength(2);
});
