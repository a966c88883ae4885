import { checkBounds } from '../../../src/command/parameters.ts';
import { evaluate } from '../../../src/input/evaluate.ts';
import { ambiguous } from '../../../src/input/literal.ts';
import { parseExpression } from '../../../src/input/parse.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { Rational } from '../../../src/math/core/rational.ts';

const COUNTS = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];
const MOST_LAST_DIGITS = 1000n;

/**
 * Books write [x] for the integer part and {x} for the fractional part, but both also serve as brackets. They are
 * brackets around an unknown, in a script, and around a sum next to a product if the sum is whole anyway.
 */
function partsSpelt(text: string, budget: Budget): string {
  const spelt = text
    .replace(/_\{(\d+)\}/g, '_$1')
    .replace(/\[([^[\]{}]*)\]|\{([^[\]{}]*)\}/g, (written, square, curly, at: number) => {
      const [inner, before, after] = [
        square ?? curly,
        text.slice(0, at).trimEnd(),
        text.slice(at + written.length).trimStart(),
      ];
      const inScript = curly !== undefined && before.endsWith('^');
      if (inScript || /[a-z]$/i.test(before) || /(?<![a-z])(?!e)[a-z](?![a-z])|mod/i.test(inner)) return `(${inner})`;
      const part = square === undefined ? `((${inner}) - floor(${inner}))` : `floor(${inner})`;
      const groups = /[*/^\d)\]}]$/.test(before) || /^[*/^!([{]/.test(after);
      if (
        !groups ||
        (square !== undefined && !/[\d)!] ?[-+]/.test(inner) && !/[/^]$/.test(before) && !after.startsWith('^'))
      )
        return part;
      const { exact } = evaluate(parseExpression(inner), budget);
      if (exact instanceof Rational && exact.isInteger()) return `(${inner})`;
      throw ambiguous(written, part, `(${inner})`);
    });
  return spelt === text ? text : partsSpelt(spelt, budget);
}

/** Books write (12,18) for a gcd and [12,18] for an lcm, but the comma may also be a decimal mark. */
function checkNoPair(text: string): void {
  const [written, bracket, a, b] = /(?<![a-z\d] ?)([([])(-?[1-9]\d*),([1-9]\d*)[)\]]/i.exec(text) ?? [];
  if (written !== undefined) throw ambiguous(written, `${bracket === '(' ? 'gcd' : 'lcm'}(${a}, ${b})`, `${a}.${b}`);
}

/** Rewrites the words and the brackets of a textbook exercise as an expression. */
export function withoutPhrases(text: string, budget: Budget): { spelt: string; lastDigits?: number } {
  checkNoPair(text);
  const asked = text
    .replace(/^(?:what (?:is|are)|find|compute|calculate|evaluate|is|does) +/i, '')
    .replace(/^the +/i, '');
  const [, count = '1', of] =
    /^(?:last|final|units?|ones) (?:(\w+) )?(?:decimal )?digits? (?:of |in )?(.*)$/is.exec(asked) ?? [];
  const digits = /^\d+$/.test(count) ? BigInt(count) : BigInt(COUNTS.indexOf(count.toLowerCase()) + 1);
  if (of !== undefined) {
    checkBounds(digits, 'The number of last digits', { least: 1n, most: MOST_LAST_DIGITS });
    return { spelt: `${partsSpelt(of, budget)} mod 10^${digits}`, lastDigits: Number(digits) };
  }
  const spelt = asked
    .replace(/^remainder (?:when|of|on dividing) (.*?) (?:is )?(?:divided )?by (.*)$/is, '$1 mod $2')
    .replace(/^(.*) divisible by (.*)$/is, '$1 ≡ 0 mod $2')
    .replace(/^([^|]*)(?:\|| divides? )([^|]*)$/is, '$2 ≡ 0 mod $1')
    .replace(/ congruent to /i, ' ≡ ')
    .replace(/^(.*) divided by (.*)$/is, '($1)/($2)')
    .replace(/^\((-?\d+(?:, -?\d+)+)\)$/, 'gcd($1)')
    .replace(/^\[(-?\d+(?:, -?\d+)+)\]$/, 'lcm($1)');
  return { spelt: partsSpelt(spelt, budget) };
}
