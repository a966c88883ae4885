import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { pi } from '../../../src/math/real/elementary.ts';
import { dedekindSum } from '../../../src/math/series/modular/dedekind.ts';
import { distinctByLength } from '../../../src/math/series/partitions/distinct.ts';
import { listPartitions } from '../../../src/math/series/partitions/list.ts';
import { isPartitionCountOdd } from '../../../src/math/series/partitions/parity.ts';
import { extendPartitions, partitionsModWord } from '../../../src/math/series/partitions/pentagonal.ts';
import {
  partitionCount,
  rademacherTerms,
  remainderBound,
  selbergSum,
} from '../../../src/math/series/partitions/rademacher.ts';

/** The ways to pay each amount with coins of 1, 2, 3, …. */
function byCoins(most) {
  const ways = [1n, ...Array(most).fill(0n)];
  for (let coin = 1; coin <= most; coin++) for (let m = coin; m <= most; m++) ways[m] += ways[m - coin];
  return ways;
}

const TABLE = byCoins(1500);

test('the recurrence, in full, in words and modulo 2, agrees with counting coins', () => {
  expect(extendPartitions([], 1500)).toEqual(TABLE);
  expect(TABLE.map((_, n) => isPartitionCountOdd(n))).toEqual(TABLE.map((p) => p % 2n === 1n));
  for (const n of [0, 1, 2, 5, 127, 128, 1500]) expect(partitionsModWord(n)).toBe(TABLE[n] % 2n ** 32n);
});

test('Rademacher’s series gives every p(n) up to 400', () => {
  for (let n = 0; n <= 400; n++) expect(partitionCount(BigInt(n))).toBe(TABLE[n]);
});

test('it has the last digits of PARI’s numbpart', () => {
  expect(partitionCount(1234567n) % 10n ** 30n).toBe(489020839294797279106528252500n);
  expect(partitionCount(10n ** 7n) % 10n ** 30n).toBe(96276126857969078217677288980n);
});

test('the parity check agrees with it where its tables span many words', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 5000, max: 300_000 }),
      (n) => isPartitionCountOdd(n) === (partitionCount(BigInt(n)) % 2n === 1n),
    ),
    { numRuns: 25 },
  );
});

test('the bound on the remainder holds after every term', () => {
  for (const n of [1, 2, 7, 100, 599, 1500]) {
    const [terms, bound] = [rademacherTerms(n), remainderBound(n)];
    let gap = terms.next().value.sub(TABLE[n]);
    for (let N = 1; N <= 50; N++, gap = gap.add(terms.next().value)) expect(gap.magnitude()).toBeLessThan(bound(N).mid);
  }
});

test('Selberg’s few cosines equal the sum over Dedekind sums that the working quotes', () => {
  const coprime = (a, b) => (b === 0 ? a === 1 : coprime(b, a % b));
  for (let k = 1; k <= 25; k++) {
    const hs = [...Array(k).keys()].filter((h) => coprime(h, k));
    for (let n = 1; n <= k; n++) {
      const angles = hs.map((h) => Math.PI * (dedekindSum(BigInt(h), BigInt(k)).toNumber() - (2 * h * n) / k));
      const A = angles.reduce((total, angle) => total + Math.cos(angle), 0);
      expect(selbergSum(n, k, pi(64), UNLIMITED)?.toNumber() ?? 0).toBeCloseTo(Math.sqrt(3 / k) * A, 9);
    }
  }
});

test('the lists are complete, and distinct parts are counted by length', () => {
  for (let n = 0; n <= 20; n++) {
    const all = [...listPartitions(n, false)];
    expect(BigInt(new Set(all.map(String)).size)).toBe(TABLE[n]);
    const distinct = all.filter((parts) => new Set(parts).size === parts.length);
    expect([...listPartitions(n, true)]).toEqual(distinct);
    const counts = [...distinctByLength(n)].map(Number);
    expect(counts).toEqual(counts.map((_, k) => distinct.filter((parts) => parts.length === k).length));
    expect(counts.reduce((a, b) => a + b)).toBe(distinct.length);
  }
});
