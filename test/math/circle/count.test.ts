import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import wasm from '../../../src/kernels/generated/circle.ts';
import { Kernel } from '../../../src/kernels/kernel.ts';
import { latticePoints, latticePointsBySteps, smallLatticePoints } from '../../../src/math/circle/count.ts';
import {
  circleError,
  errorOverRoot,
  errorOverRootLog,
  gaussBounds,
  isAbove,
  pointsOnCircle,
} from '../../../src/math/circle/error.ts';
import { range, sum } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { pointsOnEachCircle } from './brute-force.ts';
import { ERRORS } from './published.ts';

describe('P(n)', () => {
  it('lies within Gauss’s bounds', () => {
    let points = 0;
    pointsOnEachCircle(1000).forEach((jump, n) => {
      points += jump;
      const [least, most] = gaussBounds(BigInt(n));
      expect(least <= points && points <= most).toBe(true);
    });
  });

  it('equals a count of all pairs, by each method, for every n up to 3000', () => {
    let points = 0;
    pointsOnEachCircle(3000).forEach((jump, n) => {
      points += jump;
      const found = [
        latticePoints(BigInt(n)),
        latticePointsBySteps(BigInt(n)),
        smallLatticePoints(n),
        pointsOnCircle(BigInt(n)),
      ];
      expect(found.map(Number)).toEqual([points, points, points, jump]);
    });
  });

  it('equals a sum of bigint roots on both sides of single precision’s limit', () => {
    for (const n of [2n ** 31n - 1n, 2n ** 31n, 46340n ** 2n, 46340n ** 2n - 1n, 2n * 32767n ** 2n, 1185665625n]) {
      const points = 1n + 4n * sum(range(0n, isqrt(n)).map((x) => isqrt(n - x * x)));
      expect([latticePoints(n), latticePointsBySteps(n)]).toEqual([points, points]);
    }
  });

  it('has a kernel that takes the right root on and beside a lattice point, at every size', () => {
    const { rootSum, smallRootSum } = new Kernel<Record<string, CallableFunction>>(wasm).shared();
    const point = fc
      .integer({ min: 6, max: 29 })
      .chain((bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits)));
    fc.assert(
      fc.property(point, fc.bigInt(-1n, 1n), fc.bigInt(0n, 7n), fc.bigInt(0n, 7n), (y, nudge, before, after) => {
        const x = y + 9n;
        const n = x * x + y * y + nudge;
        const [first, last] = [x - before, x + after].map(Number);
        const heights = sum(range(x - before, x + after).map((at) => isqrt(n - at * at)));
        expect(rootSum(n, first, last)).toBe(heights);
        if (n < 2n ** 52n) expect(smallRootSum(Number(n), first, last)).toBe(Number(heights));
      }),
      { numRuns: 2000 },
    );
  });

  it('refuses what is out of range', () => {
    expect(() => latticePoints(-1n)).toThrow(RangeError);
    expect(() => latticePoints(10n ** 18n + 1n)).toThrow(RangeError);
  });
});

describe('E(t)', () => {
  it.each(ERRORS)('has the published value at $t', ({ t, left, P, ...printed }) => {
    expect(latticePoints(left ? t - 1n : t)).toBe(P);
    const measures = { E: circleError, H: errorOverRoot, Q: errorOverRootLog };
    for (const [name, digits] of Object.entries(printed))
      expect(toDecimal(measures[name](P, t), digits.split('.')[1].length)).toBe(digits);
  });

  it('is compared exactly where floats cannot tell', () => {
    // Neighbouring convergents of π: the first is above it and the second below, each by less than 10^−16.
    const origin = { n: 0, points: 0 };
    const [above, below] = [
      { n: 131002976, points: 411557987 },
      { n: 340262731, points: 1068966896 },
    ];
    expect([isAbove(above, origin), isAbove(origin, above)]).toEqual([true, false]);
    expect([isAbove(below, origin), isAbove(origin, below)]).toEqual([false, true]);
    expect(isAbove(above, above)).toBe(false);
  });
});
