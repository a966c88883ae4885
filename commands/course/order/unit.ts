import type { Answer, Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { divisors, phi } from '../../../src/math/arithmetic/functions.ts';
import { lambdaFactors, orderParts, smallOrder } from '../../../src/math/arithmetic/order.ts';
import { firstPowers } from '../../../src/math/arithmetic/powers.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { mod } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import { multiplyOut, type PrimePower } from '../../../src/math/factor/factorization.ts';
import { powMod } from '../../../src/math/modular/power.ts';
import { probableNote } from '../shared/certainty.ts';
import { across, factored, listed, tableOf, withFactors } from '../shared/listing.ts';
import { orderCheck } from '../shared/order-check.ts';

// By hand, the divisors of φ(m) are tried in turn for moduli up to this.
const DIVISORS_TRIED_UP_TO = 1000n;
const MOST_POWERS_LISTED = 24n;

interface Found {
  readonly order: readonly PrimePower[];
  /** The factorisation of m, unless it was not needed. */
  readonly factors?: readonly PrimePower[];
  readonly steps: () => Step[];
}

function byDivisors(a: bigint, m: bigint, factors: readonly PrimePower[]): Found {
  const candidates = divisors(primeFactors(phi(factors)));
  const tried = candidates.slice(0, candidates.findIndex((d) => powMod(a, d, m) === 1n % m) + 1);
  const steps = (): Step[] => [
    [
      say`Since ${math`gcd(${a}, ${m}) = 1`}, Euler’s theorem applies, and the order divides ${math`φ(${m}) = ${phi(factors)}`}.`,
    ],
    [say`So it is among ${listed(candidates, 40)}. Try these in turn until the power is 1.`],
    [
      say`Modulo ${m}:`,
      across(['d', math`${a}^d`], [tried, tried.map((d) => powMod(a, d, m))]),
      say`The order is ${tried[tried.length - 1]}.`,
    ],
  ];
  return { order: primeFactors(tried[tried.length - 1]), factors, steps };
}

function byPrimes(a: bigint, m: bigint, factors: readonly PrimePower[], budget: Budget): Found {
  const multiple = lambdaFactors(factors, budget);
  const parts = orderParts(a, m, multiple, budget);
  const order = parts.filter(({ exponent }) => exponent > 0);
  const steps = (): Step[] => [
    [
      factors[0].prime === m
        ? say`The modulus is prime, so the order divides ${math`N = m - 1 = ${factored(multiple)}`}.`
        : say`The modulus is ${factored(factors)}. Every order divides Carmichael’s ${math`N = λ(m) = ${factored(multiple)}`}, a divisor of ${math`φ(m)`}.`,
    ],
    [
      say`For each prime power ${math`q^e`} of N, put ${math`b = a^{N/q^e}`} and raise b to the power q until it is 1. That shows how much of q the order has.`,
      ...tableOf([math`q^e`, 'b', 'order of b'], parts, ({ prime, exponent, start }, i) => [
        raised(prime, multiple[i].exponent),
        start,
        exponent === 0 ? 1 : raised(prime, exponent),
      ]),
    ],
    [say`Coprime orders multiply, so the order is ${withFactors(multiplyOut(order), order)}.`],
  ];
  return { order, factors, steps };
}

function find(a: bigint, m: bigint, budget: Budget): Found {
  const small = smallOrder(a, m, budget);
  if (small !== undefined) {
    const step = say`The modulus is long, so small orders are looked for first, by baby and giant steps, which needs no factoring. The first power that is 1 has the exponent ${small}.`;
    return { order: primeFactors(small), steps: () => [[step]] };
  }
  const factors = primeFactors(m, budget);
  return m <= DIVISORS_TRIED_UP_TO ? byDivisors(a, m, factors) : byPrimes(a, m, factors, budget);
}

/** The order of a unit. */
export function unitOrder(
  given: bigint,
  m: bigint,
  budget: Budget,
): Omit<Answer, 'question'> & { value: { order: bigint } } {
  const a = mod(given, m);
  const { order, factors, steps } = find(a, m, budget);
  const n = multiplyOut(order);
  const units = factors && phi(factors);
  const remarks: Line[] = [];
  if (n > 1n && n <= MOST_POWERS_LISTED && m < 10n ** 6n)
    remarks.push(say`The powers run ${listed(firstPowers(a, m, Number(n) + 1).slice(1))}, and then repeat.`);
  if (n === units && m > 1n) remarks.push(say`That is all of ${math`φ(${m})`}, so ${given} is a primitive root.`);
  return {
    result: [math`ord_${m}(${given}) = ${n}`, ...remarks, ...probableNote(order, n === units ? (factors ?? []) : [])],
    check: orderCheck(given, m, order, budget),
    steps: () => [...(a === given ? [] : [[say`First reduce: ${congruence(given, a, m)}.`]]), ...steps()],
    value: { order: n },
  };
}
