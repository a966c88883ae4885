import { type Answer, type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { figures } from '../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../src/answer/prose.ts';
import { type Budget, OutOfTime, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { max } from '../../../src/math/core/integer.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import type { Ball } from '../../../src/math/real/ball.ts';
import { isPartitionCountOdd } from '../../../src/math/series/partitions/parity.ts';
import { partitionsModWord } from '../../../src/math/series/partitions/pentagonal.ts';
import {
  onlyInteger,
  rademacherTerms,
  remainderBound,
  sumOfTerms,
  termsNeeded,
} from '../../../src/math/series/partitions/rademacher.ts';
import { ballFormula, ballText, certainPlaces, gapsTo } from '../series/partial-sums.ts';
import { dataFile } from '../series/shown.ts';
import { boundChart, closingChart, distanceChart } from './series-charts.ts';
import { congruenceLines, ramanujanModuli } from './small.ts';

/** Past this the recurrence in machine words would take longer than a reader waits. */
const WORD_CHECK_UP_TO = 100_000;
const FIRST_ROWS = 12;
const LAST_ROWS = 4;

/**
 * The proof lets the sum be nearly ½ from p(n), but it is typically 0.1/√n away. A fault in any term, however high
 * its digit, leaves the fraction at random, and so seldom as near as this.
 */
const nearness = (n: number): bigint => isqrt(BigInt(n)) / 3n;

export function independentCheck(n: number, count: bigint, sum: Ball, budget: Budget): Check {
  if (n <= WORD_CHECK_UP_TO) {
    return check(
      say`Euler’s recurrence gives the same number modulo ${math`2^32`}`,
      partitionsModWord(n, budget) === BigInt.asUintN(32, count),
    );
  }
  budget.report({ stage: 'Checking the result' });
  const odd = isPartitionCountOdd(n, budget);
  const moduli = ramanujanModuli(n);
  return check(
    listOf([
      say`the sum falls within ${math`1/${nearness(n)}`} of a whole number (a faulty one seldom would)`,
      `a recurrence modulo 2 also finds it ${odd ? 'odd' : 'even'}`,
      ...(moduli.length === 0 ? [] : [say`it is a multiple of ${listOf(moduli)}`]),
    ]),
    sum.sub(count).abs().mul(nearness(n)).upper().floor() === 0n &&
      odd === (count % 2n === 1n) &&
      moduli.every((m) => count % BigInt(m) === 0n),
  );
}

function seriesSteps(n: number, terms: readonly Ball[], count: bigint, bound: Ball): Step[] {
  const gaps = gapsTo(count, terms);
  const short = count < 10n ** 12n;
  const places = n < 1000 ? 3 : 6;
  const row = (i: number): (number | Formula)[] => [
    i + 1,
    ballFormula(terms[i], places),
    ballFormula(short ? gaps[i].add(count) : gaps[i], places),
  ];
  const indices = [...terms.keys()];
  const rows =
    terms.length <= FIRST_ROWS + LAST_ROWS + 1
      ? indices.map(row)
      : [
          ...indices.slice(0, FIRST_ROWS).map(row),
          Array<Formula>(3).fill(symbols('…')),
          ...indices.slice(-LAST_ROWS).map(row),
        ];
  return [
    [
      say`Rademacher’s series has one term for each ${math`k ≥ 1`}, from the fractions ${math`h/k`} in lowest terms:`,
      math`T_k = 4√{3/k}*A_k*U(C/k)/(24n - 1)`,
      say`Here ${math`C = π√{24n - 1}/6`}, ${math`U(x) = cosh x - (sinh x)/x`}, and ${math`A_k = Σ cos(π*s(h, k) - 2πhn/k)`}, where s is the Dedekind sum.`,
    ],
    [
      say`With ${math`n = ${n}`}, work out the terms and add them up. The figures are rounded.`,
      table([math`k`, math`T_k`, short ? 'sum so far' : say`sum so far − ${math`p(n)`}`], rows),
    ],
    [
      say`Since ${math`|A_k| ≤ k`}, the terms after the first N add up to at most ${math`8√{3/N}*(N + 1)^2*U(C/(N + 1))/(24n - 1)`}. For ${math`N = ${terms.length}`} that is about ${figures(bound.upper(), 3)}.`,
      say`Only one whole number is that near the sum, so ${math`p(${n}) = ${count}`}.`,
    ],
  ];
}

function unfinished(question: Line, n: number, terms: readonly Ball[], needed: number): Answer {
  if (terms.length === 0) throw new OutOfTime();
  const enclosure = sumOfTerms(terms).widen(remainderBound(n)(terms.length).magnitude());
  const between = [max(enclosure.lower().floor(), 1n), enclosure.upper().floor() + 1n];
  const progress =
    terms.length < needed
      ? say`after ${terms.length} of ${counted(needed, 'term')}`
      : 'before the sum could be checked';
  return {
    question,
    result: [say`The time ran out ${progress}. So far, ${math`${between[0]} ≤ p(${n}) < ${between[1]}`}.`],
    figures: () => (terms.length > 1 ? [boundChart(n, terms.length)] : []),
    value: { between },
    partial: true,
  };
}

/** `shown` asks for the sum of that many terms besides. The count always rests on as many as its proof needs. */
export function bySeries(n: number, shown: number | undefined, budget: Budget): Answer {
  const question = say`The number of partitions of ${n}`;
  const needed = Math.max(termsNeeded(n), shown ?? 0);
  const terms: Ball[] = [];
  const found = unlessOutOfTime(() => {
    for (const term of rademacherTerms(n, budget)) {
      if (terms.push(term) === needed) break;
      budget.report({ stage: 'Adding up Rademacher’s series', share: Math.log(terms.length) / Math.log(needed) });
    }
    const bound = remainderBound(n, budget)(needed);
    const sum = sumOfTerms(terms);
    const count = onlyInteger(sum, bound);
    return { bound, count, check: independentCheck(n, count, sum, budget) };
  });
  if (found === undefined) return unfinished(question, n, terms, needed);

  const { bound, count } = found;
  const firstSum = shown === undefined ? undefined : sumOfTerms(terms.slice(0, shown));
  const sumLine = (length: number, sum: Ball): Line =>
    count < 10n ** 20n
      ? say`With ${counted(length, 'term')}, Rademacher’s series comes to about ${symbols(certainPlaces(sum, 3))}.`
      : say`With ${counted(length, 'term')}, Rademacher’s series misses it by about ${ballFormula(sum.sub(count).abs(), 5)}.`;
  return {
    question,
    result: [math`p(${n}) = ${count}`, sumLine(shown ?? needed, firstSum ?? sumOfTerms(terms)), ...congruenceLines(n)],
    check: found.check,
    steps: () => seriesSteps(n, terms, count, bound),
    figures: () => [closingChart(n, gapsTo(count, terms))],
    stepFigures: () => [distanceChart(n, gapsTo(count, terms))],
    files: () => [
      dataFile('rademacher-series', ['terms', 'sum minus p(n)'], gapsTo(count, terms), (gap, i) => [
        i + 1,
        ballText(gap, 6),
      ]),
    ],
    value: firstSum === undefined ? { count } : { count, sum: certainPlaces(firstSum, 3) },
  };
}
