import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findRootsByHand, liftByHand } from '../../../src/math/congruence/by-hand.ts';
import { powerMap } from '../../../src/math/congruence/nth-root.ts';
import { classesOf, countOf, leastMembers } from '../../../src/math/congruence/root-set.ts';
import { rootsMod, solveSystem } from '../../../src/math/congruence/system.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { range } from '../../../src/math/core/integer.ts';
import { Random } from '../../../src/math/core/random.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { multiply } from '../../../src/math/polynomial/dense.ts';
import { rationalRoots } from '../../../src/math/polynomial/rational-roots.ts';
import { collect, toSparse } from '../../../src/math/polynomial/sparse.ts';

const holds = ({ f, m }, x) => f.reduce((sum, t) => sum + t.coefficient * powMod(x, t.exponent, m), 0n) % m === 0n;
const sparse = (...terms) => collect(terms.map(([coefficient, exponent]) => ({ coefficient, exponent })));

function agreesWithSearch(system) {
  const { modulus, set } = solveSystem(
    system.map(({ f, m }) => ({ f: collect(f, m), m })),
    UNLIMITED,
  );
  const searched = range(0n, modulus - 1n).filter((x) => system.every((one) => holds(one, x)));
  const found = leastMembers(classesOf(set, UNLIMITED).classes, 0n, modulus - 1n, Infinity);
  if (`${found}` !== `${searched}` || countOf(set) !== BigInt(searched.length)) {
    expect({ system, found, count: countOf(set) }).toEqual({ system, found: searched, count: BigInt(searched.length) });
  }
}

test('every linear congruence and every square root, for all moduli to 200', () => {
  for (let m = 1; m <= 200; m++) {
    const residues = Array.from({ length: m }, (_, x) => x);
    const agrees = (f, test) => `${rootsMod(f.map(BigInt), BigInt(m)).roots}` === `${residues.filter(test)}`;
    expect([m, residues.filter((a) => !agrees([-a, 0, 1], (x) => (x * x) % m === a))]).toEqual([m, []]);
    const right = (a) => (a * a + 6) % m;
    expect([m, residues.filter((a) => !agrees([-right(a), a], (x) => (a * x) % m === right(a)))]).toEqual([m, []]);
  }
});

test('seeded polynomials with repeated roots, for all moduli to 200 and some high prime powers', () => {
  const random = Random.seeded(5);
  const small = () => random.between(-9n, 9n);
  for (const m of [...range(1n, 200n), 512n, 729n, 625n, 1024n, 53n ** 2n, 2401n]) {
    for (let i = 0; i < 4; i++) {
      const repeated = [small(), random.between(1n, 3n)];
      const f = [repeated, repeated, i % 2 ? repeated : [small(), small(), 1n]].reduce((g, h) => multiply(g, h));
      agreesWithSearch([{ f: toSparse(f.with(0, f[0] + small() * random.pick([0n, 8n, 27n]))), m }]);
    }
  }
});

test('sparse polynomials of huge degree, and systems whose moduli share factors', () => {
  const exponent = fc.oneof(
    fc.bigInt(0n, 12n),
    fc.bigInt(0n, 9n).map((k) => 60n * k),
    fc.bigInt(0n, 2n ** 40n),
  );
  const f = fc.array(fc.tuple(fc.bigInt(-4n, 4n), exponent), { maxLength: 3 }).map((terms) => sparse(...terms));
  const alone = fc.record({ f, m: fc.constantFrom(61n, 73n, 122n, 181n, 243n, 256n) });
  const sharing = fc.record({ f, m: fc.constantFrom(1n, 2n, 4n, 6n, 8n, 9n, 12n, 18n, 24n) });
  fc.assert(
    fc.property(fc.oneof(fc.tuple(alone), fc.array(sharing, { minLength: 2, maxLength: 3 })), agreesWithSearch),
    {
      numRuns: 600,
    },
  );
  const m = 61n ** 2n;
  for (const f of [
    sparse([1n, 61n], [-1n, 1n]),
    sparse([1n, 61n], [61n, 2n], [-1n, 1n]),
    sparse([1n, 183n], [-1n, 0n]),
  ]) {
    agreesWithSearch([{ f, m }]);
  }
});

test('n-th roots exist just for the n-th powers, also where the index divides p − 1 many times', () => {
  for (const p of [109n, 163n, 257n]) {
    for (const n of [3n, 4n, 6n, 9n, 10n, 27n, p - 1n]) {
      const { root, fibre } = powerMap(n, p, UNLIMITED);
      const powers = new Set(range(1n, p - 1n).map((x) => powMod(x, n, p)));
      const found = range(1n, p - 1n).flatMap((a) => (root(a) === undefined ? [] : [powMod(root(a), n, p) === a]));
      expect([fibre, found]).toEqual([gcd(n, p - 1n), Array(powers.size).fill(true)]);
    }
  }
});

test('vast solution sets are counted', () => {
  const count = (f, m) => countOf(solveSystem([{ f, m }], UNLIMITED).set);
  const p = 2n ** 61n - 1n;
  expect(count(sparse([1n, 2n]), 10n ** 100n)).toBe(10n ** 50n);
  expect(count(sparse([1n, 2n ** 40n], [-1n, 0n]), 2n ** 200n)).toBe(2n ** 41n);
  expect(count(sparse([1n, p / 2n], [-1n, 0n]), p ** 2n)).toBe(p / 2n);
  expect(count(sparse([1n, p], [-1n, 1n]), p ** 3n)).toBe(p);
});

test('the methods by hand find the same roots', () => {
  fc.assert(
    fc.property(
      fc.array(fc.bigInt(-5n, 5n), { minLength: 1, maxLength: 5 }),
      fc.constantFrom(3n, 5n, 17n),
      (low, p) => {
        const f = [...low, 1n];
        const { roots } = findRootsByHand(f, p, UNLIMITED);
        expect(roots).toEqual(rootsMod(f, p).roots);
        const last = liftByHand(toSparse(f), roots, { prime: p, exponent: 3 }, 1000, UNLIMITED).at(-1) ?? [];
        expect(new Set(last.flatMap(({ lifted }) => lifted))).toEqual(new Set(rootsMod(f, p ** 3n).roots));
      },
    ),
  );
});

test('planted rational roots are found, and no others', () => {
  const factors = [
    [0n, 1n],
    [-(10n ** 40n), 1n],
    [7n, 3n],
    [7n, 3n],
    [-2n, 0n, 1009n],
    [1n, 1n, 1n],
  ];
  expect(rationalRoots(factors.reduce((f, g) => multiply(f, g))).map(String)).toEqual(['-7/3', '0', `${10n ** 40n}`]);
  expect(rationalRoots([5n])).toEqual([]);
});
