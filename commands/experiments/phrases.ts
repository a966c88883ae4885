// How people write a range in words, and the names that the commands have for its parts.
import { refuseRangeOrNumber } from '../shared/range-or-number.ts';

// A letter is the bound's own only at the start, after a comma or after "for": in `t^3 + 2 t up to 9` it is not.
const SUBJECT = '(?:(?:^|, ?| for )(?:primes|[pt]) ?|^|,? |,)(?:primes )?';
const UP_TO = new RegExp(String.raw`${SUBJECT}(?:(?:up ?)?to(?![a-z]) ?[=:]?|until|<=|≤|\\leq?(?![a-z])) ?`, 'i');
const BELOW = new RegExp(`${SUBJECT}(?:below|under|<(?!=)) ?(.+?)(?= [a-z]+ ?[=:]|$)`, 'i');

const tidied = (text: string): string => text.replace(/\s+/g, ' ');

/** Names the end of a range, as in `up to 100` or `p < 100`. */
export const namingEnd = (text: string, name: string): string =>
  tidied(text).replace(UP_TO, ` ${name}=`).replace(BELOW, ` ${name}=($1)-1`);

/** Supplies the equals sign that `bins 10` lacks. */
export const namingOptions = (text: string, names: readonly string[]): string =>
  text.replace(new RegExp(String.raw`(?<=^|[\s,])(${names.join('|')})\s+(?=\d)`, 'gi'), '$1=');

/** Names a closing method, which would otherwise be taken for part of the value before it. */
export const namingMethod = (text: string, methods: readonly string[]): string =>
  tidied(text).replace(
    new RegExp(`,? (?:by |using |with )?(?:(?:--)?method ?[=:]? ?)?(${methods.join('|')})$`, 'i'),
    ' method=$1',
  );

/** For the searches of /circle, which take `10 to 20` and `between 10 and 20` as well. */
export function namingRange(text: string): string {
  refuseRangeOrNumber(tidied(text), 'a range has “to” between its ends');
  const ranged = tidied(text)
    .replace(/^between (.+?) and /i, '$1 to ')
    .replace(/(?<=\d) ?\.\.+ ?(?=\d)/, ' to ')
    .replace(/^(?=\d[^a-z=]*(?:e\d+)? to )/i, 'from=');
  return namingEnd(namingOptions(ranged, ['from', 'window']), 't');
}
