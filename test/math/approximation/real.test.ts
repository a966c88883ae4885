import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bestFractions, memberOf } from '../../../src/math/approximation/best-fractions.ts';
import { reducedCycles } from '../../../src/math/approximation/equivalence.ts';
import { fareyDiscrepancy, visitFarey } from '../../../src/math/approximation/farey.ts';
import { nearestToTargets, recordDenominators } from '../../../src/math/approximation/simultaneous.ts';
import { standIns } from '../../../src/math/approximation/stand-ins.ts';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Ball } from '../../../src/math/real/ball.ts';

const text = ({ p, q }) => `${p}/${q}`;

/** The records of both kinds for a/b, by trying every denominator. */
function search(a, b, most) {
  const [first, second] = [[], []];
  for (let q = 1; q <= most; q++) {
    const p = Math.ceil((a * q) / b - 0.5) + 0;
    const one = { p, q, miss: Math.abs(a * q - p * b) };
    const last = first.at(-1);
    if (!last || one.miss * last.q < last.miss * q) first.push(one);
    if (!last || one.miss < second.at(-1).miss) second.push(one);
  }
  // The only number that can be as close is the mirror image of the closest.
  const { p, q } = first.at(-1);
  const mirror = Rational.of(BigInt(2 * a * q - p * b), BigInt(b * q));
  const ties = a * q !== p * b && mirror.den <= most;
  return { first: first.map(text), second: second.map(text), tied: ties ? `${mirror.num}/${mirror.den}` : undefined };
}

it('finds the best fractions of both kinds that a search does, for every small fraction and bound', () => {
  const wrong = [];
  for (let b = 1; b <= 24; b++) {
    for (let a = -b; a <= 2 * b; a++) {
      for (let most = 1; most <= b + 1; most++) {
        const { second, runs, closest, tied } = bestFractions(Rational.of(BigInt(a), BigInt(b)), BigInt(most));
        const between = runs.flatMap((run) => range(run.first, run.last).map((t) => memberOf(run, t)));
        const first = [...second, ...between].sort((u, v) => Number(u.q - v.q)).map(text);
        const expected = search(a, b, most);
        const ours = [first, second.map(text), text(closest), tied && text(tied)];
        if (ours.join(';') !== [expected.first, expected.second, expected.first.at(-1), expected.tied].join(';'))
          wrong.push([a, b, most]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

const distance = (x) => x.sub(x.round()).abs();
const worst = (alphas, targets, q) =>
  alphas.map((alpha, j) => distance(alpha.mul(q).sub(targets[j] ?? 0n))).reduce((a, b) => (a.compare(b) < 0 ? b : a));

function recordsBySearch(alphas, targets, most) {
  const records = [1n];
  let least = worst(alphas, targets, 1n);
  for (const q of range(2n, most)) {
    const error = worst(alphas, targets, q);
    if (error.compare(least) >= 0) continue;
    records.push(q);
    least = error;
  }
  return records;
}

const fraction = fc
  .tuple(fc.bigInt(-(10n ** 6n), 10n ** 6n), fc.oneof(fc.bigInt(1n, 12n), fc.bigInt(1n, 10n ** 6n)))
  .map(([a, b]) => Rational.of(a, b));

it('finds the common denominators that a search does, with targets and without', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fraction, fraction), { minLength: 1, maxLength: 4 }),
      fc.bigInt(1n, 600n),
      (pairs, most) => {
        const [alphas, targets] = [0, 1].map((i) => pairs.map((pair) => pair[i]));
        expect(recordDenominators(standIns(alphas, [], most, UNLIMITED), most, UNLIMITED).records).toEqual(
          recordsBySearch(alphas, [], most),
        );
        expect(nearestToTargets(standIns(alphas, targets, most, UNLIMITED), most, UNLIMITED)).toMatchObject({
          q: recordsBySearch(alphas, targets, most).at(-1),
          proven: true,
        });
      },
    ),
    { numRuns: 120 },
  );
});

it.each([[[2n, 3n]], [[2n, 8n]], [[5n, 7n, 11n]]])(
  'finds the records for the roots of %s from enclosures',
  (radicands) => {
    const roots = radicands.map((n) => (bits) => Ball.of(n, bits).sqrt());
    const close = roots.map((root) => root(80).lower());
    expect(recordDenominators(standIns(roots, [], 3000n, UNLIMITED), 3000n, UNLIMITED).records).toEqual(
      recordsBySearch(close, [], 3000n),
    );
  },
);

it('has the Farey sequence and the discrepancy that sorting all fractions gives', () => {
  for (let n = 1; n <= 25; n++) {
    const all = range(1n, BigInt(n)).flatMap((q) => range(0n, q).map((p) => Rational.of(p, q)));
    const sorted = [...new Map(all.map((x) => [`${x}`, x])).values()].sort((a, b) => a.compare(b));
    const visited = [];
    visitFarey(n, (p, q) => visited.push(Rational.of(BigInt(p), BigInt(q))), UNLIMITED);
    expect(visited).toEqual(sorted);
    const N = sorted.length - 1;
    const gaps = sorted.map((x, k) => x.sub(Rational.of(BigInt(k), BigInt(N))).abs());
    expect(fareyDiscrepancy(n, UNLIMITED)).toEqual({
      N,
      total: gaps.reduce((a, b) => a.add(b)),
      squares: gaps.reduce((a, b) => a.add(b.mul(b)), Rational.ZERO),
      largest: gaps.toSorted((a, b) => b.compare(a))[0],
    });
  }
});

it('has as many cycles as PARI’s class number, for each discriminant up to 400', () => {
  const discriminants = range(5n, 400n).filter((D) => D % 4n < 2n && Math.sqrt(Number(D)) % 1 !== 0);
  expect(discriminants.map((D) => reducedCycles(D, UNLIMITED).length).join('')).toBe(
    '111111111111121111111121211111111211112112211111121111112121431112121122111111121121121221111112221321112111112132122111211211221121211211213123241112121122121122221111122122111141',
  );
});
