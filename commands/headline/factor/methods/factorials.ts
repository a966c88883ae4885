import { table } from '../../../../src/answer/answer.ts';
import { math } from '../../../../src/answer/formula.ts';
import { polynomial } from '../../../../src/answer/notation.ts';
import { say } from '../../../../src/answer/prose.ts';
import { isqrt } from '../../../../src/math/core/roots.ts';
import type { Bisection } from '../../../../src/math/factor/classroom/shamir.ts';
import type { BlockSearch } from '../../../../src/math/factor/classroom/strassen.ts';
import { excerptTable, splitAs, type Told } from './told.ts';

const MOST_DEGREE_SHOWN = 10n;

export function tellShamir(n: bigint, { probes, divisor }: Bisection): Told {
  const rows = probes.map(({ a, residue, common }) => [a, residue, common]);
  return {
    gist: say`The first factorial to share a factor with ${n} is ${math`${divisor}!`}, so ${splitAs(n, divisor)}.`,
    steps: () => [
      [
        say`${math`gcd(a!, n)`} is 1 until a reaches the least prime of ${math`n = ${n}`}, which is at most ${isqrt(n)}. So bisection on a finds that prime.`,
      ],
      [
        say`A factorial takes few operations, though on huge numbers: ${math`(2m)! = C(2m, m)*(m!)^2`}, and ${math`C(2m, m)`} is the middle digit of ${math`(B + 1)^{2m}`} in base ${math`B = 4^m`}.`,
      ],
      rows.length > 0
        ? ['Go lower after a common factor, and higher after none.', table(['a', math`a! mod n`, 'gcd'], rows)]
        : [],
      [say`The least a with a common factor is ${divisor}, so ${splitAs(n, divisor)}.`],
    ],
  };
}

export function tellStrassen(n: bigint, { b, polynomial: f, blocks, divisor }: BlockSearch): Told {
  const { start } = blocks.rows[blocks.rows.length - 1];
  const expanded = b <= MOST_DEGREE_SHOWN ? say` It is ${polynomial(f)}.` : '';
  return {
    gist: say`The product of the numbers from ${start + 1n} to ${start + b} is the first to share a factor, and gives ${splitAs(n, divisor)}.`,
    steps: () => [
      [
        say`The least prime of ${math`n = ${n}`} is at most ${math`${b}^2`}, so it divides ${math`${b * b}!`}. Cut that factorial into ${b} blocks of ${b} numbers.`,
      ],
      [
        say`The block after x has the product ${math`f(x) = (x + 1)⋯(x + ${b})`}. Multiply f out modulo n, by a product tree.${expanded}`,
      ],
      [
        say`Evaluate f at all ${b} starting points at once, down a second tree, and take each gcd with n.`,
        ...excerptTable(['x', math`f(x)`, 'gcd'], blocks, (block) => [block.start, block.value, block.common]),
      ],
      [
        say`Try the numbers from ${start + 1n} to ${start + b}. The first proper divisor is ${divisor}, so ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}
