import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { dedekindByDefinition, dedekindByQuotients, dedekindSum } from '../../../src/math/series/modular/dedekind.ts';
import { discriminant } from '../../../src/math/series/modular/discriminant.ts';
import {
  discriminantByEisenstein,
  eisensteinSeries,
  inModularBasis,
} from '../../../src/math/series/modular/eisenstein.ts';
import { differentialResidue, jSeries } from '../../../src/math/series/modular/j-invariant.ts';
import {
  cosineSum,
  integerValue,
  kloostermanTerms,
  residueCounts,
} from '../../../src/math/series/modular/kloosterman.ts';
import { tauByFactors } from '../../../src/math/series/modular/tau.ts';

test('τ by Niebur’s formula, by Jacobi’s series and by Eisenstein’s all equal the product multiplied out', () => {
  const length = 200;
  const product = Array.from({ length }, (_, i) => (i === 1 ? 1n : 0n));
  for (let m = 1; m < length; m++) {
    for (let times = 0; times < 24; times++) for (let i = length - 1; i >= m; i--) product[i] -= product[i - m];
  }
  expect(discriminant(length)).toEqual(product);
  expect(discriminantByEisenstein(length).map(String)).toEqual(product.map(String));
  for (let n = 1; n < length; n++) expect(tauByFactors(primeFactors(BigInt(n))).value).toBe(product[n]);
});

test('j satisfies its differential equation, and a wrong coefficient anywhere does not', () => {
  const qj = jSeries(40);
  expect(differentialResidue(qj)).toBe(0n);
  for (let i = 0; i < qj.length; i++) expect(differentialResidue(qj.with(i, qj[i] + 1n))).not.toBe(0n);
});

test('each Eisenstein series lies in the space of its weight, which E₂·E₄ does not', () => {
  for (let k = 8; k <= 40; k += 2) {
    const { terms, rest } = inModularBasis(eisensteinSeries(k, 12), k, UNLIMITED);
    expect(terms).toHaveLength(Math.floor(k / 12) + (k % 12 === 2 ? 0 : 1));
    expect(rest).toEqual(Array(12).fill(0n));
  }
  expect(inModularBasis([1n, 216n, -3672n], 6, UNLIMITED).rest).not.toEqual([0n, 0n, 0n]);
});

test('three routes give the same Dedekind sums', () => {
  for (let k = 1n; k <= 30n; k++) {
    for (let h = -k; h <= 2n * k; h++) expect(dedekindSum(h, k)).toEqual(dedekindByDefinition(h, k));
  }
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt(1n, 10n ** 40n), (h, k) => dedekindSum(h, k).equals(dedekindByQuotients(h, k))),
  );
});

test('Kloosterman sums equal their definition, and are called whole exactly when they are', () => {
  for (let k = 1; k <= 50; k++) {
    for (const [m, n] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [2, 3],
      [-1, 5],
      [6, 12],
    ]) {
      let expected = 0;
      for (let h = 0; h < k; h++) {
        for (let g = 0; g < k; g++)
          if ((h * g) % k === 1 % k) expected += Math.cos((2 * Math.PI * (m * h + n * g)) / k);
      }
      const counts = residueCounts(kloostermanTerms(BigInt(m), BigInt(n), k), k);
      expect(cosineSum(counts, 64).toNumber()).toBeCloseTo(expected, 9);
      const nearest = Math.round(expected);
      expect(integerValue(counts)).toBe(Math.abs(expected - nearest) < 1e-9 ? BigInt(nearest) : undefined);
    }
  }
});
