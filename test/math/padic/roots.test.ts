import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mod, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { digitSteps, padicDigits, periodLength, preperiodLength } from '../../../src/math/padic/digits.ts';
import { exactPadic, truncationOf, valuationOf } from '../../../src/math/padic/number.ts';
import { splitPower } from '../../../src/math/padic/padic.ts';
import { recoverRational } from '../../../src/math/padic/reconstruct.ts';
import { nthRoots, polynomialRoots } from '../../../src/math/padic/roots.ts';
import { multiply } from '../../../src/math/polynomial/dense.ts';
import { examplesOf, numberOf } from './examples.ts';

it.each(examplesOf('expansion'))('expands $input.alpha for p = $input.p as the thesis does', ({ input, expected }) => {
  const [x, p] = [numberOf(input.alpha, input.p).exact, BigInt(input.p)];
  expect(padicDigits(x, p, input.terms)).toEqual({
    valuation: expected.valuation,
    digits: expected.digits.map(BigInt),
  });
  const { top, bottom } = splitPower(x, p);
  const steps = digitSteps(top, bottom, p);
  expect(expected.states.map(() => `${steps.next().value.state}`)).toEqual(expected.states);
  expect([preperiodLength(x, p), Number(periodLength(x, p))]).toEqual([
    expected.preperiod.length,
    expected.period.length,
  ]);
});

it('truncates, adds and measures as the thesis does', () => {
  for (const { input, expected } of examplesOf('truncation')) {
    expect(input.m.map((m) => `${truncationOf(numberOf(input.alpha, input.p), m)}`)).toEqual(expected.truncations);
  }
  for (const { input, expected } of examplesOf('padic-floor')) {
    expect(`${truncationOf(numberOf(input.alpha, input.p), 1)}`).toBe(expected.floor);
  }
  for (const { input, expected } of examplesOf('addition')) {
    const sum = numberOf(`${input.a}+${input.b}`, input.p);
    expect(padicDigits(sum.exact, sum.p, 4).digits.map(Number)).toEqual(expected.digits);
  }
  for (const { input, expected } of examplesOf('distance')) {
    expect(`1/${input.p ** valuationOf(numberOf(`${input.a}-${input.b}`, input.p))}`).toBe(expected.distance);
  }
});

it('finds the preperiod and period that the first repeated state marks', () => {
  const fraction = fc.tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n).filter(Boolean), fc.bigInt(1n, 200n));
  fc.assert(
    fc.property(fraction, fc.constantFrom(2n, 3n, 7n, 101n), ([a, b], p) => {
      const x = Rational.of(a, b);
      let { top, bottom } = splitPower(x, p);
      const seen = [];
      for (; !seen.includes(top); top /= p) {
        seen.push(top);
        while (top % p !== 0n) top -= bottom;
      }
      const before = seen.indexOf(top);
      expect([preperiodLength(x, p), Number(periodLength(x, p))]).toEqual([
        before,
        top === 0n ? 0 : seen.length - before,
      ]);
    }),
  );
});

it.each([
  [2n, 10],
  [3n, 6],
  [5n, 4],
  [7n, 3],
])('finds the n-th roots of units that a search finds for p = %s', (p, digits) => {
  const modulus = p ** BigInt(digits);
  const kept = digits - (p === 2n ? 3 : 1);
  for (let n = 2; n <= 8; n++) {
    const powers = range(0n, modulus - 1n).map((y) => y ** BigInt(n) % modulus);
    for (const a of range(-40n, 70n).filter((one) => one % p !== 0n)) {
      const searched = new Set(
        powers.flatMap((power, y) => (power === mod(a, modulus) ? [BigInt(y) % p ** BigInt(kept)] : [])),
      );
      const found = nthRoots(exactPadic(Rational.of(a), p), n).map(({ number }) => truncationOf(number, kept).num);
      expect(new Set(found), `${a} ${n}`).toEqual(searched);
    }
  }
});

it('finds exactly the roots that were planted, however close they lie', () => {
  const planted = fc.tuple(fc.bigInt(-3n, 3n), fc.bigInt(-9n, 9n), fc.bigInt(0n, 6n), fc.bigInt(1n, 12n));
  fc.assert(
    fc.property(fc.constantFrom(2n, 3n, 5n), fc.array(planted, { minLength: 1, maxLength: 6 }), (p, parts) => {
      const fractions = parts.map(([a, b, k, q]) => Rational.of(a + b * p ** k, q));
      const roots = fractions.filter((x, i) => fractions.findIndex((y) => y.equals(x)) === i);
      // x² − p has no root, by Eisenstein's criterion.
      const f = roots.reduce((g, x) => multiply(g, [-x.num, x.den]), [-p, 0n, 1n]);
      const digitsOf = (x) => `${truncationOf(x, 40)}`;
      expect(
        polynomialRoots(f, p)
          .map(({ number }) => digitsOf(number))
          .sort(),
      ).toEqual(
        roots
          .filter((x) => !x.isZero())
          .map((x) => digitsOf(exactPadic(x, p)))
          .sort(),
      );
    }),
    { numRuns: 300 },
  );
});

it.each([128n, 243n, 625n])('recovers the small fraction that a search finds modulo %s', (modulus) => {
  const small = range(-20n, 20n).filter((n) => 2n * n * n < modulus);
  const bottoms = small.filter((n) => n > 0n && Rational.of(n, modulus).den === modulus);
  for (const residue of range(0n, modulus - 1n)) {
    const fits = bottoms.flatMap((n) =>
      small.filter((t) => (n * residue - t) % modulus === 0n).map((t) => Rational.of(t, n)),
    );
    expect(recoverRational(residue, modulus)).toEqual(fits[0]);
  }
});
