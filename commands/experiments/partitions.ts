import { type Command, defineCommand } from '../../src/command/command.ts';
import { choice, count, option, spellLimit } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { PARTITION_LIMIT } from '../../src/math/series/partitions/rademacher.ts';
import { distinctParts } from './partitions/distinct.ts';
import { byRecurrence } from './partitions/pentagonal.ts';
import { bySeries } from './partitions/rademacher.ts';
import { namingOptions } from './phrases.ts';
import { withoutName } from './series/notation.ts';

/** Up to here the recurrence is the default, because a reader can follow it. */
const RECURRENCE_DEFAULT_UP_TO = 200;
const TABLE_LIMIT = 100_000;

function checkTableSize(n: number, option: string): void {
  if (n <= TABLE_LIMIT) return;
  throw new InputError(
    `With ${option}, n can be at most ${spellLimit(TABLE_LIMIT)}, and it is ${n}. Without it, p(n) goes up to ${spellLimit(PARTITION_LIMIT)}.`,
    `/partitions ${n}`,
  );
}

export const partitions: Command = defineCommand({
  name: 'partitions',
  summary: 'p(n), the number of ways to write n as a sum',
  description:
    'Counts the ways to write n as a sum of positive whole numbers, in any order, by Euler’s pentagonal recurrence or by Rademacher’s series. With parts=distinct no part may repeat, and the sums of even and of odd length are compared. n can be at most 10^9, and past 3·10^8 it may need more time than the default; with the recurrence or distinct parts, at most 100,000.',
  parameters: {
    n: count('The number to be split', 0, Number(PARTITION_LIMIT)),
    method: option(choice('How to count; by default the recurrence up to 200', ['pentagonal', 'rademacher'])),
    parts: option(choice('Whether a part may repeat', ['any', 'distinct']), 'any'),
    terms: option(count('Show the sum of this many terms of Rademacher’s series', 1, 2000)),
  },
  examples: [
    { ask: '/partitions 6', about: 'all eleven, drawn' },
    { ask: '/partitions 100 method=rademacher', about: 'a series closes in on a whole number' },
    { ask: '/partitions 12 parts=distinct', about: 'even against odd' },
    { ask: '/partitions 10^6', about: 'a number of 1,108 digits' },
  ],
  valueKeys: {
    count: 'the number of partitions',
    even: 'with distinct parts: how many have an even number of parts',
    odd: 'with distinct parts: how many have an odd number of parts',
    sum: 'with terms=: the sum of that many terms, to three places',
    reached: 'if the time ran out: the last n of the recurrence, or the most distinct parts that were counted',
    between: 'if the series ran out of time: two numbers that the count lies between',
  },
  rephrase(text) {
    const named = text.replace(/(?<![=:] ?),? (?:(?:into|with|in) )?distinct(?: parts)?$/i, ' parts=distinct');
    return withoutName(namingOptions(named, ['terms']), 'p');
  },
  run({ n, method, parts, terms }, { budget }) {
    if (parts === 'distinct') {
      if (method !== undefined || terms !== undefined) {
        throw new InputError(
          'method= and terms= are for p(n) itself, so leave them out with parts=distinct.',
          '/partitions 12 parts=distinct',
        );
      }
      checkTableSize(n, 'parts=distinct');
      return distinctParts(n, budget);
    }
    if (method === 'pentagonal' && terms !== undefined) {
      throw new InputError('terms= belongs to Rademacher’s series, not to the recurrence.', '/partitions 100 terms=10');
    }
    if (method === 'pentagonal') checkTableSize(n, 'method=pentagonal');
    const series = method ? method === 'rademacher' : terms !== undefined || n > RECURRENCE_DEFAULT_UP_TO;
    if (series && n === 0) {
      throw new InputError(
        'Rademacher’s series needs n ≥ 1. The empty sum makes p(0) = 1.',
        '/partitions 100 terms=10',
      );
    }
    return series ? bySeries(n, terms, budget) : byRecurrence(n, budget);
  },
});
