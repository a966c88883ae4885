import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UNLIMITED } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { qualityOf } from '../../../src/math/padic/approximation/criterion.ts';
import {
  pairsToFraction,
  reducedBestPairs,
  withUnitNumerators,
} from '../../../src/math/padic/approximation/pairs-to-fraction.ts';
import { measureOf, successors } from '../../../src/math/padic/approximation/successor.ts';
import { Target } from '../../../src/math/padic/approximation/target.ts';
import { errorOrders, expandPadic, padicConvergents, unrollTerms } from '../../../src/math/padic/continued-fraction.ts';
import { exactPadic, givenPadic } from '../../../src/math/padic/number.ts';
import { orderOf, Padic, scaleOf } from '../../../src/math/padic/padic.ts';
import { examplesOf, numberOf, spelt } from './examples.ts';

const start = (list, like) => spelt(list.slice(0, like?.length));
const termsOf = (x, algorithm, count) => unrollTerms(expandPadic(x, algorithm, count), count);
const written = (terms) => terms.map(({ term, exponent }) => `${exponent}:${term}`);

it.each(examplesOf('mahler-ruban-cf', 'schneider-cf'))(
  'expands $input.alpha as the thesis does ($topic)',
  ({ topic, input, expected }) => {
    const x = numberOf(input.alpha, input.p);
    const expansion = expandPadic(x, topic === 'schneider-cf' ? 'schneider' : 'ruban', input.terms);
    const terms = unrollTerms(expansion, input.terms);
    const convergents = padicConvergents(terms, x.p);
    expect({
      a: spelt(terms.map(({ term }) => term)),
      b: spelt(terms.map(({ term }) => term)),
      e: spelt(terms.slice(1).map(({ exponent }) => exponent)),
      complete: spelt(terms.map(({ complete }) => complete.a)),
      convergents: start(convergents, expected.convergents),
      P: start(
        convergents.map(([P]) => P),
        expected.P,
      ),
      Q: start(
        convergents.map(([, Q]) => Q),
        expected.Q,
      ),
      errorOrders: start(errorOrders(terms, x.p), expected.errorOrders),
      ending: expansion.ending.kind,
    }).toMatchObject(expected);
  },
);

it('rescales and rates Schneider’s fraction of 1/7', () => {
  const terms = termsOf(numberOf('1/7', 5), 'schneider', 7);
  const storeys = terms.slice(1).map(({ term, exponent }) => ({ a: scaleOf(5n, exponent), b: term }));
  expect(spelt([terms[0].term, ...withUnitNumerators(storeys)])).toEqual(
    examplesOf('unit-numerator-cf')[0].expected.quotients,
  );
  const pairs = padicConvergents(terms, 5n).map((pair) => pair.map(({ num }) => num));
  const qualities = errorOrders(terms, 5n).map((order, k) => qualityOf({ pair: pairs[k], order }, 5n));
  expect(spelt(qualities)).toEqual(examplesOf('schneider-quality')[0].expected.quality);
});

const unit = fc
  .tuple(
    fc.constantFrom(2n, 3n, 5n, 11n),
    fc.bigInt(-(10n ** 6n), 10n ** 6n),
    fc.bigInt(1n, 10n ** 4n),
    fc.constantFrom('ruban', 'schneider'),
  )
  .filter(([p, a, b]) => a % p !== 0n && b % p !== 0n);

it('ends or repeats for every fraction, with the errors that the terms predict', () => {
  fc.assert(
    fc.property(unit, ([p, a, b, algorithm]) => {
      const x = Rational.of(a, b);
      const expansion = expandPadic(exactPadic(x, p), algorithm, 12);
      const terms = unrollTerms(expansion, 12);
      const errors = padicConvergents(terms, p).map(([P, Q]) => orderOf(x.sub(P.div(Q)), p));
      expect(errors.slice(0, -1)).toEqual(errorOrders(terms, p));
      expect(a < 0n ? ['periodic'] : ['periodic', 'finite']).toContain(expansion.ending.kind);
    }),
  );
});

it('gives from digits only terms that the whole number has', () => {
  fc.assert(
    fc.property(unit, fc.integer({ min: 1, max: 20 }), ([p, a, b, algorithm], digits) => {
      const x = Rational.of(a, b);
      const certain = termsOf(givenPadic(Padic.of(x, p, digits)), algorithm, 30);
      expect(written(certain)).toEqual(written(termsOf(exactPadic(x, p), algorithm, certain.length)));
    }),
  );
});

it('claims a period of a root only where its digits go on repeating, and none where they do not', () => {
  const endings = new Set();
  for (const [text, p] of [3, 5, 7].flatMap((p) => Array.from({ length: 60 }, (_, d) => [`sqrt(${d + 2})`, p]))) {
    const x = numberOf(text, p);
    if (x === undefined || x.exact || x.at(4, UNLIMITED).valuation !== 0) continue;
    for (const algorithm of ['ruban', 'schneider']) {
      const expansion = expandPadic(x, algorithm, 25);
      const fromDigits = termsOf(givenPadic(x.at(200, UNLIMITED)), algorithm, 25);
      expect(written(unrollTerms(expansion, 25)), text).toEqual(written(fromDigits));
      endings.add(expansion.ending.kind);
    }
  }
  expect([...endings].sort()).toEqual(['aperiodic', 'periodic']);
});

it('takes the successors of the thesis', () => {
  const [{ input, expected }] = examplesOf('mahler-successor');
  const all = [...successors(new Target(numberOf(input.alpha, input.p)))];
  expect(
    spelt({
      levels: all.slice(1).map(({ level }) => level),
      E: all.map(({ choices }) => measureOf(choices[0], 5n)),
      choices: all.map(({ choices }) => choices.map(({ pair }) => pair)),
    }),
  ).toEqual(expected);
  const scanned = examplesOf('successor-scan').find((one) => one.expected.best);
  const atLevel = [...successors(new Target(numberOf(scanned.input.alpha, 5)))].find(
    ({ level }) => level === scanned.input.m,
  );
  expect(spelt(atLevel.choices.map(({ pair }) => pair))).toEqual(scanned.expected.best);
});

it.each([2n, 3n, 5n])('takes the successor that trying every Q finds, for p = %s', (p) => {
  for (let alpha = 1n; alpha <= 150n; alpha++) {
    const target = new Target(exactPadic(Rational.of(alpha), p));
    for (const { level, choices } of [...successors(target)].slice(1)) {
      const modulus = p ** BigInt(level);
      const measures = [];
      for (let Q = 1n; Q * Q <= modulus; Q++) {
        const near = [(Q * alpha) % modulus, ((Q * alpha) % modulus) - modulus].filter((P) => P * P <= modulus);
        measures.push(...near.map((P) => measureOf(target.rank([P, Q]), p)));
      }
      expect(measureOf(choices[0], p)).toEqual(measures.sort((x, y) => x.compare(y))[0]);
    }
  }
});

it.each(examplesOf('pairs-to-cf'))('turns pairs into the fraction of $expected.value', ({ input, expected }) => {
  const rows = pairsToFraction(
    input.pairs.slice(1).map((pair) => pair.map(BigInt)),
    input.normaliseSigns,
  );
  const column = (key) => rows.map((row) => row[key]);
  expect(
    spelt({
      signedPairs: [[0, 1], ...column('pair')],
      Delta: [1, ...column('Delta')],
      delta: column('delta'),
      a: column('a'),
      b: column('b'),
      unitNumerators: [0, ...withUnitNumerators(rows)],
      value: rows.reduceRight((below, { a, b }) => a.div(b.add(below)), Rational.ZERO),
    }),
  ).toMatchObject(expected);
});

it('prunes the best pairs as the thesis does', () => {
  const [{ input, expected }] = examplesOf('best-sequence-pruned');
  expect(spelt([...reducedBestPairs(new Target(numberOf(input.alpha, input.p)))])).toEqual(expected.pairs.slice(1));
});
