import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '../../../src/math/core/integer.ts';
import { composedSum } from '../../../src/math/polynomial/composed.ts';
import { divideExactly, multiply } from '../../../src/math/polynomial/dense.ts';
import { factorOverQ } from '../../../src/math/polynomial/factor-over-q.ts';

it('calls a small monic quartic irreducible exactly when a search finds no factor', () => {
  // Every root is below 3 in size, which bounds the coefficients of a factor.
  const divisors = range(-6n, 6n).flatMap((b) => [[b, 1n], ...range(-2n, 2n).map((c) => [c, b, 1n])]);
  const small = range(-2n, 2n);
  for (const f of small.flatMap((a) =>
    small.flatMap((b) => small.flatMap((c) => small.map((d) => [a, b, c, d, 1n]))),
  )) {
    const { factors } = factorOverQ(f);
    const irreducible = factors.length === 1 && factors[0].exponent === 1;
    expect(irreducible, `${f}`).toBe(!divisors.some((g) => divideExactly(f, g)));
  }
});

it('recovers planted factors that Eisenstein’s criterion shows irreducible', () => {
  const eisenstein = fc
    .array(fc.bigInt(-(10n ** 12n), 10n ** 12n), { minLength: 1, maxLength: 7 })
    .map(([constant, ...rest]) => [2n * (2n * constant + 1n), ...rest.map((c) => 2n * c), 1n]);
  fc.assert(
    fc.property(fc.uniqueArray(eisenstein, { minLength: 1, maxLength: 5, selector: String }), (planted) => {
      const { constant, factors } = factorOverQ([...planted, planted[0], [-6n]].reduce((f, g) => multiply(f, g)));
      expect(constant).toBe(-6n);
      expect(factors.map(({ factor, exponent }) => `${factor}^${exponent}`).sort()).toEqual(
        planted.map((f, i) => `${f}^${i === 0 ? 2 : 1}`).sort(),
      );
    }),
    { numRuns: 60 },
  );
});

it('keeps whole the polynomials of sums of square roots, which split into quadratics modulo every prime', () => {
  const ofRoots = (primes) => primes.map((p) => [-p, 0n, 1n]).reduce((f, g) => composedSum(f, g));
  const [f, g] = [ofRoots([2n, 3n, 5n, 7n]), ofRoots([2n, 3n, 5n, 11n, 13n])];
  expect(factorOverQ(multiply(f, g)).factors.map(({ factor }) => factor)).toEqual([f, g]);
});
