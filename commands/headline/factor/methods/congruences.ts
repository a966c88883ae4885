import { type Cell, type Step, table } from '../../../../src/answer/answer.ts';
import { type Formula, join, math } from '../../../../src/answer/formula.ts';
import { congruence, elided, raised } from '../../../../src/answer/notation.ts';
import { counted, type Line, listOf, say } from '../../../../src/answer/prose.ts';
import { isqrt } from '../../../../src/math/core/roots.ts';
import type { CongruenceOfSquares } from '../../../../src/math/factor/classroom/congruence.ts';
import type { SieveRun } from '../../../../src/math/factor/siqs/siqs.ts';
import type { Split } from '../../../../src/math/factor/state.ts';
import { gcdIs, splitAs, type Told } from './told.ts';

type Congruence = Extract<Split, CongruenceOfSquares>;

const MOST_ROWS = 24;
const MOST_TERMS = 16;
const MOST_FAILURES_TOLD = 2;

const squares = (g: bigint, e: bigint, n: bigint): Formula => congruence(math`${g}^2`, math`${e}^2`, n);

const aim = (n: bigint): Line =>
  say`Look for ${math`g^2 ≡ e^2`} modulo ${math`n = ${n}`} with ${math`g ≢ ±e`}: then ${math`gcd(g - e, n)`} is a proper divisor.`;

function source(split: Congruence): Line {
  switch (split.method) {
    case 'dixon':
      return say`Draw c at random, and keep it if ${math`d = c^2 mod n`} factors over the base.`;
    case 'cfrac': {
      const root = split.multiplier === 1n ? math`√n` : math`√{${split.multiplier}n}`;
      return say`Take for c the numerators of the convergents of ${root}, modulo n. Then ${math`c^2 ≡ d`} with ${math`|d| < 2${root}`}, so d often factors over the base. Keep those that do.`;
    }
    case 'linear':
      return say`Take c and c′ near ${isqrt(split.n)}, so that ${math`d = c*c′ - n`} is small. For a fixed c, a prime p divides every p-th value of d, so a sieve finds those that factor over the base.`;
    default:
      return say`Take ${math`d = c^2 - n`} for ${math`c = ${isqrt(split.n) + 1n}, ${isqrt(split.n) + 2n}, …`} A prime p divides d just when c is a square root of n modulo p, so a sieve finds the d that factor over the base.`;
  }
}

function factored(base: readonly bigint[], exponents: readonly number[], negative: boolean): Formula {
  const powers = base.flatMap((p, i) => (exponents[i] > 0 ? [raised(p, exponents[i])] : []));
  const product = powers.length > 0 ? join(elided(powers, MOST_TERMS), '*') : math`1`;
  return negative ? math`-${product}` : product;
}

function baseStep({ n, method, base }: Congruence): Step {
  const kind = { dixon: '', linear: '', qs: ' modulo which n is a square', cfrac: ' that can divide a d' }[method];
  let lucky = false;
  for (let p = 3n; p < base[base.length - 1] && !lucky; p += 2n) lucky = n % p === 0n;
  const note = lucky
    ? ' A prime in this range divides n. In earnest that ends the search; it is passed over here, to show the method.'
    : '';
  return [
    say`The factor base is ${counted(base.length, 'small prime')}${kind}: ${join(elided(base, MOST_TERMS))}.${note}`,
  ];
}

function relationStep(split: Congruence): Step {
  const { method, base, relations, tried } = split;
  const used = new Set(tried[tried.length - 1].rows);
  const all = relations.map((_, i) => i);
  const shown = (all.length <= MOST_ROWS ? all : [...used]).slice(0, MOST_ROWS);
  const rows = shown.map((i): Cell[] => {
    const { c, cPrime, d, exponents } = relations[i];
    return [i + 1, method === 'linear' ? math`${c}*${cPrime}` : c, d, factored(base, exponents, d < 0n)];
  });
  const note = say`There are ${relations.length} such relations; the table has ${shown.length < used.size ? say`the first ${shown.length} of ` : ''}those used below.`;
  return [
    source(split),
    table(['row', method === 'linear' ? math`c*c′` : 'c', 'd', 'factors'], rows),
    ...(shown.length < all.length ? [note] : []),
  ];
}

function dependencySteps({ n, method, base, relations, tried, divisor }: Congruence): Step[] {
  const named = (rows: readonly number[]): Line =>
    rows.length > MOST_TERMS
      ? say`a set of ${rows.length} rows`
      : say`row${rows.length > 1 ? 's' : ''} ${listOf(rows.map((i) => i + 1))}`;
  const failures = tried.slice(0, -1);
  const { rows, g, e } = tried[tried.length - 1];
  const halves = base.map((_, i) => rows.reduce((sum, row) => sum + relations[row].exponents[i], 0) / 2);
  const even =
    method === 'linear'
      ? 'every prime, the sign and every c occur'
      : method === 'cfrac'
        ? 'every prime and the sign occur'
        : 'every prime occurs';
  const left = method === 'linear' ? say`The ${math`c*c′`} multiply to the square of` : 'The c multiply to';
  const more = failures.length - MOST_FAILURES_TOLD;
  return [
    [
      say`Find rows in which, taken together, ${even} an even number of times. That is elimination on the exponents modulo 2.`,
      ...failures
        .slice(0, MOST_FAILURES_TOLD)
        .map(
          (one) =>
            say`Taking ${named(one.rows)} gives ${squares(one.g, one.e, n)}, which is no use, as ${math`g ≡ ±e`}.`,
        ),
      ...(more > 0 ? [say`The same goes for ${counted(more, 'more choice')}.`] : []),
      say`Take ${named(rows)}.`,
    ],
    [
      say`${left} ${math`g ≡ ${g}`}. The d multiply to the square of ${factored(base, halves, false)}, which is ${math`e ≡ ${e}`}. So ${squares(g, e, n)}.`,
    ],
    [say`${gcdIs(math`${g} - ${e}`, n, divisor)}, so ${splitAs(n, divisor)}.`],
  ];
}

export function tellCongruence(split: Congruence): Told {
  const { n, tried, divisor } = split;
  const { g, e } = tried[tried.length - 1];
  return {
    gist: say`${squares(g, e, n)} gives ${splitAs(n, divisor)}.`,
    steps: () => [[aim(n)], baseStep(split), relationStep(split), ...dependencySteps(split)],
  };
}

export function tellSiqs(n: bigint, run: SieveRun): Told {
  const { multiplier, baseSize, largestPrime, width, whole, paired, tried, rowsUsed, x, y, divisor } = run;
  const kn = multiplier === 1 ? math`n` : math`${multiplier}n`;
  const trivial = tried > 1 ? say`, after ${counted(tried - 1, 'trivial set')},` : '';
  return {
    gist: say`The quadratic sieve gives ${splitAs(n, divisor)}.`,
    steps: () => [
      [say`Use the quadratic sieve. ${aim(n)}`],
      [
        say`The factor base is 2 and the ${baseSize - 2} odd primes up to ${largestPrime} modulo which ${kn} is a square. Sieve many polynomials, ${width} values of each, for squares that are small modulo n and factor over the base. That gives ${whole} relations, and ${paired} more from pairs that share one larger prime. They are too many to list; method=qs lists them for a small n.`,
      ],
      [
        say`Elimination modulo 2 finds${trivial} a set of ${counted(rowsUsed, 'relation')} whose product is ${squares(x, y, n)}. Then ${math`gcd(g - e, n) = ${divisor}`}, so ${splitAs(n, divisor)}.`,
      ],
    ],
  };
}
