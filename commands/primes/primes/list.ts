import { type Check, check, type Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { join, math, type Term, tuple } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { choice, integer, option, optional, spellLimit } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { digitCount, max, range } from '../../../src/math/core/integer.ts';
import { BAILLIE_PSW_PROVEN_BELOW, isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { type Family, familyIn, partnerOf, SIEVED_UP_TO } from '../../../src/math/primes/families.ts';
import { sieveDepth } from '../../../src/math/primes/neighbours.ts';
import { endsOfRange } from '../shared/phrases.ts';
import { SIEVE_PICTURE_WIDTH, sievePicture, sieveStep } from '../shared/sieve-picture.ts';
import { PROBABLE_MEANS } from '../shared/wording.ts';

const [WIDEST_SIEVED, WIDEST_TESTED] = [10_000_000n, 10_000n];
const CHARACTERS_SHOWN = 1000;
const IN_VALUE = 1000;
const PICTURED_UP_TO = 10n ** 10n;

const NOUNS: Readonly<Record<Family, readonly [string, string]>> = {
  all: ['prime', 'primes'],
  twin: ['pair of twin primes', 'pairs of twin primes'],
  germain: ['Sophie Germain prime', 'Sophie Germain primes'],
};

const FAMILY_STEPS: Readonly<Record<Family, Step>> = {
  all: [],
  twin: ['Keep the pairs of primes that differ by 2. Both must lie in the range.'],
  germain: [say`Keep each prime q for which ${math`2q + 1`} is prime too.`],
};

function checkRange(first: bigint, last: bigint): void {
  if (first > last)
    throw new InputError('The range runs backward: a must not be greater than b.', '/primes list 100 200');
  const widest = last <= SIEVED_UP_TO ? WIDEST_SIEVED : WIDEST_TESTED;
  if (last - max(first, 0n) > widest) {
    const where = last <= SIEVED_UP_TO ? '' : 'Past 10^15, ';
    const cause = `${where}b can be at most ${spellLimit(widest)} above a. For the number of primes in a longer range, use /primes count.`;
    throw new InputError(cause, '/primes list 10^20 10^20+1000');
  }
}

/** Goes over the end of the range again, one number at a time and with no sieve. */
function endCheck(family: Family, first: bigint, last: bigint, found: readonly bigint[], budget: Budget): Check {
  const from = max(first, last - (last < BAILLIE_PSW_PROVEN_BELOW ? 999n : 99n));
  const belongs = (n: bigint): boolean =>
    isProbablePrime(n, budget) &&
    (family === 'all' ||
      (family === 'twin' ? n + 2n <= last && isProbablePrime(n + 2n, budget) : isProbablePrime(2n * n + 1n, budget)));
  const same = range(from, last).filter(belongs).join() === found.filter((p) => p >= from).join();
  return check(
    say`testing ${from === first ? 'each number' : say`the last ${last - from + 1n} numbers`} without a sieve gives the same`,
    same,
  );
}

function listing(family: Family, found: readonly bigint[], most: number): Line[] {
  const shown = (p: bigint): Term => {
    const partner = partnerOf(p, family);
    return partner === undefined ? p : tuple([p, partner]);
  };
  const ends = found.length > most ? [...found.slice(0, most), ...found.slice(-2)] : found;
  return found.length === 0 ? [] : [join(elided(ends.map(shown), most))];
}

function picture(family: Family, first: bigint, last: bigint, found: readonly bigint[]): Figure[] {
  if (last < 2n || last > PICTURED_UP_TO || last - max(first, 1n) >= SIEVE_PICTURE_WIDTH) return [];
  const primes = new Set(found.flatMap((p) => (family === 'twin' ? [p, p + 2n] : [p])).map(Number));
  const marked = family === 'all' ? undefined : { primes, label: family === 'twin' ? 'twin prime' : NOUNS.germain[0] };
  return [sievePicture(Number(max(first, 1n)), Number(last), marked)];
}

export const list: Command = defineCommand({
  name: 'list',
  summary: 'The primes, twin primes or Sophie Germain primes of a range',
  description:
    'Lists the primes from a to b, or up to a if there is no b, and draws the sieve of a range of up to 300 numbers below 10^10. A range can be 10^7 long up to 10^15, and 10,000 long up to 1,000 digits. From 2^64 on the primes are probable.',
  parameters: {
    a: integer('The start of the range', { mostDigits: 1000 }),
    b: optional(integer('The end of the range', { mostDigits: 1000 })),
    kind: option(choice('Every prime, twins p and p + 2, or q with 2q + 1 prime', ['all', 'twin', 'germain']), 'all'),
  },
  examples: [
    { ask: '/primes list 1 100', about: 'the sieve as a picture' },
    { ask: '/primes list 1000 2000 kind=twin', about: 'twin primes' },
  ],
  valueKeys: {
    count: 'how many primes, or pairs, there are',
    primes: 'the first 1,000 of them; for a pair, its lesser member',
    proven: 'whether all of them are proven prime',
  },
  split: endsOfRange,
  run({ a, b, kind }, { budget }) {
    if (b === undefined && a < 1n) {
      throw new InputError(
        'One value is the end of a range from 1, so it must be positive. For two, write “a to b”.',
        '/primes list 10 to 50',
      );
    }
    const [first, last] = b === undefined ? [1n, a] : [a, b];
    checkRange(first, last);
    const found: bigint[] = [];
    const checked = unlessOutOfTime(() => {
      for (const p of familyIn(kind, first, last, budget)) found.push(p);
      return endCheck(kind, first, last, found, budget);
    });
    const greatest = found.at(-1) ?? 0n;
    const proven = (partnerOf(greatest, kind) ?? greatest) < BAILLIE_PSW_PROVEN_BELOW;
    const most = Math.max(5, Math.floor(CHARACTERS_SHOWN / ((digitCount(last) + 3) * (kind === 'all' ? 1 : 2))));
    const tally = say`${found.length === 1 ? 'is' : 'are'} ${found.length === 0 ? `no ${NOUNS[kind][1]}` : counted(found.length, ...NOUNS[kind])}`;
    const tested: Step = [
      say`Strike out the multiples of the primes up to ${sieveDepth(last)}, and give what is left the Baillie–PSW test.`,
    ];
    const rows = (): bigint[][] => found.map((p) => (kind === 'all' ? [p] : [p, partnerOf(p, kind) as bigint]));
    return {
      question: say`The ${NOUNS[kind][1]} from ${first} to ${last}`,
      result: [
        checked
          ? say`There ${tally} in this range.`
          : say`The time ran out. So far there ${tally}, and there may be more after the last.`,
        ...listing(kind, found, most),
        ...(found.length > most ? ['The whole list is in primes.csv.'] : []),
        ...(proven ? [] : [`They are probable primes. ${PROBABLE_MEANS}`]),
      ],
      check: checked,
      steps: () => [last <= SIEVED_UP_TO ? sieveStep(Number(max(last, 0n))) : tested, FAMILY_STEPS[kind]],
      figures: () => picture(kind, first, last, found),
      files: () =>
        found.length > most
          ? [
              {
                name: 'primes.csv',
                content: csv(kind === 'all' ? ['prime'] : ['prime', 'partner'], rows()),
                button: 'Whole list',
              },
            ]
          : [],
      value: { count: found.length, primes: found.slice(0, IN_VALUE), proven },
      partial: checked === undefined,
    };
  },
});
