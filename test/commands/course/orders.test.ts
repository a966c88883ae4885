import { describe, expect, test } from 'vitest';
import { coprime, powersOf, unitsOf, upTo } from '../../math/arithmetic/brute-force.ts';
import { ask, budgetOfChecks } from '../../support/ask.ts';
import { expectRefusal, spelt, valueFor } from './answers.ts';

// The product of two primes of 61 digits, which nothing here can factor.
const HARD = '(10^60+7)*(3*10^60+311)';
// The safe prime of a logarithm that once was the record.
const RECORD =
  570857799147913943142073298159453290747376295550451905113865375911865918588022945237020702500203437615419679961659928369778961422486479n;

describe('/order', () => {
  test('equals the period of the powers, for every modulus to 200 and just past the change of method', async () => {
    for (const m of [...upTo(200), ...upTo(1030, 1001)]) {
      for (const a of [2, 3, 10, m - 1]) {
        const order = coprime(a % m, m) ? `${powersOf(a, m).period}` : null;
        expect(await valueFor(`/order ${a} mod ${m}`)).toEqual({ order });
      }
    }
  });

  test.each(['2 7', 'of 2 modulo 7', '2 (mod 7)', '2^k ≡ 1 (mod 7)', 'ord(2, 7)', 'ord₇(2)', '-5 mod -7', 'm=7 a=9'])(
    'reads %s',
    async (text) => {
      expect(await valueFor(`/order ${text}`)).toEqual({ order: '3' });
    },
  );

  test('says what it needs when the time runs out', async () => {
    const reply = await ask(`/order 2 mod ${HARD}`, { budget: budgetOfChecks(300) });
    expect(reply).toMatchObject({ status: 'partial', text: expect.stringContaining('The order exists') });
  });
});

describe('/primroot', () => {
  test('lists and tests the roots of every modulus to 200', async () => {
    for (const m of upTo(200, 2)) {
      const roots = unitsOf(m).filter((a, _, units) => powersOf(a, m).period === units.length);
      const { root, count, roots: found = [] } = await valueFor(`/primroot ${m} show=all`);
      expect([root, count, found]).toEqual([roots[0]?.toString() ?? null, `${roots.length}`, spelt(roots)]);
      for (const g of [2, 3, 7])
        expect((await valueFor(`/primroot ${g} mod ${m}`)).primitive).toBe(roots.includes(g % m));
    }
  });

  test.each([
    ['23', { root: '5', count: '10' }, /2 +1\n3 +1\n4 +1\n5 +22/],
    ['2 mod 37', { primitive: true, lifts: true }, /2 +36 +26/],
    ['39 mod 2*37^5', { primitive: true, lifts: true }, /odd/],
    ['7 mod 5', { primitive: true, lifts: false }, /Yes/],
    ['7 mod 50', { primitive: false, order: '4' }, /fails there/],
    ['2 mod 1000003', { primitive: true }, /1000002 +499501 +64/],
    ['is 2 a primitive root mod 11?', { primitive: true }, /Yes/],
    ['3 a primitive root (mod 11)', { primitive: false }, /No/],
    [HARD, { root: null }, /coprime numbers above 2/],
  ])('%s', async (text, value, working) => {
    expect(await ask(`/primroot ${text}`)).toMatchObject({
      status: 'ok',
      value,
      working: expect.stringMatching(working),
    });
  });
});

describe('/dlog', () => {
  const leastExponent = (g, a, m) => {
    const at = powersOf(g, m).powers.indexOf(a);
    return at < 0 ? null : `${at}`;
  };

  test.each(['table', 'bsgs', 'rho', 'pohlig-hellman'])(
    'by %s finds the least exponent or none, for every modulus to 200',
    async (method) => {
      for (const m of upTo(200)) {
        const g = ((m * 5) % 11) + 2;
        for (const a of [g ** 7 % m, (g ** 3 * 5) % m, m - 1]) {
          const question = `/dlog ${g} ${a} mod ${m} method=${method}`;
          expect((await valueFor(question)).exponent, question).toBe(leastExponent(g, a, m));
        }
      }
    },
  );

  test.each([
    [2, 27],
    [2, 125],
    [3, 49],
    [7, 27],
  ])('by Fermat quotients solves every power of %i modulo %i', async (g, m) => {
    for (const a of upTo(m - 1, 0)) {
      expect((await valueFor(`/dlog ${g} ${a} mod ${m} method=fermat-quotient`)).exponent).toBe(leastExponent(g, a, m));
    }
  });

  test.each([
    ['2 774919 mod 1000003', '394792'],
    ['2 568356 mod 1000003 method=bsgs', '851982'],
    ['2 58188 mod 1000003 method=rho', '829267'],
    ['ind_2 804734 mod 1000003', '723759'],
    ['13 = 3^x (mod 17)', '4'],
    ['log_3(13) mod 17', '4'],
    ['13 to the base 3 mod 17', '4'],
    ['3 150829238182535 mod 755946597478351', '209557064284261'],
    [`2 2^1000 mod ${HARD}`, '1000'],
    [`7 -1 mod ${RECORD}`, `${(RECORD - 1n) / 2n}`],
  ])('%s', async (text, exponent) => {
    expect((await valueFor(`/dlog ${text}`)).exponent).toBe(exponent);
  });

  test('a search that is cut short gives no exponent', async () => {
    const reply = await ask('/dlog 3 150829238182535 mod 755946597478351 method=rho', { budget: budgetOfChecks(150) });
    expect(reply).toMatchObject({ status: 'partial', text: expect.stringContaining('13 digits') });
    expect(reply.value).toEqual({});
  });
});

test.each([
  ['/order 2 mod 0', 'cannot be 0'],
  ['/order 2 mod 10^2000', '2,000 digits'],
  ['/primroot 2 37', 'can be read as'],
  ['/primroot 100003 show=all', '100,000'],
  [`/dlog 7 11 mod ${RECORD}`, '135 digits'],
  ['/dlog 5*3^x = 13 mod 17', '/solve'],
  ['/dlog 2 3 mod 11 method=fermat-quotient', 'power of an odd prime'],
  ['/dlog 7 3 mod 25 method=fermat-quotient', 'such as a primitive root'],
  ['/dlog 2 3 mod 1000003 method=table', 'at most 1,000'],
])('%s is refused', expectRefusal);
