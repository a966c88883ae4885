import { check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, fraction, math, power } from '../../../src/answer/formula.ts';
import { figures, polynomial, raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { integer, option, rational } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { padePair } from '../../../src/math/algebraic/exponential.ts';
import { digitCount, factorial, range } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { multiply, type Polynomial, scale, subtract } from '../../../src/math/polynomial/dense.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { exp } from '../../../src/math/real/elementary.ts';
import type { Real } from '../../../src/math/real/real.ts';
import { firstRows } from '../../shared/rows.ts';
import { valueAt } from './shared.ts';

const MOST_ROWS = 10;

/** (Q·eˣ − P)·(2n + 1)!, as far as x^(2n + 1). */
function remainderSeries(P: Polynomial, Q: Polynomial, n: bigint): Polynomial {
  const common = factorial(2n * n + 1n);
  const series = range(0n, 2n * n + 1n).map((k) => common / factorial(k));
  return subtract(multiply(Q, series), scale(P, common)).slice(0, series.length);
}

export const pade = defineCommand({
  name: 'pade',
  summary: 'Padé’s rational approximation to eˣ, and the fraction it gives for a power of e',
  description:
    'P and Q have degree n, up to 100, and Q·eˣ − P begins at x²ⁿ⁺¹. The value at= is a fraction of size up to 100, with up to 10 digits below.',
  parameters: {
    n: integer('The degree', { least: 0n, most: 100n }),
    at: option(rational('Where to evaluate it'), '1'),
  },
  examples: [
    { ask: '/algebraic pade 3', about: 'e ≈ 193/71' },
    { ask: '/algebraic pade 4 at=1/2', about: 'a fraction for √e' },
  ],
  valueKeys: {
    numerator: 'P, leading coefficient first',
    denominator: 'Q(x) = P(−x), likewise',
    approximation: 'P/Q at the given value; `null` if Q is 0 there',
  },
  rephrase: (text) =>
    text.replace(/^\[ ?(\d+) ?[/,] ?(\d+) ?\]/, (_, top, bottom) => {
      if (top !== bottom) throw new InputError('Both degrees must be the same, as in [3/3].');
      return top;
    }),
  run({ n, at }, { budget }) {
    if (at.isZero() || at.abs().compare(100n) > 0 || digitCount(at.den) > 10)
      throw new InputError(
        'at must lie between −100 and 100, not be 0, and have at most 10 digits in its denominator.',
      );
    const { P, Q } = padePair(n);
    const [top, bottom] = [P, Q].map((f) => polynomial(f));
    const target = at.isInteger() ? raised(math`e`, at.num) : power(math`e`, at);
    const quotient = (k: bigint): Rational | undefined => {
      const pair = padePair(k);
      const below = valueAt(pair.Q, at, budget);
      return below.isZero() ? undefined : valueAt(pair.P, at, budget).div(below, budget);
    };
    const errorOf = (x: Rational): Formula => {
      const error: Real = (bits, time) => exp(Ball.of(at, bits), time).sub(x).abs();
      return figures(error, 3, budget);
    };
    const approximation = quotient(n);
    const remainder = remainderSeries(P, Q, n);
    const order = 2n * n + 1n;
    const steps = (): Step[] => [
      [
        say`Take ${math`(2n - k)!/((n - k)!*k!)`} as the coefficient of ${math`x^k`} in P, and ${math`Q(x) = P(-x)`}:`,
        math`P = ${top}`,
        math`Q = ${bottom}`,
      ],
      [
        say`In the series of ${math`Q*e^x - P`} every term below ${raised(math`x`, order)} cancels, and its size is at most ${math`${fraction(math`|x|^${order}*e^{|x|}`, math`${n}!`)}`}.`,
      ],
      [
        say`Were ${target} a fraction, these differences would turn into whole numbers when multiplied by some ${math`C^n`}. But they would still tend to 0, without all being 0. So ${target} is irrational.`,
        ...firstRows(
          ['n', 'P/Q', 'error ≈'],
          range(0n, n),
          (k) => {
            const x = quotient(k);
            return x ? [k, x, errorOf(x)] : [k, 'none', ''];
          },
          MOST_ROWS,
        ),
      ],
    ];
    return {
      question: say`Padé’s approximation of degree ${n} to ${math`e^x`}`,
      result: [
        math`e^x ≈ ${fraction(top, bottom)}`,
        approximation
          ? say`At ${math`x = ${at}`} it gives ${math`${target} ≈ ${approximation}`}, which is off by about ${errorOf(approximation)}.`
          : say`At ${math`x = ${at}`} the denominator is 0. Take a higher degree.`,
      ],
      check: check(
        say`multiplying by the series of ${math`e^x`}, the first term left is in ${raised(math`x`, order)}`,
        remainder.findIndex((c) => c !== 0n) === Number(order),
      ),
      steps,
      value: { numerator: P.toReversed(), denominator: Q.toReversed(), approximation },
    };
  },
});
