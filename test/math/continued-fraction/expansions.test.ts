import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expandReal } from '../../../src/math/continued-fraction/certain.ts';
import { expandRational } from '../../../src/math/continued-fraction/finite.ts';
import { evaluateExpansion, expandQuadratic, quadraticForm } from '../../../src/math/continued-fraction/periodic.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Surd } from '../../../src/math/quadratic/surd.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { exp } from '../../../src/math/real/elementary.ts';

const fractions = fc.tuple(fc.bigInt(-30n, 30n), fc.bigInt(1n, 9n)).map(([p, q]) => Rational.of(p, q));

it('expands a fraction into the form that does not end in 1', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.bigInt({ min: 1n }), (p, q) => {
      const terms = expandRational(Rational.of(p, q));
      expect(evaluateExpansion(terms, [])).toEqual(Rational.of(p, q));
      expect(terms.length === 1 || terms.at(-1) > 1n).toBe(true);
    }),
  );
});

it('gives a surd the shortest preperiod and period, with the terms that its digits give', () => {
  fc.assert(
    fc.property(fractions, fractions, fc.bigInt(2n, 80n), (a, b, d) => {
      const x = Surd.of(a, b, d);
      fc.pre(x instanceof Surd);
      const { preperiod, period } = expandQuadratic(quadraticForm(x));
      const terms = [...preperiod, ...period, ...period];
      expect(expandReal((bits) => x.toBall(bits), terms.length).terms).toEqual(terms);
      expect(x.equals(evaluateExpansion(preperiod, period))).toBe(true);
      expect(preperiod.at(-1)).not.toBe(period.at(-1));
      expect(`${period},`).not.toMatch(/^(.+,)\1+$/);
    }),
    { numRuns: 200 },
  );
});

it('finds Euler’s pattern in 3,000 terms of e', () => {
  const pattern = Array.from({ length: 3000 }, (_, k) => (k === 0 ? 2n : k % 3 === 2 ? BigInt((2 * (k + 1)) / 3) : 1n));
  expect(expandReal((bits) => exp(Ball.of(1n, bits)), 3000).terms).toEqual(pattern);
});
