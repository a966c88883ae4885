import { describe, expect, test } from 'vitest';
import { recompute } from '../../../commands/classroom/facts/evidence.ts';
import { CENSUS_LIMIT } from '../../../commands/classroom/facts/kind.ts';
import { examine, KINDS, sentenceOf } from '../../../commands/classroom/facts/rank.ts';
import { fraction, math } from '../../../src/answer/formula.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { lineText } from '../../../src/render/blocks.ts';
import { Numerals } from '../../../src/render/numerals.ts';
import { BRUTE_FORCE, LIMIT } from './brute-force.ts';
import { divisors, isPrime } from './plain-arithmetic.ts';
import { formulasIn, isTrue, statedIn } from './printed.ts';

const NUMBERS = Array.from({ length: LIMIT }, (_, i) => i + 1);
const found = new Map(KINDS.map((kind) => [kind.name, new Map()]));
for (const n of NUMBERS)
  for (const fact of examine(new Subject(BigInt(n))).facts) found.get(fact.kind.name).set(n, fact);

const witnesses = (name) => [...found.get(name)].map(([n, { witness }]) => [n, witness]);

test('every kind of fact has its own name and a definition to be tested against', () => {
  expect(KINDS.map(({ name }) => name).sort()).toEqual(Object.keys(BRUTE_FORCE).sort());
  expect(CENSUS_LIMIT).toBe(LIMIT);
});

describe('up to 5,000', () => {
  test.each(KINDS.map((kind) => [kind.name, kind]))(
    '"%s" is told of just the right numbers, and truly',
    (name, kind) => {
      const truths = NUMBERS.map((n) => [n, BRUTE_FORCE[name](n)]).filter(([, truth]) => truth);
      expect([...found.get(name).keys()]).toEqual(truths.map(([n]) => n));
      expect(kind.census[0]).toBe(truths.length);
      const faults = truths.flatMap(([n, truth], i) => {
        const line = sentenceOf(found.get(name).get(n), BigInt(n), 'It');
        const text = lineText(line, new Numerals());
        const sound =
          (truth === 'any' || `${statedIn(line)}` === `${truth === true ? [] : truth}`) &&
          formulasIn(line).every((formula) => isTrue(formula, name === 'tetrahedral') !== false) &&
          recompute([line]).every(Boolean) &&
          text.includes('the least such') === (Boolean(kind.least) && i === 0);
        return sound ? [] : [`${n}: ${text}`];
      });
      expect(faults.slice(0, 3)).toEqual([]);
    },
  );

  test('the primes in a sum or a chain are prime, and in a row where that is said', () => {
    const primesFrom = (first, last) =>
      NUMBERS.slice(Number(first) - 1, Number(last))
        .filter(isPrime)
        .map(BigInt);
    for (const [n, p] of witnesses('goldbach')) expect(isPrime(Number(p)) && isPrime(n - Number(p))).toBe(true);
    for (const [, three] of witnesses('sum-of-three-primes')) expect(three).toEqual(primesFrom(three[0], three[2]));
    for (const [n, run] of witnesses('run-of-primes')) {
      expect(run).toEqual(primesFrom(run[0], run.at(-1)));
      expect(run.reduce((a, b) => a + b)).toBe(BigInt(n));
    }
    for (const [n, gap] of witnesses('balanced-prime'))
      expect(primesFrom(n - Number(gap), n + Number(gap))).toHaveLength(3);
    for (const name of ['cunningham-chain', 'truncatable-prime', 'semiprime', 'goldbach-record']) {
      expect(
        witnesses(name)
          .flatMap(([, chain]) => chain.map(Number))
          .every(isPrime),
      ).toBe(true);
    }
  });

  test('a printed decimal, chain or continued fraction is that of the number', () => {
    const printed = (name, n) => formulasIn(sentenceOf(found.get(name).get(n), BigInt(n), 'It'));
    for (const [n] of witnesses('short-period')) {
      const [, block] = /^1\/\d+ = 0\.\((\d+)\)$/.exec(printed('short-period', n)[0]);
      expect(BigInt(block) * BigInt(n)).toBe(10n ** BigInt(block.length) - 1n);
    }
    for (const [n, { whole, block }] of witnesses('brief-root')) {
      const tail = NUMBERS.slice(0, 80).reduceRight((rest, k) => 1 / (Number(block[(k - 1) % block.length]) + rest), 0);
      expect(Number(whole) + tail).toBeCloseTo(Math.sqrt(n), 9);
    }
    for (const [n, chain] of witnesses('happy')) {
      expect(chain.map(Number)).toEqual(
        [n, ...chain.slice(0, -1)].map((m) => [...`${m}`].reduce((total, d) => total + d * d, 0)),
      );
    }
    for (const [n, parts] of witnesses('perfect')) expect(parts.map(Number)).toEqual(divisors(n).slice(0, -1));
  });
});

describe('the check of the evidence', () => {
  test.each([
    [math`${1729} = ${9}^3 + ${10}^3`, math`${1729} = ${9}^3 + ${11}^3`],
    [math`${10} = ${fraction(math`4*5`, 2)}`, math`${10} = ${fraction(math`3*7`, 2)}`],
    [math`2^${340} ≡ 1 (mod ${341})`, math`3^${340} ≡ 1 (mod ${341})`],
    [math`${12}! ≡ -1 (mod ${13}^2)`, math`${10}! ≡ -1 (mod ${11}^2)`],
    [math`C(${10}, ${3}) = 1 + 2 + … + 15 = 120`, math`C(${10}, ${4}) = 1 + 2 + … + 15 = 120`],
    [math`${37} = 1 + 12*(1 + 2)`, math`${37} = 1 - 12*(1 + 2)`],
  ])('passes a true equation and fails a false one (%#)', (right, wrong) => {
    expect(recompute([right, wrong])).toEqual([true, false]);
    expect([right, wrong].map((formula) => isTrue(formulasIn(formula)[0]))).toEqual([true, false]);
  });

  test('does not count what it cannot work out', () => {
    expect(recompute([math`x^2 - 2y^2 = 1`, 'words', math`1 + 2 + … + 9 = 45`])).toEqual([]);
  });
});
