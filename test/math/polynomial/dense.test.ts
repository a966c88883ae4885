import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mod, range } from '../../../src/math/core/integer.ts';
import * as Z from '../../../src/math/polynomial/dense.ts';
import { factorModPrime } from '../../../src/math/polynomial/factor-mod-prime.ts';
import { polynomialGcd } from '../../../src/math/polynomial/integer-gcd.ts';
import { PolynomialsMod } from '../../../src/math/polynomial/modular.ts';
import { rootsModPrime } from '../../../src/math/polynomial/roots-mod-prime.ts';

const polynomial = (maxLength, bound = 10n ** 12n, minLength = 0) =>
  fc.array(fc.bigInt(-bound, bound), { minLength, maxLength, size: 'max' }).map(Z.trim);
const nonZero = (maxLength, bound = undefined) => polynomial(maxLength, bound).filter((f) => f.length > 0);
const FAR = 10n ** 40n;

test('a product has the product of the values at a point past every coefficient', () => {
  fc.assert(
    fc.property(polynomial(90), polynomial(90), (f, g) => {
      expect(Z.evaluate(Z.multiply(f, g), FAR)).toBe(Z.evaluate(f, FAR) * Z.evaluate(g, FAR));
      expect(Z.evaluate(Z.multiply(f, f), FAR)).toBe(Z.evaluate(f, FAR) ** 2n);
    }),
  );
  const long = range(1n, 40n).map((i) => (-3n) ** (20000n + i));
  expect(Z.evaluate(Z.multiply(long, long), 7n)).toBe(Z.evaluate(long, 7n) ** 2n);
});

test('division undoes multiplication, and composition substitutes', () => {
  fc.assert(
    fc.property(polynomial(9), nonZero(5), (f, g) => {
      expect(Z.divideExactly(Z.multiply(f, g), g)).toEqual(f);
      const { multiplier, quotient, remainder } = Z.pseudoDivide(f, g);
      expect(Z.add(Z.multiply(quotient, g), remainder)).toEqual(Z.scale(f, multiplier));
      expect(remainder.length).toBeLessThan(g.length);
      expect(Z.evaluate(Z.compose(f, g), 5n)).toBe(Z.evaluate(f, Z.evaluate(g, 5n)));
      expect(Z.fromMultivariate(Z.toMultivariate(f, 't')).numerator).toEqual(f);
    }),
  );
  expect(Z.divideExactly([1n, 1n], [2n, 2n])).toBeUndefined();
});

test('the gcd over Q finds a planted factor', () => {
  fc.assert(
    fc.property(nonZero(6), nonZero(6, 10n ** 40n), (f, common) => {
      const coprime = Z.add(Z.multiply(f, Z.X), [1n]);
      expect(polynomialGcd(Z.multiply(f, common), Z.multiply(coprime, common))).toEqual(Z.primitivePart(common));
    }),
  );
  const unlucky = 2n ** 62n - 57n;
  expect(polynomialGcd(Z.multiply([1n, 1n], [unlucky, 1n]), [0n, 1n, 1n])).toEqual([1n, 1n]);
});

test('division, Bézout and powers modulo a prime satisfy their identities', () => {
  const prime = fc.constantFrom(2n, 7n, 2n ** 89n - 1n);
  fc.assert(
    fc.property(polynomial(130), polynomial(120), prime, (f, g, p) => {
      const field = new PolynomialsMod(p);
      const divisor = field.reduce([...g, 3n]);
      const { quotient, remainder } = field.divide(f, divisor);
      expect(field.add(Z.multiply(quotient, divisor), remainder)).toEqual(field.reduce(f));
      expect(field.power(f, 3n, divisor)).toEqual(field.remainder(Z.multiply(f, Z.multiply(f, f)), divisor));
      const { gcd, s, t } = field.extendedGcd(f, divisor);
      expect(field.add(Z.multiply(s, f), Z.multiply(t, divisor))).toEqual(gcd);
      expect([field.remainder(f, gcd), field.remainder(divisor, gcd)]).toEqual([[], []]);
    }),
    { numRuns: 30 },
  );
});

test('the roots modulo a prime are those that a search finds', () => {
  fc.assert(
    fc.property(polynomial(8, 3n), fc.constantFrom(2n, 3n, 97n, 101n, 103n, 257n), (low, p) => {
      const f = [...low, 1n];
      expect(rootsModPrime(f, p)).toEqual(range(0n, p - 1n).filter((x) => mod(Z.evaluate(f, x), p) === 0n));
    }),
    { numRuns: 400 },
  );
  const roots = range(0n, 11n).map((i) => i ** 20n);
  const planted = [...roots, 1n].reduce((f, r) => Z.multiply(f, [-r, 1n]), [1n, 0n, 1n]);
  expect(rootsModPrime(planted, 2n ** 127n - 1n)).toEqual(roots);
});

test('factors modulo a prime multiply back, and no monic polynomial divides one', () => {
  const monics = (d, p) =>
    d === 0 ? [[1n]] : monics(d - 1, p).flatMap((f) => range(0n, p - 1n).map((c) => [c, ...f]));
  fc.assert(
    fc.property(polynomial(5), polynomial(3), fc.constantFrom(2n, 3n, 11n), (a, b, p) => {
      const field = new PolynomialsMod(p);
      const f = [b, b, b, a].reduce((all, low) => field.multiply(all, [...low, 1n]), [5n]);
      const { unit, factors } = factorModPrime(f, p);
      const all = factors.flatMap(({ factor, exponent }) => Array(exponent).fill(factor));
      expect(all.reduce((g, h) => field.multiply(g, h), [unit])).toEqual(f);
      expect(new Set(factors.map(({ factor }) => String(factor))).size).toBe(factors.length);
      for (const { factor } of factors) {
        const trials = [1, 2].filter((d) => d < Z.degree(factor)).flatMap((d) => monics(d, p));
        expect(trials.filter((g) => field.remainder(factor, g).length === 0)).toEqual([]);
      }
    }),
  );
  const cyclotomic = Array(13).fill(1n);
  // The degree of each factor is the order of p modulo 13.
  expect(factorModPrime(cyclotomic, 29n).factors.map(({ factor }) => Z.degree(factor))).toEqual([3, 3, 3, 3]);
  expect(factorModPrime(Array(7).fill(1n), 2n).factors.map(({ factor }) => Z.degree(factor))).toEqual([3, 3]);
});
