import { describe, expect, test } from 'vitest';
import { UNLIMITED } from '../../src/math/core/budget.ts';
import { Random } from '../../src/math/core/random.ts';
import { safePrime, smoothPrime } from '../../src/math/crypto/groups.ts';
import { forgedRound, honestRound, issueCard, leakedSecret, passes } from '../../src/math/crypto/identification.ts';
import { splitByExponents, splitByPhi, unreducedRoot, wiener } from '../../src/math/crypto/rsa-attacks.ts';
import { factorFromRoots, freshPrimes, rootsModulo } from '../../src/math/crypto/two-primes.ts';

const upTo = (n) => Array.from({ length: Number(n) }, (_, i) => BigInt(i));
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
const unitsOf = (n) => upTo(n).filter((x) => gcd(x, n) === 1n);

function isPrime(n) {
  for (let d = 2n; d * d <= n; d++) if (n % d === 0n) return false;
  return n > 1n;
}

const ODD_PRIMES = upTo(32).filter((n) => n > 2n && isPrime(n));
const PAIRS = ODD_PRIMES.flatMap((p) => ODD_PRIMES.filter((q) => q > p).map((q) => [p, q]));

describe('square roots modulo pq', () => {
  test('are those that a search finds', () => {
    for (const [p, q] of PAIRS.slice(0, 20)) {
      const all = upTo(p * q);
      for (const a of all)
        expect(rootsModulo(a, [p, q], UNLIMITED)).toEqual(all.filter((x) => (x * x) % (p * q) === a));
    }
  });

  test('modulo 35 are as van de Craats has them', () => {
    const withRoots = (count) => upTo(35).filter((a) => rootsModulo(a, [5n, 7n], UNLIMITED).length === count);
    expect(withRoots(2)).toEqual([14n, 15n, 21n, 25n, 30n]);
    expect(withRoots(4)).toEqual([1n, 4n, 9n, 11n, 16n, 29n]);
    expect(rootsModulo(4n, [5n, 7n], UNLIMITED)).toEqual([2n, 12n, 23n, 33n]);
  });

  test('make a fair toss: for every a, one root gives p, one gives q and two give nothing', () => {
    for (const [p, q] of PAIRS.slice(0, 20)) {
      for (const a of unitsOf(p * q)) {
        const found = rootsModulo(a * a, [p, q], UNLIMITED).map((root) => factorFromRoots(a, root, p * q) ?? 0n);
        expect(found.sort((x, y) => Number(x - y))).toEqual([0n, 0n, p, q]);
      }
    }
  });
});

describe('attacks on RSA', () => {
  test('only the true φ splits N', () => {
    for (const [p, q] of PAIRS) {
      const splitting = upTo(3n * p * q).filter((phi) => splitByPhi(p * q, phi) !== undefined);
      expect(splitting).toEqual([(p - 1n) * (q - 1n)]);
      expect(splitByPhi(p * q, splitting[0]).divisor).toBe(p);
    }
  });

  test('every pair of exponents splits N, and a pair that fails on 2 does not', () => {
    for (const [p, q] of PAIRS) {
      const phi = (p - 1n) * (q - 1n);
      const units = unitsOf(phi);
      for (const e of units.slice(1, 12)) {
        const d = units.find((k) => (e * k) % phi === 1n);
        expect([p, q]).toContain(splitByExponents(p * q, e, d, UNLIMITED).divisor);
      }
    }
    expect(splitByExponents(3233n, 17n, 2755n, UNLIMITED)).toBeUndefined();
    expect(splitByExponents(49n, 5n, 17n, UNLIMITED)).toBeUndefined();
  });

  test('Wiener’s attack finds every d below a third of the fourth root', () => {
    const [p, q] = [1000003n, 1999993n];
    const phi = (p - 1n) * (q - 1n);
    for (let d = 3n; (3n * d) ** 4n < p * q; d++) {
      if (gcd(d, phi) !== 1n) continue;
      const e = (upTo(d).find((k) => (k * phi + 1n) % d === 0n) * phi + 1n) / d;
      expect(wiener(p * q, e, UNLIMITED).at(-1)).toMatchObject({ d, phi, split: { divisor: p } });
    }
    expect(wiener(p * q, 65537n, UNLIMITED).at(-1).split).toBeUndefined();
  });

  test('an ordinary root is found of just the perfect powers', () => {
    const cubes = upTo(3000).filter((y) => unreducedRoot(y, 3n) !== undefined);
    expect(cubes).toEqual(upTo(15).map((x) => x ** 3n));
    expect(unreducedRoot(2n ** 17n, 17n)).toBe(2n);
    expect(unreducedRoot(12345n, 10n ** 30n)).toBeUndefined();
  });
});

describe('identification', () => {
  const card = issueCard([11n, 19n], 100n, 100n, Random.seeded(1), UNLIMITED);

  test('passes the holder always, and an impostor just when the guess was right', () => {
    for (const x of unitsOf(209n)) {
      for (const bit of [0, 1]) {
        expect(passes(card, honestRound(card, x, bit))).toBe(true);
        for (const guess of [0, 1]) expect(passes(card, forgedRound(card, x, guess, bit))).toBe(guess === bit);
      }
    }
  });

  test('refuses a commitment that is no unit', () => {
    expect(passes(card, { commitment: 0n, bit: 1, answer: 0n })).toBe(false);
    expect(passes(card, { commitment: 121n, bit: 0, answer: 11n })).toBe(false);
  });

  test('shows the verifier only what a forger could have made', () => {
    const seen = (make) =>
      unitsOf(209n)
        .map((x) => `${Object.values(make(x))}`)
        .sort();
    for (const bit of [0, 1])
      expect(seen((x) => honestRound(card, x, bit))).toEqual(seen((y) => forgedRound(card, y, bit, bit)));
  });

  test('leaks the secret with a reused x, and only then', () => {
    expect(leakedSecret(209n, [honestRound(card, 7n, 1), honestRound(card, 7n, 0)]).secret).toBe(card.secret);
    expect(
      leakedSecret(209n, [honestRound(card, 7n, 1), honestRound(card, 8n, 0), honestRound(card, 7n, 1)]),
    ).toBeUndefined();
  });

  test('issues no card if no padding gives a square', () => {
    expect(issueCard([5n, 7n], 17n, 12n, Random.seeded(1), UNLIMITED)).toBeUndefined();
  });
});

describe.each([3, 4, 5, 8, 9])('fresh numbers of %i digits', (digits) => {
  const random = Random.seeded(digits);
  const many = (make) => Array.from({ length: 20 }, make);

  test('are two primes that suit the exponent', () => {
    for (const [p, q] of many((_, i) => freshPrimes(digits, random, UNLIMITED, { exponent: 3n, close: i % 2 === 0 }))) {
      expect([p < q, isPrime(p), isPrime(q), `${p * q}`.length, p % 3n, q % 3n]).toEqual([
        true,
        true,
        true,
        digits,
        2n,
        2n,
      ]);
    }
  });

  test('are safe primes, or smooth ones', () => {
    for (const p of many(() => safePrime(digits, random, UNLIMITED))) {
      expect([isPrime(p), isPrime(p / 2n), `${p}`.length]).toEqual([true, true, digits]);
    }
    for (const p of many(() => smoothPrime(digits, random, UNLIMITED))) {
      let rest = p - 1n;
      for (let d = 2n; d < 10000n; d++) while (rest % d === 0n) rest /= d;
      expect([isPrime(p), rest, `${p}`.length]).toEqual([true, 1n, digits]);
    }
  });
});

test('the search for primes ends when none suits', () => {
  expect(freshPrimes(3, Random.seeded(1), UNLIMITED, { exponent: 3n * 5n * 7n * 11n })).toBeUndefined();
});
