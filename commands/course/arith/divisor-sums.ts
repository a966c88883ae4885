import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, math, toFormula } from '../../../src/answer/formula.ts';
import { linearCombination, raised } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { factoredDivisors, mu, tau } from '../../../src/math/arithmetic/functions.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import type { PrimePower } from '../../../src/math/factor/factorization.ts';
import { probableNote } from '../shared/certainty.ts';
import { factored, listed, tableOf } from '../shared/listing.ts';
import type { Factored } from './functions.ts';
import { type Rule, ruleAt, ruleFormula } from './rule.ts';

const MOST_DIVISORS = 2000n;
const MOST_TERMS_SHOWN = 8;

const add = (terms: readonly Rational[], budget: Budget): Rational =>
  terms.reduce((total, term) => total.add(term, budget), Rational.ZERO);
const multiply = (terms: readonly Rational[], budget: Budget): Rational =>
  terms.reduce((total, term) => total.mul(term, budget), Rational.ONE);

/** a − b + c, with the zeros left out. */
const written = (terms: readonly Rational[]): Formula =>
  terms.length > MOST_TERMS_SHOWN
    ? listed(terms, MOST_TERMS_SHOWN, ' + ')
    : linearCombination(terms.map((term) => [term, undefined]));

interface Row {
  readonly divisor: bigint;
  readonly factors: readonly PrimePower[];
  /** The factorisation of n/d. */
  readonly quotient: readonly PrimePower[];
}

function divisorsOf({ factors }: Factored): Row[] {
  if (tau(factors) > MOST_DIVISORS)
    throw new InputError(
      'A sum over divisors can have at most 2,000 terms, and n has more divisors than that.',
      '/arith 12 sum=phi(d)',
    );
  const all = factoredDivisors(factors);
  return all.map((row, i) => ({ ...row, quotient: all[all.length - 1 - i].factors }));
}

function valuesOf(rule: Rule, subject: Factored, budget: Budget): (Row & { value: Rational })[] {
  return divisorsOf(subject).map((row) => {
    budget.check();
    return {
      ...row,
      value: ruleAt(
        rule,
        { letters: { d: row.divisor, n: subject.n }, divisor: row.factors, quotient: row.quotient },
        budget,
      ),
    };
  });
}

/** For each prime power pᵏ of n, the values at 1, p, …, pᵏ. */
const ladders = (factors: readonly PrimePower[], at: (p: bigint, k: bigint) => Rational): Rational[][] =>
  factors.map(({ prime, exponent }) => [Rational.ONE, ...range(1n, BigInt(exponent)).map((k) => at(prime, k))]);

const productOfSums = (rungs: readonly Rational[][]): Formula =>
  rungs.length === 0
    ? toFormula(1)
    : listed(
        rungs.map((terms) => math`(${written(terms)})`),
        MOST_TERMS_SHOWN,
        '',
      );

/** The sums over the divisors of every divisor, or with `undo` the terms that have those sums: one prime at a time. */
function transform(
  { factors }: Factored,
  rows: readonly (Row & { value: Rational })[],
  undo: boolean,
  budget: Budget,
): Map<bigint, Rational> {
  const values = new Map(rows.map(({ divisor, value }) => [divisor, value]));
  for (const { prime } of factors) {
    for (const { divisor } of undo ? rows.toReversed() : rows) {
      budget.check();
      const below = divisor % prime === 0n ? (values.get(divisor / prime) as Rational) : Rational.ZERO;
      values.set(divisor, (values.get(divisor) as Rational).add(undo ? below.neg() : below, budget));
    }
  }
  return values;
}

export function divisorSumAnswer(rule: Rule, subject: Factored, budget: Budget): Answer {
  const { n, name, factors } = subject;
  const rows = valuesOf(rule, subject, budget);
  const total = add(
    rows.map(({ value }) => value),
    budget,
  );
  const values = new Map(rows.map(({ divisor, value }) => [divisor, value]));
  const at = (p: bigint, k: bigint): Rational => values.get(p ** k) as Rational;
  const multiplicative =
    factors.length > 1 &&
    rows.every((row) =>
      multiply(
        row.factors.map(({ prime, exponent }) => at(prime, BigInt(exponent))),
        budget,
      ).equals(row.value),
    );
  const term = ruleFormula(rule);
  const product: Step = multiplicative
    ? [
        say`These terms are multiplicative, so the sum is also a product over the primes: ${math`${productOfSums(ladders(factors, at))} = ${total}`}.`,
      ]
    : [];
  return {
    question: say`The sum of ${term} over the divisors d of ${name}`,
    result: [say`The sum is ${total}.`, ...probableNote(factors)],
    check: check(
      'adding up one prime at a time gives the same',
      transform(subject, rows, false, budget).get(n)?.equals(total) === true,
    ),
    steps: () => [
      [
        say`Go through the divisors of ${factored(factors)}.`,
        ...tableOf(['d', term], rows, ({ divisor, value }) => [divisor, value]),
      ],
      [say`They add up to ${total}.`],
      product,
    ],
    value: { sum: total },
  };
}

export function inversionAnswer(rule: Rule, subject: Factored, budget: Budget): Answer {
  const { n, name, factors } = subject;
  if (!rule.ofDivisorAlone)
    throw new InputError('invert is a function of one number: write it in n alone.', '/arith 12 invert=n^2');
  const rows = valuesOf(rule, subject, budget);
  const counting = rows.filter(({ quotient }) => mu(quotient) !== 0n).reverse();
  const terms = counting.map(({ value, quotient }) => value.mul(mu(quotient)));
  const total = add(terms, budget);
  const everywhere = transform(subject, rows, true, budget);
  const given = rows[rows.length - 1].value;
  return {
    question: say`${math`f(${name})`}, when the sum of f over the divisors of any d is ${ruleFormula(rule)}`,
    result: [math`f(${name}) = ${total}`, ...probableNote(factors)],
    check: check(
      say`over all the divisors, f adds up to ${given}`,
      everywhere.get(n)?.equals(total) === true && add([...everywhere.values()], budget).equals(given),
    ),
    steps: () => [
      [
        say`Call those sums g. By Möbius inversion, ${math`f(n) = Σ μ(d)g(n/d)`} over the divisors d of n, of which only the squarefree count.`,
      ],
      [
        say`For ${math`n = ${factored(factors)}`}:`,
        ...tableOf(['d', math`μ(d)`, math`g(n/d)`], counting, ({ divisor, quotient, value }) => [
          n / divisor,
          mu(quotient),
          value,
        ]),
      ],
      [say`So ${math`f(${name}) = ${terms.length === 1 ? total : math`${written(terms)} = ${total}`}`}.`],
    ],
    value: { result: total },
  };
}

export function multiplicativeAnswer(rule: Rule, subject: Factored, budget: Budget): Answer {
  const { name, factors } = subject;
  const rows = divisorsOf(subject);
  const rungs = ladders(factors, (p, k) => ruleAt(rule, { letters: { p, k } }, budget));
  const at = (powers: readonly PrimePower[]): Rational =>
    multiply(
      powers.map(({ prime, exponent }) => rungs[factors.findIndex((one) => one.prime === prime)][exponent]),
      budget,
    );
  const [value, total] = [
    at(factors),
    multiply(
      rungs.map((terms) => add(terms, budget)),
      budget,
    ),
  ];
  const parts = listed(
    factors.map(({ prime, exponent }) => math`f(${raised(prime, exponent)})`),
    MOST_TERMS_SHOWN,
    '',
  );
  const numbers = listed(
    factors.map((one) => at([one])),
    MOST_TERMS_SHOWN,
    ' * ',
  );
  return {
    question: say`The multiplicative function with ${math`f(p^k) = ${ruleFormula(rule)}`}, at ${name}`,
    result: [math`f(${name}) = ${value}`, say`Its sum over the divisors is ${total}.`, ...probableNote(factors)],
    check: check(
      'adding it up divisor by divisor gives the same',
      add(
        rows.map((row) => at(row.factors)),
        budget,
      ).equals(total),
    ),
    steps: () =>
      factors.length === 0
        ? [[say`A multiplicative function has ${math`f(1) = 1`}.`]]
        : [
            [
              say`As ${math`${name} = ${factored(factors)}`}, ${math`f(${name}) = ${parts} = ${factors.length === 1 ? value : math`${numbers} = ${value}`}`}.`,
            ],
            [
              say`The sum over the divisors is the product of the sums ${math`1 + f(p) + … + f(p^k)`}: ${math`${productOfSums(rungs)} = ${total}`}.`,
            ],
          ],
    value: { result: value, sum: total },
  };
}
