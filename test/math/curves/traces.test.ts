import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { CM_ORDERS } from '../../../src/math/curves/complex-multiplication.ts';
import { invariantsOf, shortForm } from '../../../src/math/curves/invariants.ts';
import { binOf, expectedShares } from '../../../src/math/curves/laws.ts';
import { wordTrace } from '../../../src/math/curves/mestre.ts';
import { visitTraces } from '../../../src/math/curves/traces.ts';
import { FLOAT_MODULUS_LIMIT } from '../../../src/math/modular/float-power.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { countBySquares } from './brute-force.ts';

function tracesOf(f, after, end) {
  const traces = new Map();
  visitTraces({ c: 1n, h: [], f }, after, end, UNLIMITED, (p, trace) => traces.set(p, trace));
  return traces;
}

it.each([
  [[1n, 2n, 0n, 1n]],
  [[-6n, 9n, 6n, 4n]],
  [[-6n, -7n, 5n, -4n, 3n]],
  [[1n, 0n, 0n, 0n, 1n]],
  [[2n, 1n, 0n, 0n, 0n, 0n, 3n]],
  [[1n, 1n, 3n]],
])('the traces of %s equal brute force, on both sides of the change of method', (f) => {
  const traces = tracesOf(f, 2700, 3300);
  expect(traces.size).toBe(70);
  for (const [p, trace] of traces) {
    const atInfinity = f.length % 2 === 0 ? 1 : countBySquares(f.slice(-1), p) / p;
    expect(trace).toBe(p + 1 - countBySquares(f, p) - atInfinity);
  }
});

it.each(CM_ORDERS)('the formula for discriminant $discriminant agrees with counting, on twists too', ({ j }) => {
  const twisted = (d) => {
    if (j === 0n) return [d, 0n, 0n, 1n];
    return j === 1728n ? [0n, d, 0n, 1n] : [2n * j * (1728n - j) ** 2n * d ** 3n, 3n * j * (1728n - j) * d * d, 0n, 1n];
  };
  for (const f of [1n, -10n, 7n ** 31n].map(twisted)) {
    for (const after of [9900, FLOAT_MODULUS_LIMIT - 2000]) {
      const traces = [...tracesOf(f, after, after + 2000)];
      expect(traces).toEqual(traces.map(([p]) => [p, wordTrace(shortForm(invariantsOf(f), BigInt(p)))]));
      expect(traces.length).toBeGreaterThan(80);
    }
  }
});

it('large bad primes are left out too', () => {
  const bad = (f) => [...tracesOf(f, 1, 5000)].filter(([, trace]) => trace === undefined).map(([p]) => p);
  expect(bad([3001n, 0n, 0n, 1n])).toEqual([2, 3, 3001]);
  expect(bad([0n, 1n, 0n, 4999n])).toEqual([2, 4999]);
  expect(bad([0n, 1n, 0n, 1n])).toEqual([2]);
});

it('a trace falls in the interval that exact comparisons give', () => {
  const atLeast = (a, p, k, bins) => {
    const [left, right] = [BigInt(a * bins), BigInt(2 * (2 * k - bins))];
    const signedSquare = (n) => (n < 0n ? -n * n : n * n);
    return signedSquare(left) >= signedSquare(right) * BigInt(p);
  };
  fc.assert(
    fc.property(
      fc.constantFrom(5, 101, 65537, 99999989),
      fc.integer({ min: -1000, max: 1000 }),
      fc.integer({ min: 4, max: 100 }),
      (p, share, bins) => {
        const a = Math.trunc((share / 500) * Math.sqrt(p));
        const bin = binOf(a, p, 1, bins);
        expect([atLeast(a, p, bin, bins), atLeast(a, p, bin + 1, bins)]).toEqual([true, false]);
      },
    ),
    { numRuns: 2000 },
  );
});

it('the laws give each quarter its known share', () => {
  const quarters = (law) => expectedShares(law, 4).map((share) => toDecimal(share, 8));
  // 1/3 − √3/(4π) and 1/6 + √3/(4π); 1/6 and 1/12.
  expect(quarters('semicircle')).toEqual(['0.19550111', '0.30449889', '0.30449889', '0.19550111']);
  expect(quarters('cm')).toEqual(['0.16666667', '0.08333333', '0.08333333', '0.16666667']);
});
