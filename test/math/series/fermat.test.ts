import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import {
  bernoulli,
  bernoulliByPowerSum,
  bernoulliByRecurrence,
  fractionMod,
} from '../../../src/math/series/bernoulli.ts';
import { coveredByInclusion, coveredCounts, coveredDensities } from '../../../src/math/series/fermat/coverage.ts';
import { rationalPoints } from '../../../src/math/series/fermat/rational-points.ts';
import { bernoulliResidues, irregularIndices, passesChecksum } from '../../../src/math/series/fermat/regular.ts';
import { countByHypotenuse, primitiveTriples } from '../../../src/math/series/fermat/triples.ts';

const NUMBERS = bernoulliByRecurrence(160);
const upTo = (most) => Array.from({ length: most }, (_, i) => i + 1);

test('rounding ζ(n) gives the Bernoulli numbers of the recurrence, and so do sums of powers', () => {
  expect(NUMBERS.map((_, n) => bernoulli(BigInt(n)))).toEqual(NUMBERS);
  expect(NUMBERS.map((_, n) => bernoulliByPowerSum(BigInt(n), 163n))).toEqual(NUMBERS.map((B) => fractionMod(B, 163n)));
});

test('B₁₀₀₀₀ has the last digits of PARI’s bernfrac', () => {
  expect(-bernoulli(10_000n).num % 10n ** 30n).toBe(10n ** 30n - 110227735083427872779555181883n);
});

test('the residues are those of the exact numbers, and the checksum catches any wrong one', () => {
  for (const p of primesUpTo(163).slice(2).map(BigInt)) {
    const residues = bernoulliResidues(p);
    expect(residues).toEqual(residues.map((_, half) => fractionMod(NUMBERS[2 * half], p)));
    expect(passesChecksum(residues, p)).toBe(true);
    expect(residues.some((B, i) => passesChecksum(residues.with(i, B + 1n), p))).toBe(false);
  }
});

test('the irregular primes up to 300 are the known ones', () => {
  const odd = primesUpTo(300).slice(1);
  expect(odd.filter((p) => irregularIndices(bernoulliResidues(BigInt(p))).length > 0)).toEqual([
    37, 59, 67, 101, 103, 131, 149, 157, 233, 257, 263, 271, 283, 293,
  ]);
});

test('the primitive triples are those of a search', () => {
  const coprime = (a, b) => (b === 0 ? a === 1 : coprime(b, a % b));
  const searched = upTo(325).flatMap((z) =>
    upTo(z)
      .map((x) => [x, Math.sqrt(z * z - x * x), z])
      .filter(([x, y]) => Number.isInteger(y) && x < y && coprime(x, y)),
  );
  for (const most of upTo(325)) {
    const expected = searched.filter(([, , z]) => z <= most);
    expect(primitiveTriples(most).map(({ x, y, z }) => [Math.min(x, y), Math.max(x, y), z])).toEqual(expected);
    expect(countByHypotenuse(most)).toBe(expected.length);
  }
});

test('over a whole period the exponents covered have exactly their density', () => {
  const primes = [3, 5, 7, 11];
  const counted = upTo(1155).filter((m) => primes.some((p) => m % p === 0)).length;
  expect([coveredCounts(primes, 1155)[3], coveredByInclusion(primes, 1155)]).toEqual([counted, counted]);
  expect(coveredDensities(primes)[3].mul(1155n).toString()).toBe(`${counted}`);
});

test('nothing said of x³ + y³ = c contradicts the ranks from PARI’s ellrank', () => {
  const positiveRank =
    `6 7 9 12 13 15 17 19 20 22 26 28 30 31 33 34 35 37 42 43 48 49 50 51 53 56 58 61 62 63 65 67 68 69
    70 71 72 75 78 79 84 85 86 87 89 90 91 92 94 96 97 98`
      .split(/\s+/)
      .map(Number);
  const missed = [];
  for (const c of upTo(100)) {
    const { ground, points } = rationalPoints(3, BigInt(c), 100n, UNLIMITED);
    for (const [x, y] of points) expect(x.pow(3n).add(y.pow(3n)).toString()).toBe(`${c}`);
    if (ground.kind !== 'unknown') expect(ground.kind === 'tangents', `${c}`).toBe(positiveRank.includes(c));
    else if (positiveRank.includes(c)) missed.push(c);
  }
  // What the search passes over really has no point with so small a denominator.
  const cubes = new Set(upTo(1500).flatMap((a) => [a ** 3, -(a ** 3)]));
  for (const c of missed) {
    expect(
      upTo(100).some((z) => upTo(1500).some((b) => cubes.has(c * z ** 3 - b ** 3))),
      `${c}`,
    ).toBe(false);
  }
});
