import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OutOfTime, UNLIMITED, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { aprcl } from '../../../src/math/primes/aprcl/aprcl.ts';
import { CyclotomicRing } from '../../../src/math/primes/aprcl/cyclotomic.ts';
import { indexTable, jacobiSumTest } from '../../../src/math/primes/aprcl/jacobi-sum.ts';
import { APRCL_MAX_DIGITS, chooseParameters, smallFactors } from '../../../src/math/primes/aprcl/parameters.ts';
import { budgetOfChecks } from '../../support/ask.ts';
import { between, isPrimeByDefinition, RANDOM_PRIMES, STRONG_PSEUDOPRIMES } from './reference.ts';

test('APR-CL alone decides every odd number to 5,000, and each of its stages catches some composite', () => {
  const stages = new Set();
  for (let n = 3; n < 5000; n += 2) {
    const { failure } = aprcl(BigInt(n));
    if ((failure === undefined) !== isPrimeByDefinition(n)) expect.fail(`wrong about ${n}`);
    if (failure === undefined) continue;
    stages.add(failure.stage);
    if ('divisor' in failure) expect(n % Number(failure.divisor) === 0 && failure.divisor < n).toBe(true);
  }
  expect([...stages].sort()).toEqual(['common-factor', 'condition', 'final-division', 'jacobi-sum', 'perfect-power']);
});

test('3281 passes every Jacobi sum and every condition, and only the final division finds its factor', () => {
  const run = aprcl(3281n);
  expect(run.conditions.map(({ p }) => p)).toEqual(smallFactors(run.t).map(([p]) => p));
  expect(run.failure).toEqual({ stage: 'final-division', divisor: 17n });
});

test('random primes of 20 to 80 digits are proven, with a condition for every prime of t', () => {
  for (const p of RANDOM_PRIMES) {
    const run = aprcl(p);
    expect(run.failure).toBeUndefined();
    expect(run.tests.length).toBe(run.primes.flatMap((q) => smallFactors(q - 1)).length);
    expect(run.conditions.length).toBe(smallFactors(run.t).length);
  }
});

test('strong pseudoprimes, Carmichael numbers, squares and semiprimes are refuted', () => {
  const [p, q] = RANDOM_PRIMES;
  const k = 100000000000000008960n;
  const chernick = (6n * k + 1n) * (12n * k + 1n) * (18n * k + 1n);
  expect(powMod(2n, chernick - 1n, chernick)).toBe(1n);
  for (const n of [
    ...STRONG_PSEUDOPRIMES,
    chernick,
    1093n ** 2n,
    3511n ** 2n,
    p * p,
    p ** 3n,
    p * q,
    2n ** 128n + 1n,
  ]) {
    expect(aprcl(n).failure, `${n}`).toBeDefined();
  }
});

test('for a prime n the root of unity is primitive just when n is no p-th power modulo q, in every ring', () => {
  for (const q of [17, 19, 23, 53, 97, 101, 109, 193]) {
    for (const n of between(200, 330).filter(isPrimeByDefinition)) {
      for (const [p, k] of smallFactors(q - 1)) {
        const { root } = jacobiSumTest(BigInt(n), [p, k], indexTable(q), UNLIMITED) ?? expect.fail(`${n}, q = ${q}`);
        if (p ** k > 2) expect(root % p !== 0).toBe(powMod(BigInt(n), BigInt((q - 1) / p), BigInt(q)) !== 1n);
      }
    }
  }
});

test('a prime that is 1 modulo s settles its conditions with further primes q', () => {
  const parameters = { t: 12, s: 65520n, primes: [3, 5, 7, 13] };
  const n = between(1, 20)
    .map((k) => 65520 * k + 1)
    .find(isPrimeByDefinition) as number;
  const run = aprcl(BigInt(n), UNLIMITED, { parameters });
  expect(run.failure).toBeUndefined();
  expect(run.conditions.map(({ q }) => q !== undefined && !parameters.primes.includes(q))).toEqual([true, true]);
});

test('the parameters give s > √n and a^t ≡ 1 (mod s) at every length up to the limit', () => {
  for (const digits of [1, 2, 5, 10, 25, 50, 100, 150, 200, 300, 400, APRCL_MAX_DIGITS]) {
    const n = 10n ** BigInt(digits) - 3n;
    const { s, t, primes } = chooseParameters(n);
    expect(s * s > n).toBe(true);
    expect(primes.every((q) => isPrimeByDefinition(q) && t % (q - 1) === 0 && s % BigInt(q) === 0n)).toBe(true);
    expect(powMod(RANDOM_PRIMES[0], BigInt(t), s)).toBe(1n);
  }
});

test('an interrupted proof is taken up again and ends as an unbroken one does', () => {
  const n = RANDOM_PRIMES[2];
  expect(() => aprcl(n, budgetOfChecks(100))).toThrow(OutOfTime);
  const passed = [];
  const finish = () => unlessOutOfTime(() => aprcl(n, budgetOfChecks(100), { passed })) ?? finish();
  expect(finish()).toEqual(aprcl(n));
});

test('raising to a prime power n is the automorphism ζ → ζ^n of the ring', () => {
  const n = 1000003n;
  const shapes = fc.constantFrom([2, 2], [2, 4], [3, 1], [3, 2], [5, 1], [11, 1]);
  fc.assert(
    fc.property(shapes, fc.array(fc.bigInt(0n, n), { minLength: 16, maxLength: 16 }), ([p, k], coefficients) => {
      const ring = new CyclotomicRing(p, k, n);
      const a = ring.reduce([...coefficients]);
      const back = ring.inverseConjugate(ring.power(a, n, UNLIMITED), Number(n) % ring.order);
      expect(back.every((coefficient, i) => (coefficient - a[i]) % n === 0n)).toBe(true);
    }),
  );
});
