import { type Answer, type Check, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Command, type Context, defineCommand } from '../../../src/command/command.ts';
import { typedInteger } from '../../../src/command/parameters.ts';
import type { Typed } from '../../../src/input/numbers.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { abs, digitCount, max, min, range } from '../../../src/math/core/integer.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { candidates, sieveDepth } from '../../../src/math/primes/neighbours.ts';
import { proveProbablePrime } from '../../../src/math/primes/prove.ts';
import { leastPrimeDivisor } from '../../../src/math/primes/trial-division.ts';
import { furtherBasesCheck } from '../shared/checks.ts';
import { valueIn } from '../shared/phrases.ts';
import { restore, save } from '../shared/saved.ts';
import { isShort, PROBABLE_MEANS } from '../shared/wording.ts';

const MOST_DIGITS = 1000;
const PROVEN_DIGITS = 200;
const ROWS_SHOWN = 15;

type Direction = 1 | -1;

function passedOverSteps(n: bigint, between: readonly bigint[]): Step[] {
  const odd = between.filter((m) => m % 2n === 1n);
  if (odd.length === 0) return [['No odd number above 1 lies between the two.']];
  const rows = odd.slice(0, ROWS_SHOWN).map((m): Line[] => {
    const divisor = leastPrimeDivisor(m, Number(min(BigInt(sieveDepth(n)), m - 1n)));
    const name = isShort(n) ? math`${m}` : m > n ? math`n + ${m - n}` : math`n - ${n - m}`;
    return [name, divisor === undefined ? 'fails Baillie–PSW' : say`divisible by ${divisor}`];
  });
  const hidden =
    odd.length > rows.length ? [say`Left out: ${counted(odd.length - rows.length, 'more odd composite')}.`] : [];
  return [
    [
      'Sieve out the multiples of small primes, and test what is left. These odd numbers are passed over.',
      table([], rows),
      ...hidden,
    ],
  ];
}

function neighbourCheck(prime: bigint, between: readonly bigint[], budget: Budget): Check | undefined {
  const further = furtherBasesCheck(prime, budget);
  if (further === undefined) return undefined;
  const { line, passed } = further;
  if (between.length === 0 || digitCount(prime) > PROVEN_DIGITS) return check(line, passed);
  const allComposite = between.every((m) => !isProbablePrime(m, budget));
  return check(say`${line}, and each number between fails a test of its own`, passed && allComposite);
}

function answerFor({ value: n, expr }: Typed<bigint>, direction: Direction, { budget, resume }: Context): Answer {
  const [subject, which] = [expression(expr), direction > 0 ? 'next prime after' : 'last prime before'];
  const question = say`The ${which} ${subject}`;
  if (direction < 0 && n <= 2n) {
    return {
      question,
      result: [say`There is no prime below ${subject}, because the least prime is 2.`],
      value: { prime: null },
    };
  }
  const first = max(n + BigInt(direction), 2n);
  let reached = first + BigInt(direction) * (restore(resume, 'neighbour', 1)[0]?.[0] ?? 0n);
  const prime = unlessOutOfTime(() => {
    for (reached of candidates(reached, direction, budget)) if (isProbablePrime(reached, budget)) break;
    return reached;
  });
  const passedOver = abs(reached - first);
  const progress = { partial: true, resume: save('neighbour', [passedOver]) };
  const between = direction > 0 ? range(first, reached - 1n) : range(reached + 1n, first).reverse();
  const checked =
    prime === undefined ? undefined : unlessOutOfTime(() => ({ check: neighbourCheck(prime, between, budget) }));
  if (prime === undefined || checked === undefined) {
    const result = [
      say`The time ran out before the prime was found. The nearest ${counted(passedOver, 'number')} on that side ${passedOver === 1n ? 'is' : 'are'} composite.`,
    ];
    return { question, result, value: { prime: null }, ...progress };
  }
  const status =
    digitCount(prime) > PROVEN_DIGITS ? 'probable' : unlessOutOfTime(() => proveProbablePrime(prime, budget));
  if (status === 'composite') throw new Error(`${prime} passes Baillie–PSW but is composite`);
  const gap = abs(prime - n);
  const offset = isShort(n) ? '' : say`That is ${direction > 0 ? math`n + ${gap}` : math`n - ${gap}`}. `;
  const unproven = status === undefined ? 'The time ran out during the proof.' : '/isprime tries for a proof.';
  const standing =
    status === 'proven' ? 'It is proven prime.' : `It is a probable prime. ${PROBABLE_MEANS} ${unproven}`;
  return {
    question,
    result: [say`The ${which} ${subject} is ${prime}.`, say`${offset}${standing}`],
    check: checked.check,
    steps: () => [
      ...passedOverSteps(n, between),
      [say`The first that passes is ${prime}.${status === 'proven' ? ' /isprime shows a proof.' : ''}`],
    ],
    value: { prime, gap, proven: status === 'proven' },
    ...(status === undefined ? progress : {}),
  };
}

function neighbour(name: string, direction: Direction, summary: string, example: string): Command {
  return defineCommand({
    name,
    summary,
    description: `${summary}. It is proven up to 200 digits and probable beyond; the numbers passed over are certainly composite. n can have at most 1,000 digits.`,
    parameters: { n: typedInteger('Where the search starts', { mostDigits: MOST_DIGITS }) },
    examples: [{ ask: `/primes ${name} 10^30`, about: example }],
    valueKeys: {
      prime: 'the prime, or null if there is none',
      gap: 'its distance from n',
      proven: 'whether it is proven prime',
    },
    split: valueIn(direction === 1 ? /^(?:prime )?(?:after|above) (.+)$/i : /^(?:prime )?(?:before|below) (.+)$/i),
    run: ({ n }, context) => answerFor(n, direction, context),
  });
}

export const next: Command = neighbour('next', 1, 'The least prime above n', 'the least prime of 31 digits');
export const previous: Command = neighbour(
  'previous',
  -1,
  'The greatest prime below n',
  'the greatest prime of 30 digits',
);
