import type { Step } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { congruence, raised } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { type Fewest, type Obstacle, takeOutFours } from '../../../src/math/arithmetic/squares/fewest.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { gcd } from '../../../src/math/core/gcd.ts';
import { isqrt } from '../../../src/math/core/roots.ts';
import { BAILLIE_PSW_PROVEN_BELOW } from '../../../src/math/primes/baillie-psw.ts';
import { factored } from '../shared/listing.ts';
import { squareSum } from './notation.ts';

/** Why fewer squares will not do. `holds` tests the reason on n itself. */
export interface Reason {
  readonly line: Line;
  readonly step: Step;
  readonly holds: boolean;
}

function notOne(n: bigint): Reason {
  const root = isqrt(n);
  return {
    line:
      n >= 10n ** 20n
        ? 'One is too few, as it is no square.'
        : say`One is too few, as it lies between ${math`${root}^2`} and ${math`${root + 1n}^2`}.`,
    step: [],
    holds: root * root < n && n < (root + 1n) ** 2n,
  };
}

function notTwo(n: bigint, { base, exponent, prime, factors }: Obstacle, budget: Budget): Reason {
  const part = base ** BigInt(exponent);
  // Such a part has a prime 4k + 3 to an odd power whether or not it is prime, so no primality test is relied on.
  const holds = part % 4n === 3n && n % part === 0n && gcd(n / part, base, budget) === 1n;
  const whole = factors && base !== n ? say`, in ${factored(factors)}` : '';
  return {
    line: !prime
      ? say`Two are too few, as ${base === n ? 'it' : 'its odd part'} is 3 modulo 4.`
      : base === n
        ? say`Two are too few, as ${congruence(n, 3, 4)}.`
        : say`Two are too few, as the ${base < BAILLIE_PSW_PROVEN_BELOW ? '' : 'probable '}prime ${congruence(base, 3, 4)} has an odd exponent${whole}.`,
    step: [
      say`Modulo a prime ${math`p = 4k + 3`}, −1 is no square. So if p divides ${math`x^2 + y^2`} it divides both x and y, and its exponent in the sum is even.`,
      prime
        ? say`Here the exponent of ${base} is ${exponent}.`
        : 'An odd number that is 3 modulo 4 has such a prime with an odd exponent.',
    ],
    holds,
  };
}

function notThree(n: bigint): Reason {
  const { fours, rest } = takeOutFours(n);
  const form = math`8*${rest / 8n} + 7`;
  return {
    line: say`Three are too few, as it has the form ${math`4^a(8b + 7)`}.`,
    step: [
      say`Here ${math`${n} = ${fours === 0 ? form : math`${raised(4, fours)}*(${form})`}`}. A square is 0, 1 or 4 modulo 8, and no three of those make 7.`,
      ...(fours === 0
        ? []
        : ['Three squares add up to a multiple of 4 only if all are even, so the factors 4 do not help.']),
    ],
    holds: 4n ** BigInt(fours) * (8n * (rest / 8n) + 7n) === n,
  };
}

export function reasonFor(n: bigint, found: Fewest, budget: Budget): Reason {
  if (found.kind === 'four') return notThree(n);
  if (found.kind === 'three') return notTwo(n, found.obstacle, budget);
  if (found.kind === 'square')
    return { line: 'It is a square itself.', step: [say`Its square root is exactly ${found.roots[0]}.`], holds: true };
  if (found.kind !== 'undecided') return notOne(n);
  return {
    ...notOne(n),
    line: 'Whether two would do is not known: that depends on its primes, and the time ran out before they were found.',
  };
}

/** How squares were taken off one at a time, given their roots in that order. */
export function peelingSteps(n: bigint, roots: readonly bigint[]): Step[] {
  const [first, second] = roots;
  const left = n - first * first;
  const opening = say`Take away a square near the top: ${math`${n} - ${first}^2 = ${left}`}`;
  const last = roots.slice(-2);
  if (roots.length === 2) return [[say`${opening}, which is ${squareSum([second])}.`]];
  if (roots.length === 3)
    return [
      [
        say`Try squares from the greatest down, until what is left is seen to be two squares: ${math`${n} - ${first}^2 = ${left}`}.`,
      ],
      [say`Split what is left: ${math`${left} = ${squareSum(last)}`}.`],
    ];
  return [
    [say`${opening}, which is not of the form ${math`4^a(8b + 7)`}, and so is three squares.`],
    [
      say`Take away another, going down until what is left is seen to be two squares: ${math`${left} - ${second}^2 = ${left - second * second} = ${squareSum(last)}`}.`,
    ],
  ];
}
