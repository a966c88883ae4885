import { check, type Step, table } from '../../../src/answer/answer.ts';
import { fraction, join, math } from '../../../src/answer/formula.ts';
import { figures, polynomial, raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { defineCommand } from '../../../src/command/command.ts';
import { count, integer, list, option, optional } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { hermiteApproximation } from '../../../src/math/algebraic/exponential.ts';
import { factorial, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { compose } from '../../../src/math/polynomial/dense.ts';
import { Ball } from '../../../src/math/real/ball.ts';
import { exp } from '../../../src/math/real/elementary.ts';
import type { Real } from '../../../src/math/real/real.ts';
import { inBrackets } from './shared.ts';

export const hermite = defineCommand({
  name: 'hermite',
  summary: 'Fractions with one denominator for e, e², …, from Hermite’s proof that e is transcendental',
  description:
    'Builds f with zeros of order n at 0, 1, …, m, and adds up its derivatives. extra= raises the order by 1 at the points that it lists. n can be up to 30, and m up to 6.',
  parameters: {
    n: integer('The order of each zero', { least: 1n, most: 30n }),
    m: optional(count('The highest power of e', 1, 6), '2'),
    extra: option(list(integer('The points whose zero has order n + 1', { least: 0n, most: 6n }), 1, 7)),
  },
  examples: [{ ask: '/algebraic hermite 2', about: 'e and e² together' }],
  valueKeys: { b: 'the whole numbers F(k)/n! for k from 0 to m, so that bₖ/b₀ is near eᵏ' },
  run({ n, m, extra = [] }, { budget }) {
    const points = range(0n, BigInt(m));
    if (extra.some((k) => k > m)) throw new InputError(`The points in extra must be from 0 to m, which is ${m}.`);
    const raisedBy = points.map((k) => (extra.includes(k) ? 1n : 0n));
    const { f, F, b } = hermiteApproximation(n, raisedBy, budget);
    const factored = join(
      points.map((k, i) => raised(inBrackets([-k, 1n]), n + raisedBy[i])),
      '',
    );
    const rows = (b[0] === 0n ? [] : points.slice(1)).map((k) => {
      const near = Rational.of(b[Number(k)], b[0], budget);
      const error: Real = (bits, time) => exp(Ball.of(k, bits), time).sub(near).abs();
      const sign = b[0] < 0n ? -1n : 1n;
      return [raised(math`e`, k), fraction(sign * b[Number(k)], sign * b[0]), figures(error, 3, budget)];
    });
    // F(k) is the integral of e⁻ᵗ·f(t + k) from 0 to ∞, in which tʲ gives j!.
    const byIntegral = (k: bigint): bigint =>
      compose(f, [k, 1n], budget).reduce((total, c, j) => total + c * factorial(BigInt(j)), 0n);
    const steps = (): Step[] => [
      [say`Take ${math`f = ${factored}`}, and add all its derivatives to it:`, math`F = ${polynomial(F)}`],
      [
        say`The derivative of ${math`-F(t)*e^{-t}`} is ${math`f(t)*e^{-t}`}. So ${math`F(0)*e^k - F(k)`} is ${math`e^k`} times the integral of ${math`f(t)*e^{-t}`} from 0 to k, which grows no faster than a power ${math`C^n`}.`,
      ],
      [
        say`At each k the derivatives below order ${n} vanish, and the others are multiples of ${math`${n}!`}. So ${math`b_k = F(k)/${n}!`} is whole, and ${math`b_0*e^k - b_k`} tends to 0 as n grows.`,
        table(
          ['k', math`b_k`],
          b.map((value, k) => [k, value]),
        ),
      ],
    ];
    return {
      question: say`Hermite’s approximations from ${math`f = ${factored}`}`,
      result:
        rows.length === 0
          ? [say`Here ${math`F(0) = 0`}, so there are no fractions. Take a larger n.`]
          : [table(['', 'fraction', 'error ≈'], rows)],
      check: check(
        say`integrating ${math`f(t + k)*e^{-t}`} term by term gives the same ${math`F(k)`}`,
        points.every((k, i) => byIntegral(k) === b[i] * factorial(n)),
      ),
      steps,
      value: { b },
    };
  },
});
