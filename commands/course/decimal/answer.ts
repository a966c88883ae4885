import { type Answer, type Check, check } from '../../../src/answer/answer.ts';
import { type Formula, math, symbols } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { fractionDigits } from '../../../src/math/arithmetic/expansion.ts';
import { orderFactors } from '../../../src/math/arithmetic/order.ts';
import { splitByBase } from '../../../src/math/arithmetic/powers.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { abs } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { probableNote } from '../shared/certainty.ts';
import { orderCheck } from '../shared/order-check.ts';
import { type Digits, MOST_DIGITS_SHOWN, plainText, quotientOf, shortened, spell, written } from './digits.ts';
import type { Given } from './given.ts';
import { backSteps, forwardSteps } from './working.ts';

const MOST_PERIOD = 100_000n;
const OPENING_DIGITS = 40;

/** With `repeated` digits of the period. */
function digitsIn(x: Rational, base: bigint, preperiod: number, repeated: number): Digits {
  const all = spell(fractionDigits(x, base, preperiod + repeated));
  const whole = (abs(x.num) / x.den).toString(Number(base)).toUpperCase();
  return { base, negative: x.sign() < 0, whole, preperiod: all.slice(0, preperiod), period: all.slice(preperiod) };
}

/** The first digits, cut off and not rounded. */
function opening(x: Rational, base: bigint): Formula {
  const { negative, whole, preperiod } = digitsIn(x, base, OPENING_DIGITS, 0);
  return symbols(`${negative ? '-' : ''}${shortened(whole)}.${preperiod}…`);
}

function shape(preperiod: number, length: bigint): Line {
  if (length === 0n)
    return preperiod === 0 ? 'It is a whole number.' : say`It ends ${counted(preperiod, 'place')} after the point.`;
  return say`The period has ${counted(length, 'digit')}, and starts ${preperiod === 0 ? 'right' : counted(preperiod, 'place')} after the point.`;
}

function summedBack(x: Rational, digits: Digits): Check {
  const [top, bottom] = quotientOf(digits);
  const line =
    digits.period === '' || bottom === x.den || bottom > 10n ** 12n
      ? 'the digits give the number back'
      : math`${top}/${bottom} = ${x.abs()}`;
  return check(line, top * x.den === bottom * abs(x.num));
}

/** Digits such as 0.101 with base=2 are read as decimal, which may not be what was meant. */
function baseHint({ digits }: Given, base: bigint): Line[] {
  if (digits?.base !== 10n || base === 10n) return [];
  const fits = [...(digits.whole + digits.preperiod + digits.period)].every((digit) => BigInt(digit) < base);
  return fits ? [say`x was read in base 10. If its digits are in base ${base}, write from=${base} instead.`] : [];
}

export function expansionAnswer(given: Given, base: bigint, budget: Budget): Answer {
  const { value: x, shown, digits: typed } = given;
  const back = typed?.base === base && typed.preperiod + typed.period !== '';
  const question = back
    ? say`${shown} as a fraction`
    : say`${shown} ${base === 10n ? 'as a decimal' : say`in base ${base}`}`;
  const splitting = splitByBase(base, x.den, budget);
  const { coprime, preperiod } = splitting;
  const order = unlessOutOfTime(() => orderFactors(base, coprime, budget));
  const length = order && (coprime === 1n ? 0n : multiplyOut(order));
  const inFull = length !== undefined && length <= MOST_PERIOD;
  const digits = digitsIn(x, base, preperiod, inFull ? Number(length) : 0);
  const value = {
    fraction: x,
    whole: `${digits.negative ? '-' : ''}${digits.whole}`,
    preperiod: digits.preperiod,
    period: inFull ? digits.period : null,
    length,
  };
  if (order === undefined || length === undefined) {
    const unknown =
      'The time ran out before the length of the period was found. That needs the primes p of the denominator, and those of each p − 1.';
    return { question, result: [math`${x} = ${opening(x, base)}`, unknown], value, partial: true };
  }
  const expansion = inFull ? written(digits) : opening(x, base);
  const cut = [digits.whole, digits.preperiod, digits.period].some((part) => part.length > MOST_DIGITS_SHOWN);
  const usual =
    typed !== undefined && plainText(typed) !== plainText(digits) && !x.isInteger()
      ? [say`Its shortest form is ${expansion}.`]
      : [];
  const least = orderCheck(base, coprime, order, budget);
  const summed = inFull ? summedBack(x, digits) : least;
  return {
    question,
    result: [
      ...(back
        ? [math`${shown} = ${x}`, ...usual]
        : [
            typed === undefined || x.isInteger()
              ? math`${typed ? shown : x} = ${expansion}`
              : math`${shown} = ${x} = ${expansion}`,
          ]),
      shape(preperiod, length),
      ...(inFull ? (cut ? ['All the digits are in expansion.txt.'] : []) : ['That is too long to write out.']),
      ...baseHint(given, base),
      ...probableNote(order),
    ],
    check: check(back ? 'dividing the fraction out gives the same number' : summed.line, summed.passed && least.passed),
    steps: () => [...(typed ? backSteps(typed, x) : []), ...(back ? [] : forwardSteps(x, digits, splitting, length))],
    files: () => (inFull && cut ? [{ name: 'expansion.txt', content: plainText(digits) }] : []),
    value,
  };
}
