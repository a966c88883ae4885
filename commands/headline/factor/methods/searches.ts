import type { Cell } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { raised } from '../../../../src/answer/notation.ts';
import { counted, say } from '../../../../src/answer/prose.ts';
import { min, range } from '../../../../src/math/core/integer.ts';
import type { DifferenceOfSquares } from '../../../../src/math/factor/fermat.ts';
import { type SmoothOrder, timesWithin } from '../../../../src/math/factor/p-minus-one.ts';
import { nextRhoStep, RHO_START, type RhoMeeting } from '../../../../src/math/factor/rho.ts';
import { powMod } from '../../../../src/math/modular/power.ts';
import { primesUpTo } from '../../../../src/math/primes/sieve.ts';
import { gappedTable, gcdIs, splitAs, TABLES_BELOW, type Told } from './told.ts';

/** The searches keep only where they ended, so this many rows from the start are worked out again. */
const FIRST_ROWS = 12;

export function tellFermat(n: bigint, { first, a, b }: DifferenceOfSquares): Told {
  const identity = math`${n} = ${a}^2 - ${b}^2 = ${a - b} * ${a + b}`;
  const rows = (): Cell[][] => [
    ...range(first, min(a - 1n, first + BigInt(FIRST_ROWS - 1))).map((x) => [x, x * x - n, 'no']),
    [a, b * b, math`${b}^2`],
  ];
  return {
    gist: say`Fermat’s method finds ${identity} in ${counted(a - first + 1n, 'step')}.`,
    steps: () => [
      [
        say`Fermat’s method writes ${math`n = ${n}`} as ${math`a^2 - b^2`}. Start at ${math`a = ${first}`}, the least number whose square is at least n, and go up until ${math`a^2 - n`} is a square.`,
      ],
      [
        say`That takes ${counted(a - first + 1n, 'step')}.`,
        ...(n < TABLES_BELOW
          ? gappedTable(['a', math`a^2 - n`, 'square?'], rows(), a - first - BigInt(FIRST_ROWS), 1)
          : []),
      ],
      [say`Since ${math`a^2 - b^2 = (a - b)(a + b)`}, this gives ${identity}.`],
    ],
  };
}

export function tellRho(n: bigint, meeting: RhoMeeting): Told {
  const { c, index, savedIndex, x, saved, divisor } = meeting;
  const rows = (): Cell[][] => {
    const early: Cell[][] = [];
    for (
      let step = nextRhoStep(RHO_START, c, n);
      step.index < index && step.index <= FIRST_ROWS;
      step = nextRhoStep(step, c, n)
    ) {
      early.push([step.index, step.x, step.saved, 1]);
    }
    return [...early, [index, x, saved, divisor]];
  };
  const others = c > 1n ? ' Earlier walks, with other constants, did not split it.' : '';
  return {
    gist: say`Pollard’s rho finds ${splitAs(n, divisor)} in ${counted(index, 'step')}.`,
    steps: () => [
      [
        say`Pollard’s rho walks by ${math`x → x^2 + ${c} (mod ${n})`} from ${math`x_0 = 2`}. Modulo a prime p of n the walk repeats after about ${math`√p`} steps, and then p divides a difference of two terms.${others}`,
      ],
      [
        say`Compare each term with a saved one, y, which is renewed after steps 1, 2, 4, 8 and so on (Brent). Take ${math`gcd(x - y, n)`}.`,
        ...(n < TABLES_BELOW ? gappedTable(['i', math`x_i`, 'y', 'gcd'], rows(), index - 1 - FIRST_ROWS, 1) : []),
      ],
      [
        say`Terms ${index} and ${savedIndex} give ${gcdIs(math`${x} - ${saved}`, n, divisor)}, so ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}

export function tellPMinusOne(n: bigint, found: SmoothOrder): Told {
  const { base, firstBound, secondBound, stage, prime, times, value, divisor } = found;
  const powering = () => {
    const before = primesUpTo(Math.min(firstBound, prime - 1));
    let a = base;
    const rows = before.slice(0, FIRST_ROWS).map((q): Cell[] => {
      a = powMod(a, BigInt(q) ** BigInt(timesWithin(q, firstBound)), n);
      return [raised(q, timesWithin(q, firstBound)), a, 1];
    });
    if (stage === 1) rows.push([raised(prime, times), value, divisor]);
    return gappedTable(['power', 'a', 'gcd'], rows, before.length - FIRST_ROWS, stage === 1 ? 1 : 0);
  };
  const second = say`No divisor shows. The second stage raises the last a to each single prime up to ${secondBound}, and ${prime} gives ${value}.`;
  return {
    gist: say`Pollard’s p − 1 method finds ${splitAs(n, divisor)} on reaching the prime ${prime}.`,
    steps: () => [
      [
        say`Pollard’s p − 1 method rests on Fermat’s theorem: if ${math`p - 1`} divides E, then p divides ${math`${base}^E - 1`}. Take for E the product of the greatest power of each prime up to ${firstBound}.${base > 2n ? say` The base is ${base}, as 2 may show every prime at once.` : ''}`,
      ],
      [
        say`Start from ${math`a = ${base}`}, raise a to each of those powers modulo ${math`n = ${n}`}, and watch ${math`gcd(a - 1, n)`}.`,
        ...(n < TABLES_BELOW ? powering() : []),
      ],
      stage === 2 ? [second] : [],
      [
        say`${gcdIs(math`${value} - 1`, n, divisor)}, so ${splitAs(n, divisor)}. It showed because the order of ${base} modulo ${divisor} has no prime above ${prime}.`,
      ],
    ],
  };
}
