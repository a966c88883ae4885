import { math, tuple } from '../../../../src/answer/formula.ts';
import { polynomial } from '../../../../src/answer/notation.ts';
import { counted, say } from '../../../../src/answer/prose.ts';
import type { FailedCurve } from '../../../../src/math/factor/classroom/lenstra.ts';
import { FIRST_SIGMA, type LuckyCurve } from '../../../../src/math/factor/ecm/ecm.ts';
import { excerptTable, gcdIs, splitAs, type Told } from './told.ts';

const IDEA =
  'Modulo each prime p of n the points of an elliptic curve form a group, whose size is near p and changes with the curve. If that size has only small primes, a high multiple of a point is the identity modulo p, and a denominator becomes a multiple of p.';

export function tellLenstra(n: bigint, found: FailedCurve): Told {
  const { a, bound, multiples, k, first, second, denominator, divisor } = found;
  const curve = math`y^2 = ${polynomial([1n, a, 0n, 1n])}`;
  const [P, Q] = [first, second].map(({ x, y }) => tuple([x, y]));
  const line =
    first.x === second.x && first.y === second.y ? say`the tangent at ${P}` : say`the chord through ${P} and ${Q}`;
  const passed =
    a > 1n
      ? say` With a smaller coefficient of x, ${counted(a - 1n, 'curve')} gave no proper divisor up to ${math`${bound}!`}.`
      : '';
  return {
    gist: say`On ${curve}, a division fails on the way to ${math`${k}!*P`}, and gives ${splitAs(n, divisor)}.`,
    steps: () => [
      [IDEA],
      [say`Take ${curve} modulo ${math`n = ${n}`}, and the point ${math`P = (0, 1)`}.${passed}`],
      [
        'Multiply by 2, then by 3, and so on, adding points by chords and tangents.',
        ...excerptTable(['k', math`k!*P`], multiples, (row) => [row.k, tuple([row.x, row.y])]),
      ],
      [
        say`In multiplying by ${k}, the slope of ${line} has the denominator ${denominator}. It has no inverse, since ${gcdIs(denominator, n, divisor)}. So ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}

export function tellEcm(n: bigint, { sigma, firstBound, secondBound, stage, divisor }: LuckyCurve): Told {
  const where = [
    say`Its coefficient has a denominator that shares ${divisor} with n`,
    say`Its point, multiplied by every prime power up to ${firstBound}, has a denominator that shares ${divisor} with n`,
    say`Its point is multiplied by every prime power up to ${firstBound}, and then by single primes up to about ${secondBound}. One of those gives a denominator that shares ${divisor} with n`,
  ][stage];
  return {
    gist: say`Elliptic curve number ${sigma - FIRST_SIGMA + 1} gives ${splitAs(n, divisor)}.`,
    steps: () => [
      [say`Try elliptic curves on ${math`n = ${n}`}. ${IDEA}`],
      [
        say`Curve number ${sigma - FIRST_SIGMA + 1} is Suyama’s with ${math`σ = ${sigma}`}. ${where}. So ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}
