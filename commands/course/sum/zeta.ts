import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import type { Figure, Layer } from '../../../src/answer/figure.ts';
import { type Formula, fraction, math, symbols } from '../../../src/answer/formula.ts';
import { linearCombination } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { readRational } from '../../../src/input/numbers.ts';
import {
  alternatingFactor,
  evenZetaOverPi,
  inversePower,
  zeta,
  zetaByTail,
} from '../../../src/math/arithmetic/sums/zeta.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { primesUpTo } from '../../../src/math/primes/sieve.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { pi } from '../../../src/math/real/elementary.ts';
import { about, overlap, rounded } from './rounding.ts';

const EXAMPLE = '/sum zeta 2';
// Next to s = 1 the series is divided by a number as small as 10^−20, which costs twice those digits.
const SPARE_BITS = 200;
const PARTIAL_BITS = 192;
const PARTIAL_PLACES = 8;

export function readExponent(text: string, budget: Budget): Rational {
  const s = readRational(text, 's', budget);
  if (s.equals(1n))
    throw new InputError(
      'At s = 1 the series is the harmonic one, which has no finite sum. Its partial sums can be had.',
      '/sum harmonic 1000',
    );
  if (s.sign() <= 0)
    throw new InputError('s must be above 0: from there down not even the alternating series converges.', EXAMPLE);
  if (s.compare(100n) > 0) throw new InputError('s can be at most 100.', EXAMPLE);
  checkBounds(s.den, 'The denominator of s', { mostDigits: 20 });
  return s;
}

interface Partials {
  readonly label: string;
  /** For N from 1 up. */
  readonly values: readonly Ball[];
}

/** The series and Euler's product up to each N, or for s < 1 the alternating series over its factor. */
function partials(s: Rational, last: number, budget: Budget): Partials[] {
  const terms = Array.from({ length: last }, (_, i) => inversePower(BigInt(i + 1), s, PARTIAL_BITS, budget));
  const running = (start: bigint, next: (before: Ball, term: Ball, n: number) => Ball): Ball[] => {
    let value = Ball.of(start, PARTIAL_BITS);
    return terms.map((term, i) => {
      value = next(value, term, i + 1);
      return value;
    });
  };
  if (s.compare(1n) < 0) {
    const factor = alternatingFactor(s, PARTIAL_BITS, budget);
    return [
      {
        label: 'alternating',
        values: running(0n, (before, term, n) => before.add((n % 2 === 1 ? term : term.neg()).div(factor))),
      },
    ];
  }
  const primes = new Set(primesUpTo(last));
  return [
    { label: 'series', values: running(0n, (before, term) => before.add(term)) },
    {
      label: 'product',
      values: running(1n, (before, term, n) => (primes.has(n) ? before.div(term.neg().add(1n)) : before)),
    },
  ];
}

function plot(s: Rational, limit: Ball, routes: readonly Partials[]): Figure {
  const layer = ({ label, values }: Partials): Layer => ({
    mark: 'steps',
    label,
    points: values.map((value, i) => [i + 1, value.toNumber()]),
  });
  return {
    kind: 'chart',
    name: 'zeta',
    title: `The way to ζ(${s})`,
    alt: `The ${routes.length === 1 ? 'alternating sums swing round' : 'partial sums and Euler products rise towards'} ζ(${s}).`,
    x: { label: 'N', scale: 'log' },
    y: { label: 'value up to N' },
    layers: [
      ...routes.map(layer),
      { mark: 'rule', y: limit.toNumber(), label: `ζ(${s})`, colour: 'grey', dashed: true },
    ],
  };
}

export function zetaAnswer(s: Rational, last: number, places: number, budget: Budget): Answer {
  const bits = Math.ceil(3.4 * places) + SPARE_BITS;
  const value = zeta(s, bits, budget);
  const coefficient = s.isInteger() && s.num % 2n === 0n ? evenZetaOverPi(Number(s.num / 2n), budget) : undefined;
  const closed = coefficient && fraction(linearCombination([[coefficient.num, math`π^${s}`]]), coefficient.den);
  const routes = partials(s, last, budget);
  const at = (route: number, N: number): Formula => about(routes[route].values[N - 1], PARTIAL_PLACES);
  const rows = [...new Set([1, 2, 3, 5, 10, 100, 1000, last])].filter((N) => N <= last);
  const alternating = math`(1 - 1/2^s + 1/3^s - …)/(1 - 2^{1-s})`;
  const steps = (): Step[] => [
    routes.length === 1
      ? [
          say`Below 1 the series diverges. Above 1, taking its even terms away twice shows that ${math`ζ(s) = ${alternating}`}, and that converges for every ${math`s > 0`}.`,
        ]
      : [
          say`${math`ζ(s) = 1 + 1/2^s + 1/3^s + …`}. As each n is a product of primes in just one way, it is also Euler’s product of the ${math`1/(1 - 1/p^s)`}.`,
        ],
    [
      'Up to N, rounded:',
      table(
        ['N', ...routes.map(({ label }) => label)],
        rows.map((N) => [N, ...routes.map((_, i) => at(i, N))]),
      ),
    ],
    [
      say`The digits of ζ come from ${alternating}, with its terms weighted so that each gains more than two bits (Cohen, Rodriguez Villegas and Zagier).`,
    ],
    closed
      ? [
          say`The exact value follows from ${math`ζ(2) = π^2/6`} and ${math`(k + 1/2)ζ(2k) = Σ ζ(2j)ζ(2k - 2j)`} over ${math`0 < j < k`}.`,
        ]
      : [],
  ];
  const approximation = rounded(value, places);
  return {
    question: say`Riemann’s ζ at ${math`s = ${s}`}`,
    result: [
      math`ζ(${s}) ${closed ? math`= ${closed} ` : ''}≈ ${symbols(approximation)}`,
      routes.length === 1
        ? say`The series diverges here. The alternating one, over ${math`1 - 2^{1-s}`}, gives ${math`≈ ${at(0, last)}`} after ${last} terms.`
        : say`Up to ${last}, the series gives ${math`≈ ${at(0, last)}`} and Euler’s product ${math`≈ ${at(1, last)}`}.`,
    ],
    check: coefficient
      ? check(
          'the series and the power of π agree',
          overlap(
            value,
            pi(bits + SPARE_BITS, budget)
              .pow(s.num)
              .mul(coefficient),
          ),
        )
      : check('the Euler–Maclaurin formula agrees', overlap(value, zetaByTail(s, bits, budget))),
    steps,
    figures: () => [plot(s, value, routes)],
    value: { approximation, ...(coefficient && { coefficient }) },
  };
}
