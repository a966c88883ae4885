import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { factorial, mod } from '../../../src/math/core/integer.ts';
import { runMethod } from '../../../src/math/factor/classroom/by-method.ts';
import {
  compose,
  formPower,
  inverseForm,
  primeForm,
  principalForm,
} from '../../../src/math/factor/classroom/definite-forms.ts';
import { PolynomialsMod } from '../../../src/math/factor/classroom/multipoint.ts';
import { factorialByDigits } from '../../../src/math/factor/classroom/shamir.ts';
import { METHODS } from '../../../src/math/factor/classroom/splitters.ts';
import { factor, factorizationOf } from '../../../src/math/factor/factor.ts';
import { fermat } from '../../../src/math/factor/fermat.ts';
import { pMinusOne } from '../../../src/math/factor/p-minus-one.ts';
import { initialState } from '../../../src/math/factor/state.ts';

const OWN_NAME = { ecm: 'lenstra' };

test.each(METHODS)('%s by itself factors every n up to 700', (method) => {
  const used = new Set();
  for (let n = 1n; n <= 700n; n++) {
    const state = initialState(n);
    runMethod(method, state, UNLIMITED);
    expect(factorizationOf(n, state)).toEqual(factor(n));
    for (const split of state.splits) if (split.method !== 'power' && split.method !== 'repeat') used.add(split.method);
  }
  expect([...used]).toEqual(method === 'trial' ? [] : [OWN_NAME[method] ?? method]);
});

test('Fermat’s method finds the divisor nearest the square root of every odd n up to 3,000', () => {
  for (let n = 3; n < 3000; n += 2) {
    let nearest = Math.floor(Math.sqrt(n));
    while (n % nearest !== 0) nearest--;
    expect(fermat(BigInt(n), n).divisor).toBe(BigInt(nearest));
  }
});

test('p − 1 finds 2^4·3·5·7·11·97·5059 + 1 in the second stage, and not within a lower bound', () => {
  const [p, q] = [9068561041n, 10n ** 20n + 39n];
  expect(pMinusOne(p * q, { base: 3n, firstBound: 100, secondBound: 6000 })).toMatchObject({
    divisor: p,
    stage: 2,
    prime: 5059,
  });
  expect(pMinusOne(p * q, { base: 3n, firstBound: 100, secondBound: 5000 })).toBeUndefined();
});

test('factorials read off from digits are factorials', () => {
  for (let a = 0n; a < 70n; a++) expect(factorialByDigits(a)).toBe(factorial(a));
});

test('evaluating at many points agrees with Horner’s rule', () => {
  const residues = fc.array(fc.bigInt(0n, 10n ** 12n), { minLength: 1, maxLength: 70, size: 'max' });
  fc.assert(
    fc.property(residues, residues, fc.bigInt(2n, 10n ** 12n), (one, other, n) => {
      const [points, f] = [one, other].sort((a, b) => a.length - b.length).map((list) => list.map((x) => x % n));
      const horner = (x) => f.reduceRight((value, c) => mod(value * x + c, n), 0n);
      expect(new PolynomialsMod(n, UNLIMITED).evaluate(f, points)).toEqual(points.map(horner));
    }),
  );
});

// The class numbers are PARI's.
test.each([
  [-47n, 5n],
  [-8051n, 34n],
  [-4n * 1000036000099n, 596550n],
])('the forms of discriminant %i obey the laws of a group of order %i', (D, order) => {
  const forms = [3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n].map((p) => primeForm(p, D)).filter(Boolean);
  const [f, g, h] = forms;
  expect(compose(compose(f, g), h)).toEqual(compose(f, compose(h, g)));
  for (const form of forms) {
    expect(formPower(form, order)).toEqual(principalForm(D));
    expect(compose(form, inverseForm(form))).toEqual(principalForm(D));
  }
});
