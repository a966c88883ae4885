import { expression } from '../../../src/answer/expression.ts';
import type { Formula } from '../../../src/answer/formula.ts';
import { checkBounds } from '../../../src/command/parameters.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import { InputError, quoted } from '../../../src/input/input-error.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { type Digits, fractionOf, written } from './digits.ts';

export interface Given {
  readonly value: Rational;
  readonly shown: Formula;
  /** When it was typed as digits with a point, or in another base. */
  readonly digits?: Digits;
}

const EXAMPLE = '/decimal 0.(01) from=2';
const MIXED = /^(-?)(\d+) (\d{1,2}\/\d+)$/;
const DIGITS = /^(-?) ?([\da-z]*)(?:[.,]([\da-z]*)(?:\(([\da-z]+)\))?)?$/i;

function readDigits(text: string, base: number): Digits {
  const [, sign, whole = '', preperiod = '', period = ''] = DIGITS.exec(text.toUpperCase()) ?? [];
  if (whole + preperiod + period === '') {
    throw new InputError(
      `In another base x is written as digits, with any period in round brackets, and ${quoted(text)} is not.`,
      EXAMPLE,
    );
  }
  const stray = [...(whole + preperiod + period)].find((digit) => Number.parseInt(digit, 36) >= base);
  if (stray !== undefined) throw new InputError(`Base ${base} has no digit ${stray}.`, EXAMPLE);
  return { base: BigInt(base), negative: sign === '-', whole: whole || '0', preperiod, period };
}

function read(text: string, from: number | undefined, budget: Budget): Given {
  const [, body, index] = /^(.+?)_[({]?([1-9]\d?)[)}]?$/.exec(text) ?? [];
  const marked =
    body !== undefined && DIGITS.test(body)
      ? Number(checkBounds(BigInt(index), 'The base', { least: 2n, most: 36n }))
      : undefined;
  if (marked !== undefined && from !== undefined && marked !== from)
    throw new InputError(`x is marked as base ${marked}, but from=${from}.`, EXAMPLE);
  if (marked !== undefined || (from ?? 10) !== 10) {
    const digits = readDigits(marked === undefined ? text : body, marked ?? from ?? 10);
    return { value: fractionOf(digits, budget), shown: written(digits), digits };
  }
  const expr = parseExpression(text.replace(MIXED, '$1($2 + $3)').replace(/^-(\d+\/\d+)$/, '-($1)'));
  const { exact } = evaluate(expr, budget);
  if (!(exact instanceof Rational)) {
    throw new InputError(
      `Only a fraction has an expansion that ends or repeats, and ${quoted(text)} is not ${exact === undefined ? 'given as ' : ''}one. /calc gives its first digits.`,
    );
  }
  const literal = expr.kind === 'negate' ? expr.operand : expr;
  if (literal.kind !== 'number' || literal.decimal === undefined) return { value: exact, shown: expression(expr) };
  const digits = { ...readDigits(literal.decimal, 10), negative: literal !== expr };
  return { value: exact, shown: written(digits), digits };
}

export function readGiven(text: string, from: number | undefined, budget: Budget): Given {
  const given = read(text, from, budget);
  checkBounds(given.value.num, 'The numerator', { mostDigits: 2000 });
  checkBounds(given.value.den, 'The denominator', { mostDigits: 2000 });
  return given;
}
