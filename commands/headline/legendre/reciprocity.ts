import type { Step } from '../../../src/answer/answer.ts';
import type { Figure } from '../../../src/answer/figure.ts';
import { type Formula, join, legendreSymbol, math, toFormula } from '../../../src/answer/formula.ts';
import { congruence, productOfPowers } from '../../../src/answer/notation.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { removeFactor } from '../../../src/math/core/integer.ts';
import { primeFactors } from '../../../src/math/factor/factor.ts';
import type { SymbolValue } from '../../../src/math/modular/kronecker.ts';
import { type Move, symbolChain } from '../../../src/math/modular/symbol-chain.ts';

const MOST_MOVES = 40;

/** A symbol's value, and the working of the method that found it. */
export interface Worked {
  readonly symbol: SymbolValue;
  readonly steps: () => Step[];
  readonly figures?: () => Figure[];
  readonly stepFigures?: () => Figure[];
}

function productOf({ sign, pending }: Move['after']): Formula {
  if (pending.length === 0) return toFormula(sign);
  const symbols = join(
    pending.map(({ top, bottom }) => legendreSymbol(top, bottom)),
    '',
  );
  return sign < 0 ? math`-${symbols}` : symbols;
}

function splitting(top: bigint, factorTops: boolean): Line {
  if (top < 0n) return 'The symbol is multiplicative, so take out the sign.';
  const { exponent, rest } = removeFactor(top, 2n);
  const powers = factorTops
    ? primeFactors(top)
    : [{ prime: 2n, exponent }, ...(rest > 1n ? [{ prime: rest, exponent: 1 }] : [])];
  const squares = powers.some((power) => power.exponent > 1) ? ', and a square counts as 1' : '';
  return say`Split ${math`${top} = ${productOfPowers(powers)}`}: the symbol is multiplicative${squares}.`;
}

const classOf = (n: bigint, m: bigint): Line => say`The bottom has the form ${math`${m}k + ${n % m}`}`;

function reason({ rule, top, bottom, sign, into }: Move, factorTops: boolean): Line {
  const value = math`${legendreSymbol(top, bottom)} = ${sign}`;
  switch (rule) {
    case 'one':
      return top === 1n ? say`1 is a square, so ${value}.` : say`Over 1, the symbol is an empty product: ${value}.`;
    case 'zero':
      return say`${bottom} divides ${top}, so ${value}.`;
    case 'reduce':
      return say`Reduce the top: ${congruence(top, into[0].top, bottom)}.`;
    case 'minus-one':
      return say`${classOf(bottom, 4n)}, so ${value}.`;
    case 'two':
      return say`${classOf(bottom, 8n)}, so ${value}.`;
    case 'factor':
      return splitting(top, factorTops);
    case 'flip':
      return sign < 0
        ? say`Flip by reciprocity: ${top} and ${bottom} are both 3 modulo 4, so the sign changes.`
        : say`Flip by reciprocity: ${congruence(top % 4n === 1n ? top : bottom, 1, 4)}, so the sign stays.`;
  }
}

/** (a/n) for odd n ≥ 1 as a chain of equalities. */
export function byReciprocity(a: bigint, n: bigint, factorTops: boolean, budget: Budget): Worked {
  const moves: Move[] = [];
  let [symbol, count]: [SymbolValue, number] = [1, 0];
  for (const move of symbolChain(a, n, factorTops, budget)) {
    if (++count <= MOST_MOVES) moves.push(move);
    symbol = move.after.sign;
  }
  const start = legendreSymbol(a, n);
  const steps = (): Step[] => [
    ...moves.map((move): Step => [reason(move, factorTops), math`${start} = ${productOf(move.after)}`]),
    ...(count > moves.length ? [[say`${count - moves.length} more moves of these kinds end at ${symbol}.`]] : []),
  ];
  const chain = (): Figure => ({
    kind: 'typeset',
    name: 'reciprocity',
    alt: 'The chain of equal symbols that the steps spell out',
    lines: [join([start, ...moves.map((move) => productOf(move.after))], ' = ')],
  });
  return { symbol, steps, stepFigures: () => (count > 1 && count <= 20 && n < 10n ** 9n ? [chain()] : []) };
}
