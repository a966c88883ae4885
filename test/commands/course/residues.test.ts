import { expect, test } from 'vitest';
import { coprime, powersOf, unitsOf, upTo } from '../../math/arithmetic/brute-force.ts';
import { ask } from '../../support/ask.ts';
import { expectRefusal, spelt, valueFor } from './answers.ts';

const MODULI = upTo(200, 2);
const power = (x, k, m) => upTo(k).reduce((product) => (product * x) % m, 1);

test('units, zero divisors, orders and Wilson’s factorial are those of a search, for every modulus to 200', async () => {
  for (const m of MODULI) {
    const units = unitsOf(m);
    const orders = units.map((a) => powersOf(a, m).period);
    const counts = upTo(m).map((d) => [d, orders.filter((order) => order === d).length]);
    expect((await valueFor(`/residues ${m}`)).units).toEqual(spelt(units));
    expect((await valueFor(`/residues ${m} show=zero-divisors`)).residues).toEqual(
      spelt(upTo(m - 1).filter((a) => upTo(m - 1).some((b) => (a * b) % m === 0))),
    );
    expect((await valueFor(`/residues ${m} show=orders`)).table).toEqual(
      spelt(counts.filter(([, count]) => count > 0)),
    );
    expect((await valueFor(`/residues ${m} show=wilson`)).factorial).toBe(
      `${upTo(m - 1).reduce((a, b) => (a * b) % m)}`,
    );
  }
});

test('powers and roots are those of a search, for every modulus to 200', async () => {
  for (const m of MODULI) {
    const units = unitsOf(m);
    for (const k of [2, 3 + (m % 10)]) {
      const residues = units.filter((a) => units.some((x) => power(x, k, m) === a));
      expect((await valueFor(`/residues ${m} k=${k}`)).residues).toEqual(spelt(residues));
      for (const a of [residues.at(-1), units[units.length >> 1]]) {
        expect((await valueFor(`/residues ${m} k=${k} a=${a}`)).roots).toEqual(
          spelt(units.filter((x) => power(x, k, m) === a)),
        );
      }
    }
  }
});

test('every root is found or ruled out modulo the powers of 2', async () => {
  for (const m of [2, 4, 8, 16, 64]) {
    for (const k of [2, 4, 6, 16]) {
      for (const a of unitsOf(m)) {
        expect((await valueFor(`/residues ${m} k=${k} a=${a}`)).roots).toEqual(
          spelt(unitsOf(m).filter((x) => power(x, k, m) === a)),
        );
      }
    }
  }
});

test('indices give each unit back, in the table and alone, for every modulus to 200', async () => {
  for (const m of MODULI) {
    const { table, generators } = await valueFor(`/residues ${m} show=indices`);
    const products = table.map(([, ...indices]) =>
      indices.reduce((x, k, i) => (x * power(Number(generators[i]), Number(k), m)) % m, 1),
    );
    expect(products).toEqual(unitsOf(m));
    const [unit, ...indices] = table[table.length >> 1];
    expect((await valueFor(`/residues ${m} show=indices a=${unit}`)).indices).toEqual(indices);
  }
});

test('each residue modulo 12 is told for what it is', async () => {
  for (const a of upTo(11)) {
    const other = `${upTo(11).find((b) => (a * b) % 12 === (coprime(a, 12) ? 1 : 0))}`;
    expect(await valueFor(`/residues 12 a=${a - 24}`)).toMatchObject({
      [coprime(a, 12) ? 'inverse' : 'partner']: other,
    });
  }
});

test.each([
  ['5 show=complete', { absolute: spelt([-2, -1, 0, 1, 2]) }],
  ['6 show=complete', { absolute: spelt([-2, -1, 0, 1, 2, 3]) }],
  ['6 test=0, 7, 14, -3, 10, 5', { complete: true, reduced: false }],
  ['12 test=13, 5, -5, 11', { complete: false, reduced: true }],
  ['12 test=1, 5, 7, 13', { complete: false, reduced: false }],
  ['12', { units: spelt([1, 5, 7, 11]) }],
  ['squares mod 5', { values: spelt([0, 1, 4]) }],
  ['13 show=squares', { nonresidues: spelt([2, 5, 6, 7, 8, 11]) }],
  ['13 cubes', { residues: spelt([1, 5, 8, 12]) }],
  ['13 order=4', { residues: spelt([5, 8]) }],
  ['13 g=6 a=2', { indices: ['5'] }],
  [
    '11 show=wilson',
    {
      pairs: spelt([
        [2, 6],
        [3, 4],
        [5, 9],
        [7, 8],
      ]),
    },
  ],
  [
    '7 show=wilson a=2',
    {
      pairs: spelt([
        [1, 2],
        [5, 6],
      ]),
    },
  ],
  ['10 show=euler a=3', { residues: spelt([3, 9, 1, 7]) }],
  [
    '3 show=multiplication',
    {
      table: spelt([
        [0, 0, 0],
        [0, 1, 2],
        [0, 2, 1],
      ]),
    },
  ],
  ['10^18+9 k=4', { count: '250000000000000002' }],
  ['2^100 order=8', { count: '8' }],
])('/residues %s', async (text, value) => {
  expect(await valueFor(`/residues ${text}`)).toMatchObject(value);
});

test('the squares are worked out up to half the prime', async () => {
  expect((await ask('/residues 17 show=squares')).working).toMatch(/1 +4 +9 +16 +8 +2 +15 +13/);
});

test.each([
  ['/residues 1', 'at least 2'],
  ['/residues 13 g=3', 'primitive root'],
  ['/residues 8 k=2 a=4', '/solve'],
  ['/residues 13 k=2 order=3', 'do not go together'],
  ['/residues 21 show=addition', 'at most 20'],
])('%s is refused', expectRefusal);
