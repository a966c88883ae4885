import { check, type Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { counted, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { isProbablePrime } from '../../../src/math/primes/baillie-psw.ts';
import { locateNthPrime, NTH_LIMIT, type NthPrime } from '../../../src/math/primes/count/nth-prime.ts';
import { countCheck } from '../shared/count-check.ts';
import { valueIn } from '../shared/phrases.ts';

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
  valueKeys: { prime: 'the k-th prime' },
  split: valueIn(/^(?:the )?(.+\d)-?(?:st|nd|rd|th)(?: prime)?$/i),
  run({ k }, { budget }) {
    const found = locateNthPrime(k, budget);
    const { line, passed } = countCheck(found.prime, k, budget);
    return {
      question: say`Prime number ${k}`,
      result: [say`Prime number ${k} is ${found.prime}.`],
      check: check(say`it passes the Baillie–PSW test, and ${line}`, passed && isProbablePrime(found.prime)),
      steps: () => stepsTo(k, found),
      value: { prime: found.prime },
    };
  },
});
