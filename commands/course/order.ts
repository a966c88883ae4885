import { type Answer, check } from '../../src/answer/answer.ts';
import { math } from '../../src/answer/formula.ts';
import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { integer } from '../../src/command/parameters.ts';
import { splitValues } from '../../src/input/split.ts';
import { firstPowers } from '../../src/math/arithmetic/powers.ts';
import { unlessOutOfTime } from '../../src/math/core/budget.ts';
import { gcd } from '../../src/math/core/gcd.ts';
import { mod } from '../../src/math/core/integer.ts';
import { orderExercise } from './order/exercise.ts';
import { MOST_DRAWN_MODULUS, powersPicture } from './order/picture.ts';
import { unitOrder } from './order/unit.ts';
import { unfinished } from './shared/certainty.ts';
import { listed } from './shared/listing.ts';
import { aroundMod, exponential, modulusWithin, subscripted } from './shared/powers-notation.ts';

function notation(typed: string): string[] | undefined {
  const text = typed.replace(/^(?:(?:the )?order )?of /i, '').replace(/^ord ?\(([^,()]+), ?([^,()]+)\)$/i, '$1 mod $2');
  const [before, m] = aroundMod(text) ?? [];
  if (before === undefined || m === undefined)
    return subscripted('ord', text)?.reverse() ?? (text === typed ? undefined : splitValues(text, 2, 2));
  const [base, target] = exponential(before) ?? [];
  return [base !== undefined && target === '1' ? base : before.replace(/^ord ?/i, ''), m];
}

/** 1, a, a², … up to the first that recurs. */
function untilRepeat(a: bigint, m: bigint): bigint[] {
  const powers = firstPowers(a, m, Number(m) + 1);
  return powers.slice(0, powers.findIndex((x, k) => powers.indexOf(x) < k) + 1);
}

function noOrder(a: bigint, m: bigint, common: bigint): Omit<Answer, 'question'> {
  const powers =
    m <= 200n
      ? [say`Its powers are ${listed(untilRepeat(a, m).slice(1, -1))}, and then they repeat without reaching 1.`]
      : [];
  return {
    result: [say`${a} has no order modulo ${m}, because ${math`gcd(${a}, ${m}) = ${common}`}.`, ...powers],
    check: check(say`${common} divides both`, common > 1n && a % common === 0n && m % common === 0n),
    steps: () => [
      [
        say`If ${math`a^k ≡ 1`} for some ${math`k ≥ 1`}, then ${math`a^k - 1`} is a multiple of m, and so of ${common}. But ${common} divides ${math`a^k`}, so it would divide 1.`,
      ],
    ],
    value: { order: null },
  };
}

export const order = defineCommand({
  name: 'order',
  summary: 'The multiplicative order of a modulo m: the least k ≥ 1 with aᵏ ≡ 1',
  description:
    'The least k ≥ 1 with a^k ≡ 1 (mod m), or why there is none. m may have 2,000 digits, but unless the order is below a million, m and each p − 1 for its primes p must be factored in time. /residues m show=orders gives every order at once.',
  parameters: { a: integer('The number whose powers are taken'), m: modulusWithin({ mostDigits: 2000 }) },
  examples: [
    { ask: '/order 10 mod 41', about: 'by trying the divisors of φ(m)' },
    { ask: '/order ord_1000(3)', about: 'as it is printed' },
    { ask: '/order 7 mod 10^18+9', about: 'one prime at a time' },
  ],
  valueKeys: { order: 'the order; null when a and m share a factor' },
  exercises: [orderExercise],
  split: notation,
  run({ a, m }, { budget }) {
    const question = say`The order of ${a} modulo ${m}`;
    const common = gcd(mod(a, m), m, budget);
    const answer = common === 1n ? unlessOutOfTime(() => unitOrder(a, m, budget)) : noOrder(a, m, common);
    if (answer === undefined) {
      return unfinished(
        question,
        say`The order exists, since ${math`gcd(a, m) = 1`}, but the time ran out. Finding it needs the primes p of m, and those of each ${math`p - 1`}.`,
      );
    }
    const drawn = m > 2n && m <= MOST_DRAWN_MODULUS;
    return {
      question,
      ...answer,
      stepFigures: drawn ? () => [powersPicture(mod(a, m), m, untilRepeat(a, m))] : undefined,
    };
  },
});
