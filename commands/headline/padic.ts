import { expression } from '../../src/answer/expression.ts';
import { math } from '../../src/answer/formula.ts';
import { defineCommand } from '../../src/command/command.ts';
import { count, option } from '../../src/command/parameters.ts';
import { checkPrecision, readPadic, splitPrime } from '../../src/input/padic/read.ts';
import type { Rational } from '../../src/math/core/rational.ts';
import { checkNoRootChosen, disguiseLines, padicPrime, padicText, rootNumber } from '../shared/padic.ts';
import { padicExercise } from './padic/exercise.ts';
import { fractionAnswer } from './padic/fraction.ts';
import { givenAnswer } from './padic/given.ts';
import { missingAnswer } from './padic/missing.ts';
import { polynomialAnswer } from './padic/polynomial.ts';
import { radicalsAnswer } from './padic/radicals.ts';

/** Cuts `|75|_5`, `v_5(75)` and `ord_5 75` into x and p. */
function splitSize(text: string): string[] | undefined {
  const { x, p } =
    (
      /^\|(?<x>.+)\| ?_[({]?(?<p>\d+)[)}]?$/.exec(text) ??
      /^(?:v|ν|nu|ord|val) ?_?[({]?(?<p>\d+)[)}]?(?<x>[ (].+)$/i.exec(text)
    )?.groups ?? {};
  return x === undefined ? undefined : [x.trim(), p];
}

export const padic = defineCommand({
  name: 'padic',
  summary: 'The p-adic digits, valuation and absolute value of a fraction or a root',
  description:
    'Digits are listed from the lowest power up, and round brackets mark a period. Of two square roots, the one with the smaller first digit is taken (for p = 2, the one ≡ 1 mod 4); of more roots, a fraction or a quadratic number if there is one. A polynomial gets all its roots. Digits such as ...3132, [2, 3, 1, 3] or 417 + O(5^4) go back to a fraction. Limits: p of 100 digits, numbers of 20,000, degree 50, and 10,000 p-adic digits (fewer if p is above 1,000).',
  parameters: {
    x: padicText,
    p: padicPrime,
    digits: option(count('How many digits', 1, 10_000), '20'),
    root: rootNumber,
  },
  examples: [
    { ask: '/padic 1/3 5', about: 'a periodic expansion' },
    { ask: '/padic sqrt(-1) 5 digits=8', about: 'a root, by Hensel lifting' },
    { ask: '/padic sqrt(2) 5', about: 'why there is none' },
    { ask: '/padic x^4-1 5', about: 'every root of a polynomial' },
    { ask: '/padic ...1313132 5', about: 'back to the fraction' },
  ],
  valueKeys: {
    valuation: 'the exponent of p; `null` for 0, or if there is no such number',
    digits: 'the digits from that power upward',
    absolute: 'the p-adic absolute value',
    preperiod: 'for a fraction, how many digits come before the period or the end',
    period: 'for a fraction, the length of the period: 0 if the digits end, `null` if it was not found',
    exact: 'the fraction that the number is; for given digits, the only small one that fits them',
    roots: 'for a polynomial, the `valuation` and `digits` of every root',
  },
  exercises: [padicExercise],
  split: (text) => splitSize(text) ?? splitPrime(text),
  run({ x, p, digits, root }, { budget }) {
    checkPrecision(digits, 'digits', p);
    const input = readPadic(x, p, budget);
    checkNoRootChosen(input, root);
    if (input.kind === 'missing') return missingAnswer(input.expr, input.radical, budget);
    if (input.kind === 'polynomial') return polynomialAnswer(input, p, root, digits, budget);
    const { exact, given } = input.number;
    if (given) return givenAnswer(given, digits, budget);
    const typed = input.kind === 'expression' ? expression(input.expr) : math`x`;
    const answer =
      input.kind === 'expression' && input.radicals.length > 0
        ? radicalsAnswer(input, digits, budget)
        : fractionAnswer(exact as Rational, typed, p, digits, budget);
    return { ...answer, result: [...answer.result, ...disguiseLines(input, p)] };
  },
});
