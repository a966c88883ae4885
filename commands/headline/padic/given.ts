import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, linearCombination, raised } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Padic, powerOf, scaleOf } from '../../../src/math/padic/padic.ts';
import { recoverRational, recoveryBound, recoveryRows } from '../../../src/math/padic/reconstruct.ts';
import { series } from '../../shared/padic.ts';
import { MOST_ROWS } from '../../shared/rows.ts';
import { digitLines, digitsFile, digitsValue, NO_DIGITS, sizeLine, titleFor } from './shared.ts';

function recoverySteps({ p, valuation, unit, digits }: Padic): Step[] {
  const modulus = powerOf(p, digits);
  const rows: (readonly bigint[])[] = [];
  for (const row of recoveryRows(unit, modulus)) if (rows.push(row) > MOST_ROWS) break;
  return [
    [
      say`The digits${valuation === 0 ? '' : say`, without the factor ${raised(p, valuation)},`} add up to ${unit}. So look for small t and n with ${congruence(math`t`, linearCombination([[unit, math`n`]]), modulus)}.`,
    ],
    [
      say`Run Euclid’s algorithm on ${modulus} and ${unit}, keeping each remainder t with its n, until t is at most ${recoveryBound(modulus)}.`,
      table(['t', 'n'], rows.slice(0, MOST_ROWS)),
      ...(rows.length > MOST_ROWS ? ['The later rows are not shown.'] : []),
    ],
    [
      say`Two fractions with numerator and denominator up to ${recoveryBound(modulus)} cannot agree modulo ${modulus}. If there is one it is the last t/n, and that n must be as small, and prime to ${p}.`,
    ],
  ];
}

/** A number of which only some digits are known, and the fraction that they suggest. */
export function givenAnswer(x: Padic, count: number, budget: Budget): Answer {
  const { p, valuation, unit, digits } = x;
  const question = titleFor(series(x), p);
  if (digits === 0) {
    const result = [
      say`Every digit given is 0, so the valuation is at least ${valuation}. They do not decide whether the number is 0.`,
    ];
    return { question, result, value: NO_DIGITS };
  }
  const modulus = powerOf(p, digits);
  const bound = recoveryBound(modulus);
  const fraction = recoverRational(unit, modulus, budget)?.mul(scaleOf(p, valuation));
  const shown = x.cut(valuation + count);
  if (bound === 0n) {
    const result = ['One binary digit is too little to suggest a fraction.', sizeLine(x), ...digitLines(shown)];
    return { question, result, value: { ...digitsValue(shown), exact: null } };
  }
  const small = say`with numerator and denominator up to ${bound}${valuation === 0 ? '' : say`, apart from the factor ${raised(p, valuation)}`}`;
  const again = fraction && Padic.of(fraction, p, digits, budget);
  return {
    question,
    result: [
      fraction
        ? say`${digits === 1 ? 'This digit fits' : say`These ${digits} digits fit`} ${fraction}, and no other fraction ${small}. Later digits may differ.`
        : say`${counted(digits, 'digit is', 'digits are')} given, and no fraction fits ${small}.`,
      sizeLine(x),
      ...digitLines(shown),
    ],
    check:
      again &&
      check(say`expanding ${fraction} gives these digits`, again.unit === unit && again.valuation === valuation),
    steps: () => recoverySteps(x),
    files: () => digitsFile(shown),
    value: { ...digitsValue(shown), exact: fraction },
  };
}
