import { type Cell, table } from '../../../../src/answer/answer.ts';
import { join, math } from '../../../../src/answer/formula.ts';
import { raised } from '../../../../src/answer/notation.ts';
import { counted, type Line, say } from '../../../../src/answer/prose.ts';
import { removeFactor } from '../../../../src/math/core/integer.ts';
import type { Split } from '../../../../src/math/factor/state.ts';
import { splitAs, type Told } from './told.ts';

const MOST_ROWS = 24;

export function tellAlgebraic({ binomial: { a, b, k, sign }, parts }: Extract<Split, { method: 'algebraic' }>): Told {
  const second = b === 1n ? 1n : raised(b, k);
  const form = sign < 0 ? math`${a}^${k} - ${second}` : math`${a}^${k} + ${second}`;
  const cyclotomic = b === 1n ? math`Φ_m(${a})` : math`Φ_m(${a}, ${b})`;
  const indices = sign < 0 ? say`the divisors m of ${k}` : say`the divisors m of ${2 * k} that do not divide ${k}`;
  const rows = parts.slice(0, MOST_ROWS).map(({ index, values }): Cell[] => [index, join(values, ' * ')]);
  const gist = say`That divides ${form}, which is the product of the cyclotomic values ${cyclotomic} over ${indices}.`;
  return {
    gist,
    steps: () => [
      [
        say`${gist} Its gcd with each of them splits it.`,
        table(['m', 'common factor'], rows),
        ...(parts.length > MOST_ROWS ? [say`The table leaves out ${counted(parts.length - MOST_ROWS, 'row')}.`] : []),
        ...(parts.some(({ values }) => values.length > 1)
          ? ['Where a row has two factors, the value is itself a difference of two squares (Aurifeuille).']
          : []),
      ],
    ],
  };
}

/** The splits that one sentence tells. */
export function tellShortcut(
  split: Extract<Split, { method: 'power' | 'published' | 'word' | 'base' | 'repeat' | 'typed' }>,
): Line {
  const { n } = split;
  switch (split.method) {
    case 'power':
      return say`Taking roots shows a perfect power: ${math`${n} = ${split.root}^${split.exponent}`}.`;
    case 'published':
      return say`A published prime of ${math`${split.base}^${split.exponent} + 1`} divides it: ${splitAs(n, split.divisor)}. This one is looked up, since finding it takes far longer than a question may.`;
    case 'word':
      return say`Pollard’s rho finds ${splitAs(n, split.divisor)}. Add method=rho to watch such a walk.`;
    case 'base':
      return say`In building a factor base, one of its primes turns out to be a divisor: ${splitAs(n, split.divisor)}.`;
    case 'typed':
      return say`The number was typed as a product, and a gcd with one of its factors gives ${splitAs(n, split.divisor)}.`;
    case 'repeat': {
      const { exponent, rest } = removeFactor(n, split.divisor);
      const power = raised(split.divisor, exponent);
      return say`The prime ${split.divisor} goes again: ${rest === 1n ? math`${n} = ${power}` : math`${n} = ${power} * ${rest}`}.`;
    }
  }
}
