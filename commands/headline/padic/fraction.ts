import { type Answer, type Cell, check, type Step, table } from '../../../src/answer/answer.ts';
import { type Formula, fraction, join, math, period, power } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, raised } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { fromDigits } from '../../../src/math/core/digits.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { digitSteps, periodLength, preperiodLength } from '../../../src/math/padic/digits.ts';
import { Padic, powerOf, splitPower } from '../../../src/math/padic/padic.ts';
import { series } from '../../shared/padic.ts';
import { MOST_ROWS } from '../../shared/rows.ts';
import { simplified } from '../cf/shared.ts';
import { digitLines, digitsFile, digitsOf, digitsValue, mostShown, NO_DIGITS, sizeLine, titleFor } from './shared.ts';

interface Shape {
  readonly before: number;
  /** 0 if the digits end; undefined if it was not found. */
  readonly length?: bigint;
}

function shapeLine(x: Rational, p: bigint, { before, length }: Shape): Line {
  const { valuation, bottom } = splitPower(x, p);
  const start = valuation === 0 ? '' : say`, counted from ${power(p, valuation)}`;
  if (length === 0n) return say`The expansion ends after ${counted(before, 'digit')}${start}.`;
  const from =
    before === 0 ? 'from the start' : say`after the first ${before === 1 ? 'digit' : say`${before}`}${start}`;
  if (length === undefined) {
    return say`The digits repeat ${from}. The period is the order of ${p} modulo ${bottom}, which takes a factorisation that was not done.`;
  }
  if (BigInt(before) + length > mostShown(p) / 2) return say`The digits repeat ${from}, with period ${length}.`;
  const digits = digitsOf(Padic.of(x, p, before + Number(length)));
  return say`The digits repeat with period ${length}: ${math`[${join([...digits.slice(0, before), period(join(digits.slice(before)))])}]`}.`;
}

function fractionSteps(x: Rational, p: bigint, count: number, { before, length }: Shape): Step[] {
  const { valuation, top, bottom } = splitPower(x, p);
  const unit = Rational.of(top, bottom);
  const whole = length === undefined || length > MOST_ROWS ? Infinity : before + Number(length);
  const shown = whole <= MOST_ROWS ? whole : Math.min(count, whole, MOST_ROWS);
  const steps = digitSteps(top, bottom, p);
  const states = Array.from({ length: shown + 1 }, () => steps.next().value);
  const rows = states.slice(0, -1).map(({ state, digit }, k): Cell[] => [k, state, digit, states[k + 1].state]);
  const multiple = linearCombination([[bottom, math`d`]]);
  const ending =
    length === 0n
      ? say`After ${counted(before, 'digit')} r is 0, so all further digits are 0.`
      : shown === whole
        ? say`Now r is ${states[shown].state} again, as it was for ${math`k = ${before}`}, so the digits repeat from there.`
        : say`From ${math`k = ${before}`} on, r stays between ${-bottom} and 0, so the digits repeat.${bottom > 1n ? say` The period is the least n with ${congruence(power(p, math`n`), 1, bottom)}.` : ''}`;
  return [
    [
      valuation === 0
        ? say`Look for factors ${p} in ${x}. There are none, so the valuation is 0.`
        : say`Take out the factors ${p}: ${math`${x} = ${raised(p, valuation)}*${unit}`}, so the valuation is ${valuation}. It remains to expand ${unit}.`,
    ],
    [
      say`Start from ${math`r = ${top}`}. Each digit d solves ${congruence(multiple, math`r`, p)}, and the next r is ${fraction(math`r - ${multiple}`, p)}.`,
      table(['k', 'r', 'd', 'next r'], rows),
      ...(shown < whole ? [say`Only the first ${counted(shown, 'row is', 'rows are')} shown.`] : []),
    ],
    [ending],
  ];
}

function zeroAnswer(typed: Formula, p: bigint): Answer {
  return {
    question: titleFor(typed, p),
    result: [
      say`${simplified(typed, Rational.ZERO)} has every digit 0.`,
      say`Every power of ${p} divides it, so its valuation is ∞ and ${math`|0|_${p} = 0`}.`,
    ],
    value: { ...NO_DIGITS, absolute: 0n, exact: 0n },
  };
}

export function fractionAnswer(x: Rational, typed: Formula, p: bigint, count: number, budget: Budget): Answer {
  if (x.isZero()) return zeroAnswer(typed, p);
  const value = Padic.of(x, p, count, budget);
  const before = preperiodLength(x, p, budget);
  const { valuation, top, bottom } = splitPower(x, p);
  const total = fromDigits(digitsOf(value), p);
  const found = unlessOutOfTime(() => ({ length: periodLength(x, p, budget) }));
  const shape = { before, length: found?.length };
  const ends = shape.length === 0n && before <= count;
  const number = digitCount(x.num * x.den) > 60 ? typed : simplified(typed, x);
  const isOneDigit = x.isInteger() && x.num > 0n && x.num < p;
  const product = bottom === 1n ? math`${total}` : math`${bottom}*${total}`;
  return {
    question: titleFor(typed, p),
    result: [
      isOneDigit ? say`${number} is a single digit in base ${p}.` : math`${number} = ${series(value, ends)}`,
      sizeLine(value),
      ...digitLines(value),
      shapeLine(x, p, shape),
    ],
    check: check(
      say`the digits${valuation === 0 ? '' : say`, without the factor ${raised(p, valuation)},`} add up to ${total}${total === top && bottom === 1n ? '' : say`, and ${congruence(product, digitCount(top) > 60 ? 'the numerator' : top, raised(p, count))}`}`,
      (bottom * total - top) % powerOf(p, count) === 0n,
    ),
    steps: () => fractionSteps(x, p, count, shape),
    files: () => digitsFile(value),
    value: { ...digitsValue(value), preperiod: before, period: shape.length, exact: x },
    partial: found === undefined,
  };
}
