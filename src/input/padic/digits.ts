import type { Budget } from '../../math/core/budget.ts';
import { fromDigits } from '../../math/core/digits.ts';
import { Rational } from '../../math/core/rational.ts';
import { exactPadic, givenPadic, type PadicNumber } from '../../math/padic/number.ts';
import { Padic, powerOf } from '../../math/padic/padic.ts';
import { excerpt, InputError, quoted } from '../input-error.ts';
import { readInteger } from '../numbers.ts';

function checked(digits: readonly bigint[], p: bigint): readonly bigint[] {
  const wrong = digits.find((digit) => digit < 0n || digit >= p);
  if (wrong === undefined) return digits;
  throw new InputError(
    `The digits in base ${excerpt(p)} run from 0 to ${excerpt(p - 1n)}, so ${excerpt(wrong)} is not one.`,
    '/padic ...3132 5',
  );
}

/** `...3132` or `...31.32`: a numeral that goes on to the left. */
function readNumeral(text: string, p: bigint): PadicNumber | undefined {
  const [, whole, after = ''] = /^\.{2,} ?(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  if (p > 10n) {
    throw new InputError(
      `In base ${excerpt(p)} a digit can take several figures, so ${quoted(text)} has more than one reading. List the digits, lowest first.`,
      '/padic [4, 7, 3, 7] 11',
    );
  }
  const digits = checked([...(whole + after)].reverse().map(BigInt), p);
  return givenPadic(Padic.scaled(fromDigits(digits, p), -after.length, whole.length, p));
}

/** The whole numbers of a list such as `2, 3, 1` or `2 3 1`. */
export const readDigitList = (text: string, budget: Budget): bigint[] =>
  text
    .split(/[,;]|(?<=\d)\s+(?=\d)/)
    .filter((digit) => !/^\s*(\.{2,})?\s*$/.test(digit))
    .map((digit) => readInteger(digit.trim(), 'Each digit', budget));

/** `[2, 3, 1]`, lowest first, or `[2, (3, 1)]` with a block that repeats for ever. */
function readList(text: string, p: bigint, budget: Budget): PadicNumber | undefined {
  const [, lead, block] = /^\[([\d\s,;.]*?)(?:(?<!\d)\(([\d\s,;]+)\))?\s*\]$/.exec(text) ?? [];
  if (lead === undefined || (block === undefined && !/\d/.test(lead))) return undefined;
  const [first, repeating] = [lead, block ?? ''].map((part) => checked(readDigitList(part, budget), p));
  const start = fromDigits(first, p);
  if (repeating.length === 0) return givenPadic(Padic.scaled(start, 0, first.length, p));
  const tail = Rational.of(fromDigits(repeating, p), 1n - powerOf(p, repeating.length), budget);
  return exactPadic(tail.mul(powerOf(p, first.length), budget).add(start, budget), p);
}

/** A p-adic number written as its digits. Undefined if the text is not in such a notation. */
export const readDigits = (text: string, p: bigint, budget: Budget): PadicNumber | undefined =>
  readNumeral(text, p) ?? readList(text, p, budget);
