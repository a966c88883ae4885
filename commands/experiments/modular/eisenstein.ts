import { type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { type Formula, join, math } from '../../../src/answer/formula.ts';
import { decimal, linearCombination, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, option } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { longestInTime } from '../../../src/math/core/stages.ts';
import { bernoulli } from '../../../src/math/series/bernoulli.ts';
import {
  divisorSums,
  eisensteinFactor,
  eisensteinSeries,
  inModularBasis,
} from '../../../src/math/series/modular/eisenstein.ts';
import { eisensteinAt, latticeSum } from '../../../src/math/series/modular/values.ts';
import { multiplySeries } from '../../../src/math/series/power-series.ts';
import { withoutName } from '../series/notation.ts';
import { dataFile, log10, qSeries } from '../series/shown.ts';

const MOST_WEIGHT = 200;
const TABLED_UP_TO = 100;
const SERIES_SHOWN = 5;
const BASIS_SHOWN_UP_TO = 34;
const LATTICE_SHOWN_UP_TO = 16;
const LATTICE_REACH = 20n;

interface Identity {
  readonly line: Line;
  readonly check: Check;
}

/** E₂ is no modular form, but its derivative obeys Ramanujan's equation. */
function weightTwo(series: readonly bigint[], budget: Budget): Identity {
  const [square, E4] = [multiplySeries(series, series, budget), eisensteinSeries(4, series.length)];
  return {
    line: say`It is not quite a modular form: there is none of weight 2. Books that number the series by half the weight write ${math`E_2`} for our ${math`E_4`}.`,
    check: check(
      say`${math`12q*E_2′ = E_2^2 - E_4`} holds as far as ${raised(math`q`, series.length - 1)}`,
      series.every((c, n) => 12n * BigInt(n) * c === square[n] - E4[n]),
    ),
  };
}

function modularIdentity(k: number, series: readonly bigint[], budget: Budget): Identity {
  const { terms, rest } = inModularBasis(series, k, budget);
  const last = raised(math`q`, series.length - 1);
  if (k <= 6) {
    // E₄ and E₆ make up the basis, so they are tested against each other, by Ramanujan's equations.
    const [E2, E4, E6] = [2, 4, 6].map((weight) => eisensteinSeries(weight, series.length));
    const [times, right] = k === 4 ? [3n, E6] : [2n, multiplySeries(E4, E4, budget)];
    const left = multiplySeries(E2, series, budget);
    return {
      line: say`Every modular form for ${math`SL_2(ℤ)`} is a polynomial in ${math`E_4`} and ${math`E_6`}.`,
      check: check(
        say`${math`${times}q*E_${k}′ = E_2*E_${k} - ${k === 4 ? math`E_6` : math`E_4^2`}`} holds as far as ${last}`,
        series.every((c, n) => times * BigInt(n) * c === left[n] - right[n]),
      ),
    };
  }
  const monomial = (powers: readonly [Formula, number][]): Formula =>
    join(
      powers.filter(([, exponent]) => exponent > 0).map(([base, exponent]) => raised(base, exponent)),
      '*',
    );
  const combination = linearCombination(
    terms.map(({ multiple, delta, four, six }) => [
      Rational.of(multiple, series[0]),
      monomial([
        [math`Δ`, delta],
        [math`E_4`, four],
        [math`E_6`, six],
      ]),
    ]),
  );
  const dimension = say`The modular forms of weight ${k} make a space of dimension ${terms.length}`;
  return {
    line: k <= BASIS_SHOWN_UP_TO ? say`${dimension}, and ${math`E_${k} = ${combination}`}.` : say`${dimension}.`,
    check: check(
      say`it equals a polynomial in ${math`E_4`}, ${math`E_6`} and Δ as far as ${last}`,
      rest.every((c) => c === 0n),
    ),
  };
}

function chart(k: number): Figure {
  const sums = divisorSums(k - 1, TABLED_UP_TO + 1);
  const excess = (n: number): Point => [n, log10(sums[n] - BigInt(n) ** BigInt(k - 1)) - (k - 1) * Math.log10(n)];
  const ns = [...sums.keys()].slice(2);
  const isPrime = (n: number): boolean => sums[n] === BigInt(n) ** BigInt(k - 1) + 1n;
  return {
    kind: 'chart',
    name: 'eisenstein',
    title: `The coefficients of weight ${k} give away the primes`,
    subtitle: `With r = ${k - 1}, the n-th is a fixed multiple of nʳ·(1 + excess)`,
    alt: `The excess of the sum of divisors over its greatest term, for n up to ${TABLED_UP_TO}. Composites lie in bands by their least prime factor, and primes on a falling curve below.`,
    x: { label: 'n', integer: true },
    y: { label: 'log₁₀ of the excess' },
    layers: [
      { mark: 'points', label: 'composite n', points: ns.filter((n) => !isPrime(n)).map(excess) },
      { mark: 'points', label: 'prime n', shape: 'diamond', points: ns.filter(isPrime).map(excess) },
    ],
  };
}

function steps(k: number, factor: Rational, ns: readonly number[]): Step[] {
  const sums = divisorSums(k - 1, Math.max(...ns) + 1);
  const lattice = (): Step => [
    say`The series is a sum over a lattice: with ${math`q = e^{2πiz}`}, the sum of ${math`(a + bz)^{-k}`} over all ${math`(a, b) ≠ (0, 0)`} is ${math`2ζ(k)*E_k`}.`,
    say`At ${math`z = 2i`}, the points with ${math`|a|, |b| ≤ ${LATTICE_REACH}`} give about ${decimal(latticeSum(k, 2n, LATTICE_REACH), 6)}, and the series up to ${math`q^9`} gives about ${decimal(eisensteinAt(k, 2n, 10), 6)}.`,
  ];
  return [
    [
      say`${math`E_k = 1 - (2k/B_k)*Σ σ_{k-1}(n)q^n`}, where ${math`σ_m(n)`} adds the m-th powers of the divisors of n.`,
      say`The Bernoulli number ${math`B_${k}`} is ${bernoulli(BigInt(k))}, so the factor before the sum is ${factor}.`,
    ],
    [
      'Multiply each sum of divisors by that factor.',
      table(
        [math`n`, math`σ_${k - 1}(n)`, 'coefficient'],
        ns.map((n) => [n, sums[n], factor.mul(sums[n])]),
      ),
    ],
    k >= 4 && k <= LATTICE_SHOWN_UP_TO ? lattice() : [],
  ];
}

export const eisenstein: Command = defineCommand({
  name: 'eisenstein',
  summary: 'The Eisenstein series of weight k',
  description:
    'Expands E_k = 1 − (2k/B_k)·Σ σ(n)qⁿ, where σ adds the (k − 1)-th powers of the divisors, and writes it in E₄, E₆ and Δ. The weight k is even, from 2 to 200.',
  parameters: {
    k: count('The weight, an even number', 1, MOST_WEIGHT),
    n: option(count('Also give the coefficient of qⁿ, for n up to 1,000', 0, 1000)),
  },
  examples: [
    { ask: '/modular eisenstein 4', about: 'the first modular form' },
    { ask: '/modular eisenstein 12 n=10', about: 'where Δ and 691 come in' },
  ],
  valueKeys: {
    coefficient: 'the coefficient of qⁿ, or of q if no n is given',
    coefficients: 'those of 1, q, …, q¹⁰',
  },
  rephrase: (text) => withoutName(text, 'E|weight'),
  run({ k, n }, { budget }) {
    if (k % 2 === 1) {
      throw new InputError(
        `The weight k must be even: for an odd weight the terms cancel in pairs. If your book numbers the series by half the weight, ask for weight ${2 * k}.`,
        `/modular eisenstein ${2 * k <= MOST_WEIGHT ? 2 * k : k + 1}`,
      );
    }
    const { series, identity } = longestInTime(Math.max(TABLED_UP_TO, n ?? 0) + 1, (length) => {
      const series = eisensteinSeries(k, length, budget);
      return { series, identity: k === 2 ? weightTwo(series, budget) : modularIdentity(k, series, budget) };
    });
    const coefficients = series.map((c) => Rational.of(c, series[0]));
    const partial = n !== undefined && n >= series.length;
    const factor = eisensteinFactor(k);
    const sums = divisorSums(k - 1, SERIES_SHOWN).slice(1);
    return {
      question: say`The Eisenstein series of weight ${k}`,
      result: [
        factor.isInteger()
          ? math`E_${k} = ${qSeries(coefficients.slice(0, SERIES_SHOWN))}`
          : math`E_${k} = ${linearCombination([
              [1n, undefined],
              [factor, math`(${qSeries(sums, 1)})`],
            ])}`,
        ...(n === undefined
          ? []
          : [
              partial
                ? say`The time ran out at ${raised(math`q`, series.length - 1)}, short of ${raised(math`q`, n)}.`
                : say`The coefficient of ${raised(math`q`, n)} is ${coefficients[n]}.`,
            ]),
        identity.line,
      ],
      check: identity.check,
      steps: () => steps(k, factor, [1, 2, 3, 4, ...(n !== undefined && n > 4 && !partial ? [n] : [])]),
      figures: () => [chart(k)],
      files: () => [
        dataFile('eisenstein', ['n', 'numerator', 'denominator'], coefficients, (c, i) => [i, c.num, c.den]),
      ],
      value: { coefficient: coefficients[n ?? 1], coefficients: coefficients.slice(0, 11) },
      partial,
    };
  },
});
