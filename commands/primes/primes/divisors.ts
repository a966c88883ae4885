import { type Answer, check, type Step, table } from '../../../src/answer/answer.ts';
import { expression } from '../../../src/answer/expression.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { congruence } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type Command, defineCommand } from '../../../src/command/command.ts';
import { integer, option, typedInteger } from '../../../src/command/parameters.ts';
import { InputError } from '../../../src/input/input-error.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { lcm } from '../../../src/math/core/gcd.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import {
  type BaseAndPeriod,
  naturalBase,
  type ShapeSearch,
  searchShape,
  shapeConditions,
  shortOrder,
} from '../../../src/math/primes/divisor-shape.ts';
import { furtherBasesCheck, productCheck } from '../shared/checks.ts';
import { nearZero } from '../shared/wording.ts';

const TRIES = 1_000_000;
const LONGEST_ORDER = 10_000;
const EXAMPLE = '/primes divisors 2^32+1 base=65537 order=128';

function baseAndPeriod(n: bigint, base: bigint | undefined, F: bigint | undefined, budget: Budget): BaseAndPeriod {
  if (n % 2n === 0n) throw new InputError('n must be odd. Divide out its twos first.', EXAMPLE);
  if (base === undefined) {
    if (F !== undefined) throw new InputError('order= needs the base= whose order it is.', EXAMPLE);
    const natural = naturalBase(n, budget);
    if (natural !== undefined) return natural;
    throw new InputError(
      'No base up to 100 has a short order modulo n, as b has for b^k ± 1. Give a base= and its order=.',
      EXAMPLE,
    );
  }
  if (base % n === 1n) throw new InputError('The base is 1 modulo n, so its powers say nothing.', EXAMPLE);
  const period = F ?? shortOrder(base, n, LONGEST_ORDER, budget);
  if (period === undefined)
    throw new InputError(
      'No power of the base up to the 10,000th is 1 modulo n. If a later one is, give it as order=.',
      EXAMPLE,
    );
  if (powMod(base, period, n, budget) !== 1n)
    throw new InputError(`The base to the power ${period} is not 1 modulo n.`, EXAMPLE);
  return { base, F: period };
}

function outcomeOf({ divisor, exhausted, reached }: ShapeSearch): Line {
  if (divisor !== undefined) return say`Trying those finds the least, ${divisor}.`;
  if (exhausted) return say`No such number up to ${math`√n`} divides n, so n is proven prime.`;
  return say`None up to ${reached} divides n. The search stops there, after a million tries.`;
}

export const divisors: Command = defineCommand({
  name: 'divisors',
  summary: 'The shape kF + 1 that every prime factor of n must have',
  description:
    'From a base of order F modulo n, shows that each prime factor of n is 1 modulo F, and tries the first million such numbers. For n = b^k ± 1 with b up to 100 it finds the base itself. n is odd, with at most 1,300 digits, and F is at most 10^18.',
  parameters: {
    n: typedInteger('An odd number', { least: 3n, mostDigits: 1300 }),
    base: option(integer('A number a with a power that is 1 modulo n', { least: 2n, mostDigits: 1300 })),
    order: option(integer('The least F for which a^F is 1 modulo n', { least: 2n, most: 10n ** 18n })),
  },
  examples: [
    { ask: '/primes divisors 2^32+1', about: 'how 641 is found' },
    { ask: '/primes divisors 2^23-1 base=2', about: 'a Mersenne number' },
  ],
  valueKeys: {
    modulus: 'every prime factor of n is 1 modulo this; null if the conditions fail',
    candidates: 'the first primes of that shape that were tried',
    divisor: 'a proper divisor of n, if one was found',
  },
  run({ n: { value: n, expr }, base: given, order }, { budget }): Answer {
    const { base, F } = baseAndPeriod(n, given, order, budget);
    const conditions = shapeConditions(
      n,
      { base, F },
      primeFactors(F).map(({ prime }) => prime),
      budget,
    );
    const question = say`The shape of the prime factors of ${expression(expr)}`;
    const opening: Step = [
      say`With ${math`a = ${base}`} and ${math`F = ${F}`}, ${congruence(math`a^F`, 1n, math`n`)}. For each prime q of F, find the gcd of ${math`a^{F/q} - 1`} and n.`,
      table(
        [math`q`, math`a^{F/q} mod n`, 'gcd'],
        conditions.map(({ q, power, common }) => [q, nearZero(power, n), common]),
      ),
    ];
    const failed = conditions.find(({ common }) => common !== 1n);
    if (failed?.common === n)
      throw new InputError(
        `The base to the power ${F / failed.q} is already 1 modulo n, so its order is not ${F}.`,
        EXAMPLE,
      );
    if (failed !== undefined) {
      const result = [
        say`The base ${base} gives no common shape, because ${math`gcd(${base}^${F / failed.q} - 1, n) = ${failed.common}`}. That is a factor of n, which can be divided out first.`,
      ];
      return {
        question,
        result,
        check: productCheck(n, failed.common),
        steps: () => [opening],
        value: { modulus: null, candidates: [], divisor: failed.common },
      };
    }
    const modulus = lcm(F, 2n);
    const search = searchShape(n, modulus, TRIES, budget);
    const { divisor, exhausted, firstTried } = search;
    const shapeCheck = check(say`n itself is 1 modulo ${modulus}`, n % modulus === 1n);
    return {
      question,
      result: [say`Every prime factor has the form ${math`${modulus}k + 1`}.`, outcomeOf(search)],
      check: divisor !== undefined ? productCheck(n, divisor) : exhausted ? furtherBasesCheck(n, budget) : shapeCheck,
      steps: () => [
        opening,
        [
          say`Each gcd is 1, so a has order exactly F modulo every prime p of n. An order divides ${math`p - 1`}${modulus === F ? '' : ', and so does 2'}, which gives ${congruence(math`p`, 1n, modulus)}.`,
        ],
        [
          say`${firstTried.length > 0 ? say`The primes of that form begin ${join(firstTried)}. ` : ''}${outcomeOf(search)}`,
        ],
      ],
      value: { modulus, candidates: firstTried, divisor },
    };
  },
});
