import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { factorial, product } from '../../../src/math/core/integer.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { divideMod } from '../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { buildCertificate, prattCertificate } from '../../../src/math/primes/certificate/build.ts';
import { unlessNotPrime } from '../../../src/math/primes/certificate/sides.ts';
import { findFlaw } from '../../../src/math/primes/certificate/verify.ts';
import { primality } from '../../../src/math/primes/prove.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { budgetOfChecks } from '../../support/ask.ts';
import { between, factorsByTrial, isPrimeByDefinition, RANDOM_PRIMES, STRONG_PSEUDOPRIMES } from './reference.ts';

const certify = (n: bigint, ...sides) => buildCertificate(n, { sides }, UNLIMITED) ?? expect.fail(`none for ${n}`);
const subsets = (items) => between(1, 2 ** items.length - 1).map((mask) => items.filter((_, i) => (mask >> i) & 1));

test('each prover certifies just the odd primes to 1,500, and the verifier agrees', () => {
  const provers = [
    (n) => prattCertificate(n, factorsByTrial, UNLIMITED),
    (n) => certify(n, 'minus'),
    (n) => certify(n, 'plus'),
  ];
  for (let n = 3; n < 1500; n += 2) {
    for (const prove of provers) {
      const certificate = unlessNotPrime(() => prove(BigInt(n)));
      const outcome = certificate === 'composite' ? certificate : (findFlaw(certificate)?.kind ?? 'prime');
      if (outcome !== (isPrimeByDefinition(n) ? 'prime' : 'composite')) expect.fail(`${n}: ${outcome}`);
    }
  }
});

test('a Pratt certificate has the least primitive root at each prime', () => {
  const { steps } = prattCertificate(1009n, factorsByTrial, UNLIMITED);
  expect(steps.map(({ n, minus }) => [n, minus?.base])).toEqual([
    [1009n, 11n],
    [7n, 3n],
    [3n, 2n],
  ]);
});

test('no choice of bases and factors certifies a composite below 2,000', () => {
  const reasons = new Set();
  for (let n = 9; n < 2000; n += 2) {
    if (isPrimeByDefinition(n)) continue;
    const flawOf = (sides) => findFlaw({ prime: BigInt(n), steps: [{ n: BigInt(n), ...sides }] })?.kind;
    const bases = between(0, Math.min(n - 1, 150));
    const validSides = (side, order, term) => {
      const working = bases.filter((base) => term(base) === (side === 'minus' ? 1 : 2));
      return subsets(factorsByTrial(BigInt(order))).flatMap((factors) => {
        const sides = working.map((base) => ({ base: BigInt(base), factors }));
        return sides.find((found) => !flawOf({ [side]: found })?.startsWith('wrong')) ?? [];
      });
    };
    const power = (a) => {
      let x = 1;
      for (let k = 1; k < n; k++) x = (x * a) % n;
      return x;
    };
    const lucas = (P) => {
      let [v, w] = [2, P];
      for (let k = 0; k <= n; k++) {
        const next = (P * w + n - v) % n;
        v = w;
        w = next;
      }
      return v;
    };
    const pluses = validSides('plus', n + 1, lucas);
    for (const minus of [undefined, ...validSides('minus', n - 1, power)]) {
      for (const plus of [undefined, ...pluses]) reasons.add(flawOf({ minus, plus }) ?? `${n} accepted`);
    }
  }
  expect([...reasons].sort()).toEqual(['splits', 'too-little']);
});

test('a cube root of n − 1 or n + 1 is enough, and a composite of that shape is caught by the squares', () => {
  const M = 2n ** 40n;
  for (const [side, sign] of [
    ['minus', 1n],
    ['plus', -1n],
  ] as const) {
    let n = M * (10n ** 23n + 1n) + sign;
    while (!isProbablePrime(n) || !isProbablePrime((n - sign) / M)) n += 2n * M;
    const certificate = certify(n, side);
    expect(multiplyOut(certificate.steps[0][side]?.factors ?? []) ** 2n < n).toBe(true);
    expect(findFlaw(certificate)).toBeUndefined();
  }
  const forged = { prime: 341n, steps: [{ n: 341n, minus: { base: 4n, factors: [{ prime: 5n, exponent: 1 }] } }] };
  expect(findFlaw(forged)).toEqual({ kind: 'splits', n: 341n, factor: 31n });
});

test('primes of special form are certified without factoring', () => {
  const primorial = product(primesUpTo(379).map(BigInt));
  const special = [727n * 2n ** 800n + 1n, 347n * 2n ** 800n - 1n, 2n ** 1279n - 1n, primorial + 1n];
  for (const n of [...special, factorial(154n) + 1n, factorial(166n) - 1n, 156n * 5n ** 202n - 1n]) {
    expect(findFlaw(certify(n, 'minus', 'plus'))).toBeUndefined();
  }
});

test('the two sides combine when neither is enough alone', () => {
  const [F, G] = [2n ** 100n, 3n ** 60n];
  let n = F * divideMod(-2n, F, G) + 1n + F * G * 7n ** 60n;
  while (!isProbablePrime(n)) n += F * G;
  const certificate = certify(n, 'minus', 'plus');
  expect(Object.keys(certificate.steps[0])).toEqual(['n', 'minus', 'plus']);
  expect(findFlaw(certificate)).toBeUndefined();
});

test('every kind of tampering is named', () => {
  const good = prattCertificate(2n ** 61n - 1n, factorsByTrial, UNLIMITED);
  const [top, ...rest] = good.steps;
  const { base, factors } = top.minus ?? expect.fail();
  const withTop = (changes) => ({ ...good, steps: [{ ...top, ...changes }, ...rest] });
  const withFactors = (changed) => withTop({ minus: { base, factors: changed } });
  const cases = [
    ['missing-step', { ...good, prime: good.prime + 2n }],
    ['missing-step', { ...good, steps: rest }],
    ['repeated-step', { ...good, steps: [top, ...good.steps] }],
    ['unused-step', { ...good, prime: 7n }],
    ['small-not-prime', { prime: 91n, steps: [] }],
    ['small-not-prime', { prime: 1n, steps: [] }],
    ['small-not-prime', { prime: -7n, steps: [] }],
    ['not-odd', { prime: 4n, steps: [{ n: 4n }] }],
    ['wrong-full-power', withTop({ minus: { base: 0n, factors } })],
    ['wrong-partial-power', withTop({ minus: { base: base * base, factors } })],
    ['wrong-factor', withFactors([])],
    ['wrong-factor', withFactors([...factors, factors.at(-1)])],
    ['wrong-factor', withFactors([{ prime: 2n, exponent: 70 }])],
    ['wrong-factor', withFactors([{ prime: 17n, exponent: 0 }])],
    ['wrong-factor', withFactors([{ prime: 1n, exponent: 1 }])],
    ['small-not-prime', withFactors([...factors.slice(0, -2), { prime: 331n * 1321n, exponent: 1 }])],
    ['too-little', withFactors(factors.slice(0, 2))],
    ['too-little', withTop({ minus: undefined })],
    ['wrong-discriminant', withTop({ plus: { base: 3n, factors: [{ prime: 2n, exponent: 61 }] } })],
    ['wrong-factor', { prime: 7n, steps: [{ n: 7n, plus: { base: 4n, factors: [{ prime: 8n, exponent: 1 }] } }] }],
  ];
  expect(findFlaw(good)).toBeUndefined();
  expect(cases.map(([, certificate]) => findFlaw(certificate)?.kind)).toEqual(cases.map(([kind]) => kind));
});

test('the verifier imports only types and arithmetic', () => {
  const source = readFileSync(new URL('../../../src/math/primes/certificate/verify.ts', import.meta.url), 'utf8');
  const imported = [...source.matchAll(/^import (?!type)[^;]*'(.*)';/gm)].map((match) => match[1]);
  expect(imported.length).toBeGreaterThan(0);
  expect(imported.filter((path) => !/^\.\.\/\.\.\/(core|modular)\//.test(path))).toEqual([]);
});

test('primality proves primes, refutes pseudoprimes, and says probable when time or methods run out', () => {
  expect(RANDOM_PRIMES.slice(0, 4).map((p) => primality(p))).toEqual(Array(4).fill('proven'));
  expect(new Set(STRONG_PSEUDOPRIMES.map((n) => primality(n)))).toEqual(new Set(['composite']));
  expect(primality(RANDOM_PRIMES[6], budgetOfChecks(600))).toBe('probable');
  expect(primality(10n ** 999n + 7n)).toBe('probable');
});
