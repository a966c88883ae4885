// The mathematics trusts its callers: given 4 for 4n, or 9 for a prime, it may loop or answer wrongly.

import { Budget } from '../math/core/budget.ts';
import { Rational } from '../math/core/rational.ts';
import { isSquare } from '../math/core/roots.ts';
import { isProbablePrime } from '../math/primes/baillie-psw.ts';

/** What an argument must be. A wrong type is a TypeError, and a value outside the domain a RangeError. */
export interface Rule {
  readonly wanted: string;
  readonly hasType: (value: unknown) => boolean;
  readonly holds?: (value: never, budget: Budget | undefined) => boolean;
}

const isBigint = (value: unknown): value is bigint => typeof value === 'bigint';

export const INTEGER: Rule = { wanted: 'a bigint, such as 12n', hasType: isBigint };

export const integerThat = (is: string, holds: (n: bigint, budget: Budget | undefined) => boolean): Rule => ({
  wanted: `a bigint ${is}`,
  hasType: isBigint,
  holds,
});

export const atLeast = (least: bigint): Rule => integerThat(`that is at least ${least}n`, (n) => n >= least);

export const between = (least: bigint, most: bigint): Rule =>
  integerThat(`from ${least}n to ${most}n`, (n) => n >= least && n <= most);

export const POSITIVE: Rule = atLeast(1n);
export const NONZERO: Rule = integerThat('other than 0n', (n) => n !== 0n);
export const PRIME: Rule = integerThat('that is prime, such as 7n', isProbablePrime);
export const NONSQUARE: Rule = integerThat('above 0n that is no square', (n) => n > 0n && !isSquare(n));

export const count = (least: number): Rule => ({
  wanted: `a whole number that is at least ${least}, and no bigint`,
  hasType: (value) => typeof value === 'number',
  holds: (value: number) => Number.isSafeInteger(value) && value >= least,
});

export const RATIONAL: Rule = {
  wanted: 'a Rational, such as Rational.of(1n, 3n)',
  hasType: (value) => value instanceof Rational,
};

export const BUDGET: Rule = {
  wanted: 'a Budget, such as new Budget(1000), or left out',
  hasType: (value) => value === undefined || value instanceof Budget,
};

const obeys = (rule: Rule, value: unknown, budget: Budget | undefined): boolean =>
  rule.holds?.(value as never, budget) ?? true;

export const oneOf = (...words: string[]): Rule => ({
  wanted: `one of ${words.map((word) => `'${word}'`).join(', ')}`,
  hasType: (value) => typeof value === 'string',
  holds: (value: string) => words.includes(value),
});

export const optional = (rule: Rule): Rule => ({
  wanted: `${rule.wanted}, or left out`,
  hasType: (value) => value === undefined || rule.hasType(value),
  holds: (value: unknown, budget) => value === undefined || obeys(rule, value, budget),
});

export const listOf = (rule: Rule): Rule => ({
  wanted: `an array, with each entry ${rule.wanted}`,
  hasType: (value) => Array.isArray(value) && Array.from(value).every(rule.hasType),
  holds: (list: unknown[], budget) => list.every((value) => obeys(rule, value, budget)),
});

export function recordOf(fields: Readonly<Record<string, Rule>>): Rule {
  const rules = Object.entries(fields);
  return {
    wanted: `an object with ${rules.map(([key, { wanted }]) => `${key} (${wanted})`).join(', ')}`,
    hasType: (value) =>
      typeof value === 'object' &&
      value !== null &&
      rules.every(([key, rule]) => rule.hasType(Reflect.get(value, key))),
    holds: (record: Record<string, unknown>, budget) => rules.every(([key, rule]) => obeys(rule, record[key], budget)),
  };
}

/** The function, refusing arguments that break the rules, which are named and ordered as its parameters are. */
export function checked<Args extends unknown[], Result>(
  name: string,
  work: (...args: Args) => Result,
  parameters: Readonly<Record<string, Rule>>,
): (...args: Args) => Result {
  const rules = Object.entries(parameters);
  const call = `${name}(${Object.keys(parameters).join(', ')})`;
  return (...args) => {
    if (args.length > rules.length) throw new TypeError(`${call} was given ${args.length} arguments`);
    const budget = args.find((value) => value instanceof Budget);
    rules.forEach(([parameter, rule], i) => {
      const Refusal = !rule.hasType(args[i]) ? TypeError : !obeys(rule, args[i], budget) ? RangeError : undefined;
      if (Refusal) throw new Refusal(`${call}: ${parameter} must be ${rule.wanted}`);
    });
    return work(...args);
  };
}
