import { expect, test } from 'vitest';
import { OutOfTime, UNLIMITED } from '../../src/math/core/budget.ts';
import { mod } from '../../src/math/core/integer.ts';
import { Random } from '../../src/math/core/random.ts';
import { Ecm, secondBoundFor, suyamaCurve } from '../../src/math/factor/ecm/ecm.ts';
import { Lanes } from '../../src/math/factor/ecm/lanes.ts';
import { timesWithin } from '../../src/math/factor/p-minus-one.ts';
import { divideMod } from '../../src/math/modular/power.ts';
import { previousPrime } from '../../src/math/primes/neighbours.ts';
import { primesUpTo } from '../../src/math/primes/sieve.ts';
import { budgetOfChecks } from '../support/ask.ts';
import { RSA_100 } from '../support/semiprimes.ts';

const random = Random.seeded(7);
// Each side of a change in the number of limbs or in their width.
const BITS = [23, 24, 51, 52, 64, 79, 80, 128, 331, 332, 695, 696, 2749, 2750, 10_000];

/** Montgomery's ladder, on bigint. */
function ladder(k, [X, Z], a24, n) {
  const double = ([x, z]) => {
    const [plus, minus] = [(x + z) ** 2n % n, (x - z) ** 2n % n];
    return [(plus * minus) % n, ((plus - minus) * (minus + a24 * (plus - minus))) % n];
  };
  const add = ([x, z], [u, w]) => [(Z * (x * u - z * w) ** 2n) % n, (X * (x * w - z * u) ** 2n) % n];
  let [low, high] = [[X, Z], double([X, Z])];
  for (const bit of k.toString(2).slice(1)) {
    [low, high] = bit === '1' ? [add(low, high), double(high)] : [double(low), add(low, high)];
  }
  return low;
}

const multipleFor = (bound) => primesUpTo(bound).reduce((k, p) => k * BigInt(p ** timesWithin(p, bound)), 1n);

test.each(BITS)('products and squares of %i bits agree with bigint, and stay in range', (bits) => {
  const top = 1n << BigInt(bits);
  for (const n of [top - 1n, random.between(top / 2n, top - 1n) | 1n]) {
    const lanes = new Lanes(n, UNLIMITED);
    const [a, b, out] = [0, 1, 2].map(() => lanes.wasm.newNumbers(1));
    const [xs, ys] = [0, 1].map(() => [3n * n, n - 1n, random.below(3n * n), random.below(n)]);
    lanes.write(a, xs);
    lanes.write(b, ys);
    lanes.wasm.multiply(out, a, b);
    lanes.wasm.square(a, a);
    for (const [results, others] of [
      [lanes.read(out), ys],
      [lanes.read(a), xs],
    ]) {
      expect(results.map((z) => mod(z * lanes.R, n))).toEqual(xs.map((x, i) => (x * others[i]) % n));
      expect(results.filter((z) => 2n * z <= -n || 2n * z >= 3n * n)).toEqual([]);
    }
  }
});

test.each(BITS.slice(2, -1))('stage one on %i bits reaches the point that a bigint ladder does', (bits) => {
  // Modulo a small prime the point would vanish, and then any result would pass.
  const n = bits < 400 ? previousPrime(1n << BigInt(bits)) : (RSA_100 << BigInt(bits - 330)) + 1n;
  const lanes = new Lanes(n, UNLIMITED);
  const [coefficient, point] = [lanes.wasm.prepareCurves(), lanes.wasm.newNumbers(2)];
  const [a24, xs, zs] = [0, 1, 2].map(() => Array.from({ length: 4 }, () => random.below(n)));
  const bound = bits < 400 ? 1500 : 100;
  lanes.write(
    coefficient,
    a24.map((a) => (a * lanes.R) % n),
  );
  lanes.write(point, xs);
  lanes.write(point + lanes.bytes, zs);
  lanes.wasm.setBounds(bound, bound, 30);
  lanes.wasm.stageOne(point);
  const [X, Z] = [lanes.read(point), lanes.read(point + lanes.bytes)];
  for (let lane = 0; lane < 4; lane++) {
    const [x, z] = ladder(multipleFor(bound), [xs[lane], zs[lane]], a24[lane], n);
    expect(mod(Z[lane], n)).not.toBe(0n);
    expect(mod(X[lane] * z - x * Z[lane], n)).toBe(0n);
  }
});

test('a prime is found whenever a bigint search finds the order of a point within the bounds', () => {
  const [p, firstBound] = [300_000_007n, 120];
  const ecm = new Ecm(p * RSA_100);
  const latePrimes = primesUpTo(secondBoundFor(firstBound)).filter((q) => q > firstBound);
  const stages = new Set();
  for (let sigma = 6; sigma < 66; sigma += 4) {
    const expected = [0, 1, 2, 3].map((lane) => {
      const { x, z, top, bottom } = suyamaCurve(sigma + lane);
      const a24 = divideMod(top, bottom, p);
      const point = ladder(multipleFor(firstBound), [x % p, z % p], a24, p);
      return point[1] === 0n ? 1 : latePrimes.some((q) => ladder(BigInt(q), point, a24, p)[1] === 0n) ? 2 : 0;
    });
    const stage = [1, 2].find((one) => expected.includes(one));
    stages.add(stage);
    const found = ecm.run(sigma, firstBound);
    if (stage === undefined) continue;
    expect(found.divisor).toBe(p);
    // A chain can pass through a multiple of the order on its way, and so find p a stage early.
    expect(found.stage).toBeLessThanOrEqual(stage);
  }
  expect(stages).toEqual(new Set([1, 2, undefined]));
});

test('the curves stop in the middle of a stage when the time is spent', () => {
  expect(() => new Ecm(RSA_100, budgetOfChecks(3)).run(6, 1_000_000)).toThrow(OutOfTime);
});

test('a kernel that is handed on checks the budget of its new user', () => {
  new Ecm(RSA_100).release();
  const hurried = new Ecm(RSA_100, budgetOfChecks(3));
  expect(() => hurried.run(6, 50_000)).toThrow(OutOfTime);
  hurried.release();
  expect(new Ecm(1_000_003n * RSA_100).run(6, 2000).divisor).toBe(1_000_003n);
});
