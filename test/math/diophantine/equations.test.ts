import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { range } from '../../../src/math/core/integer.ts';
import { isBox, narrow, searchBox } from '../../../src/math/diophantine/box.ts';
import { solveLinearSystem } from '../../../src/math/diophantine/columns.ts';
import { formAt } from '../../../src/math/diophantine/integer-form.ts';
import { eliminate, gcdOfMinors } from '../../../src/math/diophantine/minors.ts';
import { findObstruction } from '../../../src/math/diophantine/obstruction.ts';
import { solveTernary, solveTernaryWithWorking } from '../../../src/math/diophantine/ternary.ts';
import { dot } from '../../../src/math/lattice/gram-schmidt.ts';

const vector = (length, most) => fc.array(fc.bigInt(-most, most), { minLength: length, maxLength: length });
const cube = (sides, n) => (n === 0 ? [[]] : cube(sides, n - 1).flatMap((point) => sides.map((x) => [...point, x])));

test('the column method agrees with the test by minors, and its steps span every solution', () => {
  const system = fc
    .tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 4 }))
    .chain(([m, n]) => fc.tuple(fc.array(vector(n, 6n), { minLength: m, maxLength: m }), vector(m, 9n)));
  fc.assert(
    fc.property(system, ([A, b]) => {
      const solved = solveLinearSystem(A, b);
      const { rank } = eliminate(A, UNLIMITED);
      const wider = A.map((row, i) => [...row, b[i]]);
      const sameMinors = gcdOfMinors(A, rank, UNLIMITED) === gcdOfMinors(wider, rank, UNLIMITED);
      expect(solved !== undefined).toBe(sameMinors && eliminate(wider, UNLIMITED).rank === rank);
      if (solved === undefined) return;
      expect(A.map((row) => dot(row, solved.base))).toEqual(b);
      expect(solved.steps.map((step) => A.map((row) => dot(row, step)))).toEqual(
        Array(A[0].length - rank).fill(b.map(() => 0n)),
      );
      if (solved.steps.length > 0) expect(gcdOfMinors(solved.steps, solved.steps.length, UNLIMITED)).toBe(1n);
    }),
    { numRuns: 500 },
  );
});

test('a ternary form has a zero just when a search to Holzer’s bound finds one', () => {
  for (let a = 1; a <= 18; a++) {
    for (let b = 1; b <= a; b++) {
      for (let c = 1; c <= 18; c++) {
        let found = false;
        for (let x = 0; x <= 18; x++) {
          for (let y = x === 0 ? 1 : 0; y <= 18; y++)
            found ||= Number.isInteger(Math.sqrt((a * x * x + b * y * y) / c));
        }
        const form = [
          [a, b, -c],
          [-a, c, -b],
          [-c, a, b],
        ][(a + b + c) % 3].map(BigInt);
        const solution = solveTernaryWithWorking(form, UNLIMITED, c % 2 === 0 ? 0n : undefined).solution;
        const works =
          solution?.some((x) => x > 0n) &&
          dot(
            form,
            solution.map((x) => x * x),
          ) === 0n;
        expect([form, works]).toEqual([form, found || undefined]);
      }
    }
  }
  expect(solveTernary(1n, 2n, 3n)).toBeUndefined();
});

test('a ternary form with long coefficients gets a solution of the size that Holzer promises, nearly', () => {
  const p = 2n ** 255n - 19n;
  const [x, y, z] = solveTernary(1n, 1n, -p);
  expect([x * x + y * y, z]).toEqual([p, 1n]);
});

const term = fc.record({
  coefficient: fc.bigInt(-4n, 4n).filter((c) => c !== 0n),
  exponents: fc.array(fc.nat(4), { minLength: 2, maxLength: 2 }),
});
const form = fc
  .tuple(fc.uniqueArray(term, { minLength: 1, maxLength: 3, selector: (t) => `${t.exponents}` }), fc.bigInt(-20n, 20n))
  .map(([terms, coefficient]) => [
    ...terms.filter((t) => `${t.exponents}` !== '0,0'),
    { coefficient, exponents: [0, 0] },
  ]);

test('a search of a box finds what trying each point finds, and narrowing loses nothing', () => {
  fc.assert(
    fc.property(form, fc.constantFrom(-6n, 0n, 1n), (f, least) => {
      const tried = cube(range(least, 6n), 2).filter((point) => formAt(f, point) === 0n);
      const box = narrow(f, Array(2).fill({ least, most: 6n }));
      expect(isBox(box) && [...searchBox(f, box, UNLIMITED)].map(String).sort()).toEqual(tried.map(String).sort());
    }),
    { numRuns: 400 },
  );
});

test('the obstruction is the least modulus with no solution', () => {
  fc.assert(
    fc.property(form, (f) => {
      const fails = (m) => cube(range(0n, m - 1n), 2).every((point) => formAt(f, point) % m !== 0n);
      const least = range(2n, 9n).find(fails);
      expect(findObstruction(f, UNLIMITED, 9)?.modulus).toBe(least && Number(least));
    }),
    { numRuns: 200 },
  );
});
