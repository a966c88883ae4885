import { type Line, say } from '../../../src/answer/prose.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { mod, sum } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { isPrimeWord, WORD } from '../../../src/math/factor/word.ts';
import { flightLength, HAILSTONE_LIMIT } from '../../../src/math/facts/hailstone.ts';
import { Subject } from '../../../src/math/facts/subject.ts';
import { powMod } from '../../../src/math/modular/power.ts';

/** What an answer must satisfy, so that every right answer is accepted and not just the one that is printed. */
export interface Goal {
  /** The fewest and the most numbers in a reply. */
  readonly count: readonly [number, number];
  /** A reply may write its numbers as terms of this sum or product, such as 5^2 + 12^2. */
  readonly terms?: 'sum' | 'squares' | 'reciprocals' | 'product';
  /** The task itself, such as 3^100, would pass for an answer if expressions were read. */
  readonly inDigits?: boolean;
  /** Why the reply is wrong, or undefined if it is right. It must not give the answer away. */
  fault(reply: readonly bigint[], givens: readonly bigint[]): Line | undefined;
}

/** The remark of the first condition that fails. */
const unless = (...conditions: [holds: boolean, remark: Line][]): Line | undefined =>
  conditions.find(([holds]) => !holds)?.[1];

const positive = (reply: readonly bigint[]): [boolean, Line] => [
  reply.every((x) => x > 0n),
  'The numbers must be positive.',
];
const different = (reply: readonly bigint[]): [boolean, Line] => [
  new Set(reply).size === reply.length,
  'The numbers must be different.',
];
const comesTo = (total: bigint, wanted: bigint): [boolean, Line] => [total === wanted, say`That comes to ${total}.`];

const ONE = [1, 1] as const;
const TWO = [2, 2] as const;

function anotherWith(measure: (subject: Subject) => bigint, name: string): Goal {
  return {
    count: ONE,
    fault([m], [n]) {
      if (m < 1n || m >= WORD) return 'Give a positive number of at most 19 digits.';
      const own = measure(new Subject(m));
      return unless(
        [m !== n, 'That is today’s number itself.'],
        [own === measure(new Subject(n)), say`Its ${name} is ${own}.`],
      );
    },
  };
}

function sumOfPrimes(count: number): Goal {
  return {
    count: [count, count],
    terms: 'sum',
    fault(reply, [n, least]) {
      const composite = reply.find((p) => p < 2n || p > n || !isPrimeWord(p));
      return unless(
        comesTo(sum(reply), n),
        [composite === undefined, say`${composite ?? 0n} is not prime.`],
        [reply.every((p) => p > least), say`Each prime must be above ${least}.`],
      );
    },
  };
}

function unitFractions(count: number): Goal {
  return {
    count: [count, count],
    terms: 'reciprocals',
    fault(reply, [top, bottom]) {
      const early = unless(positive(reply), different(reply));
      if (early !== undefined) return early;
      const total = reply.reduce((all, x) => all.add(Rational.of(1n, x)), Rational.of(0n));
      return unless([total.equals(Rational.of(top, bottom)), say`That comes to ${total}.`]);
    },
  };
}

/** Stored posts name these and carry their givens, so neither a name nor the meaning of a given may change. */
export const GOALS = {
  equal: { count: ONE, fault: ([x], [value]) => unless([x === value, '']) },
  congruent: { count: ONE, inDigits: true, fault: ([x], [value, m]) => unless([mod(x - value, m) === 0n, '']) },
  'two-primes': sumOfPrimes(2),
  'three-primes': sumOfPrimes(3),
  'two-fractions': unitFractions(2),
  'three-fractions': unitFractions(3),
  'same-tau': anotherWith(({ tau }) => tau, 'number of divisors'),
  'same-phi': anotherWith(({ factors }) => phi(factors), 'φ'),
  squares: {
    count: [1, 4],
    terms: 'squares',
    fault: (reply, [n, most]) =>
      unless(comesTo(sum(reply.map((x) => x * x)), n), [
        reply.filter(Boolean).length <= most,
        say`Use at most ${most} squares.`,
      ]),
  },
  difference: {
    count: TWO,
    terms: 'squares',
    fault: ([a, b], [n]) => unless(positive([a, b]), comesTo(a > b ? a * a - b * b : b * b - a * a, n)),
  },
  factors: {
    count: TWO,
    terms: 'product',
    fault: ([a, b], [n]) => unless([a > 1n && b > 1n, 'Both must be above 1.'], comesTo(a * b, n)),
  },
  coins: {
    count: TWO,
    fault: ([x, y], [n, a, b]) => unless([x >= 0n && y >= 0n, 'Neither can be negative.'], comesTo(a * x + b * y, n)),
  },
  run: {
    count: TWO,
    fault: ([first, last], [n]) =>
      unless(
        positive([first]),
        [last - first >= 2n, 'Give the first and then the last of three or more.'],
        comesTo(((first + last) * (last - first + 1n)) / 2n, n),
      ),
  },
  divisors: {
    count: [2, 40],
    terms: 'sum',
    fault: (reply, [n, total]) =>
      unless(
        [reply.every((d) => d > 0n && n % d === 0n), say`Each must divide ${n}.`],
        different(reply),
        comesTo(sum(reply), total),
      ),
  },
  hailstone: {
    count: ONE,
    fault([m], [steps]) {
      if (m < 1n || m > HAILSTONE_LIMIT) return 'Give a number from 1 to a million.';
      return unless(
        [m % 2n === 1n, 'The number must be odd.'],
        [BigInt(flightLength(m)) === steps, say`That takes ${flightLength(m)} steps.`],
      );
    },
  },
  pell: {
    count: TWO,
    fault: ([x, y], [d]) => unless([y !== 0n, 'y must not be 0.'], comesTo(x * x - d * y * y, 1n)),
  },
  /** x^k ≡ a (mod m), with some residues ruled out. */
  root: {
    count: ONE,
    fault: ([x], [k, a, m, ...obvious]) =>
      unless(
        [powMod(x, k, m) === a, say`That gives ${powMod(x, k, m)}.`],
        [!obvious.includes(mod(x, m)), 'That is one of the obvious ones.'],
      ),
  },
  idempotent: {
    count: ONE,
    fault: ([x], [m]) =>
      unless(
        [mod(x * x - x, m) === 0n, say`Its square is ${mod(x * x, m)}.`],
        [mod(x, m) > 1n, 'That is one of the obvious ones.'],
      ),
  },
  order: {
    count: ONE,
    fault([x], [order, m]) {
      const own = gcd(x, m) === 1n ? multiplicativeOrder(mod(x, m), m) : undefined;
      return own === undefined
        ? say`It shares a factor with ${m}.`
        : unless([own === order, say`Its order is ${own}.`]);
    },
  },
} as const satisfies Record<string, Goal>;

export type GoalName = keyof typeof GOALS;
