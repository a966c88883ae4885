import { type Step, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { count, option, prime } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { type Budget, unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { digitCount } from '../../../src/math/core/integer.ts';
import { chainCertificate, growChain, leastRound, type Round } from '../../../src/math/primes/construct.ts';
import { certificateFile, certificateTree } from '../shared/certificate-tree.ts';
import { certificateCheck } from '../shared/checks.ts';
import { valueIn } from '../shared/phrases.ts';
import { restore, save } from '../shared/saved.ts';

function growFrom(start: bigint, rounds: Round[], digits: number, budget: Budget): void {
  while (rounds.length === 0 || digitCount(rounds[rounds.length - 1].N) < digits) {
    const round = leastRound(rounds.at(-1)?.N ?? start, budget);
    if (round === undefined)
      throw new InputError('From that start, one round has no Q that gives a prime. Try another start.');
    rounds.push(round);
  }
}

function steps(rounds: readonly Round[], isRandom: boolean): Step[] {
  const rule: Step = [
    say`Start from the prime ${math`F = ${rounds[0].F}`}, which trial division proves. Each round tries ${math`N = 2FQ + 1`} for Q from F to ${math`2F + 1`}, beginning ${isRandom ? 'at random' : 'at F'}, and discards N if it has a small factor or fails the strong test.`,
    say`If ${congruence(math`b^{N-1}`, 1n, math`N`)} and ${math`gcd(b^{2Q} - 1, N) = 1`}, every prime factor of N is 1 modulo ${math`2F`}. As ${math`(2F + 1)^2 > N`}, that proves N prime, and it becomes the next F.`,
  ];
  const worked = rounds.map(
    ({ Q, N, base, tried }): Step => [
      say`After ${counted(tried, 'try', 'tries')}, base ${base} proves a prime of ${digitCount(N)} digits.`,
      table(
        [],
        [
          [math`Q`, Q],
          [math`N`, N],
        ],
      ),
    ],
  );
  return [rule, ...worked];
}

export const build: Command = defineCommand({
  name: 'build',
  summary: 'A fresh proven prime of a given length, built as 2FQ + 1',
  description:
    'Builds a random prime with exactly that many digits, at most 1,000, by doubling the length of a proven prime round after round. With start= it begins from that odd prime below 2^32, always takes the least Q, and stops at the first prime that is long enough. Anyone in the channel can read the prime, so it is no secret key.',
  parameters: {
    digits: count('The length of the prime, from 2 to 1,000', 2, 1000),
    start: option(prime('The first F, for a run that can be repeated', { least: 3n, most: 2n ** 32n })),
  },
  examples: [
    { ask: '/primes build 100', about: 'a random prime of 100 digits' },
    { ask: '/primes build 50 start=1223', about: 'a run that can be repeated' },
  ],
  valueKeys: { prime: 'the prime', rounds: 'each round as [F, Q, N]' },
  split: valueIn(/^(?:with |of )?(\d+)[- ]?digits?$/i),
  run({ digits, start }, { budget, random, resume }) {
    const rounds = restore(resume, 'build', 4).map(
      ([F, Q, base, tried]): Round => ({ F, Q, N: 2n * F * Q + 1n, base, tried: Number(tried) }),
    );
    const check = unlessOutOfTime(() => {
      if (start === undefined) growChain(rounds, digits, random, budget);
      else growFrom(start, rounds, digits, budget);
      return certificateCheck(chainCertificate(rounds), budget);
    });
    const question = say`A proven prime of ${start === undefined ? '' : 'at least '}${digits} digits${start === undefined ? '' : say`, from ${start}`}`;
    const chain = rounds.map(({ F, Q, N }) => [F, Q, N]);
    if (check === undefined) {
      const numbers = rounds.flatMap(({ F, Q, base, tried }) => [F, Q, base, tried]);
      const result = [say`The time ran out after ${counted(rounds.length, 'round')}, before the prime was finished.`];
      return { question, result, value: { prime: null, rounds: chain }, partial: true, resume: save('build', numbers) };
    }
    const certificate = chainCertificate(rounds);
    return {
      question,
      result: [
        math`${certificate.prime}`,
        say`It has ${digitCount(certificate.prime)} digits, and is proven prime in ${counted(rounds.length, 'round')} from ${rounds[0].F}.`,
      ],
      check,
      steps: () => steps(rounds, start === undefined),
      stepFigures: () => [certificateTree(certificate)],
      files: () => [certificateFile(certificate, 'Certificate')],
      value: { prime: certificate.prime, rounds: chain },
    };
  },
});
