import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crt } from '../../../commands/course/crt.ts';
import { inverse } from '../../../commands/course/inverse.ts';
import { solve } from '../../../commands/course/solve.ts';
import { sqrtmod } from '../../../commands/course/sqrtmod.ts';
import { Random } from '../../../src/math/core/random.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { answer, cube, numbers, plainGcd, residue, typed, upTo } from './solving.ts';

const MODULI = upTo(1, 200);
const valueAt = (f, x, m) =>
  residue(
    f.reduceRight((total, c) => (total * x + c) % m, 0),
    m,
  );
const written = (f) =>
  typed(
    f,
    f.map((_, i) => `x^${i}`),
  );
const small = fc.integer({ min: -12, max: 12 });

describe('against trying every residue', () => {
  it('/sqrtmod finds every root, modulo each m up to 200', () => {
    for (const m of MODULI) {
      for (const a of m <= 36 ? upTo(0, m - 1) : [0, 1, 4, 9, 36, m - 1, m >> 1, m >> 2, residue(7 * m + 49, m)]) {
        const roots = upTo(0, m - 1).filter((x) => (x * x) % m === a);
        const { value } = answer(sqrtmod, `${a} mod ${m}`, a < 5);
        expect([numbers(value.solutions), Number(value.count)], `${a} mod ${m}`).toEqual([roots, roots.length]);
      }
    }
  });

  it('/inverse inverts exactly the units, modulo each m up to 200', () => {
    const wrong = MODULI.flatMap((m) =>
      upTo(0, m - 1)
        .filter((a) => {
          const x = upTo(0, m - 1).find((k) => (a * k - 1) % m === 0);
          return `${answer(inverse, { a: `${a}`, m: `${m}` }).value.inverse}` !== `${x ?? null}`;
        })
        .map((a) => [a, m]),
    );
    expect(wrong).toEqual([]);
  });

  it('/solve finds every root of polynomials, modulo each m up to 200', () => {
    const random = Random.seeded(5n);
    for (const m of MODULI) {
      const drawn = [1, 1, 2, 3, 6].map((degree) => upTo(0, degree).map(() => Number(random.between(-9n, 9n))));
      // Singular roots, the root 0 and a binomial.
      for (const f of [...drawn, [0, 0, -1, 1], [4, -4, 1], [-1, 0, 0, 0, 0, 0, 1]]) {
        const question = `${written(f)} = 0 mod ${m}`;
        const { value } = answer(solve, question, true);
        const roots = upTo(0, m - 1).filter((x) => valueAt(f, x, m) === 0);
        expect(numbers(value.solutions), question).toEqual(roots);
        const inClasses = upTo(0, m - 1).filter((x) => numbers(value.classes).some(([r, n]) => x % n === r));
        expect(inClasses, question).toEqual(roots);
      }
    }
  });

  it('solves systems whose moduli share factors, within bounds too', () => {
    const congruence = fc.tuple(fc.array(small, { minLength: 1, maxLength: 3 }), fc.integer({ min: 1, max: 18 }));
    const property = fc.property(fc.array(congruence, { minLength: 2, maxLength: 3 }), (system) => {
      const text = system.map(([f, m]) => `${written(f)} ≡ 0 (mod ${m})`).join(', ');
      const { value } = answer(solve, `${text}, -20 <= x < 50`, true);
      const holds = (x) => system.every(([f, m]) => valueAt(f, x, m) === 0);
      const modulus = system.reduce((all, [, m]) => (all * m) / plainGcd(all, m), 1);
      const roots = upTo(0, modulus - 1).filter(holds);
      expect(numbers([value.modulus, value.count, value.solutions, value.within])).toEqual([
        modulus,
        roots.length,
        roots.slice(0, 1000),
        upTo(-20, 49).filter(holds),
      ]);
    });
    fc.assert(property, { numRuns: 250 });
  });

  it('/crt merges every pair of classes with moduli up to 12', () => {
    for (const [m, n] of upTo(1, 12).flatMap((k) => upTo(k, 12).map((l) => [k, l]))) {
      for (const [r, s] of upTo(0, n - 1).map((k) => [m - 1, k])) {
        const both = upTo(0, (m * n) / plainGcd(m, n) - 1).filter((x) => x % m === r && x % n === s);
        expect(numbers(answer(crt, `${r} mod ${m}, ${s} mod ${n}`, true).value.solutions)).toEqual(both);
      }
    }
  });

  const power = (g, x, m) => upTo(1, x).reduce((total) => (total * g) % m, 1 % m);
  function expectExponents(question, holds, last) {
    const classes = numbers(answer(solve, question, true).value.classes);
    const covering = (x) =>
      classes.filter(([least, period]) => x === least || (x > least && (x - least) % period === 0));
    expect(
      upTo(0, last).map((x) => covering(x).length),
      question,
    ).toEqual(upTo(0, last).map((x) => Number(holds(x))));
  }

  it('finds every exponent, for bases that are no units too, modulo each m up to 200', () => {
    for (const m of MODULI) {
      for (const [c, g, a] of [
        [1, 2, 8],
        [6, 10, 60],
        [1, m - 3, 9],
        [1, 6, 0],
      ]) {
        expectExponents(`${c}*(${g})^x = ${a} mod ${m}`, (x) => residue(c * power(g, x, m) - a, m) === 0, m + 8);
      }
    }
  });

  it.each([
    ['2^x + 3^x = 0', (x, m) => power(2, x, m) + power(3, x, m)],
    ['2^(2x+1) = 6^x + 2', (x, m) => power(2, 2 * x + 1, m) - power(6, x, m) - 2],
    ['x 2^x = 2', (x, m) => x * power(2, x, m) - 2],
    ['x^x = 4', (x, m) => power(x, x, m) - 4],
    ['(10^x - 1)/9 = 0', (x, m) => upTo(1, x).reduce((total) => (10 * total + 1) % m, 0)],
  ])('finds every exponent of %s', (equation, gap) => {
    for (const m of [2, 4, 6, 7, 9, 12, 13, 16])
      expectExponents(`${equation} mod ${m}`, (x) => residue(gap(x, m), m) === 0, 320);
  });

  it('solves linear systems in several unknowns', () => {
    const congruence = fc.tuple(fc.array(small, { minLength: 4, maxLength: 4 }), fc.constantFrom(2, 3, 4, 6, 12));
    const property = fc.property(fc.array(congruence, { minLength: 1, maxLength: 3 }), (system) => {
      const { value } = answer(
        solve,
        system.map(([f, m]) => `${typed(f, ['x', 'y', 'z', ''])} ≡ 0 mod ${m}`).join('; '),
        true,
      );
      const points = cube(3, 6)
        .map((point) => point.map((entry) => entry + 6))
        .filter((point) => point.every((entry) => entry < value.modulus))
        .filter(([x, y, z]) => system.every(([[a, b, c, d], m]) => residue(a * x + b * y + c * z + d, m) === 0));
      expect(numbers([value.count, value.solutions])).toEqual([points.length, points.slice(0, 1000)]);
    });
    fc.assert(property, { numRuns: 100 });
  });
});

describe('large questions', () => {
  it.each([
    ['x^2 = 0 mod 2^512', 2n ** 256n],
    // 1000! is a multiple of 8, and has 167 odd primes.
    ['x^2 = 1 mod 1000!', 4n * 2n ** 167n],
    ['x^(2^60) = 1 mod 2^100', 2n ** 61n],
    ['x^(2^126 - 1) = 1 mod 2^127 - 1', 2n ** 126n - 1n],
    ['10^30 x = 0 mod 10^40', 10n ** 30n],
  ])('counts the solutions of %s, and lists a thousand', async (question, count) => {
    const { value } = await ask(`/solve ${question}`);
    expect([value.count, new Set(value.solutions).size]).toEqual([`${count}`, 1000]);
  });

  it('takes the factors of a modulus from the way it is typed, and says that they are probable primes', async () => {
    const reply = await ask('/sqrtmod 4 mod (2^521 - 1)*(2^607 - 1)', { budget: budgetOfChecks(200_000) });
    expect([reply.status, reply.value.count]).toEqual(['ok', '4']);
    expect(reply.text).toContain('probable prime');
  });

  it('shows and checks where the lifting of a root dies', async () => {
    const { text, working } = await ask('/sqrtmod -3 mod 2^30');
    expect([text, working]).toEqual([
      expect.stringContaining('none of the residues modulo 8'),
      expect.stringContaining('From 4 to 8'),
    ]);
  });

  it('says so when the modulus cannot be factored in time', async () => {
    const reply = await ask(`/sqrtmod 4 mod ${(10n ** 40n + 121n) * (2n ** 127n - 1n)}`, {
      budget: budgetOfChecks(30),
    });
    expect([reply.status, reply.value.count]).toEqual(['partial', null]);
    expect(reply.text).toContain('needs the prime factors');
  });
});
