import { expect, test } from 'vitest';
import { discreteLog } from '../../../src/math/arithmetic/logarithm/logarithm.ts';
import { powersOf, upTo } from './brute-force.ts';

function wrongLogs(m, bases) {
  return bases.flatMap((g) => {
    const { powers, preperiod, period } = powersOf(g, m);
    return upTo(m - 1, 0).flatMap((a) => {
      const found = discreteLog(BigInt(g), BigInt(a), BigInt(m));
      const k = powers.indexOf(a);
      const right = k < 0 ? !found : found?.least === BigInt(k) && found.period === BigInt(k < preperiod ? 0 : period);
      return right ? [] : [{ g, a, m }];
    });
  });
}

test('every exponent is found, for every base and target and every modulus to 40', () => {
  expect(upTo(40).flatMap((m) => wrongLogs(m, upTo(m - 1, 0)))).toEqual([]);
});

test('every exponent is found for every target and every modulus to 200, on four bases each', () => {
  expect(upTo(200, 41).flatMap((m) => wrongLogs(m, [2, 3, (m * 7) % 37, m - 6]))).toEqual([]);
});
