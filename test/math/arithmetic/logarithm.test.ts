import fc from 'fast-check';
import { expect, test } from 'vitest';
import { suitsIndexCalculus } from '../../../src/math/arithmetic/logarithm/index-calculus.ts';
import { discreteLog } from '../../../src/math/arithmetic/logarithm/logarithm.ts';
import { engineFor, primeOrderLog } from '../../../src/math/arithmetic/logarithm/prime-order.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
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

// Exponents that PARI/GP drew at random, with the engine that the greatest prime q of the order calls for.
const PLANTED = [
  [
    'rho',
    721249967n,
    2n,
    9476688896844221946953028139387300700006n,
    13628659908170271187589779100281468087333n,
    4283783808561407619239558438215802138191n,
  ],
  ['index-calculus', 5039643983189n, 3n, 150829238182535n, 755946597478351n, 209557064284261n],
  ['index-calculus', 1605616696156679n, 15n, 146875529025132227n, 269743604954322073n, 110759031630998695n],
  [
    'index-calculus',
    40398935620030776617n,
    13n,
    128877427402397121995n,
    5817446729284431832849n,
    1060170471727408804263n,
  ],
];

test.each(PLANTED)('%s finds a planted exponent where the order has the prime %s', (engine, q, g, a, p, x) => {
  expect(engineFor(p, q)).toBe(engine);
  const base = powMod(g, (p - 1n) / q, p);
  expect(primeOrderLog(base, powMod(a, (p - 1n) / q, p), p, q, engine, UNLIMITED)).toBe(x % q);
});

test('the three engines agree in groups of prime order', () => {
  fc.assert(
    fc.property(fc.bigInt(2n ** 24n, 2n ** 28n), fc.bigInt(0n, 2n ** 24n), (start, x) => {
      let q = start;
      while (!isProbablePrime(q)) q++;
      let p = 2n ** 14n * q + 1n;
      while (!isProbablePrime(p) || !suitsIndexCalculus(p, q)) p += 2n * q;
      const g = powMod(2n, (p - 1n) / q, p);
      const found = ['bsgs', 'rho', 'index-calculus'].map((engine) =>
        primeOrderLog(g, powMod(g, x, p), p, q, engine, UNLIMITED),
      );
      expect(found).toEqual([x, x, x]);
    }),
    { numRuns: 20 },
  );
});

test('a planted exponent comes back modulo any number, whatever the base shares with it', () => {
  const smooth = fc.array(fc.constantFrom(2n, 2n, 2n, 3n, 3n, 5n, 7n, 101n, 65537n), { maxLength: 12 });
  fc.assert(
    fc.property(
      smooth,
      fc.bigInt(1n, 10n ** 9n),
      fc.bigInt(0n, 10n ** 6n),
      fc.bigInt(0n, 10n ** 12n),
      (primes, rest, g, x) => {
        const m = primes.reduce((all, p) => all * p, rest);
        const { least, period } = discreteLog(g, powMod(g, x, m), m);
        expect(powMod(g, least, m)).toBe(powMod(g, x, m));
        expect(period === 0n ? x === least : x >= least && (x - least) % period === 0n).toBe(true);
      },
    ),
    { numRuns: 300 },
  );
});

test('modulo a high power of a prime, the exponent is that of a search, or there is none', () => {
  for (const [m, bases] of [
    [2 ** 16, [3, 5, 7, 2 ** 16 - 5]],
    [2 ** 18, [9, 15]],
  ]) {
    for (const g of bases) {
      const logs = new Map();
      for (let x = 1; !logs.has(x); x = (x * g) % m) logs.set(x, BigInt(logs.size));
      const targets = upTo(40)
        .map((k) => 2 * k * k * 37 - 2 * k + 1)
        .map((a) => a % m);
      expect(targets.map((a) => discreteLog(BigInt(g), BigInt(a), BigInt(m))?.least)).toEqual(
        targets.map((a) => logs.get(a)),
      );
    }
  }
  const [m, x] = [3n ** 300n, 7n ** 100n];
  expect(discreteLog(10n, powMod(10n, x, m), m)).toEqual({ least: x, period: 3n ** 298n });
  expect(discreteLog(10n, 4n, m)).toBeUndefined();
});
