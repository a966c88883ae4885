import { expect, it } from 'vitest';
import { compare, mod, range } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { crt } from '../../../src/math/modular/crt.ts';
import { jacobi, kronecker } from '../../../src/math/modular/kronecker.ts';
import { inverseMod, powMod } from '../../../src/math/modular/power.ts';
import { powerWithSteps } from '../../../src/math/modular/power-steps.ts';
import { sqrtOfUnit, squareRoots } from '../../../src/math/modular/sqrt.ts';
import { jacobiByCounting } from '../../../src/math/modular/symbol-by-counting.ts';
import { symbolChain } from '../../../src/math/modular/symbol-chain.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';

const rootsOf = (a, m) => range(0n, m - 1n).filter((x) => (x * x - a) % m === 0n);

/** The Kronecker symbol from its definition, by searching for roots. */
function defined(a, n) {
  const atPrime = (p) =>
    a % p === 0n ? 0 : rootsOf(a, p === 2n ? 8n : p).length > 0 ? 1 : p === 2n && mod(a, 8n) === 7n ? 1 : -1;
  return (
    primeFactors(n).reduce(
      (value, { prime, exponent }) => value * atPrime(prime) ** exponent,
      n < 0n && a < 0n ? -1 : 1,
    ) || 0
  );
}

it('agrees with the definition of the Kronecker symbol by every route', () => {
  for (const n of range(-60n, 75n).filter(Boolean)) {
    const tops = range(-40n, 80n);
    const expected = tops.map((a) => defined(a, n));
    expect(tops.map((a) => kronecker(a, n))).toEqual(expected);
    if (n < 0n || n % 2n === 0n) continue;
    for (const route of [
      jacobi,
      jacobiByCounting,
      (a) => [...symbolChain(a, n, false)].at(-1).after.sign,
      (a) => [...symbolChain(a, n, isProbablePrime(n))].at(-1).after.sign,
    ]) {
      expect(tops.map((a) => route(a, n))).toEqual(expected);
    }
  }
});

it('follows the book’s chain for (53/233)', () => {
  const chain = [...symbolChain(53n, 233n, false)].map(({ top, bottom }) => `${top}/${bottom}`);
  expect(chain).toEqual(['53/233', '233/53', '21/53', '53/21', '11/21', '21/11', '-1/11']);
});

it('finds every square root for every modulus to 200, and for high prime powers', () => {
  for (const m of [...range(1n, 200n), 256n, 512n, 243n, 625n]) {
    const found = range(0n, m - 1n).map((a) => [...squareRoots(a, primeFactors(m))].sort(compare));
    const expected = range(0n, m - 1n).map(() => []);
    for (const x of range(0n, m - 1n)) expected[Number((x * x) % m)].push(x);
    expect(found.join(';')).toBe(expected.join(';'));
  }
});

it('lifts the same p-adic root at every precision', () => {
  for (const [a, p] of [
    [-7n, 2n],
    [17n, 2n],
    [-1n, 5n],
    [2n, 7n],
  ]) {
    const deep = sqrtOfUnit(a, p, 200);
    expect(mod(deep * deep - a, p ** 200n)).toBe(0n);
    for (let k = 1; k < 40; k++) expect(sqrtOfUnit(a, p, k)).toBe(deep % p ** BigInt(k));
  }
});

it('powers, inverts and combines classes as a search does', () => {
  for (const m of range(1n, 24n)) {
    for (const a of range(-3n, m)) {
      expect(inverseMod(a, m)).toBe(range(0n, m - 1n).find((x) => (a * x - 1n) % m === 0n));
      expect([powMod(a, 0n, m), powMod(a, 13n, m)]).toEqual([1n % m, mod(a ** 13n, m)]);
      const both = crt([
        { residue: a, modulus: m },
        { residue: 5n, modulus: 12n },
      ]);
      expect(both?.residue).toBe(range(0n, 12n * m).find((x) => (x - a) % m === 0n && x % 12n === 5n));
    }
  }
  expect(powerWithSteps(2n, 436n, 437n).steps.map(({ residue }) => residue)).toEqual([
    2n,
    8n,
    64n,
    326n,
    170n,
    58n,
    173n,
    213n,
    358n,
  ]);
});
