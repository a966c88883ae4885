import { type Cell, table } from '../../../../src/answer/answer.ts';
import { type Formula, math, tuple } from '../../../../src/answer/formula.ts';
import { counted, say } from '../../../../src/answer/prose.ts';
import type { AmbiguousForm } from '../../../../src/math/factor/classroom/class-group.ts';
import type { Form } from '../../../../src/math/factor/classroom/definite-forms.ts';
import type { CycleRow, SquareForm } from '../../../../src/math/factor/classroom/squfof.ts';
import { excerptTable, gcdIs, splitAs, type Told } from './told.ts';

const cycleCells = ({ index, P, Q }: CycleRow): Cell[] => [index, P, Q];

export function tellSqufof(n: bigint, { multiplier, forward, root, improper, reverse, divisor }: SquareForm): Told {
  const square = forward.rows[forward.rows.length - 1];
  const [symmetric, last] = reverse.rows.slice(-2);
  const D = multiplier === 1n ? math`D = ${n}` : math`D = ${multiplier}*${n}`;
  const multiplied =
    multiplier === 1n ? '' : ' The number itself gave no proper square, so it is taken with a multiplier.';
  const passed = improper > 0 ? say` ${counted(improper, 'earlier square')} led only to a trivial divisor.` : '';
  return {
    gist: say`The square ${math`Q_${square.index} = ${root}^2`} leads to ${splitAs(n, divisor)}.`,
    steps: () => [
      [
        say`Expand ${math`√D`} as a continued fraction, for ${D}. Each complete quotient is ${math`(P + √D)/Q`}; if its floor is q, the next has ${math`P′ = qQ - P`} and ${math`Q′ = (D - P′^2)/Q`}.${multiplied}`,
      ],
      [
        say`Go on until Q is a square at an even place: ${math`${square.Q} = ${root}^2`}.${passed}`,
        ...excerptTable(['i', 'P', 'Q'], forward, cycleCells),
      ],
      [
        say`Take the square root of that form, by starting again from ${math`P = ${-square.P}`} and ${math`Q = ${root}`}, and go on until P repeats.`,
        ...excerptTable(['i', 'P', 'Q'], reverse, cycleCells),
      ],
      [
        say`Where ${math`P = ${last.P}`} repeats, Q divides 2P and so also 4D. Here ${gcdIs(symmetric.Q, n, divisor)}, so ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}

const written = ({ a, b, c }: Form): Formula => tuple([a, b, c]);

export function tellClassGroup(n: bigint, found: AmbiguousForm): Told {
  const { discriminant, estimate, eulerBound, failed, form, exponent, squares, shown, divisor } = found;
  const ambiguous = squares[squares.length - 1];
  const odd = exponent / (exponent & -exponent);
  const D = discriminant === -n ? math`D = ${discriminant}` : math`D = ${discriminant / n}*${n}`;
  const passed = failed > 0 ? say` ${counted(failed, 'earlier form')} led only to a trivial divisor.` : '';
  const symmetry = shown !== ambiguous.a ? math`a = c` : ambiguous.b === 0n ? math`b = 0` : math`b = a`;
  return {
    gist: say`The ambiguous form ${written(ambiguous)} of discriminant ${discriminant} gives ${splitAs(n, divisor)}.`,
    steps: () => [
      [
        say`The reduced forms ${math`(a, b, c)`} with ${math`b^2 - 4ac = D`} make a group under composition. A form of order 2 is ambiguous, and shows a divisor of D. Take ${D}.`,
      ],
      [say`The Euler product over the primes up to ${eulerBound} puts the size of the group near ${estimate}.`],
      [
        say`Take ${math`f = ${written(form)}`}. Baby steps and giant steps around the estimate show that ${math`f^${exponent}`} is the identity.${passed}`,
      ],
      [
        say`Raise f to the odd part of ${exponent}, and square until one more squaring would give the identity.`,
        table(
          ['k', math`f^k`],
          squares.map((square, i) => [odd << BigInt(i), written(square)]),
        ),
      ],
      [
        say`In ${written(ambiguous)}, ${symmetry}, so ${shown === ambiguous.a ? math`a = ${shown}` : math`2a - b = ${shown}`} divides D. Now ${gcdIs(shown, n, divisor)}, so ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}
