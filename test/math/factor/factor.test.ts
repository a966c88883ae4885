import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Budget, OutOfTime, UNLIMITED } from '../../../src/math/core/budget.ts';
import { compare, factorial, product } from '../../../src/math/core/integer.ts';
import { Random } from '../../../src/math/core/random.ts';
import { digitsWithin } from '../../../src/math/factor/ecm/schedule.ts';
import { factor, factorFrom, primeFactors } from '../../../src/math/factor/factor.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { Search } from '../../../src/math/factor/search.ts';
import { initialState, restoreState, saveState } from '../../../src/math/factor/state.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { nextPrime } from '../../../src/math/primes/neighbours.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { budgetOfChecks } from '../../support/ask.ts';
import { balancedPrimes, RSA_100 } from '../../support/semiprimes.ts';

// 197 · 67# + 1, a prime.
const SMOOTH_PLUS_ONE = 1548089345562812610008180731n;

const primesOf = (n) => primeFactors(n).flatMap(({ prime, exponent }) => Array(exponent).fill(prime));

function methodsFor(n) {
  const state = initialState(n);
  expect(factorFrom(n, state, UNLIMITED).unfactored).toEqual([]);
  return state.splits.map(({ method }) => method);
}

test('every n up to 100,000 agrees with a table of least primes', () => {
  const least = new Int32Array(100_001);
  for (let d = 100_000; d > 1; d--) for (let m = d; m <= 100_000; m += d) least[m] = d;
  for (let n = 1; n <= 100_000; n++) {
    const expected = [];
    for (let rest = n; rest > 1; rest /= least[rest]) expected.push(least[rest]);
    if (primesOf(BigInt(n)).join() !== expected.join()) expect.fail(`${n}`);
  }
});

test.each([24n, 32n, 53n, 64n, 128n, 600n])('the numbers around 2^%i come apart into ascending primes', (bits) => {
  const reach = bits < 128n ? 300n : bits === 128n ? 30n : 3n;
  for (let n = 2n ** bits - reach; n <= 2n ** bits + reach; n++) {
    const { factors, unfactored } = factor(n, bits > 128n ? budgetOfChecks(300) : UNLIMITED);
    expect(multiplyOut(factors) * product(unfactored)).toBe(n);
    if (bits <= 128n) expect(unfactored).toEqual([]);
    expect(factors.filter(({ prime }, i) => !isProbablePrime(prime) || prime <= (factors[i - 1]?.prime ?? 0n))).toEqual(
      [],
    );
  }
});

test('any product of powers of primes of up to 40 bits gives those primes back', () => {
  const prime = fc
    .integer({ min: 2, max: 40 })
    .chain((bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits)).map((x) => nextPrime(x)));
  fc.assert(
    fc.property(fc.array(fc.tuple(prime, fc.integer({ min: 1, max: 4 })), { maxLength: 6 }), (powers) => {
      const primes = powers.flatMap(([p, exponent]) => Array(exponent).fill(p)).sort(compare);
      expect(primesOf(product(primes))).toEqual(primes);
    }),
  );
});

test.each([
  ['a square of a prime just past trial division', [4099n, 4099n]],
  ['a cube that fits a word', [2642239n, 2642239n, 2642239n]],
  ['a prime power', Array(6).fill(10n ** 30n + 57n)],
  ['p²q', [1000000000039n, 1000000000039n, 100000000000031n]],
  ['pq²', [1000000000039n, 100000000000031n, 100000000000031n]],
  ['close primes', [10n ** 60n + 7n, 10n ** 60n + 67n]],
  ['a Carmichael number', [6000307n, 12000613n, 18000919n]],
  ['a strong pseudoprime to the first nine primes', [149491n, 747451n, 34233211n]],
  ['a strong pseudoprime to the first twelve primes', [399165290221n, 798330580441n]],
  ['a strong pseudoprime to the first thirteen primes', [1287836182261n, 2575672364521n]],
  ['a strong Lucas pseudoprime', [53n, 103n]],
  ['the square of a Wieferich prime', [3511n, 3511n]],
])('%s is factored', (_, primes) => {
  expect(primesOf(product(primes))).toEqual(primes);
});

test('the sign is kept apart, 1 has no factors, and 0 is refused', () => {
  expect(factor(-12n)).toMatchObject({ sign: -1, factors: [{ prime: 2n, exponent: 2, proven: true }, { prime: 3n }] });
  expect(factor(1n)).toEqual({ sign: 1, factors: [], unfactored: [], untested: [] });
  expect(() => factor(0n)).toThrow(RangeError);
});

test('each method takes the numbers that it suits', () => {
  const large = 10n ** 70n + 33n;
  expect(methodsFor(4099n * 1000003n)).toEqual(['word']);
  expect(methodsFor(4099n * large)).toEqual(['rho']);
  expect(methodsFor(large * nextPrime(large + 10n ** 30n))).toEqual(['fermat']);
  expect(methodsFor(large * SMOOTH_PLUS_ONE)).toEqual(['pm1']);
  expect(methodsFor(large * 100000000003n)).toEqual(['ecm']);
  expect(methodsFor(2n ** 128n + 1n)).toEqual(['siqs']);
  expect(methodsFor(large ** 5n)).toEqual(['power']);
});

describe('long numbers', () => {
  test('a factorial has the exponents of Legendre’s formula', () => {
    const exponent = (p, n) => (n < p ? 0 : Math.floor(n / p) + exponent(p, Math.floor(n / p)));
    const expected = primesUpTo(12_000).map((p) => ({ prime: BigInt(p), exponent: exponent(p, 12_000), proven: true }));
    expect(factor(factorial(12_000n)).factors).toEqual(expected);
  });

  test.each([
    [2n, 100_000],
    [3n, 65_536],
    [4093n, 1023],
    [1000003n, 2001],
    [10n ** 20n + 39n, 60],
  ])('%i to the power %i is seen for what it is', (prime, exponent) => {
    expect(primeFactors(prime ** BigInt(exponent))).toMatchObject([{ prime, exponent }]);
  });

  test('one too long for the curves still gives up a small prime', () => {
    const piece = { value: 10000019n * RSA_100 ** 31n, effort: { rhoSteps: 0, smoothBound: 0, curves: 0 } };
    const search = new Search(UNLIMITED);
    let find: unknown;
    for (let attempts = 0; attempts < 10; attempts++) find ??= search.next(piece).run();
    expect(find).toMatchObject({ divisor: 10000019n });
  });
});

describe('when the time runs out', () => {
  test('a number below 2^64 is finished all the same', () => {
    expect(factor(4294967279n * 4294967291n, new Budget(0)).factors).toHaveLength(2);
  });

  test('what is known is returned, and primeFactors throws', () => {
    const known = { factors: [{ prime: 2n }, { prime: 3n }], unfactored: [RSA_100], untested: [] };
    expect(factor(6n * RSA_100, budgetOfChecks(200))).toMatchObject(known);
    expect(() => primeFactors(6n * RSA_100, budgetOfChecks(200))).toThrow(OutOfTime);
  });

  test('a prime that there was no time to test is not called composite', () => {
    const p = 2n ** 4423n - 1n;
    for (const checks of [0, 10, 1000, 3000]) expect(factor(p, budgetOfChecks(checks)).untested).toEqual([p]);
  });

  test('wherever it stops, the parts multiply to n and a saved state finishes the work', () => {
    const n = 2n ** 700n * (10n ** 60n - 1n) * 1000003n ** 2n * 100000000003n;
    const expected = factor(n);
    for (let checks = 0; checks < 700; checks += 1 + (checks >> 1)) {
      const state = initialState(n);
      const { factors, unfactored } = factorFrom(n, state, budgetOfChecks(checks));
      expect(multiplyOut(factors) * product(unfactored)).toBe(n);
      expect(factorFrom(n, restoreState(n, saveState(state)), UNLIMITED)).toEqual(expected);
    }
  });

  test('relations and curves are kept, so that runs too short by themselves add up', () => {
    const primes = balancedPrimes(48, Random.seeded(48));
    const n = product(primes);
    let [saved, runs, result] = ['', 0, undefined];
    do {
      const state = restoreState(n, saved);
      result = factorFrom(n, state, budgetOfChecks(150));
      saved = saveState(state);
    } while (result.unfactored.length > 0 && ++runs < 40);
    expect(result.factors.map(({ prime }) => prime)).toEqual(primes);
    expect(runs).toBeGreaterThan(1);
  });

  test('a state saved for another number, or damaged, is dropped', () => {
    const state = initialState(6n * RSA_100);
    factorFrom(6n * RSA_100, state, budgetOfChecks(100));
    for (const saved of [saveState(state), '', '[1]', '[1,{}]', 'null'])
      expect(restoreState(35n, saved)).toEqual(initialState(35n));
  });
});

test('progress names the stage, the share, the time left and the factors known', () => {
  const reports = [];
  factor(
    12n * product(balancedPrimes(46, Random.seeded(1))),
    new Budget(undefined, { onProgress: (one) => reports.push(one) }),
  );
  const sieving = reports.filter(({ share }) => share > 0);
  expect(sieving.map(({ share }) => share)).toEqual(sieving.map(({ share }) => share).sort((a, b) => a - b));
  expect(sieving.at(-1)).toMatchObject({ stage: 'quadratic sieve: relations', known: '2^2 · 3' });
  expect(sieving.at(-1).share).toBeGreaterThan(0.8);
  expect(sieving.at(-1).secondsLeft).toBeGreaterThanOrEqual(0);
});

test('in the same time, the curves reach less far in a longer number', () => {
  const [short, long, longest] = [330, 1300, 10_000].map((bits) => digitsWithin(bits, 600_000));
  expect(short).toBeGreaterThan(long);
  expect(long).toBeGreaterThan(longest);
  expect(digitsWithin(330, 0)).toBe(0);
});
