// The words that people put around a number. Each function is a command's `split`, so it serves Discord's boxes too.
import { InputError } from '../../../src/input/input-error.ts';
import { refuseRangeOrNumber } from '../../shared/range-or-number.ts';

const UP_TO =
  /^(?:(?:of )?primes |[px] ?(?=[<≤]))?(?:(?:up ?)?to |until |<= ?|≤ ?|(below |under |less than |< ?))(.+)$/i;
const FROM_TO = /^(?:between (.+) and |(?:from )?(.+?)(?: (?:up )?to | until | ?\.{2,} ?| ?… ?))(.+)$/i;

/** Takes the one value out of a phrase, which is the pattern's first group. */
export const valueIn =
  (phrase: RegExp) =>
  (text: string): string[] | undefined =>
    phrase.exec(text)?.slice(1, 2);

/** `up to 100` or `below 101`. */
function upperEnd(text: string): string[] | undefined {
  const [, strictly, end] = UP_TO.exec(text) ?? [];
  return end === undefined ? undefined : [strictly ? `(${end}) - 1` : end];
}

/** Both ends, as in `from 10 to 50` or `10..50`, or the end alone. A dash that would leave a negative is no minus. */
export function endsOfRange(text: string): string[] | undefined {
  const [, low, high] = /^(\d+) ?- ?(\d+)$/.exec(text) ?? [];
  if (low !== undefined) return BigInt(low) <= BigInt(high) ? [low, high] : undefined;
  const [, between, from, to] = FROM_TO.exec(text) ?? [];
  return upperEnd(text) ?? (to === undefined ? undefined : [between ?? from, to]);
}

/** The end of a search that always starts at the beginning. */
export function endOfSearch(text: string): string[] | undefined {
  refuseRangeOrNumber(text, 'this search takes no range');
  return upperEnd(text);
}

/** The x of π(x). A range is refused, and so is `100 200`, which may be a range or one number in groups. */
export function endOfCount(text: string): string[] | undefined {
  refuseRangeOrNumber(text, '/primes list counts a range', (low, high) => `/primes list ${low} ${high}`);
  const ends = endsOfRange(text) ?? valueIn(/^(?:pi|π) ?\(([^()]+)\)$/i)(text);
  if (ends === undefined || ends.length === 1) return ends;
  if (/^[012]$/.test(ends[0])) return ends.slice(1);
  throw new InputError('This counts from 2 on. /primes list counts a range.', '/primes list 100 200');
}
