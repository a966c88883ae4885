import { defineCommand } from '../../src/command/command.ts';
import { option, spellLimit } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { digitCount } from '../../src/math/core/integer.ts';
import { METHODS } from '../../src/math/factor/classroom/splitters.ts';
import { factorAnswer } from './factor/answer.ts';
import { factorExercise } from './factor/exercise.ts';
import { METHOD_NOTES } from './factor/method-notes.ts';
import { methodChoice, numberToFactor } from './factor/reading.ts';
import { solve } from './factor/solve.ts';

const LIMITS = METHODS.map((method) => `${method} ${spellLimit(METHOD_NOTES[method].mostDigits)}`).join(', ');

export const factor = defineCommand({
  name: 'factor',
  summary: 'The prime factorisation of n, with each factor marked proven or probable',
  description: `n may have a million digits. Any number of up to about 70 digits is finished in ten seconds, and a longer one if all its primes but the largest have under 20 digits or so; otherwise the answer says what is known and what the rest would take. Primes of up to 200 digits are proven. With method=, only that method is used, on at most this many digits: ${LIMITS}.`,
  parameters: {
    n: numberToFactor('A whole number other than 0, or an expression such as 2^67-1'),
    method: option(methodChoice('Use this one method, and show it')),
  },
  examples: [
    { ask: '/factor 360', about: 'with a factor tree' },
    { ask: '/factor 2^67-1', about: 'Cole’s number' },
    { ask: '/factor 10^96-1', about: 'algebra does most of the work' },
    { ask: '/factor 5959 method=fermat', about: 'as a difference of two squares' },
    { ask: '/factor 8051 method=rho', about: 'by Pollard’s rho' },
    { ask: '/factor 87463 method=qs', about: 'the quadratic sieve, small enough to follow' },
  ],
  valueKeys: {
    sign: '1 or −1',
    factors: 'the primes in ascending order, each as `[prime, exponent]`',
    unfactored: 'the parts left, each as often as it occurs; composite, unless also in `untested`',
    untested: 'the parts left that there was no time to test for primality',
    probable: 'the primes of `factors` that are not proven',
  },
  exercises: [factorExercise],
  rephrase: (text) => text.replace(/^\s*(?:of|the number)\s+/i, ''),
  run({ n, method }, { budget, resume }) {
    if (n.value === 0n) throw new InputError('0 has no prime factorisation, since every prime divides it.');
    const [digits, most] = method === undefined ? [0, 0] : [digitCount(n.value), METHOD_NOTES[method].mostDigits];
    if (method !== undefined && digits > most) {
      const { why, example } = METHOD_NOTES[method];
      throw new InputError(
        `method=${method} takes at most ${spellLimit(most)} digits, since ${why}, and n has ${spellLimit(digits)}. Leave the method out for the fast way.`,
        `/factor ${example} method=${method}`,
      );
    }
    return factorAnswer(n, solve(n, method, budget, resume));
  },
});
