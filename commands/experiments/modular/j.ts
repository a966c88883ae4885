import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { math, symbols } from '../../../src/answer/formula.ts';
import { productOfPowers, raised } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, option } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { longestInTime } from '../../../src/math/core/stages.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import type { Ball } from '../../../src/math/real/ball.ts';
import { discriminant } from '../../../src/math/series/modular/discriminant.ts';
import { eisensteinSeries } from '../../../src/math/series/modular/eisenstein.ts';
import { differentialResidue, jSeries, jTerm } from '../../../src/math/series/modular/j-invariant.ts';
import { firstRows } from '../../shared/rows.ts';
import { namingOptions } from '../phrases.ts';
import { type Growth, growthChart } from '../series/growth.ts';
import { withoutName } from '../series/notation.ts';
import { ballFormula, ballLog10, certainPlaces, gapsTo } from '../series/partial-sums.ts';
import { dataFile, qSeries } from '../series/shown.ts';

const SERIES_SHOWN = 5;
const DEFAULT_TERMS = 60;
const FACTORED_BELOW = 2n ** 64n;
const CSV_ROWS = 1002;

/** The dimensions of the Monster's smallest irreducible representations, the trivial one first. */
const MONSTER_DIMENSIONS = [1n, 196_883n, 21_296_876n];

function moonshine(n: number): Line[] {
  if (n !== 1 && n !== 2) return [];
  const dimensions = MONSTER_DIMENSIONS.slice(0, n + 1).reverse();
  const total = dimensions.map((d) => math`${d}`).reduce((left, right) => math`${left} + ${right}`);
  return [say`It is also ${total}, the dimensions of the smallest representations of the Monster group: “moonshine”.`];
}

function chart(n: number, gaps: readonly Ball[]): Figure {
  return {
    kind: 'chart',
    name: 'j-series',
    title: `A series of Kloosterman sums nears c(${n})`,
    subtitle: 'Fast at first, then slowly and unevenly',
    alt: `The logarithm of the distance from c(${n}) after each of the first ${gaps.length} terms.`,
    x: { label: 'terms added', integer: true },
    y: { label: 'log₁₀ of the distance' },
    layers: [
      { mark: 'rule', y: Math.log10(0.5), label: 'distance ½', colour: 'orange', dashed: true },
      {
        mark: 'points',
        label: 'partial sum',
        colour: 'blue',
        points: gaps.map((gap, i): Point => [i + 1, ballLog10(gap)]),
      },
    ],
  };
}

const divisionSteps = (n: number, qj: readonly bigint[]): Step[] => [
  [
    say`Start from ${math`E_4 = ${qSeries(eisensteinSeries(4, 4))}`} and ${math`Δ = ${qSeries(discriminant(SERIES_SHOWN))}`}.`,
  ],
  [
    say`Cube the first and divide by the second, as far as ${raised(math`q`, Math.max(n, SERIES_SHOWN - 2))}:`,
    math`j = E_4^3/Δ = ${qSeries(qj.slice(0, SERIES_SHOWN), -1)}`,
  ],
];

const seriesStep = (n: number, gaps: readonly Ball[]): Step => [
  say`Petersson and Rademacher found a series, in Kloosterman sums K and the Bessel function ${math`I_1`}: ${math`c(n) = (2π/√n)*Σ K(n, -1; k)*I_1(4π√n/k)/k`}. It converges too slowly to rely on.`,
  ...firstRows(['terms', say`sum − ${math`c(${n})`}`], gaps, (gap, i) => [i + 1, ballFormula(gap)], 10),
  ...(gaps.length > 10
    ? [say`After ${gaps.length} terms the difference is about ${ballFormula(gaps[gaps.length - 1])}.`]
    : []),
];

const GROWTH: Growth = {
  name: 'j-growth',
  symbol: 'c(n)',
  subtitle: 'Petersson’s estimate is exp(4π√n) ÷ √(2n√n)',
  estimate: (n) => 4 * Math.PI * Math.sqrt(n) * Math.LOG10E - Math.log10(Math.SQRT2 * n ** 0.75),
};

export const j: Command = defineCommand({
  name: 'j',
  summary: 'The coefficient of qⁿ in the j-invariant',
  description:
    'Gives c(n) in j = 1/q + 744 + Σ c(n)qⁿ by dividing power series, and shows Petersson and Rademacher’s series nearing it. n runs from −1 to 20,000.',
  parameters: {
    n: count('Which coefficient', -1, 20_000),
    terms: option(count('Show the sum of this many terms of the series for c(n)', 1, 200)),
  },
  examples: [
    { ask: '/modular j 1', about: 'the number behind moonshine' },
    { ask: '/modular j 2 terms=60', about: 'with the sum of a series for it' },
  ],
  valueKeys: {
    coefficient: 'c(n)',
    sum: 'with terms=: the sum of that many terms, to three places',
    reached: 'if the time ran out before c(n): the last n found',
  },
  rephrase: (text) => withoutName(namingOptions(text, ['terms']), 'c'),
  run({ n, terms }, { budget }) {
    if (terms !== undefined && n < 1) {
      throw new InputError('The series for c(n) needs n ≥ 1, so leave out terms=.', `/modular j ${n}`);
    }
    const qj = longestInTime(Math.max(n + 2, SERIES_SHOWN), (length) => jSeries(length, budget));
    const reached = qj.length - 2;
    const common = {
      question: say`The coefficient of ${raised(math`q`, n)} in the j-invariant`,
      check: check(
        say`the coefficients satisfy ${math`E_4*q*j′ + E_6*j = 0`} at the last power found`,
        differentialResidue(qj) === 0n,
      ),
      files: () => [dataFile('j-coefficients', ['n', 'c(n)'], qj, (c, i) => [i - 1, c], CSV_ROWS)],
    } satisfies Partial<Answer>;
    if (reached < n) {
      return {
        ...common,
        result: [say`The time ran out. The last coefficient found is ${math`c(${reached}) = ${qj[reached + 1]}`}.`],
        figures: () => [growthChart(GROWTH, qj.slice(1))],
        value: { reached },
        partial: true,
      };
    }
    const coefficient = qj[n + 1];
    let known: Ball[] | undefined;
    const gaps = (): Ball[] => {
      known ??= gapsTo(
        coefficient,
        Array.from({ length: terms ?? DEFAULT_TERMS }, (_, k) => jTerm(n, k + 1, budget)),
      );
      return known;
    };
    const gap = terms === undefined ? undefined : unlessOutOfTime(gaps)?.[terms - 1];
    const partial = terms !== undefined && gap === undefined;
    const sum = gap && certainPlaces(gap.add(coefficient), 3);
    const factored = coefficient > 1n && coefficient < FACTORED_BELOW;
    return {
      ...common,
      result: [
        factored
          ? math`c(${n}) = ${coefficient} = ${productOfPowers(primeFactors(coefficient))}`
          : math`c(${n}) = ${coefficient}`,
        ...moonshine(n),
        ...(partial ? ['The time ran out before the series was summed.'] : []),
        ...(gap && sum && terms
          ? [
              factored
                ? say`With ${counted(terms, 'term')}, the series comes to about ${symbols(sum)}.`
                : say`With ${counted(terms, 'term')}, the series misses it by about ${ballFormula(gap.abs())}.`,
            ]
          : []),
      ],
      steps: () => [...divisionSteps(n, qj), n < 1 ? [] : seriesStep(n, gaps())],
      figures: () => (n < 1 ? [] : [chart(n, gaps())]),
      partial,
      value: sum === undefined ? { coefficient } : { coefficient, sum },
    };
  },
});
