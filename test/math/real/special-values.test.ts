import { expect, it } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { exactToBall } from '../../../src/math/quadratic/surd.ts';
import { cosOfPiTimes, ratioOfLogarithms, sinOfPiTimes, tanOfPiTimes } from '../../../src/math/real/special-values.ts';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

it.each([
  ['cos', cosOfPiTimes, [1, 2, 3, 4, 5, 6]],
  ['sin', sinOfPiTimes, [1, 2, 3, 4, 6, 10]],
  ['tan', tanOfPiTimes, [1, 3, 4, 6, 8, 12]],
])('%s is exact at just the angles where its degree is at most 2', (name, exact, denominators) => {
  for (const den of range(1, 30)) {
    for (const num of range(-61, 61)) {
      const angle = Rational.of(BigInt(num), BigInt(den));
      const value = exact(angle);
      expect(value !== undefined, `${angle}`).toBe(denominators.includes(Number(angle.den)));
      if (value) expect(exactToBall(value, 64).toNumber()).toBeCloseTo(Math[name]((Math.PI * num) / den), 9);
    }
  }
});

it('finds a ratio of logarithms whenever a search for equal powers does', () => {
  const fractions = range(1, 32)
    .flatMap((num) => [1, 2, 4, 9, 27].map((den) => Rational.of(BigInt(num), BigInt(den))))
    .filter((x) => !x.equals(1n));
  const exponents = range(1, 5).flatMap((q) => range(-5, 5).map((p) => [BigInt(p), BigInt(q)]));
  const powers = new Map(fractions.map((x) => [x, range(-5, 5).map((k) => `${x.pow(BigInt(k))}`)]));
  const power = (x, k) => powers.get(x)[Number(k) + 5];
  for (const a of fractions) {
    for (const b of fractions) {
      const found = exponents.find(([p, q]) => power(a, q) === power(b, p));
      expect(`${ratioOfLogarithms(a, b, UNLIMITED)}`, `${a}, ${b}`).toBe(`${found && Rational.of(...found)}`);
    }
  }
});
