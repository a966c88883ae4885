import { check, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { factorial, range } from '../../../src/math/core/integer.ts';
import { recordGaps } from '../../../src/math/primes/gaps.ts';

const ROWS_SHOWN = 12;
// The search for an earlier run goes this far, which takes a few milliseconds and finds gaps up to 154.
const SEARCHED_UP_TO = 5_000_000;

export const run: Command = defineCommand({
  name: 'run',
  summary: 'The run of composites n! + 2, …, n! + n',
  description:
    'Shows that gaps between primes can be as long as you like, and for n up to 154 finds the first run that is as long. n runs from 2 to 1,000.',
  parameters: { n: integer('The run has n − 1 numbers', { least: 2n, most: 1000n }) },
  examples: [{ ask: '/primes run 10', about: 'nine composites in a row' }],
  valueKeys: {
    first: 'n! + 2',
    last: 'n! + n',
    earliest: 'where the first run of that length starts, if it was found',
  },
  run({ n }) {
    const base = factorial(n);
    const ks = range(2n, n);
    const before = recordGaps(n <= 72n ? 32_000 : SEARCHED_UP_TO).records.find(([, gap]) => gap >= n)?.[0];
    const earliest = before === undefined ? undefined : before + 1;
    const first: Line =
      n === 2n
        ? say`${math`2! + 2 = 4`} is composite.`
        : say`The ${n - 1n} numbers from ${math`${n}! + 2 = ${base + 2n}`} to ${math`${n}! + ${n}`} are all composite.`;
    const rows = ks.slice(0, ROWS_SHOWN).map((k) => [math`${n}! + ${k}`, math`${k}*${base / k + 1n}`]);
    return {
      question: say`A run of ${counted(n - 1n, 'composite')}`,
      result: [first, ...(earliest === undefined ? [] : [say`The first run as long as this starts at ${earliest}.`])],
      check: check(
        say`each ${math`${n}! + k`} leaves no remainder on division by k`,
        ks.every((k) => (base + k) % k === 0n),
      ),
      steps: () => [
        [
          say`Each k from 2 to ${n} is a factor of ${math`${n}!`}, so it divides ${math`${n}! + k`}, which is greater than k.`,
        ],
        [
          'Take k out of each.',
          table([], rows),
          ...(ks.length > rows.length ? [say`Left out: ${counted(ks.length - rows.length, 'more row')}.`] : []),
        ],
      ],
      value: { first: base + 2n, last: base + n, earliest },
    };
  },
});
