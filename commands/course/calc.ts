import type { Answer } from '../../src/answer/answer.ts';
import { expression } from '../../src/answer/expression.ts';
import { join } from '../../src/answer/formula.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { choice, count, option, whole } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { withCaveats } from '../shared/caveats.ts';
import { type Calculation, readCalculation } from './calc/calculation.ts';
import { compareSides } from './calc/compare.ts';
import { exactValue } from './calc/exact.ts';
import { powersExercise } from './calc/exercise.ts';
import { lastDigitsOf } from './calc/last-digits.ts';
import { residueOf } from './calc/modular.ts';
import { polynomialValue } from './calc/polynomial.ts';
import { remainderInRing } from './calc/ring.ts';
import { modulusShown } from './shared/modulus.ts';

function calculate(
  { expr, other, modulus, divisor, unknowns, lastDigits }: Calculation,
  digits: number,
  method: 'euler' | 'squaring',
  budget: Budget,
): Answer {
  if (lastDigits !== undefined && modulus !== undefined) {
    if (unknowns || other !== undefined) throw new InputError('Only a whole number has last digits.');
    return lastDigitsOf(expr, lastDigits, modulus, method, budget);
  }
  if (other !== undefined) {
    if (!unknowns) return compareSides(expr, other, modulus, budget);
    throw new InputError('That has an unknown to find, which is what /solve does.', '/solve 3x ≡ 2 (mod 5)');
  }
  if (divisor !== undefined && modulus !== undefined) return remainderInRing(expr, divisor, modulus, budget);
  if (unknowns) return polynomialValue(expr, divisor, modulus, budget);
  return modulus === undefined ? exactValue(expr, digits, budget) : residueOf(expr, modulus, method, budget);
}

function titleOf({ expr, other, modulus, divisor }: Calculation): Line {
  const sides = [expr, ...(other ? [other] : [])].map(expression);
  const moduli = [...(divisor ? [expression(divisor)] : []), ...(modulus ? [modulusShown(modulus)] : [])];
  return say`Work out ${join([join(sides, modulus ? ' ≡ ' : ' = '), ...moduli], ' mod ')}`;
}

export const calc = defineCommand({
  name: 'calc',
  summary: 'Exact arithmetic, and powers, towers and polynomials modulo a number',
  description:
    'Works out whole numbers, fractions and square roots exactly, up to a million digits, and other real numbers to certain digits. A quotient comes with its remainder, and a fraction with its integer and fractional parts. After “mod m”, with m of up to 5,000 digits, powers, towers and factorials are reduced as they go. It also tests a congruence or an equation between numbers, and expands, divides and reduces polynomials of degree up to 2,000.',
  parameters: {
    expression: whole('What to work out, perhaps followed by mod m', (text, _name, budget) =>
      readCalculation(text, budget),
    ),
    digits: option(count('How many figures of a decimal to give; 20 if left out', 1, 10_000), '20'),
    method: option(
      choice('Whether Euler’s theorem lowers an exponent before squaring', ['euler', 'squaring']),
      'euler',
    ),
  },
  examples: [
    { ask: '/calc 3^2007 mod 1000', about: 'a power, by Euler’s theorem' },
    { ask: '/calc last two digits of 7^7^7', about: 'the same, in words' },
    { ask: '/calc 9^9^9^9 mod 10^10', about: 'a tower' },
    { ask: '/calc -1234/23', about: 'a fraction, and division with remainder' },
    { ask: '/calc [100/5] + [100/25]', about: 'integer parts; {x} is the fractional part' },
    { ask: '/calc -9 ≡ 16 (mod 5)', about: 'is this congruence true?' },
    { ask: '/calc (3x^3 + 2)/(2x + 1) mod 5', about: 'long division of polynomials' },
    { ask: '/calc x^17 mod x^3 - 2x - 3 mod 17', about: 'a power modulo a polynomial' },
  ],
  valueKeys: {
    result:
      'the exact value or the residue; for a polynomial in one unknown its coefficients, the leading one first; else `null`',
    decimal: 'for a number that is not whole: its value, correctly rounded',
    floor: 'for such a number: its integer part',
    fractional: 'for a fraction: what is left, from 0 up to 1',
    quotient: 'for a division of whole numbers or of polynomials',
    remainder: 'likewise',
    denominator: 'for a fraction of polynomials: the coefficients below the line, with those above in `result`',
    digits: 'for last digits: those digits, with any leading zeros',
    holds: 'for a congruence or an equation: whether it is true',
  },
  exercises: [powersExercise],
  run: ({ expression: asked, digits, method }, { budget }) =>
    withCaveats(
      budget,
      () => calculate(asked, digits, method, budget),
      () => ({ question: titleOf(asked), value: { result: null } }),
    ),
});
