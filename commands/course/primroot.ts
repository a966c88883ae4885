import { math } from '../../src/answer/formula.ts';
import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, option, optional } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { ambiguous } from '../../src/input/literal.ts';
import { cyclicFactors } from '../../src/math/arithmetic/primitive-root.ts';
import { unlessOutOfTime } from '../../src/math/core/budget.ts';
import { testCandidate } from './primroot/candidate.ts';
import { cyclicOf } from './primroot/cyclic.ts';
import { primrootExercise } from './primroot/exercise.ts';
import { leastRoot } from './primroot/least.ts';
import { noPrimitiveRoot } from './primroot/none.ts';
import { unfinished } from './shared/certainty.ts';
import { aroundMod, modulusWithin } from './shared/powers-notation.ts';

const MOST_LISTED_MODULUS = 100_000n;

function notation(typed: string): string[] | undefined {
  const text = typed
    .replace(/^of /i, 'mod ')
    .replace(/^(?:is )?(.+?)(?: is)? a primitive root (?:of |mod |(?=\(mod))/i, (all, g) =>
      all.endsWith('root ') ? `${g} ` : `${g} mod `,
    );
  const [, first, second] = /^(\d+)(?: |, )(\d+)$/.exec(text) ?? [];
  if (first !== undefined && BigInt(first) < BigInt(second) && !second.startsWith('0')) {
    const other = second.length === 3 ? `${first}${second}` : `${second} mod ${first}`;
    throw ambiguous(text, `${first} mod ${second}`, other, `/primroot ${first} mod ${second}`);
  }
  return aroundMod(text)
    ?.reverse()
    .filter((piece) => piece !== '');
}

export const primroot = defineCommand({
  name: 'primroot',
  summary: 'The least primitive root modulo m, all of them, or whether g is one',
  description:
    'The least primitive root modulo m and how many there are, or why there is none. With g, whether g is one, and whether it serves the higher powers of the prime too. m may have 2,000 digits, but for its odd prime p, p − 1 must be factored in time. show=all takes m up to 100,000.',
  parameters: {
    m: modulusWithin({ mostDigits: 2000 }),
    g: optional(integer('A number to test, also written as g mod m', { mostDigits: 5000 })),
    show: option(choice('List every primitive root', ['all'])),
  },
  examples: [
    { ask: '/primroot 23', about: 'by trying 2, 3, 4, …' },
    { ask: '/primroot 2 mod 37', about: 'a test, and the powers of 37' },
    { ask: '/primroot 250 show=all', about: 'all of them' },
    { ask: '/primroot 15', about: 'why there is none' },
  ],
  valueKeys: {
    root: 'the least primitive root, or null',
    count: 'how many there are',
    roots: 'all of them, when they are few or with `show=all`',
    primitive: 'with g: whether it is one',
    order: 'with g: its order',
    lifts: 'with a g that is one: whether it serves every power of the odd prime',
  },
  exercises: [primrootExercise],
  split: notation,
  run({ m, g, show }, { budget }) {
    if (show !== undefined && g !== undefined)
      throw new InputError('show=all takes m alone, with no g.', '/primroot 23 show=all');
    if (show !== undefined && m > MOST_LISTED_MODULUS)
      throw new InputError('show=all takes m up to 100,000.', '/primroot 250 show=all');
    const question = g === undefined ? say`Primitive roots modulo ${m}` : say`Is ${g} a primitive root modulo ${m}?`;
    const factors = cyclicFactors(m, budget);
    if (factors === undefined) {
      const none = noPrimitiveRoot(m, budget);
      if (g === undefined) return { question, ...none };
      return {
        question,
        ...none,
        result: ['No: this modulus has none at all.', ...none.result.slice(1)],
        value: { primitive: false },
      };
    }
    const cyclic = unlessOutOfTime(() => cyclicOf(factors, budget));
    if (cyclic === undefined) {
      return unfinished(
        question,
        say`The modulus is ${math`p^k`} or ${math`2p^k`} for a probable prime p, so primitive roots exist. Telling one needs the primes of ${math`p - 1`}, and the time ran out before they were found.`,
      );
    }
    return {
      question,
      ...(g === undefined ? leastRoot(cyclic, show !== undefined, budget) : testCandidate(g, cyclic, budget)),
    };
  },
});
