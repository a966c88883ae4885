import { type Answer, type AnswerFile, type Check, check } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { type Formula, join, math, power, symbols, type Term } from '../../../src/answer/formula.ts';
import { polynomial } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { baseDigits, fromDigits } from '../../../src/math/core/digits.ts';
import { valuation } from '../../../src/math/core/integer.ts';
import { evaluateMod } from '../../../src/math/padic/hensel.ts';
import { type Padic, powerOf, scaleOf } from '../../../src/math/padic/padic.ts';
import { rescaled } from '../../../src/math/padic/roots.ts';
import { derivative, type Polynomial } from '../../../src/math/polynomial/dense.ts';
import { field } from '../../shared/padic.ts';

export const titleFor = (typed: Line, p: bigint): Line => say`${typed} in ${field(p)}`;

export const digitsOf = (x: Padic): bigint[] => baseDigits(x.unit, x.p, x.digits);

/** As many digits as fill a few lines. */
export const mostShown = (p: bigint): number => Math.max(3, Math.floor(300 / (`${p}`.length + 2)));

export function digitList(digits: readonly bigint[], p: bigint, goesOn = true): Formula {
  const shown: Term[] = digits.slice(0, mostShown(p));
  return join(goesOn || shown.length < digits.length ? [...shown, symbols('…')] : shown);
}

/** The digits as a numeral that goes on to the left, where each takes one figure and the point is in sight. */
function numeral(x: Padic): Formula | undefined {
  if (x.p > 10n || x.precision < 1 || Math.max(x.digits, x.precision) > 60) return undefined;
  const figures = digitsOf(x).reverse().join('') + '0'.repeat(Math.max(0, x.valuation));
  return symbols(`…${x.valuation < 0 ? `${figures.slice(0, x.valuation)}.${figures.slice(x.valuation)}` : figures}`);
}

export function digitLines(x: Padic): Line[] {
  const written = numeral(x);
  return [
    say`Digits from ${power(x.p, x.valuation)} up: ${digitList(digitsOf(x), x.p)}`,
    ...(x.digits > mostShown(x.p) ? [say`All ${x.digits} are in digits.csv.`] : []),
    ...(written ? [say`As a numeral in base ${x.p}: ${written}`] : []),
  ];
}

export function sizeLine({ p, valuation }: Padic): Line {
  const size = Math.abs(valuation) * `${p}`.length <= 8 ? scaleOf(p, -valuation) : power(p, -valuation);
  return say`Valuation ${valuation}, absolute value ${math`|x|_${p} = ${size}`}.`;
}

export function digitsFile(x: Padic): AnswerFile[] {
  if (x.digits <= mostShown(x.p)) return [];
  const rows = digitsOf(x).map((digit, i) => [x.valuation + i, digit]);
  return [{ name: 'digits.csv', content: csv(['power', 'digit'], rows) }];
}

export const digitsValue = (x: Padic): Answer['value'] => ({
  valuation: x.valuation,
  digits: digitsOf(x),
  absolute: scaleOf(x.p, -x.valuation),
});

export const NO_DIGITS: Answer['value'] = { valuation: null, digits: [] };

/** Whether the digits, added up again, make f as small as the digits of a root must. */
export function satisfies(f: Polynomial, x: Padic, budget: Budget): boolean {
  const { p, digits } = x;
  const [g, total, modulus] = [rescaled(f, x.valuation, p), fromDigits(digitsOf(x), p), powerOf(p, digits)];
  const slope = evaluateMod(derivative(g), total, modulus, budget);
  return (
    total % p !== 0n &&
    evaluateMod(g, total, modulus * powerOf(p, slope === 0n ? digits : valuation(slope, p)), budget) === 0n
  );
}

export function equationCheck(f: Polynomial, x: Padic, budget: Budget): Check {
  const equation = f.length <= 7 ? math`${polynomial(f)} = 0` : say`its equation of degree ${f.length - 1}`;
  return check(say`the digits satisfy ${equation} as far as they go`, satisfies(f, x, budget));
}
