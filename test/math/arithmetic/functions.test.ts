import { expect, test } from 'vitest';
import { divisors, factoredDivisors, lambda, mu, phi, sigma, tau } from '../../../src/math/arithmetic/functions.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { primitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import { allTwoSquares, countTwoSquares } from '../../../src/math/arithmetic/two-squares.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { coprime, divisorsOf, moebius, powersOf, unitsOf, upTo } from './brute-force.ts';

test('the arithmetic functions equal their definitions up to 200', () => {
  for (const n of upTo(200)) {
    const factors = primeFactors(BigInt(n));
    const all = divisorsOf(n);
    expect(divisors(factors).map(Number)).toEqual(all);
    expect(factoredDivisors(factors)).toMatchObject(all.map((d) => ({ divisor: BigInt(d) })));
    expect([phi, lambda, mu, tau, sigma].map((f) => Number(f(factors)))).toEqual([
      unitsOf(n).length,
      Math.max(...unitsOf(n).map((a) => powersOf(a, n).period)),
      moebius(n),
      all.length,
      all.reduce((total, d) => total + d),
    ]);
    expect(Number(sigma(factors, 3n))).toBe(all.reduce((total, d) => total + d ** 3, 0));
  }
});

test('orders and least primitive roots equal those found by listing powers, for every modulus to 200', () => {
  for (const m of upTo(200)) {
    const orders = upTo(m - 1, 0).map((a) => (coprime(a, m) ? BigInt(powersOf(a, m).period) : undefined));
    expect(upTo(m - 1, 0).map((a) => multiplicativeOrder(BigInt(a), BigInt(m)))).toEqual(orders);
    expect(Number(primitiveRoot(BigInt(m)) ?? -1)).toBe(orders.indexOf(BigInt(unitsOf(m).length)));
  }
});

test('the least root of 40487 does not serve its square', () => {
  expect([primitiveRoot(40487n), primitiveRoot(40487n ** 2n)]).toEqual([5n, 10n]);
});

test('a small order is found without factoring the modulus', () => {
  expect(multiplicativeOrder(2n, 2n ** 1277n - 1n)).toBe(1277n);
});

test('sums of two squares are all found and counted up to 1500', () => {
  for (const n of upTo(1500)) {
    const xs = upTo(39, -39).filter((x) => Number.isInteger(Math.sqrt(n - x * x)));
    const pairs = xs.filter((x) => x >= 0 && 2 * x * x <= n).map((x) => [x, Math.sqrt(n - x * x)].map(BigInt));
    expect(allTwoSquares(primeFactors(BigInt(n)))).toEqual(pairs);
    expect(Number(countTwoSquares(primeFactors(BigInt(n))))).toBe(xs.reduce((r, x) => r + (x * x === n ? 1 : 2), 0));
  }
});
