import { type Step, table } from '../../../src/answer/answer.ts';
import { join, math } from '../../../src/answer/formula.ts';
import { elided, polynomial } from '../../../src/answer/notation.ts';
import { say } from '../../../src/answer/prose.ts';
import { binomial } from '../../../src/math/core/integer.ts';
import type { Rational } from '../../../src/math/core/rational.ts';
import { staudtPrimes, type ZetaRun } from '../../../src/math/series/bernoulli.ts';
import { zetaOverPiPower } from '../../../src/math/series/modular/values.ts';

const POWER_SUM_UP_TO = 12;

export const ODD_STEPS: readonly Step[] = [
  [say`The numbers are defined by ${math`x/(e^x - 1) = Σ B_n*x^n/n!`}, and the term in x is ${math`-x/2`}.`],
  [
    say`Without that term the function is ${math`(x/2)*(e^x + 1)/(e^x - 1)`}, which stays the same when x becomes ${math`-x`}. So no other odd power of x occurs.`,
  ],
];

function denominatorStep(n: number, denominator: bigint): Step {
  const primes = staudtPrimes(n);
  return [
    say`By von Staudt and Clausen’s theorem, the denominator is the product of the ${primes.length} primes p with ${math`p - 1`} dividing ${n}:`,
    math`${join(elided(primes, 20), '*')} = ${denominator}`,
  ];
}

/** What Bₙ is for, from B₀, …, Bₙ. */
function uses(numbers: readonly Rational[]): Step {
  const n = numbers.length - 1;
  const N = BigInt(n + 1);
  const powerSum = [0n, ...numbers.map((B, k) => B.mul(binomial(N, BigInt(k))).div(N)).reverse()];
  return [
    ...(n <= POWER_SUM_UP_TO
      ? [
          say`It is the coefficient of x in the sum of powers ${math`1^${n} + 2^${n} + ⋯ + (x - 1)^${n} = ${polynomial(powerSum)}`}.`,
        ]
      : []),
    ...(n >= 2
      ? [
          say`Euler’s formula ${math`ζ(n) = |B_n|*(2π)^n/(2*n!)`} turns it into ${math`ζ(${n}) = ${zetaOverPiPower(BigInt(n))}π^${n}`}.`,
        ]
      : []),
  ];
}

export function recurrenceSteps(numbers: readonly Rational[]): Step[] {
  const n = numbers.length - 1;
  const start = say`The numbers are defined by ${math`x/(e^x - 1) = Σ B_n*x^n/n!`}. The left side tends to 1 at ${math`x = 0`}, so ${math`B_0 = 1`}.`;
  if (n === 0) return [[start]];
  const N = BigInt(n + 1);
  const rows = numbers
    .slice(0, n)
    .map((B, k) => ({ B, k, weight: binomial(N, BigInt(k)) }))
    .filter(({ B }) => !B.isZero());
  const known = rows.map(({ B, weight }) => B.mul(weight)).reduce((total, term) => total.add(term));
  return [
    [
      start,
      say`Multiplying by ${math`e^x - 1`} and comparing coefficients gives ${math`Σ C(n + 1, k)*B_k = 0`}, summed over k from 0 to n, for each ${math`n ≥ 1`}. So each number follows from those before it.`,
    ],
    [
      say`Take ${math`n = ${n}`}.${n > 3 ? ' The numbers with an odd index above 1 are 0.' : ''}`,
      table(
        [math`k`, math`B_k`, math`C(${N}, k)`, 'product'],
        rows.map(({ B, k, weight }) => [k, B, weight, B.mul(weight)]),
      ),
    ],
    [
      say`The products add up to ${known}. So ${math`${known} + ${N}*B_${n} = 0`}, and ${math`B_${n} = ${numbers[n]}`}.`,
    ],
    n >= 2 ? denominatorStep(n, numbers[n].den) : [],
    uses(numbers),
  ];
}

export function zetaSteps(n: number, { value, primesTo }: ZetaRun): Step[] {
  return [
    denominatorStep(n, value.den),
    [
      say`Euler’s formula gives the size: ${math`|B_n| = 2*n!*ζ(n)/(2π)^n`}, where ${math`1/ζ(n) = ∏(1 - p^{-n})`}, over all primes.`,
      say`The numerator is a whole number, so it is enough to know it within ${math`1/2`}. For that, the primes up to ${primesTo} will do. It comes to ${value.abs().num}.`,
    ],
    [say`The signs alternate, and ${math`B_n`} is negative when 4 divides n. So ${math`B_${n} = ${value}`}.`],
  ];
}
