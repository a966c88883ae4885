import { check, table } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { congruence, elided } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { choice, count, option } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { longestInTime } from '../../../src/math/core/stages.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { primePi } from '../../../src/math/primes/count/count.ts';
import { PSEUDOPRIME_LIMIT, type PseudoprimeKind, pseudoprimesUpTo } from '../../../src/math/primes/pseudoprimes.ts';
import { strongTest } from '../../../src/math/primes/witness.ts';
import { endOfSearch } from '../shared/phrases.ts';

const SHOWN = 30;

const NOUNS: Readonly<Record<PseudoprimeKind, string>> = {
  fermat: 'pseudoprime',
  strong: 'strong pseudoprime',
  carmichael: 'Carmichael number',
};

function ruleOf(kind: PseudoprimeKind, base: number): Line {
  if (kind === 'carmichael')
    return say`it is squarefree and ${math`p - 1`} divides ${math`n - 1`} for each of its primes`;
  return kind === 'fermat'
    ? congruence(math`${base}^{n-1}`, 1n, math`n`)
    : say`it is odd and passes the strong test to base ${base}`;
}

function passes(n: bigint, kind: PseudoprimeKind, base: bigint): boolean {
  if (kind === 'carmichael') return [2n, 3n, 5n, 7n].every((a) => powMod(a, n, n) === a);
  return kind === 'fermat' ? powMod(base, n - 1n, n) === 1n : strongTest(n, base).passed;
}

export const pseudoprimes: Command = defineCommand({
  name: 'pseudoprimes',
  summary: 'The composites up to x that fool Fermat’s test or the strong test',
  description:
    'Lists the pseudoprimes or strong pseudoprimes to one base, which is 2 unless given and at most 1,000, or the Carmichael numbers. x can be at most 10^7.',
  parameters: {
    x: count('Where the search ends', 1, PSEUDOPRIME_LIMIT),
    kind: option(
      choice('Which test they pass; Carmichael numbers pass Fermat’s to every coprime base', [
        'fermat',
        'strong',
        'carmichael',
      ]),
      'fermat',
    ),
    base: option(count('The base of the test; 2 if left out', 2, 1000)),
  },
  examples: [
    { ask: '/primes pseudoprimes 10000', about: 'to base 2' },
    { ask: '/primes pseudoprimes 100000 kind=carmichael', about: 'Carmichael numbers' },
  ],
  valueKeys: { count: 'how many there are', numbers: 'the first 1,000 of them', reached: 'how far the search got' },
  split: endOfSearch,
  run({ x, kind, base: given }, { budget }) {
    if (kind === 'carmichael' && given !== undefined) {
      throw new InputError(
        'Carmichael numbers pass to every coprime base, so they take no base.',
        '/primes pseudoprimes 100000 kind=carmichael',
      );
    }
    const base = given ?? 2;
    const { reached, found } = longestInTime(x, (end) => ({
      reached: end,
      found: pseudoprimesUpTo(end, kind, base, budget),
    }));
    const numbers = found.map(({ n }) => BigInt(n));
    const toBase = kind === 'carmichael' ? '' : say` to base ${base}`;
    const rows = found.slice(0, SHOWN).map(({ n, primes }) => [n, join(primes, '*')]);
    const more = found.length > SHOWN;
    const sound = numbers.every((n) => !isProbablePrime(n) && passes(n, kind, BigInt(base)));
    return {
      question: say`The ${NOUNS[kind]}s${toBase} up to ${x}`,
      result: [
        say`${reached < x ? say`The time ran out. Up to ${reached} there` : 'There'} ${found.length === 1 ? 'is' : 'are'} ${found.length === 0 ? `no ${NOUNS[kind]}s` : counted(found.length, NOUNS[kind])}${toBase}, against ${counted(primePi(BigInt(reached)), 'prime')}.`,
        ...(found.length > 0 ? [join(elided(numbers, SHOWN))] : []),
        ...(more ? ['The whole list is in pseudoprimes.csv.'] : []),
      ],
      check:
        found.length > 0
          ? check('each passes when tested on its own, and fails the Baillie–PSW test', sound)
          : undefined,
      steps: () => [
        [say`Sieve for the composites up to ${reached}, and keep each n for which ${ruleOf(kind, base)}.`],
        found.length > 0
          ? [say`Factor ${more ? say`the first ${SHOWN}` : 'them'} to see that they are composite.`, table([], rows)]
          : [],
      ],
      files: () =>
        more
          ? [
              {
                name: 'pseudoprimes.csv',
                content: csv(
                  ['n', 'factors'],
                  found.map(({ n, primes }) => [n, primes.join(' ')]),
                ),
                button: 'Whole list',
              },
            ]
          : [],
      value: { count: found.length, numbers: numbers.slice(0, 1000), reached },
      partial: reached < x,
    };
  },
});
