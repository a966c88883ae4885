import { type Answer, check, type Step } from '../../../src/answer/answer.ts';
import { type Formula, fraction, math, power } from '../../../src/answer/formula.ts';
import { raised } from '../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../src/answer/prose.ts';
import {
  type FactorialRatio,
  factorialValuation,
  legendreTerms,
  ratioValuation,
} from '../../../src/math/arithmetic/factorial.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { min, removeFactor, sum } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { probableNote } from '../shared/certainty.ts';
import { factored, listed, tableOf } from '../shared/listing.ts';

const FIRST_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];
const MOST_PARTS_SHOWN = 6;

export function valuationAnswer(n: bigint, name: Formula, p: bigint): Answer {
  const { exponent, rest } = removeFactor(n, p);
  const k = BigInt(exponent);
  return {
    question: say`The exponent of ${p} in ${name}`,
    result: [math`ν_${p}(${name}) = ${k}`],
    check: check(
      say`${power(p, k)} divides it, and ${power(p, k + 1n)} does not`,
      n % p ** k === 0n && n % p ** (k + 1n) !== 0n,
    ),
    steps: () => [
      [
        say`Divide by ${p} for as long as it goes: ${math`${name} = ${power(p, k)}*${rest}`}, and ${rest} leaves the remainder ${rest % p}.`,
      ],
    ],
    value: { valuation: k },
  };
}

/** The other form of Legendre's formula: (n − the sum of n's digits in base p)/(p − 1). */
function byDigits({ top, bottoms }: FactorialRatio, p: bigint): bigint {
  const digitSum = (n: bigint): bigint => (n === 0n ? 0n : (n % p) + digitSum(n / p));
  return (top - digitSum(top) - sum(bottoms.map((n) => n - digitSum(n)))) / (p - 1n);
}

export function legendreStep({ top, bottoms }: FactorialRatio, p: bigint): Step {
  const line = (n: bigint): Line => {
    const terms = legendreTerms(n, p);
    if (terms.length === 0) return say`${math`ν_${p}(${n}!) = 0`}, as ${math`${n} < ${p}`}.`;
    const floors = listed(
      terms.map((_, i) => math`⌊${fraction(n, raised(p, i + 1))}⌋`),
      5,
      ' + ',
    );
    return math`ν_${p}(${n}!) = ${floors} = ${terms.length > 1 ? math`${listed(terms, 10, ' + ')} = ${sum(terms)}` : terms[0]}`;
  };
  const parts = [top, ...bottoms];
  const difference = math`${listed(
    parts.map((n) => factorialValuation(n, p)),
    MOST_PARTS_SHOWN,
    ' - ',
  )} = ${ratioValuation({ top, bottoms }, p)}`;
  return [
    ...[...new Set(parts)].slice(0, MOST_PARTS_SHOWN).map(line),
    ...(bottoms.length === 0 ? [] : [say`Subtracting gives ${difference}.`]),
  ];
}

export const LEGENDRE: Step = [
  say`By Legendre’s formula, count the multiples of p up to n, then those of ${math`p^2`}, and so on. Each adds one factor p to ${math`n!`}.`,
];

/** The greatest power of `base` that divides a quotient of factorials. */
export function factorialPowerAnswer(ratio: FactorialRatio, name: Formula, base: bigint, budget: Budget): Answer {
  const factors = primeFactors(base, budget);
  const shares = factors.map(({ prime, exponent }) => ratioValuation(ratio, prime) / BigInt(exponent));
  const k = shares.reduce(min);
  const isPrime = factors[0].prime === base;
  const quotients = factors.map(({ prime, exponent }) =>
    exponent === 1 ? ratioValuation(ratio, prime) : math`⌊${fraction(ratioValuation(ratio, prime), exponent)}⌋`,
  );
  const zeros = isPrime ? [] : [say`So it ends in ${counted(k, 'zero')}${base === 10n ? '' : say` in base ${base}`}.`];
  return {
    question: say`The exponent of ${base} in ${name}`,
    result: [
      isPrime
        ? math`ν_${base}(${name}) = ${k}`
        : say`The greatest power of ${base} that divides it is ${power(base, k)}.`,
      ...zeros,
      ...probableNote(factors),
    ],
    check: check(
      'the formula with the sums of the digits agrees',
      factors.map(({ prime, exponent }) => byDigits(ratio, prime) / BigInt(exponent)).reduce(min) === k,
    ),
    steps: () => [
      LEGENDRE,
      ...factors.slice(0, MOST_PARTS_SHOWN).map(({ prime }) => legendreStep(ratio, prime)),
      isPrime
        ? []
        : [
            say`As ${math`${base} = ${factored(factors)}`}, the exponent is ${math`${factors.length === 1 ? quotients[0] : math`min(${listed(quotients, 8)})`} = ${k}`}.`,
          ],
    ],
    value: { valuation: k },
  };
}

export const trailingZeros = (ratio: FactorialRatio): bigint =>
  min(ratioValuation(ratio, 2n), ratioValuation(ratio, 5n));

/** What can be said of a quotient of factorials that is too long to work out. */
export function hugeFactorialAnswer(ratio: FactorialRatio, name: Formula): Answer {
  const rows = FIRST_PRIMES.map((p) => [p, ratioValuation(ratio, p)]);
  return {
    question: say`The primes of ${name}`,
    result: [
      say`It ends in ${counted(trailingZeros(ratio), 'zero')}. The first primes have these exponents:`,
      ...tableOf(['p', 'exponent'], rows, (row) => row),
      'It is too long for φ, τ and σ. Add p= for any other prime.',
    ],
    check: check(
      'the formula with the sums of the digits agrees',
      rows.every(([p, k]) => byDigits(ratio, p) === k),
    ),
    steps: () => [
      LEGENDRE,
      legendreStep(ratio, 2n),
      legendreStep(ratio, 5n),
      ['Each closing zero takes a 2 and a 5, so the smaller exponent counts them.'],
    ],
    value: { zeros: trailingZeros(ratio), valuations: rows },
  };
}
