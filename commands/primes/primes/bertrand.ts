import { check, table } from '../../../src/answer/answer.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { elided } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { isPrimeWord } from '../../../src/math/factor/word.ts';
import { nextPrime, previousPrime } from '../../../src/math/primes/neighbours.ts';

export const bertrand: Command = defineCommand({
  name: 'bertrand',
  summary: 'A prime between n and 2n, and the chain that covers every n up to there',
  description:
    'Gives the least prime strictly between n and 2n, and the chain 2, 3, 5, 7, 13, … in which each prime is the greatest below twice the one before. n runs from 2 to 10^18.',
  parameters: { n: integer('The number to pass', { least: 2n, most: 10n ** 18n }) },
  examples: [{ ask: '/primes bertrand 500', about: 'the chain up to 631' }],
  valueKeys: { prime: 'the least prime between n and 2n', chain: 'the chain, up to its first member above n' },
  run({ n }) {
    const chain = [2n];
    while (chain[chain.length - 1] <= n) chain.push(previousPrime(2n * chain[chain.length - 1]) as bigint);
    const [prime, last] = [nextPrime(n), chain[chain.length - 1]];
    const linked = chain.slice(1).every((p, i) => chain[i] < p && p < 2n * chain[i]);
    return {
      question: say`A prime between ${n} and ${2n * n}`,
      result: [
        say`The least is ${prime}.`,
        say`The chain ${join(elided(chain, 16))} proves Bertrand’s postulate for every n from 2 to ${last - 1n}.`,
      ],
      check: check(
        say`${math`${n} < ${prime} < ${2n * n}`}, and each link is a prime below twice the last`,
        n < prime && prime < 2n * n && linked && [prime, ...chain].every(isPrimeWord),
      ),
      steps: () => [
        [
          'Start at 2, and each time take the greatest prime below twice the last.',
          table(
            [math`2p`, 'next prime'],
            chain.slice(1).map((p, i) => [2n * chain[i], p]),
          ),
        ],
        [
          say`Any n lies between neighbours of the chain, ${math`p ≤ n < q`}, and then ${math`q < 2p ≤ 2n`}. For ${n} that prime q is ${last}.`,
        ],
        [say`Testing the numbers after ${n} in turn gives the least such prime, ${prime}.`],
      ],
      value: { prime, chain },
    };
  },
});
