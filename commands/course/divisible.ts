import { type Answer, check } from '../../src/answer/answer.ts';
import { math } from '../../src/answer/formula.ts';
import { type Line, say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { choice, integer, option, optional } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { trimMultiplier } from '../../src/math/arithmetic/divisibility.ts';
import { splitByBase } from '../../src/math/arithmetic/powers.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { abs, floorDiv, mod, range } from '../../src/math/core/integer.ts';
import { coprimeRule, lastDigitsRule, METHODS, type Method, type Rule } from './divisible/rules.ts';

const MOST_CHAIN = 100;
const MULTIPLES_TRIED = 50n;

function notation(typed: string): string[] | undefined {
  const text = typed.replace(/^(?:is|does) /i, '');
  const [, divisor, number] = /^([^|]+?)(?: ?\| ?| divides? )([^|]+)$/i.exec(text) ?? [];
  if (divisor !== undefined) return [number, divisor];
  const [, n, d] = /^(?:(.+?) )?(?:divisible )?by (.+)$/i.exec(text) ?? [];
  return d === undefined ? undefined : n === undefined ? [d] : [n, d];
}

/** One rule for the twos and fives of d, and one for the rest. */
function rulesFor(d: bigint, method: Method | undefined, budget: Budget): { rules: Rule[]; multiplier?: bigint } {
  const { shared, coprime, preperiod } = splitByBase(10n, d, budget);
  const rules = shared > 1n ? [lastDigitsRule(shared, preperiod)] : [];
  if (coprime === 1n) return { rules };
  return { rules: [...rules, coprimeRule(coprime, method, budget)], multiplier: trimMultiplier(coprime) };
}

function statements(d: bigint, rules: readonly Rule[]): Line[] {
  if (rules.length === 0) return ['Every whole number is a multiple of 1.'];
  if (rules.length === 1) return [say`The rule for ${d}: ${rules[0].statement}`];
  return [
    say`A number must pass the rules for both coprime parts of ${math`${d} = ${rules[0].divisor}*${rules[1].divisor}`}.`,
    ...rules.map(({ divisor, statement }) => say`For ${divisor}: ${statement}`),
  ];
}

const passes = (n: bigint, rules: readonly Rule[]): boolean =>
  rules.every((rule) => (rule.run(n).chain.at(-1) as bigint) % rule.divisor === 0n);

function ruleAnswer(d: bigint, method: Method | undefined, budget: Budget): Answer {
  const { rules, multiplier } = rulesFor(d, method, budget);
  const tried = range(1n, MULTIPLES_TRIED).flatMap((k) => [k ** 3n * d, k ** 3n * d + k]);
  return {
    question: say`Divisibility by ${d}`,
    result: statements(d, rules),
    check: check(
      say`it agrees with division on ${tried.length} numbers`,
      tried.every((n) => passes(n, rules) === (n % d === 0n)),
    ),
    steps: () => rules.map(({ derivation }) => derivation),
    value: { multiplier },
  };
}

function verdictAnswer(n: bigint, d: bigint, method: Method | undefined, budget: Budget): Answer {
  const { rules, multiplier } = rulesFor(d, method, budget);
  const runs = rules.map((rule) => ({ ...rule, ...rule.run(abs(n)) }));
  const divisible = passes(abs(n), rules);
  const [quotient, remainder] = [floorDiv(n, d), mod(n, d)];
  const outcome = ({ divisor, chain }: (typeof runs)[number]): Line => {
    const last = chain.at(-1) as bigint;
    return say`${chain.length > 1 ? say`That leaves ${last}, which` : say`The rule cannot shorten ${last}, which`} is ${last % divisor === 0n ? 'a' : 'no'} multiple of ${divisor}.`;
  };
  const [opening, ...each] = statements(d, rules);
  const lines =
    runs.length === 2
      ? [opening, ...each.map((line, i) => say`${line} ${outcome(runs[i])}`)]
      : [opening, ...runs.map(outcome)];
  const chain = runs.at(-1)?.chain.slice(1) ?? [];
  return {
    question: say`Is ${n} divisible by ${d}?`,
    result: [divisible ? say`Yes: ${d} divides ${n}.` : say`No: ${n} leaves the remainder ${remainder}.`, ...lines],
    check: check(
      remainder === 0n ? math`${n} = ${d}*${quotient}` : math`${n} = ${d}*${quotient} + ${remainder}`,
      divisible === (remainder === 0n),
    ),
    steps: () => [
      n < 0n ? ['The sign makes no difference, so drop it.'] : [],
      ...runs.flatMap((run) => [run.derivation, [...run.working(), outcome(run)]]),
    ],
    value: { divisible, quotient, remainder, multiplier, ...(chain.length <= MOST_CHAIN && { chain }) },
  };
}

export const divisible = defineCommand({
  name: 'divisible',
  summary: 'The divisibility rule for d, derived and run on n',
  description:
    'Derives a rule for d from the powers of 10, and runs it on n. One number alone is taken as d, and gets just the rule. n may have 1,000 digits and d 30. method=blocks needs a power of 10 up to 10^12 that is ±1 modulo d, twos and fives aside.',
  parameters: {
    n: optional(integer('The number to test', { mostDigits: 1000 })),
    d: optional(integer('The divisor', { mostDigits: 30 })),
    method: option(choice('The kind of rule: trim the last digit, add blocks of digits, or weigh each digit', METHODS)),
  },
  examples: [
    { ask: '/divisible 22624 7', about: 'by trimming the last digit' },
    { ask: '/divisible 918082 by 11', about: 'the alternating sum' },
    { ask: '/divisible 123456789 13 method=blocks', about: 'in blocks of three' },
    { ask: '/divisible 76', about: 'just the rule' },
  ],
  valueKeys: {
    divisible: 'whether d divides n',
    quotient: 'q in n = dq + r',
    remainder: 'r, from 0 to d − 1',
    multiplier: 'the least k in size with 10k ≡ 1 modulo the part of d coprime to 10; null if that is 1',
    chain: 'the numbers that the last rule goes through, if they are at most 100',
  },
  split: notation,
  run({ n, d, method }, { budget }) {
    const divisor = d ?? n;
    if (divisor === undefined) throw new InputError('Give a number and a divisor, or a divisor alone.');
    if (divisor < 1n)
      throw new InputError('The divisor must be at least 1. Its sign makes no difference, and 0 divides only 0.');
    if (divisor >= 10n ** 30n)
      throw new InputError(
        'The divisor is missing. A number alone is taken as the divisor, which can have at most 30 digits.',
      );
    return n === undefined || d === undefined
      ? ruleAnswer(divisor, method, budget)
      : verdictAnswer(n, d, method, budget);
  },
});
