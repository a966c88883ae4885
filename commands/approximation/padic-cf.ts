import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { choice, count, option } from '../../src/command/parameters.ts';
import { InputError } from '../../src/input/input-error.ts';
import { checkPrecision, splitPrime } from '../../src/input/padic/read.ts';
import { TooFewDigits } from '../../src/math/padic/number.ts';
import { padicPrime, padicText, rootNumber } from '../shared/padic.ts';
import { readAlpha, undecidedLine } from './alpha.ts';
import { fromDigitsAnswer } from './padic-cf/from-digits.ts';
import { fromPairsAnswer } from './padic-cf/from-pairs.ts';

const TITLES = {
  ruban: 'Ruban’s continued fraction',
  schneider: 'Schneider’s continued fraction',
  successor: 'Mahler’s continued fraction of successors',
  best: 'The continued fraction of the best approximations',
} as const;

export const padicCf = defineCommand({
  name: 'padic-cf',
  summary: 'A p-adic continued fraction, with its convergents, their orders, and its ending or period',
  description:
    'Ruban’s (Mahler’s first) takes the p-adic floor of each complete quotient, and Schneider’s its first digit. The convergents of the other two are best approximations: Mahler’s successors, or one for every level. x is written as for /padic. At most 500 terms, and fewer if p or the terms are very large.',
  parameters: {
    x: padicText,
    p: padicPrime,
    method: option(choice('Which continued fraction', ['ruban', 'schneider', 'successor', 'best']), 'ruban'),
    terms: option(count('How many terms', 1, 500), '10'),
    root: rootNumber,
  },
  examples: [
    { ask: '/padic-cf 1/7 5', about: 'a fraction whose expansion never ends' },
    { ask: '/padic-cf 92/19 5 method=schneider', about: 'one that does' },
    { ask: '/padic-cf sqrt(-1) 5 method=successor', about: 'convergents that are best' },
    { ask: '/padic-cf 337 5 method=best', about: 'de Weger’s example' },
  ],
  valueKeys: {
    terms: 'Ruban’s a, Schneider’s b, or for the other methods each b of a₀/(b₀ + a₁/(b₁ + …))',
    exponents: 'Schneider’s e, from e₁',
    numerators: 'for `successor` and `best`, each a',
    shift: 'Schneider’s expands x/p^shift, which is a unit',
    inverted: 'for `successor` and `best`, whether 1/x was expanded, since x is no p-adic integer',
    convergents: '`[P, Q]` for each term',
    orders:
      'the valuation of x − P/Q, or for `successor` and `best` of Qx − P; `null` where it is infinite or undecided',
    ending: '`finite`, `periodic`, `aperiodic` (proven), `imprecise` (the given digits ran out) or `unknown`',
    preperiod: 'how many terms come before the period',
    period: 'the repeating terms',
  },
  split: splitPrime,
  run({ x, p, method, terms, root }, { budget }) {
    checkPrecision(terms, 'terms', p, 6);
    const alpha = readAlpha(x, p, root, budget);
    if (method !== 'ruban' && alpha.number.exact?.isZero())
      throw new InputError(`${TITLES[method]} needs a number other than 0.`);
    const question = say`${TITLES[method]} of ${alpha.name}`;
    try {
      const answer =
        method === 'ruban' || method === 'schneider'
          ? fromDigitsAnswer(alpha.number, method, terms, budget)
          : fromPairsAnswer(alpha.number, method, terms, budget);
      return { ...answer, question, result: [...answer.result, ...alpha.meaning] };
    } catch (error) {
      if (!(error instanceof TooFewDigits)) throw error;
      return {
        question,
        result: [undecidedLine(alpha.number, 'the first term')],
        value: { terms: [], ending: 'imprecise' },
      };
    }
  },
});
