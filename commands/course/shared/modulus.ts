import { expression } from '../../../src/answer/expression.ts';
import type { Formula } from '../../../src/answer/formula.ts';
import { toFormula } from '../../../src/answer/formula.ts';
import type { Parameter } from '../../../src/command/command.ts';
import { checkBounds, parameter } from '../../../src/command/parameters.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import { type Expr, numberExpr } from '../../../src/input/expr.ts';
import { hasUnknown } from '../../../src/input/fraction.ts';
import { excerpt, InputError } from '../../../src/input/input-error.ts';
import { ambiguous } from '../../../src/input/literal.ts';
import { readTypedInteger, type Typed } from '../../../src/input/numbers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';

export type Modulus = Typed<bigint>;

/** A congruence modulo −m is one modulo m, so the sign is dropped. */
export function readModulus(text: string, budget: Budget): Modulus {
  if (text.trim() === '') throw new InputError('The modulus is missing after “mod”.');
  const typed = readTypedInteger(text, 'The modulus', budget);
  if (typed.value === 0n) throw new InputError('The modulus cannot be 0.');
  checkBounds(typed.value, 'The modulus', { mostDigits: 5000 });
  return typed.value > 0n ? typed : { value: -typed.value, expr: numberExpr(-typed.value) };
}

export const modulusParameter: Parameter<Modulus> = parameter('The modulus', (text, _name, budget) =>
  readModulus(text, budget),
);

/** A long modulus stays as it was typed, such as 2⁵¹². */
export const modulusShown = ({ value, expr }: Modulus): Formula =>
  value < 10n ** 9n ? toFormula(value) : expression(expr);

/** `x mod 7 = 9` is never true of a remainder, though x ≡ 9 (mod 7) has solutions. */
export function checkRemainder(right: Expr, m: bigint, budget: Budget): void {
  const exact = hasUnknown(right) ? undefined : evaluate(right, budget).exact;
  if (!(exact instanceof Rational) || !exact.isInteger() || (exact.num >= 0n && exact.num < m)) return;
  throw new InputError(
    `A remainder modulo ${excerpt(m)} is from 0 to ${excerpt(m - 1n)}, so it is never ${excerpt(exact.num)}. For a congruence, write the modulus last.`,
  );
}

function outsideBrackets(text: string): string {
  const flatter = text.replace(/\([^()]*\)/g, '0');
  return flatter === text ? text : outsideBrackets(flatter);
}

/** A programmer's % binds as a product does and “mod” takes the whole line, so the two must agree. */
export function percentAsMod(text: string): string {
  const at = text.search(/%(?=\s*[\d(])/);
  if (at < 0) return text;
  const [before, after] = [text.slice(0, at), text.slice(at + 1)];
  const [left, right] = [before.replace(/^.*[=≡]/s, ''), after.replace(/[=≡].*$/s, '')].map(outsideBrackets);
  if (/[\w!] ?[-+]/.test(left) || /[\w!] ?[-+*/]/.test(right)) {
    throw new InputError(
      'Beside another operation, “%” can be read in two ways. Write “mod”, which applies to everything before it, and put the modulus in brackets.',
    );
  }
  return `${before} mod ${after}`;
}

/** What stands before the first "mod", and after each: `a mod m`, `a (mod m)` and `f mod g mod p` are all read. */
export function splitModuli(text: string): string[] {
  const pieces = text.split(/(?<![a-z])mod(?![a-z])/i).map((piece) => piece.trim());
  for (let i = 1; i < pieces.length; i++) {
    const opened = /[([]$/.test(pieces[i - 1]);
    pieces[i - 1] = pieces[i - 1].replace(/\s*,?\s*[([]?$/, '');
    if (opened) pieces[i] = pieces[i].replace(/[)\]](?=\s*[([]?$)/, '');
    // 10^9 + 7 is a way to write a modulus, but 5 + 2 is not.
    else if (/^\d{1,4} ?[-+] ?\d+$/.test(pieces[i])) {
      throw ambiguous(`mod ${pieces[i]}`, `mod (${pieces[i]})`, 'a sum that comes after the remainder');
    }
  }
  return pieces;
}
