import { InputError } from '../../../src/input/input-error.ts';
import { plainNotation } from '../../../src/input/notation.ts';
import { readInteger } from '../../../src/input/numbers.ts';
import { splitValues } from '../../../src/input/split.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { readModulus, splitModuli } from './modulus.ts';

export interface Reply {
  readonly numbers: readonly bigint[];
  /** The modulus that the student named, if any. */
  readonly modulus?: bigint;
}

/** A student's numbers, as in `4`, `x ≡ ±3, 5 (mod 14)`, `x = −5, y = 8` or `none`. */
export function readReply(reply: string, budget: Budget): Reply {
  const text = plainNotation(reply);
  if (/^(?:there (?:is|are) )?(?:none|no\b.*|∅|\{ ?\})$/i.test(text)) return { numbers: [] };
  const statements = text.split(/(?:[,;]|\bor\b|\band\b)\s*(?=[a-z]\s*[=≡])/i).map(splitModuli);
  const moduli = new Set(statements.flatMap(([, ...named]) => named.map((m) => readModulus(m, budget).value)));
  if (moduli.size > 1) throw new InputError('Give all the numbers with one modulus.');
  const numbers = statements.flatMap(([values]) => {
    const bare = values
      .replace(/^.*[=≡]/, '')
      .trim()
      .replace(/^[([{](.*)[)\]}]$/, '$1')
      .replace(/\bor\b/gi, ',')
      .replace(/(?:±|\+\/?-)\s*(\d+)/g, '$1, -$1')
      .replace(/,(?=\d)/g, ', ');
    return splitValues(bare, 1, Number.POSITIVE_INFINITY).map((value) => readInteger(value, 'The answer', budget));
  });
  if (numbers.length === 0) throw new InputError('The reply has no number in it.');
  return { numbers, modulus: [...moduli][0] };
}

export function readOneNumber(reply: string, budget: Budget): bigint {
  const { numbers } = readReply(reply, budget);
  if (numbers.length !== 1) throw new InputError('Reply with one whole number.');
  return numbers[0];
}
