import type { Answer } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { decimal } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { product } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { bernoulliSize, staudtPrimes } from '../../../src/math/series/bernoulli.ts';

const PLACES = 4;

/** What needs no long sum: the sign, the denominator and the size. */
export function unfinished(n: number): Pick<Answer, 'result' | 'value' | 'partial'> {
  const denominator = product(staudtPrimes(n));
  const { mantissa, exponent } = bernoulliSize(n);
  const unit = 10n ** BigInt(PLACES);
  const [low, high] = [mantissa.lower().mul(unit).floor(), mantissa.upper().mul(unit).floor() + 1n].map(
    (end) => math`${decimal(Rational.of(end, unit), PLACES)}*10^${exponent}`,
  );
  return {
    result: [
      say`The time ran out before the numerator was found and checked. ${math`B_${n}`} is ${n % 4 === 0 ? 'negative' : 'positive'}, and its denominator is ${denominator}.`,
      math`${low} < |B_${n}| < ${high}`,
    ],
    value: { denominator },
    partial: true,
  };
}
