import { type Answer, check } from '../../../src/answer/answer.ts';
import { fraction, math, symbols } from '../../../src/answer/formula.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import { fractionDigits } from '../../../src/math/arithmetic/expansion.ts';
import { phi } from '../../../src/math/arithmetic/functions.ts';
import { multiplicativeOrder } from '../../../src/math/arithmetic/order.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import { hasPrimitiveRoot } from '../../../src/math/arithmetic/primitive-root.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { min, range } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { csvFile, listed, listing, tableOf } from '../shared/listing.ts';
import { spell } from './digits.ts';

const MOST_ROTATED = 1000n;
const MOST_SEARCHED = 100_000n;
const MOST_DIVIDED_OUT = 1000n;
const MOST_ROWS = 18;
const LONGEST_SHOWN = 30;

const inBase = (base: bigint): Line => (base === 10n ? '' : say` in base ${base}`);

/** The reduced fractions with the denominator of x, grouped by the period they share. */
export function rotationsAnswer(x: Rational, base: bigint, budget: Budget): Answer {
  const b = x.isInteger() ? x.num : x.den;
  if (b < 2n || b > MOST_ROTATED || gcd(b, base) > 1n) {
    throw new InputError(
      `show=rotations needs a denominator from 2 to 1,000 that is coprime to ${base}.`,
      '/decimal 1/13 show=rotations',
    );
  }
  const length = Number(multiplicativeOrder(base, b, budget));
  const powers = firstPowers(base, b, length);
  const left = new Set(range(1n, b - 1n).filter((a) => gcd(a, b) === 1n));
  const cycles: bigint[][] = [];
  for (const first of left) {
    cycles.push(powers.map((power) => (first * power) % b));
    for (const a of cycles[cycles.length - 1]) left.delete(a);
  }
  const periodOf = (a: bigint): string => {
    budget.check();
    return spell(fractionDigits(Rational.of(a, b), base, length));
  };
  const periods = cycles.map(([first]) => periodOf(first));
  const rows = cycles.flatMap((cycle, i) =>
    cycle.map((a, shift) => ({ a, period: periods[i].slice(shift) + periods[i].slice(0, shift) })),
  );
  const cut = rows.length > MOST_ROWS || length > LONGEST_SHOWN;
  return {
    question: say`The fractions with the denominator ${b}${inBase(base)}`,
    result: [
      say`They fall into ${counted(cycles.length, 'cycle')} of ${length}. Within a cycle the periods are rotations of each other.`,
      ...tableOf(
        ['fraction', 'period'],
        rows,
        ({ a, period }) => [
          fraction(a, b),
          symbols(length > LONGEST_SHOWN ? `${period.slice(0, LONGEST_SHOWN)}…` : period),
        ],
        MOST_ROWS,
      ),
      ...(cut ? ['All are in periods.csv.'] : []),
    ],
    check: check(
      'each rotation, by dividing',
      rows.every(({ a, period }) => periodOf(a) === period),
    ),
    steps: () => [
      [
        say`Multiplying ${fraction(math`a`, b)} by ${base} moves the point one place. So replacing a by ${math`${base}a`} modulo ${b} moves the first digit of the period to its end.`,
      ],
      [
        say`The numerators run ${listed(cycles[0])}, and then come back. Each one that is not reached starts another cycle of the same length.`,
      ],
    ],
    // The brackets keep a spreadsheet from dropping a period's leading zeros.
    files: () =>
      cut
        ? [
            csvFile(
              'periods',
              ['numerator', 'period'],
              rows.map(({ a, period }) => [a, `(${period})`]),
            ),
          ]
        : [],
    value: { length, cycles, periods },
  };
}

/** By long division of 1 by b, and counting the units. */
function dividesOutInFull(b: number, base: number): boolean {
  const remainders = new Set<number>();
  let remainder = 1;
  for (; !remainders.has(remainder); remainder = (remainder * base) % b) remainders.add(remainder);
  return remainder === 1 && BigInt(remainders.size) === phi(primeFactors(BigInt(b)));
}

export function fullPeriodsAnswer(x: Rational, base: bigint, budget: Budget): Answer {
  if (!x.isInteger() || x.num < 2n || x.num > MOST_SEARCHED) {
    throw new InputError(
      'show=full-periods needs a whole number from 2 to 100,000, up to which it searches.',
      '/decimal 100 show=full-periods',
    );
  }
  const denominators = range(2n, x.num).filter((b) => {
    budget.check();
    const factors = primeFactors(b);
    return hasPrimitiveRoot(factors) && multiplicativeOrder(base, b, budget) === phi(factors);
  });
  const list = listing('denominators', denominators);
  const tried = min(x.num, MOST_DIVIDED_OUT);
  return {
    question: say`The denominators b up to ${x} whose period${inBase(base)} has ${math`φ(b)`} digits`,
    result: [
      denominators.length === 0
        ? 'There are none.'
        : say`There ${denominators.length === 1 ? 'is' : 'are'} ${denominators.length}: ${list.line}.`,
    ],
    check: check(
      say`by long division, for each b up to ${tried}`,
      range(2n, tried).every((b) => dividesOutInFull(Number(b), Number(base)) === denominators.includes(b)),
    ),
    steps: () => [
      [
        say`For b coprime to ${base}, the length of the period is the order of ${base} modulo b, which divides ${math`φ(b)`}.`,
      ],
      [
        say`So these are the b that have ${base} as a primitive root. All the reduced fractions with such a denominator share one period, rotated.`,
      ],
    ],
    files: list.files,
    value: { denominators },
  };
}
