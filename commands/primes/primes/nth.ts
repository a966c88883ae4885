import { check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { nthPrimeBounds } from '../../../src/math/primes/count/estimates.ts';
import { locateNthPrime, NTH_LIMIT, type NthPrime } from '../../../src/math/primes/count/nth-prime.ts';
import { countCheck } from '../shared/count-check.ts';
import { valueIn } from '../shared/phrases.ts';
import { budgetFor, unfinishedCount } from '../shared/unfinished-count.ts';

function stepsTo(k: bigint, { prime, guess, countAtGuess }: NthPrime): Step[] {
  if (guess === 0n) return [[say`Sieve from 2 and count off ${counted(k, 'prime')}. The last is ${prime}.`]];
  const walk =
    countAtGuess < k
      ? say`Sieve upward from there and count off ${counted(k - countAtGuess, 'more prime')}. The last is ${prime}.`
      : say`Sieve downward from there and pass over ${counted(countAtGuess - k, 'prime')}. The next is ${prime}.`;
  return [
    [say`The count of primes up to x is close to ${math`li x - (li √x)/2`}, which is ${k} near ${math`x = ${guess}`}.`],
    [say`Count exactly, as /primes count does: ${math`π(${guess}) = ${countAtGuess}`}.`],
    [walk],
  ];
}

export const nth: Command = defineCommand({
  name: 'nth',
  summary: 'The k-th prime',
  description:
    'Finds the k-th prime, where 2 is the first, by counting up to an estimate and sieving from there. k can be at most 2.9·10^13; past 3·10^12 it may need more time than the default.',
  parameters: { k: integer('The position, counting 2 as the first', { least: 1n, most: NTH_LIMIT }) },
  examples: [{ ask: '/primes nth 10^6', about: 'the millionth prime' }],
  valueKeys: { prime: 'the k-th prime', between: 'if the time ran out: two numbers that it lies between' },
  split: valueIn(/^(?:the )?(.+\d)-?(?:st|nd|rd|th)(?: prime)?$/i),
  run({ k }, context) {
    const question = say`Prime number ${k}`;
    const budget = budgetFor(k, context.budget);
    const located = unlessOutOfTime(() => {
      const found = locateNthPrime(k, budget);
      return { found, ...countCheck(found.prime, k, budget) };
    });
    if (located === undefined) return { question, ...unfinishedCount(math`p_${k}`, nthPrimeBounds(k)) };
    const { found, line, passed } = located;
    return {
      question,
      result: [say`Prime number ${k} is ${found.prime}.`],
      check: check(say`it passes the Baillie–PSW test, and ${line}`, passed && isProbablePrime(found.prime)),
      steps: () => stepsTo(k, found),
      value: { prime: found.prime },
    };
  },
});
