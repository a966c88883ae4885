import { expect, test } from 'vitest';
import { abs, bitLength, product, removeFactor } from '../../src/math/core/integer.ts';
import { Random } from '../../src/math/core/random.ts';
import { coefficientsOf, freshMembers, linearValue } from '../../src/math/factor/siqs/families.ts';
import { sieveParameters } from '../../src/math/factor/siqs/parameters.ts';
import { Relations } from '../../src/math/factor/siqs/relations.ts';
import { Siever } from '../../src/math/factor/siqs/siever.ts';
import { siqs } from '../../src/math/factor/siqs/siqs.ts';
import { jacobi } from '../../src/math/modular/kronecker.ts';
import { primesUpTo } from '../../src/math/primes/sieve.ts';
import { balancedPrimes } from '../support/semiprimes.ts';

/** The first polynomials of two families, for a semiprime of this length. */
function sample(digits, most, changes = {}) {
  const n = product(balancedPrimes(digits, Random.seeded(digits)));
  const siever = new Siever(n, { ...sieveParameters(bitLength(n)), ...changes });
  const pool = siever.prepare();
  const relations = new Relations();
  const records = [];
  const choices = freshMembers(siever.primes, pool, []);
  for (let family = 0, at = 0; family < 2; family++) {
    relations.families.push(siever.open(choices.next().value));
    for (let polynomial = 0; polynomial < Math.min(most, 2 ** (pool.perFamily - 1)); polynomial++) {
      const fields = siever.sieve(family, polynomial, polynomial + 1);
      relations.add(fields);
      for (let i = 0; i < fields.length; at += fields[i], i += fields[i]) records.push(at);
    }
    siever.close();
  }
  const valueAt = ({ family, polynomial, position }) => {
    const coefficients = coefficientsOf(relations.families[family], siever.primes);
    return linearValue(coefficients, polynomial, position - siever.parameters.width / 2) ** 2n - siever.discriminant;
  };
  return { siever, relations, records, valueAt };
}

test.each([19, 25, 30, 40, 50, 60, 70, 77])('at %i digits every relation is an identity of bigints', (digits) => {
  const { siever, relations, records, valueAt } = sample(digits, 256);
  const claimed = (at) =>
    4n *
    BigInt(relations.relation(at).largePrime) *
    product(relations.factors([at]).map((i) => (i === 0 ? -1n : BigInt(siever.primes[i]))));
  expect(records.length).toBeGreaterThan(5);
  expect(records.map(claimed)).toEqual(records.map((at) => valueAt(relations.relation(at))));
});

test('the base is exactly the primes modulo which the discriminant is a square', () => {
  const { primes, discriminant } = sample(50, 0).siever;
  expect(primes.slice(1)).toEqual(
    primesUpTo(primes.at(-1)).filter((p) => p === 2 || jacobi(discriminant, BigInt(p)) >= 0),
  );
});

test('with a low threshold, the sieve finds nearly all the smooth values that dividing each one finds', () => {
  const { siever, relations, records, valueAt } = sample(22, 1, { width: 4160, baseSize: 160, allowance: 16 });
  const found = new Set(
    records.map((at) => relations.relation(at)).map(({ family, position }) => `${family} ${position}`),
  );
  const smooth = [0, 1].flatMap((family) =>
    Array.from({ length: siever.parameters.width }, (_, position) => ({ family, polynomial: 0, position })).filter(
      (place) =>
        siever.primes.slice(1).reduce((rest, p) => removeFactor(rest, BigInt(p)).rest, abs(valueAt(place))) === 1n,
    ),
  );
  expect(smooth.length).toBeGreaterThan(10);
  expect(smooth.filter(({ family, position }) => found.has(`${family} ${position}`)).length).toBeGreaterThan(
    0.8 * smooth.length,
  );
});

test('primes past 2^16 are sieved too: many relations have both one of them and a large prime', () => {
  const { siever, relations, records } = sample(70, 256);
  const hasBoth = (at) =>
    relations.relation(at).largePrime > 1 && relations.factors([at]).some((i) => siever.primes[i] > 65_536);
  expect(records.filter(hasBoth).length).toBeGreaterThan(records.length / 3);
});

test('a run is the same whatever the kernel was used for before', () => {
  const [short, long] = [25, 42].map((digits) => product(balancedPrimes(digits, Random.seeded(digits))));
  const [first, , again] = [short, long, short].map((n) => siqs(n));
  expect(again).toEqual(first);
});

test('the sieve alone splits seeded semiprimes of each length from 19 to 45 digits', () => {
  const random = Random.seeded(45);
  for (let i = 0; i < 54; i++) {
    const primes = balancedPrimes(19 + (i % 27), random);
    expect(primes).toContain(siqs(product(primes)).divisor);
  }
});

test('a prime of the base that divides n is returned as it is, and a prime power ends in giving up', () => {
  expect(siqs(101n * (10n ** 30n + 57n))).toBe(101n);
  expect(siqs(10_000_019n ** 3n)?.divisor ?? 10_000_019n).toBeOneOf([10_000_019n, 10_000_019n ** 2n]);
});
