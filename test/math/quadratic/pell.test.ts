import { expect, it } from 'vitest';
import { compare, range } from '../../../src/math/core/integer.ts';
import { exactSqrt, isSquare } from '../../../src/math/core/roots.ts';
import { differenceOfSquares, sumWithSquares } from '../../../src/math/quadratic/finite-pell.ts';
import { generalPell } from '../../../src/math/quadratic/general-pell.ts';
import { pellUnits, times } from '../../../src/math/quadratic/pell.ts';

function search(d, n, from, to) {
  const found = [];
  for (let y = from; y <= to; y++) {
    const x = Math.sqrt(Number(n) + Number(d) * y * y);
    if (Number.isInteger(x)) found.push([BigInt(x), BigInt(y)]);
  }
  return found.sort((a, b) => compare(a[0], b[0]));
}

it('reaches every positive solution in a box, each from exactly one class', () => {
  for (const d of range(2n, 63n).filter((m) => !isSquare(m))) {
    for (const n of range(-50n, 50n).filter(Boolean)) {
      const { classes, units } = generalPell(d, n);
      const reached = [];
      for (let pair of classes) {
        expect(pair[0] ** 2n - d * pair[1] ** 2n).toBe(n);
        for (; pair[1] <= 3000n; pair = times(pair, units.unit, d)) reached.push(pair);
      }
      const expected = search(d, n, 1, 3000).filter(([x]) => x > 0n);
      expect(`${d} ${n}: ${reached.sort((a, b) => compare(a[0], b[0])).join(' ')}`).toBe(
        `${d} ${n}: ${expected.join(' ')}`,
      );
    }
  }
});

it('lists every solution when d is negative or a square', () => {
  for (const k of range(1n, 30n)) {
    for (const n of range(1n, 300n))
      expect(`${k} ${n}: ${sumWithSquares(k, n)}`).toBe(`${k} ${n}: ${search(-k, n, 0, 20)}`);
  }
  for (const k of range(1n, 6n)) {
    for (const n of range(-150n, 150n).filter(Boolean))
      expect(differenceOfSquares(k, n)).toEqual(search(k * k, n, 0, 100));
  }
});

it('squares the unit of norm −1 when the period is odd', () => {
  expect(pellUnits(29n)).toMatchObject({
    terms: [5n, 2n, 1n, 1n, 2n, 10n],
    negativeUnit: [70n, 13n],
    unit: [9801n, 1820n],
  });
  const k = 10n ** 400n;
  expect(exactSqrt(pellUnits(k * k + 2n).unit[0] - 1n)).toBe(k);
});
