import { describe, expect, test } from 'vitest';
import { upTo } from '../../math/arithmetic/brute-force.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { expectRefusal, spelt, valueFor } from './answers.ts';

function longDivision(a, b, base) {
  const remainders = [];
  let [rest, digits] = [a % b, ''];
  for (; rest !== 0 && !remainders.includes(rest); rest = (rest * base) % b) {
    remainders.push(rest);
    digits += Math.floor((rest * base) / b)
      .toString(base)
      .toUpperCase();
  }
  const start = rest === 0 ? digits.length : remainders.indexOf(rest);
  return {
    whole: Math.floor(a / b)
      .toString(base)
      .toUpperCase(),
    preperiod: digits.slice(0, start),
    period: digits.slice(start),
  };
}

describe('/decimal', () => {
  test.each([2, 10, 12])(
    'in base %i equals long division for every denominator to 200, and goes back',
    async (base) => {
      for (const b of upTo(200)) {
        const a = (b * 37) % 311;
        const digits = longDivision(a, b, base);
        const { fraction, ...found } = await valueFor(`/decimal ${a}/${b} base=${base}`);
        expect(found).toEqual({ ...digits, length: `${digits.period.length}` });
        const text = `${digits.whole}.${digits.preperiod}${digits.period ? `(${digits.period})` : '0'}`;
        expect((await valueFor(`/decimal ${text} from=${base}`)).fraction).toBe(fraction);
      }
    },
  );

  test('the sevenths share one period', async () => {
    for (const [i, period] of ['142857', '285714', '428571', '571428', '714285', '857142'].entries()) {
      expect((await valueFor(`/decimal ${i + 1}/7`)).period).toBe(period);
    }
  });

  test.each([
    ['1/99', { period: '01' }],
    ['100 show=full-periods', { denominators: spelt([7, 17, 19, 23, 29, 47, 49, 59, 61, 97]) }],
    [
      '1/13 show=rotations',
      {
        periods: ['076923', '153846'],
        cycles: spelt([
          [1, 10, 9, 12, 3, 4],
          [2, 7, 5, 11, 6, 8],
        ]),
      },
    ],
    ['0.(9)', { fraction: '1', period: '' }],
    ['-0.1\\overline{6}', { fraction: '-1/6', whole: '-0' }],
    ['-2 1/3', { fraction: '-7/3' }],
    ['0.(01)₂', { fraction: '1/3' }],
    ['ff.8 from base 16', { fraction: '511/2' }],
    ['1/7 in base 2', { period: '001' }],
    ['255 in hex', { whole: 'FF' }],
    ['1/(10^18+9)', { period: null, length: '83333333333333334' }],
    ['1/(10^1999+1)', { length: '3998' }],
  ])('%s', async (text, value) => {
    expect(await valueFor(`/decimal ${text}`)).toMatchObject(value);
  });

  test('a long period comes whole in a file', async () => {
    const { files } = await ask('/decimal 1/983');
    expect(files).toMatchObject([{ name: 'expansion.txt', content: `0.(${longDivision(1, 983, 10).period})\n` }]);
  });

  test('digits that may be in the other base are pointed out', async () => {
    expect((await ask('/decimal 0.101 base=2')).text).toContain('from=2');
  });

  test('the first digits are given when the period is out of reach', async () => {
    const reply = await ask('/decimal 10^120/((10^60+7)*(3*10^60+311))', { budget: budgetOfChecks(300) });
    expect(reply).toMatchObject({
      status: 'partial',
      text: expect.stringContaining('0.33333'),
      value: { length: null },
    });
  });
});

describe('/divisible', () => {
  test.each(['', 'method=trim', 'method=weights'])(
    'agrees with division for every divisor to 200 %s',
    async (method) => {
      for (const d of upTo(200)) {
        for (const n of [d * 4321, 1 - d * d * 97]) {
          const remainder = ((n % d) + d) % d;
          expect(await valueFor(`/divisible n=${n} d=${d} ${method}`)).toMatchObject({
            divisible: remainder === 0,
            remainder: `${remainder}`,
          });
        }
      }
    },
  );

  test.each([
    ['22624 7', { multiplier: '-2', chain: spelt([2254, 217, 7]), divisible: true }],
    ['32721 by 13', { multiplier: '4', chain: spelt([3276, 351, 39]), divisible: true }],
    ['17 | 39321', { multiplier: '-5', chain: spelt([3927, 357, 0]), divisible: true }],
    ['-1234 23', { quotient: '-54', remainder: '8' }],
    ['is 918082 divisible by 11?', { chain: spelt([22, 0]) }],
    ['does 9 divide 987654', { chain: spelt([39, 12, 3]), divisible: false }],
    ['123456789 13 method=blocks', { chain: ['456'] }],
    ['123456789 37 method=blocks', { chain: spelt([1368, 369]) }],
    ['10^999+1 7', { divisible: true }],
    ...[
      [3, 1],
      [9, 1],
      [19, 2],
      [23, 7],
      [29, 3],
    ].map(([d, k]) => [`${d}`, { multiplier: `${k}` }]),
    ['by 40', { multiplier: null }],
  ])('%s', async (text, value) => {
    expect(await valueFor(`/divisible ${text}`)).toMatchObject(value);
  });
});

test.each([
  ['/decimal sqrt(2)', 'Only a fraction'],
  ['/decimal 0.2 from=2', 'no digit 2'],
  ['/decimal 1/3 from=2', 'written as digits'],
  ['/decimal 0.1_2 from=3', 'marked as base 2'],
  ['/decimal 1/3 base=37', 'at most 36'],
  ['/decimal 1/12 show=rotations', 'coprime to 10'],
  ['/divisible', 'Give a number'],
  ['/divisible 5 0', 'at least 1'],
  ['/divisible 100 47 method=blocks', 'too long'],
])('%s is refused', expectRefusal);
