import { type Answer, check } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { fraction, math, symbols } from '../../../src/answer/formula.ts';
import { say } from '../../../src/answer/prose.ts';
import { harmonicEnclosure, sumOfReciprocals } from '../../../src/math/arithmetic/sums/harmonic.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { eulerGamma, log } from '../../../src/math/real/elementary.ts';
import { toDecimal } from '../../../src/math/real/real.ts';
import { listed } from '../shared/listing.ts';
import { MOST_PLOTTED, runningSums, slowPlot } from './plot.ts';
import { about, BITS, isShort, overlap, rounded } from './rounding.ts';

const EXACT_UP_TO = 10_000n;
const PLACES = 15;

export function harmonicAnswer(x: bigint, budget: Budget): Answer {
  const ln = (at: Rational | bigint): Ball => log(Ball.of(at, BITS), budget);
  const exact = x <= EXACT_UP_TO ? sumOfReciprocals(range(1n, x), budget) : undefined;
  const enclosure = harmonicEnclosure(x, BITS, budget);
  const approximation = exact ? toDecimal(exact, PLACES) : rounded(enclosure, PLACES);
  const gamma = eulerGamma(BITS, budget);
  const main = ln(x).add(gamma);
  // DeTemple: the sum exceeds ln(x + ½) + γ by less than 1/24x².
  const nearby = ln(Rational.of(2n * x + 1n, 2n))
    .add(gamma)
    .widen(Ball.of(Rational.of(1n, 24n * x * x), BITS).magnitude());
  const plot = (): Figure[] => {
    const sums = runningSums(Math.min(Number(x), MOST_PLOTTED), (n) => 1 / n);
    return [
      slowPlot(x, 'Σ1/n', sums, 1, {
        'ln(x + 1)': (at) => Math.log(at + 1),
        'ln(2x + 1)': (at) => Math.log(2 * at + 1),
      }),
    ];
  };
  return {
    question: say`The sum of ${math`1/n`} for n up to ${math`x = ${x}`}`,
    result: [
      exact && isShort(exact)
        ? math`H(x) = ${exact}${x === 1n ? '' : math` ≈ ${symbols(approximation)}`}`
        : math`H(x) ≈ ${symbols(approximation)}`,
      say`The main term is ${math`ln x + γ ≈ ${about(main, PLACES)}`}, with Euler’s ${math`γ ≈ ${about(gamma, 10)}`}.`,
      say`It lies between ${math`ln(x + 1) ≈ ${about(ln(x + 1n), 4)}`} and ${math`ln(2x + 1) ≈ ${about(ln(2n * x + 1n), 4)}`}.`,
    ],
    check: exact
      ? check('the Euler–Maclaurin formula agrees', enclosure.contains(exact))
      : check(say`it is within ${math`1/(24x^2)`} of ${math`ln(x + 1/2) + γ`}`, overlap(enclosure, nearby)),
    steps: () => [
      exact
        ? [
            say`Add the fractions exactly: ${math`${listed(
              range(1n, x).map((n) => (n === 1n ? n : fraction(1, n))),
              8,
              ' + ',
            )} = ${exact}`}.`,
          ]
        : [
            say`By Euler and Maclaurin’s formula, the sum is ${math`ln x + γ + 1/(2x) - 1/(12x^2) + 1/(120x^4)`}, to within ${math`1/(252x^6)`}.`,
          ],
      [
        say`Each ${math`1/n`} is more than the area under ${math`1/t`} from n to ${math`n + 1`}, and less than that from ${math`n - 1/2`} to ${math`n + 1/2`}. Adding these up gives the two bounds, so the series diverges.`,
      ],
      [say`The sum less ${math`ln x`} falls as x grows and stays positive. Its limit is γ.`],
    ],
    figures: x > 2n ? plot : undefined,
    value: { ...(exact && { sum: exact }), approximation, main: rounded(main, PLACES) },
  };
}
