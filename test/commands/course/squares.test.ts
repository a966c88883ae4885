import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fewestSquares } from '../../../src/math/arithmetic/squares/fewest.ts';
import { divisorsOf, upTo } from '../../math/arithmetic/brute-force.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { expectRefusal, spelt, valueFor } from './answers.ts';

const LAST = 5000;
const FEWEST = [0];
for (const n of upTo(LAST)) FEWEST[n] = 1 + Math.min(...upTo(Math.floor(Math.sqrt(n))).map((x) => FEWEST[n - x * x]));

const squared = (roots) => roots.reduce((total, x) => total + BigInt(x) ** 2n, 0n);
// Two primes 4k + 1 of 61 digits.
const HARD = '(10^60+873)*(3*10^60+341)';

test('the fewest squares are those of a search up to 5000', () => {
  const wrong = upTo(LAST, 0).filter((n) => {
    const roots = fewestSquares(BigInt(n));
    return roots.length !== FEWEST[n] || squared(roots) !== BigInt(n) || roots.includes(0n);
  });
  expect(wrong).toEqual([]);
});

test('every way is listed up to 200', async () => {
  const ways = (n, count, least) =>
    count === 0
      ? n === 0
        ? [[]]
        : []
      : upTo(14, least).flatMap((x) => ways(n - x * x, count - 1, x).map((rest) => [x, ...rest]));
  for (const n of upTo(200)) {
    expect(await valueFor(`/squares ${n} show=all`)).toMatchObject({
      fewest: `${FEWEST[n]}`,
      all: spelt(ways(n, FEWEST[n], 1)),
    });
  }
});

test('each method splits every prime 4k + 1 below 1000', async () => {
  for (const p of upTo(1000).filter((n) => n % 4 === 1 && divisorsOf(n).length === 2)) {
    for (const method of ['euclid', 'pigeonhole', 'convergent', 'period']) {
      const { roots } = await valueFor(`/squares ${p} method=${method}`);
      expect([roots.length, squared(roots)]).toEqual([2, BigInt(p)]);
    }
  }
});

test('Lagrange’s proof gives four squares up to 500', async () => {
  for (const n of upTo(500)) {
    const { four } = await valueFor(`/squares ${n} method=lagrange`);
    expect([four.length, squared(four)]).toEqual([4, BigInt(n)]);
  }
});

test('long numbers that are 3 modulo 4 take three or four squares, with no factoring', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 100n), fc.bigInt(0n, 5n), (k, fours) => {
      const n = 4n ** fours * (4n * k + 3n);
      const roots = fewestSquares(n);
      expect([roots.length, squared(roots), roots[0] > 0n]).toEqual([k % 2n === 0n ? 3 : 4, n, true]);
    }),
  );
});

test.each([
  ['7', { fewest: '4', squares: spelt([1, 1, 1, 4]) }, '8·0 + 7'],
  ['29 method=period', { roots: spelt([2, 5]) }, '(2 + √29)/5'],
  ['29 method=convergent', { roots: spelt([2, 5]) }, '12/29 = [0; 2, 2, 2, 2]'],
  ['10^200+1', { fewest: '2' }, 'near the top'],
  [`21*${HARD}`, { fewest: '3' }, 'exponent of 3 is 1'],
  [`13*(${HARD})^2`, { fewest: '2' }, 'multiply both roots'],
])('/squares %s', async (text, value, working) => {
  expect(await ask(`/squares ${text}`)).toMatchObject({
    status: 'ok',
    value,
    working: expect.stringContaining(working),
  });
});

test('three squares are not called the fewest while the factoring is unfinished', async () => {
  // Stops once the factoring has begun in earnest, however fast the machine.
  const budget = budgetOfChecks(1500);
  const { status, value } = await ask(`/squares 5*${HARD}`, { budget });
  expect([status, value.fewest, value.roots.length]).toEqual(['partial', null, 3]);
});

test.each([
  ['/squares -5', 'at least 0'],
  ['/squares 1000003 method=lagrange', 'at most 10^6'],
  ['/squares 10^18+9 method=period', 'at most 10^12'],
  ['/squares 10^99+7 show=all', '100,000'],
])('%s is refused', expectRefusal);
