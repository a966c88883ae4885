import { expect, it } from 'vitest';
import { range } from '../../../src/math/core/integer.ts';
import { ask } from '../../support/ask.ts';

it('gives the roots that a search finds, by every method', async () => {
  for (const p of [3n, 5n, 7n, 17n, 23n, 41n]) {
    for (const a of range(-p, p + 2n)) {
      const roots = range(0n, p - 1n).filter((x) => (x * x - a) % p === 0n);
      for (const method of ['reciprocity', 'euler', 'gauss', 'eisenstein']) {
        const { value } = await ask(`/legendre ${a} ${p} method=${method}`);
        expect(value).toEqual({ symbol: `${roots.length - 1}`, kind: 'legendre', roots: roots.map(String) });
      }
    }
  }
});

it.each([
  ['2 15', '1', 'jacobi', /promises no square root.*\n.*none modulo 3/],
  ['4 15', '1', 'jacobi', /4 is a square/],
  ['7 15', '-1', 'jacobi', /proves/],
  ['6 15', '0', 'jacobi', /gcd\(6, 15\) = 3/],
  ['7 2', '1', 'kronecker', /Kronecker/],
  ['-1 -1', '-1', 'kronecker', /Kronecker/],
  ['-1 0', '1', 'kronecker', /Over 0/],
])('names the symbol of %s', async (args, symbol, kind, said) => {
  const { value, text } = await ask(`/legendre ${args}`);
  expect(value).toEqual({ symbol, kind });
  expect(text).toMatch(said);
});

it.each([
  '(30/53)',
  '30/53',
  '\\left(\\frac{30}{53}\\right)',
  '(2^5-2 | 53)',
  '((2^5-2)/53)',
  '60/2 53',
  '(60/2) 53',
  { command: 'legendre', options: { a: '(30/53)' } },
])('reads %j', async (typed) => {
  expect((await ask(typeof typed === 'string' ? `/legendre ${typed}` : typed)).title).toContain('(30/53)');
});

it('shows the book’s working', async () => {
  expect((await ask('/legendre 53 233')).working).toContain('(53/233) = (3/53)(7/53)');
  const gauss = (await ask('/legendre 27 17 method=gauss')).working;
  expect([...gauss.matchAll(/^\d +\d+ +(\d+) /gm)].map((row) => Number(row[1]))).toEqual([10, 3, 13, 6, 16, 9, 2, 12]);
  expect(gauss).toContain('negative ones is 5');
  const { pictures } = await ask('/legendre 7 11 method=eisenstein', { pictures: true });
  expect(pictures[0].alt).toContain('7 lie below');
});

it.each([
  [-1, 4, [1]],
  [2, 8, [1, 7]],
  [3, 12, [1, 11]],
  [5, 5, [1, 4]],
  [-5, 20, [1, 3, 7, 9]],
  [-12, 3, [1]],
  [9, 1, [0]],
])('finds the primes modulo which %i is a square', async (a, modulus, classes) => {
  expect((await ask(`/legendre ${a} show=primes`)).value).toEqual({
    modulus: `${modulus}`,
    classes: classes.map(String),
  });
});

it.each(['30', '2 15 method=euler', '2 10^9+7 method=gauss', '0 show=primes', '2 7 show=primes', '2 10^5000'])(
  'refuses %s',
  async (args) => {
    expect((await ask(`/legendre ${args}`)).status).toBe('invalid');
  },
);

it('finds the primes modulo which a quadratic has a root', async () => {
  expect((await ask('/legendre x^2 + 3 ≡ 0 (mod p)')).value).toEqual({
    modulus: '3',
    classes: ['1'],
    also: ['2', '3'],
    except: [],
  });
  for (const a of [1, -2, 9, 15]) {
    for (const b of [0, 1, 6]) {
      for (const c of [-4, 0, 1, 9]) {
        const { modulus, classes, also, except } = (await ask(`/legendre ${a}x^2+${b}x+(${c}) show=primes`)).value;
        for (const p of [2, 3, 5, 7, 11, 13, 503]) {
          const root = Array.from({ length: p }, (_, x) => (a * x * x + b * x + c) % p).includes(0);
          expect(also.includes(`${p}`) || (classes.includes(`${p % modulus}`) && !except.includes(`${p}`))).toBe(root);
        }
      }
    }
  }
});
