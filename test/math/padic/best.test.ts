import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rational } from '../../../src/math/core/rational.ts';
import { bestFinder, bestInTurn, bestPadicPairs } from '../../../src/math/padic/approximation/best.ts';
import { criterion, qualityOf } from '../../../src/math/padic/approximation/criterion.ts';
import { liftBasis } from '../../../src/math/padic/approximation/incremental.ts';
import { mahlerRows, runMahler } from '../../../src/math/padic/approximation/mahler.ts';
import { height, NORMS, samePair, sizeOf } from '../../../src/math/padic/approximation/pair.ts';
import { latticeBasis, reduceBasis } from '../../../src/math/padic/approximation/reduce.ts';
import { constructSharp, sharpForTwo } from '../../../src/math/padic/approximation/sharpness.ts';
import { Target } from '../../../src/math/padic/approximation/target.ts';
import { exactPadic, givenPadic, TooFewDigits } from '../../../src/math/padic/number.ts';
import { Padic } from '../../../src/math/padic/padic.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { examplesOf, numberOf, spelt } from './examples.ts';

const SIZES = {
  max: (P, Q) => Math.max(Math.abs(P), Q),
  euclid: (P, Q) => P * P + Q * Q,
  taxicab: (P, Q) => Math.abs(P) + Q,
};
const targetOf = (alpha, p) => new Target(exactPadic(Rational.of(BigInt(alpha)), BigInt(p)));
const exampleTarget = ({ alpha, p }) => new Target(numberOf(alpha, p));
const pairsIn = (ranked) => ranked.map(({ pair }) => pair);
const big = (pairs) => pairs.map((pair) => pair.map(BigInt));

function orderOf(n, p) {
  return n === 0 ? Infinity : n % p === 0 ? 1 + orderOf(n / p, p) : 0;
}

/** The shortest pairs and the best, by trying every Q that could be short enough. */
function search(alpha, p, modulus, norm) {
  let [least, pairs] = [SIZES[norm](modulus, 0), [[modulus, 0]]];
  for (let Q = 1; SIZES[norm](0, Q) <= least; Q++) {
    for (const P of [(Q * alpha) % modulus, ((Q * alpha) % modulus) - modulus].flatMap((near) =>
      near === 0 ? [modulus, 0] : [near],
    )) {
      const size = SIZES[norm](P, Q);
      if (size < least) [least, pairs] = [size, []];
      if (size === least) pairs.push([P, Q]);
    }
  }
  const orders = pairs.map(([P, Q]) => orderOf(Q * alpha - P, p));
  return `${pairs.join(' ')} | ${pairs.filter((_, i) => orders[i] === Math.max(...orders)).join(' ')}`;
}

function disagreements(p, level, residues) {
  const wrong = [];
  for (let alpha = 0; alpha < residues; alpha++) {
    const target = targetOf(alpha, p);
    for (const norm of NORMS) {
      const expected = search(alpha, p, p ** level, norm);
      // A prime above 100 has one level here and most of the residues, so it gets each norm's default method.
      const byMahler = norm === 'max' && level > 0;
      const methods =
        p < 100 ? ['reduce', 'incremental', ...(byMahler ? ['mahler'] : [])] : [byMahler ? 'mahler' : 'reduce'];
      for (const method of methods) {
        const { nearBest, best } = bestFinder(target, norm, method)(level);
        if (`${pairsIn(nearBest).join(' ')} | ${pairsIn(best).join(' ')}` !== expected)
          wrong.push({ alpha, p, level, norm, method });
      }
    }
  }
  return wrong;
}

it('agrees with a search for every residue with p^m ≤ 1000, in every norm', () => {
  for (const p of primesUpTo(1000)) {
    for (let level = 1; p ** level <= 1000; level++) expect(disagreements(p, level, p ** level)).toEqual([]);
  }
}, 300_000);

it('breaks ties by the digits beyond the level, from level 0 on', () => {
  for (const p of [2, 3, 5, 7]) {
    for (let level = 0; p ** level <= 130; level++)
      expect(disagreements(p, level, p ** (level + (p < 5 ? 2 : 1)))).toEqual([]);
  }
});

it('gives the same pairs by every method at high levels', () => {
  const cases = fc.tuple(
    fc.bigInt(0n, 10n ** 60n),
    fc.constantFrom(2, 3, 5, 101),
    fc.integer({ min: 1, max: 60 }),
    fc.constantFrom(...NORMS),
  );
  fc.assert(
    fc.property(cases, ([alpha, p, level, norm]) => {
      const by = (method) => pairsIn(bestFinder(targetOf(alpha, p), norm, method)(level).best);
      expect(by('incremental')).toEqual(by('reduce'));
      expect(bestPadicPairs(Rational.of(alpha), BigInt(p), level, norm)).toEqual(
        by(norm === 'max' ? 'mahler' : 'incremental'),
      );
    }),
  );
});

it('answers from given digits only what every continuation of them agrees on', () => {
  let [decided, open] = [0, 0];
  for (const [p, known] of [
    [2, 4],
    [3, 3],
    [7, 2],
  ]) {
    for (let residue = 0; residue < p ** known; residue++) {
      for (let level = 1; level <= known; level++) {
        const target = new Target(givenPadic(Padic.scaled(BigInt(residue), 0, known, BigInt(p))));
        try {
          const best = pairsIn(runMahler(target, level).best).join(' ');
          for (let more = 0; more < p * p; more++)
            expect(search(residue + more * p ** known, p, p ** level, 'max').split(' | ')[1]).toBe(best);
          decided++;
        } catch (error) {
          if (!(error instanceof TooFewDigits)) throw error;
          open++;
        }
      }
    }
  }
  expect(open).toBeGreaterThan(0);
  expect(decided).toBeGreaterThan(2 * open);
});

it('has a criterion that never contradicts the exact test', () => {
  for (const [alpha, p] of [
    [181, 5],
    [127, 2],
    [18, 3],
  ]) {
    const target = targetOf(alpha, p);
    for (let Q = 1n; Q <= 40n; Q++) {
      for (let P = -40n; P <= 40n; P++) {
        const ranked = target.rank([P, Q]);
        if (ranked.order === Infinity || criterion(ranked, target.p) === undefined) continue;
        const isBest = search(alpha, p, p ** ranked.order, 'max')
          .split(' | ')[1]
          .split(' ')
          .includes(`${P},${Q}`);
        if (criterion(ranked, target.p) !== isBest) expect.fail(`${alpha} ${P},${Q}`);
      }
    }
  }
});

it('constructs pairs that are not best, with a quality within de Weger’s bound', () => {
  for (const p of [2n, 3n, 5n, 7n, 11n, 101n]) {
    for (let m = 3; m <= 25; m += p === 2n ? 2 : 1) {
      for (const { alpha, pair } of p === 2n ? sharpForTwo((m + 1) / 2) : [constructSharp(p, m)]) {
        const target = targetOf(alpha, p);
        expect(target.rank(pair).order).toBe(m);
        expect(height(runMahler(target, m).best[0].pair)).toBeLessThan(height(pair));
        expect(qualityOf(target.rank(pair), p).toNumber()).toBeLessThan(0.5 + 4.46 / Number(p) ** (m / 4));
      }
    }
  }
});

describe('the examples of the thesis', () => {
  it.each(examplesOf('mahler-1961'))(
    'runs Mahler’s algorithm on $input.alpha at level $input.m',
    ({ input, expected }) => {
      const target = exampleTarget(input);
      const rows = [...mahlerRows(target.residue(input.m), target.p ** BigInt(input.m))];
      const run = runMahler(target, input.m);
      const found = spelt({
        truncation: target.residue(input.m),
        cf: rows.slice(1).map(({ quotient }) => quotient),
        R: rows.map(({ R }) => R),
        P: rows.map(({ pair }) => pair[0]),
        Q: rows.map(({ pair }) => pair[1]),
        plain: run.plain,
        plainOrder: target.rank(run.plain).order,
        nearBest: pairsIn(run.nearBest),
        nearBestOrders: run.nearBest.map(({ order }) => order),
        best: pairsIn(run.best),
      });
      expect({ ...found, kStar: run.kStar, kPrime: run.kPrime, k0: run.kLeast }).toMatchObject(expected);
    },
  );

  it.each(examplesOf('near-best', 'best'))('selects for $input.alpha at level $input.m', ({ input, expected }) => {
    const { nearBest, best } = runMahler(exampleTarget(input), input.m);
    expect(
      spelt({ nearBest: pairsIn(nearBest), orders: nearBest.map(({ order }) => order), best: pairsIn(best) }),
    ).toMatchObject(expected);
  });

  it('gives the orders, bases and bounds', () => {
    for (const { input, expected } of examplesOf('order'))
      expect(spelt(exampleTarget(input).rank(input.pair.map(BigInt)).order)).toBe(expected.order);
    for (const { input, expected } of examplesOf('lattice-basis'))
      expect(spelt(input.m.map((m) => latticeBasis(exampleTarget(input), m)))).toEqual(expected.bases);
    for (const { input, expected } of examplesOf('lattice-membership')) {
      expect(big(input.pairs).map((pair) => exampleTarget(input).rank(pair).order >= input.m)).toEqual(
        expected.inLattice,
      );
    }
    for (const { input, expected } of examplesOf('minkowski-bound')) {
      const worst = (m) =>
        Math.max(
          ...Array.from({ length: input.p ** m }, (_, alpha) =>
            Number(height(runMahler(targetOf(alpha, input.p), m).best[0].pair)),
          ),
        );
      for (const [i, m] of input.m.entries()) expect(worst(m)).toBeLessThanOrEqual(Number(expected.bounds[i]));
    }
  });

  it.each(examplesOf('norm-comparison'))('finds $input.pair best for $expected.bestFor', ({ input, expected }) => {
    const pair = input.pair.map(BigInt);
    const wins = (norm) => samePair(bestFinder(exampleTarget(input), norm, 'reduce')(input.m).best[0].pair, pair);
    const [max, square, taxicab] = NORMS.map((norm) => Number(sizeOf(pair, norm)));
    expect({
      max: `${max}`,
      euclid: Math.sqrt(square).toFixed(2),
      taxicab: `${taxicab}`,
      bestFor: NORMS.filter(wins),
    }).toEqual(expected);
  });

  it.each(examplesOf('best-by-level'))('goes through the levels of $input.alpha', ({ input, expected }) => {
    expect(spelt(input.m.map((m) => pairsIn(runMahler(exampleTarget(input), m).best)))).toEqual(expected.best);
  });

  it.each(examplesOf('best-list'))('lists the best pairs of $input.alpha', ({ input, expected }) => {
    const all = [...bestInTurn(exampleTarget(input), 'max', 'incremental')].map(({ best }) => best);
    const p = BigInt(input.p);
    const { rounded: _, ...exact } = expected;
    expect({
      ...spelt({
        best: all.map(pairsIn),
        orders: all.map(([{ order }]) => order),
        quality: all.map(([first]) => qualityOf(first, p)),
      }),
      criterionHolds: all.map(([first]) => criterion(first, p) === true),
    }).toMatchObject(exact);
  });

  it.each(examplesOf('sharpness-construction'))(
    'constructs for $input.p to the power $input.m',
    ({ input, expected }) => {
      const { first, start, moves, alpha, pair, better } = constructSharp(BigInt(input.p), input.m);
      expect(expected).toMatchObject(
        spelt({
          alphaStar: first.alpha,
          pairPrime: first.pair,
          alpha0: start.alpha,
          pair0: start.pair,
          n0: moves,
          alpha,
          pair,
          better,
        }),
      );
    },
  );

  it.each(examplesOf('sharpness-table'))(
    'finds the table’s pairs with Q = $input.Q in the lattice',
    ({ input, expected }) => {
      const orders = input.alpha.map(
        (alpha, i) => targetOf(alpha, input.p).rank([BigInt(expected.P[i]), BigInt(input.Q)]).order,
      );
      expect(orders).toEqual(input.alpha.map(() => input.m));
    },
  );

  it.each(examplesOf('reduce-max', 'reduce-euclid'))('reduces $input.basis ($topic)', ({ topic, input, expected }) => {
    expect(spelt(reduceBasis(big(input.basis), topic.slice('reduce-'.length)))).toEqual(expected.reduced);
  });

  it.each(examplesOf('lift-and-reduce'))('lifts from level $input.m', ({ input, expected }) => {
    const { swapped, ...lift } = liftBasis(exampleTarget(input), big(input.basis), input.m);
    expect({ swapped, ...spelt({ ...lift, reduced: reduceBasis(lift.lifted, 'max') }) }).toEqual(expected);
  });
});
