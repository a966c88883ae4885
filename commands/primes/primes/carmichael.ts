import { type Check, check, table } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { type Line, listOf, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer } from '../../../src/command/parameters.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { proveProbablePrime } from '../../../src/math/primes/prove.ts';
import { isCarmichael } from '../../../src/math/primes/pseudoprimes.ts';
import { furtherBasesCheck } from '../shared/checks.ts';

const BASES_TRIED = 100n;

function reason(n: bigint, factors: readonly PrimePower[]): Line {
  if (factors[0].prime === n) return 'It is prime, and a Carmichael number is composite.';
  const split = math`${n} = ${productOfPowers(factors)}`;
  if (factors.some(({ exponent }) => exponent > 1)) return say`${split} is not squarefree.`;
  const misfit = factors.find(({ prime }) => (n - 1n) % (prime - 1n) !== 0n);
  if (misfit !== undefined) return say`${split}, and ${math`${misfit.prime} - 1`} does not divide ${n - 1n}.`;
  return say`${split}, and ${listOf(factors.map(({ prime }) => prime - 1n))} all divide ${n - 1n}.`;
}

/** By the definition: a^n ≡ a for every a. Any other composite fails for at least half of them. */
function definitionCheck(n: bigint, carmichael: boolean): Check {
  for (let a = 2n; a <= BASES_TRIED || (!carmichael && a < 10_000n); a++) {
    if (powMod(a, n, n) !== a % n) return check(math`${a}^n ≢ ${a} (mod n)`, !carmichael);
  }
  return check(say`${congruence(math`a^n`, math`a`, math`n`)} for every a up to ${BASES_TRIED}`, carmichael);
}

export const carmichael: Command = defineCommand({
  name: 'carmichael',
  summary: 'Whether n is a Carmichael number, by Korselt’s criterion',
  description:
    'Factors n and checks that it is composite and squarefree, and that p − 1 divides n − 1 for each of its primes. n can have at most 60 digits. /primes pseudoprimes lists the small ones.',
  parameters: { n: integer('The number to test', { least: 2n, mostDigits: 60 }) },
  examples: [{ ask: '/primes carmichael 1729', about: 'the third Carmichael number' }],
  valueKeys: { carmichael: 'whether n is one', factors: 'its factorisation, as [prime, exponent]' },
  run({ n }, { budget }) {
    const factors = primeFactors(n, budget);
    if (factors.some(({ prime }) => proveProbablePrime(prime, budget) !== 'proven'))
      throw new Error(`a factor of ${n} is not prime`);
    const verdict = isCarmichael(n, factors);
    const isPrime = factors[0].prime === n;
    const remainders = table(
      [math`p`, math`p - 1`, 'remainder'],
      factors.map(({ prime }) => [prime, prime - 1n, (n - 1n) % (prime - 1n)]),
    );
    return {
      question: say`Is ${n} a Carmichael number?`,
      result: [say`${n} is ${verdict ? '' : 'not '}a Carmichael number.`, reason(n, factors)],
      check: isPrime ? furtherBasesCheck(n, budget) : definitionCheck(n, verdict),
      steps: () => [
        [
          say`A Carmichael number is a composite that passes Fermat’s test to every base coprime to it. By Korselt’s criterion, that means it is squarefree and ${math`p - 1`} divides ${math`n - 1`} for each of its primes p.`,
        ],
        isPrime
          ? []
          : [say`Factor it as ${productOfPowers(factors)}, and divide ${n - 1n} by each ${math`p - 1`}.`, remainders],
        [reason(n, factors)],
      ],
      value: { carmichael: verdict, factors: factors.map(({ prime, exponent }) => [prime, exponent]) },
    };
  },
});
