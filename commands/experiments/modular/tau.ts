import { type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Point } from '../../../src/answer/figure.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { figures, productOfPowers, raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer, spellLimit } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { tau as divisorCount, sigma } from '../../../src/math/arithmetic/functions.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { abs, mod } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { discriminant } from '../../../src/math/series/modular/discriminant.ts';
import { discriminantByEisenstein } from '../../../src/math/series/modular/eisenstein.ts';
import { type LocalTau, TAU_PRIME_LIMIT, tauByFactors } from '../../../src/math/series/modular/tau.ts';
import { discriminantAt } from '../../../src/math/series/modular/values.ts';
import { firstRows } from '../../shared/rows.ts';
import { withoutName } from '../series/notation.ts';
import { dataFile, qSeries } from '../series/shown.ts';

const EXPANDED_UP_TO = 10_000n;
const DRAWN_UP_TO = 1000;
const SERIES_SHOWN = 6;

/** τ(n)/(2n^5.5), which for a prime lies between −1 and 1. */
const normalised = (n: number, value: bigint): Point => [n, Number(value) / (2 * n ** 5.5)];

function chart(series: readonly bigint[], parts: readonly PrimePower[]): Figure {
  const primes = primesUpTo(series.length - 1);
  const at = (p: number): Point => normalised(p, series[p]);
  const own = primes.filter((p) => parts.some(({ prime }) => prime === BigInt(p)));
  return {
    kind: 'chart',
    name: 'tau',
    title: `Ramanujan’s τ at the primes up to ${series.length - 1}`,
    subtitle: 'He guessed, and Deligne proved, that no point passes ±1',
    alt: 'τ(p) divided by 2p^5.5 for each prime. The points scatter between −1 and 1, and are fewer near the edges.',
    x: { label: 'p', integer: true },
    y: { label: 'τ(p) ÷ (2p⁵√p)', domain: [-1.1, 1.1] },
    layers: [
      ...[1, -1].map((y) => ({ mark: 'rule', y, label: 'bound', colour: 'orange', dashed: true }) as const),
      { mark: 'points', label: 'prime', colour: 'blue', points: primes.map(at) },
      ...(own.length === 0
        ? []
        : [
            {
              mark: 'points',
              label: 'divides n',
              colour: 'black',
              shape: 'ring',
              radius: 9,
              points: own.map(at),
            } as const,
          ]),
    ],
  };
}

function valueSteps(n: bigint, parts: readonly LocalTau[], value: bigint): Step[] {
  if (n === 1n) return [];
  const powers = parts.flatMap(({ prime, values }) =>
    values.slice(2).map((at, i) => [math`τ(${raised(prime, i + 2)})`, at]),
  );
  return [
    [
      say`Factor ${math`n = ${productOfPowers(parts)}`}. At each prime, Niebur’s formula gives τ from the sums of divisors σ: ${math`τ(p) = p^4*σ(p) - 24*Σ i^2(35i^2 - 52ip + 18p^2)*σ(i)*σ(p - i)`}, over ${math`0 < i < p`}.`,
      table(
        [math`p`, math`τ(p)`],
        parts.map(({ prime, values }) => [prime, values[1]]),
      ),
    ],
    powers.length === 0
      ? []
      : [
          say`The powers of a prime follow from ${math`τ(p^r) = τ(p)*τ(p^{r-1}) - p^11*τ(p^{r-2})`}.`,
          ...firstRows([], powers, (row) => row),
        ],
    parts.length === 1
      ? []
      : [
          say`τ is multiplicative, so ${math`τ(${n}) = ${join(
            parts.map(({ values, exponent }) => values[exponent]),
            '*',
          )} = ${value}`}.`,
        ],
  ];
}

function identitySteps(): Step[] {
  const [half, two] = [Rational.of(1n, 2n), Rational.of(2n)].map((y) => discriminantAt(y, 20));
  return [
    [
      say`Eisenstein’s series give the same function: ${math`(E_4^3 - E_6^2)/1728 = ${qSeries(discriminantByEisenstein(SERIES_SHOWN))}`}.`,
    ],
    [
      say`With ${math`q = e^{2πiz}`}, Δ is a modular form: ${math`Δ(-1/z) = z^12*Δ(z)`}. At ${math`z = 2i`}, twenty factors of the product give ${math`Δ(i/2) ≈ ${figures(half, 10)}`} and ${math`2^12*Δ(2i) ≈ ${figures((bits, budget) => two(bits, budget).mul(4096n), 10)}`}.`,
    ],
  ];
}

const deligneBound = (n: bigint, factors: readonly PrimePower[]): bigint =>
  isqrt(divisorCount(factors) ** 2n * n ** 11n);

function tauCheck(n: bigint, parts: readonly LocalTau[], value: bigint, budget: Budget): Check {
  if (n <= EXPANDED_UP_TO) {
    return check(
      'multiplying out the product gives the same coefficient',
      discriminant(Number(n) + 1, budget)[Number(n)] === value,
    );
  }
  return check(
    say`${math`τ(n) ≡ σ_11(n) ≡ ${mod(value, 691n)} (mod 691)`}, and it is within Deligne’s bound`,
    mod(value - sigma(parts, 11n), 691n) === 0n && abs(value) <= deligneBound(n, parts),
  );
}

export const tau: Command = defineCommand({
  name: 'tau',
  summary: 'Ramanujan’s τ(n), the coefficient of qⁿ in Δ',
  description:
    'Gives the coefficient of qⁿ in Δ = q·∏(1 − qᵐ)²⁴. n can have 30 digits, and no prime factor above 10^7. The other τ, the number of divisors, is in /arith.',
  parameters: { n: integer('Which coefficient', { least: 1n, mostDigits: 30 }) },
  examples: [
    { ask: '/modular tau 12', about: 'from τ(2) and τ(3)' },
    { ask: '/modular tau 63001', about: 'Lehmer’s prime value' },
  ],
  valueKeys: { coefficient: 'τ(n)' },
  rephrase: (text) => withoutName(text, 'τ|tau'),
  run({ n }, { budget }) {
    const factors = primeFactors(n, budget);
    const greatest = factors.at(-1)?.prime ?? 1n;
    if (greatest > TAU_PRIME_LIMIT) {
      throw new InputError(
        `The prime factors of n can be at most ${spellLimit(TAU_PRIME_LIMIT)}, and one is ${greatest}.`,
      );
    }
    const common = {
      question: say`Ramanujan’s ${math`τ(${n})`}`,
      figures: () => [chart(discriminant(DRAWN_UP_TO + 1), factors)],
      files: () => [dataFile('tau', ['n', 'tau(n)'], discriminant(DRAWN_UP_TO + 1).slice(1), (c, i) => [i + 1, c])],
    };
    const found = unlessOutOfTime(() => {
      const { value, parts } = tauByFactors(factors, budget);
      return { value, parts, check: tauCheck(n, parts, value, budget) };
    });
    if (found === undefined) {
      return {
        ...common,
        result: [
          say`The time ran out. By Ramanujan’s congruence ${math`τ(${n}) ≡ ${sigma(factors, 11n) % 691n} (mod 691)`}, and by Deligne’s bound its size is at most ${deligneBound(n, factors)}.`,
        ],
        value: {},
        partial: true,
      };
    }
    const { value, parts } = found;
    return {
      ...common,
      result: [
        math`τ(${n}) = ${value}`,
        say`It is the coefficient of ${raised(math`q`, n)} in ${math`Δ = q*∏(1 - q^m)^24`}.`,
      ],
      check: found.check,
      steps: () => [
        [say`Multiplied out, the product begins ${math`Δ = ${qSeries(discriminant(SERIES_SHOWN + 1))}`}.`],
        ...valueSteps(n, parts, value),
        ...identitySteps(),
      ],
      value: { coefficient: value },
    };
  },
});
