import type { Answer } from '../../src/answer/answer.ts';
import { expression } from '../../src/answer/expression.ts';
import { type Formula, math } from '../../src/answer/formula.ts';
import { counted, say } from '../../src/answer/prose.ts';
import { defineCommand, type Parameter } from '../../src/command/command.ts';
import { checkBounds, choice, integer, option, whole } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { ratioFactors } from '../../src/math/arithmetic/factorial.ts';
import { tau } from '../../src/math/arithmetic/functions.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { abs, digitCount, factorial, product } from '../../src/math/core/integer.ts';
import { factor } from '../../src/math/factor/factor.ts';
import { divisorSumAnswer, inversionAnswer, multiplicativeAnswer } from './arith/divisor-sums.ts';
import { phiExercise } from './arith/exercise.ts';
import { type Factored, functionsAnswer, type Wishes } from './arith/functions.ts';
import { type Rule, readRule } from './arith/rule.ts';
import { readSubject, type Subject } from './arith/subject.ts';
import {
  factorialPowerAnswer,
  hugeFactorialAnswer,
  LEGENDRE,
  legendreStep,
  trailingZeros,
  valuationAnswer,
} from './arith/valuations.ts';
import { unfinished } from './shared/certainty.ts';
import { factored, listed } from './shared/listing.ts';
import { refuseOthers } from './shared/options.ts';

const MOST_FACTORED_TOP = 5000n;
const MOST_LISTED_DIVISORS = 20_000n;
const MOST_RESULT_DIGITS = 100_000n;
const BASES = { least: 2n, mostDigits: 100 };
const EXPONENTS = { least: -100n, most: 100n };

const rule = (description: string, letters: readonly string[], example: string): Parameter<Rule | undefined> =>
  option(whole(description, (text, name) => readRule(text, name, letters, example)));

/** The subject with its primes, or the answer that has to do without them. */
function factorise(subject: Subject, name: Formula, budget: Budget): Factored | Answer {
  if (subject.ratio !== undefined) {
    const { top, bottoms } = subject.ratio;
    return { n: factorial(top) / product(bottoms.map(factorial)), name, factors: ratioFactors(subject.ratio, budget) };
  }
  const { factors, unfactored } = factor(subject.value, budget);
  if (unfactored.length === 0) return { n: subject.value, name, factors };
  const found =
    factors.length === 0 ? '' : say` So far ${math`n = ${factored(factors)} * ${listed(unfactored, 6, ' * ')}`}.`;
  return unfinished(
    say`The arithmetic functions of ${name}`,
    say`These need all the primes of n, and the time ran out before they were found.${found}`,
  );
}

function functions(subject: Subject, number: Factored, wishes: Wishes, budget: Budget): Answer {
  const digits = BigInt(digitCount(number.n));
  if (
    wishes.allDivisors &&
    (tau(number.factors) > MOST_LISTED_DIVISORS || tau(number.factors) * digits > 10n * MOST_RESULT_DIGITS)
  ) {
    throw new InputError(
      'show=divisors lists at most 20,000 divisors, and a million digits in all. Leave it out to have them counted and added.',
      '/arith 360 show=divisors',
    );
  }
  if (abs(wishes.s ?? 0n) * digits > MOST_RESULT_DIGITS)
    throw new InputError('With that s, σ would have more than 100,000 digits, which is the limit.', '/arith 12 s=2');
  const answer = functionsAnswer(number, wishes, budget);
  const { ratio } = subject;
  if (ratio === undefined || ratio.top < 5n) return answer;
  const zeros = trailingZeros(ratio);
  return {
    ...answer,
    result: [
      ...answer.result,
      ...(wishes.asked === undefined && zeros > 0n ? [say`It ends in ${counted(zeros, 'zero')}.`] : []),
    ],
    steps: () => [
      LEGENDRE,
      legendreStep(ratio, 2n),
      [...legendreStep(ratio, 5n), 'The other primes go the same way.'],
      ...(answer.steps?.() ?? []),
    ],
    value: { ...answer.value, zeros },
  };
}

export const arith = defineCommand({
  name: 'arith',
  summary: 'φ, λ, μ, τ, σ and the divisors of n; exponents in n!; sums over divisors; Möbius inversion',
  description:
    'The arithmetic functions of n from its primes, or just the one written, as in φ(1000) or σ_2(12). n may have 20,000 digits if it can be factored in time. Factorials, binomial and multinomial coefficients go by Legendre’s formula: in full up to 5000!, and for exponents and closing zeros up to (10^99)!. sum=, invert= and f= take formulas, for n with up to 2,000 divisors.',
  parameters: {
    n: whole('The number, or a function of it such as phi(1000)', readSubject),
    show: option(choice('List every divisor', ['divisors'])),
    s: option(integer('Also add up the s-th powers of the divisors', EXPONENTS)),
    p: option(integer('Find the exponent of this prime, or other number, in n', BASES)),
    sum: rule('Add up this formula over the divisors d, such as mu(d)/d', ['d', 'n'], '/arith 12 sum=mu(d)/d'),
    invert: rule(
      'Find f(n), when this formula in n is the sum of f over the divisors',
      ['d', 'n'],
      '/arith 12 invert=n^2',
    ),
    f: rule('A multiplicative function by its value at p^k, such as p^k+1', ['p', 'k'], '/arith 360 f=p^k+1'),
  },
  examples: [
    { ask: '/arith 360', about: 'every function' },
    { ask: '/arith φ(1000)', about: 'just one' },
    { ask: '/arith 1000000! p=10', about: 'closing zeros' },
    { ask: '/arith C(100, 50) p=3', about: 'an exponent in a binomial coefficient' },
    { ask: '/arith 60 sum=mu(d)/d^2', about: 'a sum over divisors' },
    { ask: '/arith 12 invert=n^2', about: 'Möbius inversion' },
    { ask: '/arith 360 f=2k+1', about: 'a multiplicative function of your own' },
  ],
  valueKeys: {
    phi: 'Euler’s φ',
    lambda: 'Carmichael’s λ',
    mu: 'Möbius’s μ',
    tau: 'the number of divisors',
    sigma: 'their sum',
    proper: 'σ(n) − n',
    divisors: 'the divisors, if there are at most 24 or with `show=divisors`',
    powers: 'with `s`: the sum of their s-th powers',
    valuation: 'with `p`: its exponent in n',
    zeros: 'for factorials from 5! on: the closing zeros',
    valuations: 'for factorials past 5000!: `[p, exponent]` for the first primes',
    sum: 'with `sum` or `f`: the sum over the divisors',
    result: 'with `invert` or `f`: f(n)',
  },
  exercises: [phiExercise],
  rephrase: (text) => text.replace(/^(?:the )?divisors (?:of )?(.+)$/i, '$1 show=divisors'),
  run({ n: subject, ...options }, { budget }) {
    const { asked, index, ratio } = subject;
    const name =
      ratio === undefined && subject.value >= 10n ** 30n && subject.expr.kind === 'number'
        ? math`n`
        : expression(subject.expr);
    if (asked !== undefined)
      refuseOthers(options, asked === 'nu' || index !== undefined ? [] : ['s', 'show'], 'a function written round n');
    const p = asked === 'nu' ? checkBounds(index as bigint, 'p', BASES) : options.p;
    const s = asked === 'sigma' && index !== undefined ? checkBounds(index, 's', EXPONENTS) : options.s;
    const mode = (['p', 'sum', 'invert', 'f'] as const).find((key) => options[key] !== undefined);
    if (mode !== undefined) refuseOthers(options, [mode], `${mode}=`);
    if (p !== undefined || asked === 'nu') {
      return subject.ratio === undefined
        ? valuationAnswer(subject.value, name, p as bigint)
        : factorialPowerAnswer(subject.ratio, name, p as bigint, budget);
    }
    if (ratio !== undefined && ratio.top > MOST_FACTORED_TOP) {
      if (asked === undefined && Object.values(options).every((given) => given === undefined))
        return hugeFactorialAnswer(ratio, name);
      throw new InputError('Past 5000!, only the exponents of primes can be given.', '/arith 1000000! p=7');
    }
    const number = factorise(subject, name, budget);
    if ('question' in number) return number;
    if (options.sum !== undefined) return divisorSumAnswer(options.sum, number, budget);
    if (options.invert !== undefined) return inversionAnswer(options.invert, number, budget);
    if (options.f !== undefined) return multiplicativeAnswer(options.f, number, budget);
    return functions(subject, number, { asked, s, allDivisors: options.show !== undefined }, budget);
  },
});
