import { expect, test } from 'vitest';
import { rounded } from '../../../commands/course/sum/rounding.ts';
import {
  countSquarefree,
  squarefreeByParts,
  sumOfMu,
  sumOfPhi,
  sumOfSigma,
  sumOfTau,
} from '../../../src/math/arithmetic/sums/summatory.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { coprime, divisorsOf, moebius, unitsOf, upTo } from '../../math/arithmetic/brute-force.ts';
import { expectRefusal, valueFor } from './answers.ts';

const isPrime = (n) => divisorsOf(n).length === 2;

test.each([
  ['sumOfPhi', sumOfPhi, (n) => unitsOf(n).length],
  ['sumOfTau', sumOfTau, (n) => divisorsOf(n).length],
  ['sumOfSigma', sumOfSigma, (n) => divisorsOf(n).reduce((a, b) => a + b)],
  ['sumOfMu', sumOfMu, moebius],
  ['countSquarefree', countSquarefree, (n) => moebius(n) ** 2],
  ['squarefreeByParts', squarefreeByParts, (n) => moebius(n) ** 2],
])('%s equals the running sum up to 500, wherever it is cut', (_name, quick, term) => {
  let total = 0n;
  for (const x of upTo(500)) {
    total += BigInt(term(x));
    expect([1, 1.5].map((skew) => quick(x, UNLIMITED, skew))).toEqual([total, total]);
  }
});

test('the sums over primes and the sieves equal their definitions up to 64', async () => {
  for (const x of upTo(64, 2)) {
    const primes = upTo(x).filter(isPrime);
    const near = async (name, terms) =>
      expect(Number((await valueFor(`/sum ${name} ${x}`)).approximation)).toBeCloseTo(
        terms.reduce((a, b) => a + b),
        5,
      );
    expect((await valueFor(`/sum primes ${x}`)).sum).toBe(`${primes.length}`);
    expect((await valueFor(`/sum coprime ${x} ${(x * 7) % 61 || 1}`)).sum).toBe(
      `${upTo(x).filter((n) => coprime(n, (x * 7) % 61 || 1)).length}`,
    );
    await near('theta', primes.map(Math.log));
    await near(
      'psi',
      primes.flatMap((p) => upTo(7).map((k) => (p ** k <= x ? Math.log(p) : 0))),
    );
    await near(
      '1/p',
      primes.map((p) => 1 / p),
    );
    await near(
      'harmonic',
      upTo(x).map((n) => 1 / n),
    );
  }
});

// From PARI/GP.
test.each([
  ['phi 10^7', { sum: '30396356427242' }],
  ['tau 10^7', { sum: '162725364' }],
  ['sigma 10^7', { sum: '82246711794796' }],
  ['mu 10^7', { sum: '1037' }],
  ['squarefree 10^7', { sum: '6079291' }],
  ['theta 10^6', { approximation: '998484.175026' }],
  ['psi 10^6', { approximation: '999586.597496' }],
  ['1/p 10^6', { approximation: '2.88732810', product: '24.607383' }],
  ['harmonic 10^4', { approximation: '9.787606036044382' }],
  ['harmonic 10^6', { approximation: '14.392726722865724' }],
  ['zeta 3 digits=35', { approximation: '1.20205690315959428539973816151144999' }],
  ['zeta 1/2', { approximation: '-1.46035450880958681289' }],
  ['zeta 1.5', { approximation: '2.61237534868548834335' }],
  ['zeta 0.001', { approximation: '-0.50091994271321870181' }],
  ['zeta 2', { coefficient: '1/6' }],
  ['ζ(4)', { coefficient: '1/90' }],
  ['1/n^6', { coefficient: '1/945' }],
  ['phi 100', { sum: '3044', main: '3039.64' }],
  ['tau 12', { sum: '35', main: '31.67' }],
  ['sigma(n) for n ≤ 1000', { sum: '823081', main: '822467.03' }],
  ['squarefree 100', { sum: '61', main: '60.79' }],
  ['φ(n) from n=1 to 1,000', { sum: '304192' }],
  ['M(10000)', { sum: '-23' }],
  ['10000 mertens', { sum: '-23' }],
  ['H_10', { sum: '7381/2520' }],
  ['1/p up to 10', { sum: '247/210' }],
  ['psi 10', { lcm: '2520' }],
  ['coprime to 30 up to 100', { sum: '26' }],
  ['coprime 100 to 30', { sum: '26' }],
  ['coprime 3*10^50 30', { sum: `8${'0'.repeat(49)}` }],
])('/sum %s', async (text, value) => {
  expect(await valueFor(`/sum ${text}`)).toMatchObject(value);
});

test('a place that the enclosure does not settle is left off', () => {
  const third = Ball.of(Rational.of(1n, 3n), 64);
  expect([rounded(third, 6), rounded(third.widen(2n ** 54n), 6)]).toEqual(['0.333333', '0.33']);
});

test.each([
  ['/sum phi 10^13', 'at most 10^12'],
  ['/sum theta 1', 'at least 2'],
  ['/sum phi 2.5', 'whole number'],
  ['/sum zeta 1', 'harmonic'],
  ['/sum zeta -1', 'above 0'],
  ['/sum coprime 100', 'third value'],
  ['/sum phi 100 terms=5', 'does not go with'],
  ['/sum phy 100', 'Did you mean'],
])('%s is refused', expectRefusal);
