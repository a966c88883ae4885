import { check } from '../../../src/answer/answer.ts';
import { join, math, type Term } from '../../../src/answer/formula.ts';
import { elided, productOfPowers } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { checkBounds, list, prime } from '../../../src/command/parameters.ts';
import { unlessOutOfTime } from '../../../src/math/core/budget.ts';
import { product } from '../../../src/math/core/integer.ts';
import { factor } from '../../../src/math/factor/factor.ts';
import { multiplyOut } from '../../../src/math/factor/factorization.ts';
import { proveProbablePrime } from '../../../src/math/primes/prove.ts';

export const euclid: Command = defineCommand({
  name: 'euclid',
  summary: 'Euclid’s construction of a prime that is not in a list',
  description:
    'Multiplies up to 50 primes, adds 1 and factors the result, every prime factor of which is new. The result can have at most 200 digits.',
  parameters: { primes: list(prime('The primes to start from', { mostDigits: 200 }), 1, 50) },
  examples: [{ ask: '/primes euclid 2 3 5 7 11 13', about: 'the product plus 1 need not be prime' }],
  valueKeys: {
    number: 'the product plus 1',
    primes: 'the new primes that were found',
    unfactored: 'its parts that are left to factor',
  },
  run({ primes }, { budget }) {
    const number = checkBounds(product(primes) + 1n, 'The product plus 1', { mostDigits: 200 });
    const { factors, unfactored } = factor(number, budget);
    const found = factors.map((power) => power.prime);
    const proven = unlessOutOfTime(() =>
      factors.every((power) => power.proven || proveProbablePrime(power.prime, budget) === 'proven'),
    );
    const built = math`${join(elided(primes, 12), '*')} + 1 = ${number}`;
    const parts: Term[] = [...(found.length > 0 ? [productOfPowers(factors)] : []), ...unfactored];
    const split: Line = found[0] === number ? say`${built} is itself prime.` : math`${built} = ${join(parts, ' * ')}`;
    const headline = say`The new ${proven ? '' : 'probable '}${found.length > 1 ? 'primes are' : 'prime is'} ${listOf(found)}.`;
    return {
      question: say`A prime that is not among ${join(elided(primes, 12))}`,
      result: [
        ...(found.length > 0
          ? [headline, split]
          : [say`No prime factor of ${built} was found in time, but each of them is new.`]),
        ...(found.length > 0 && unfactored.length > 0
          ? [say`The time ran out before ${listOf(unfactored)} could be factored.`]
          : []),
      ],
      check: check(
        'the factors multiply back, and none is in the list',
        multiplyOut(factors) * product(unfactored) === number && !found.some((p) => primes.includes(p)),
      ),
      steps: () => [
        [say`Multiply the primes and add 1: ${built}.`],
        [
          'Each prime of the list leaves the remainder 1, so none of them divides the result. Being above 1, it has a prime factor, which must be new.',
        ],
        found.length > 0
          ? [
              say`${found[0] === number ? say`Here ${number} is itself prime` : say`Factor it: ${math`${number} = ${join(parts, ' * ')}`}`}. So no finite list holds every prime.`,
            ]
          : [],
      ],
      value: { number, primes: found, unfactored },
      partial: unfactored.length > 0 || proven === undefined,
    };
  },
});
