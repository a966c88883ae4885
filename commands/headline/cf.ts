import { expression } from '../../src/answer/expression.ts';
import { defineCommand } from '../../src/command/command.ts';
import { count, option, whole } from '../../src/command/parameters.ts';
import { readRecognisedReal } from '../../src/input/algebraic/recognise.ts';
import { readExpansion } from '../../src/input/continued-fraction.ts';
import { ambiguous } from '../../src/input/literal.ts';
import type { RealNumber } from '../../src/input/numbers.ts';
import { SideBySide } from '../../src/input/parse.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { Rational } from '../../src/math/core/rational.ts';
import { backToNumber } from './cf/back.ts';
import { cfExercise } from './cf/exercise.ts';
import { expandFraction } from './cf/rational.ts';
import { expandOtherReal } from './cf/real.ts';
import { expandSurd } from './cf/surd.ts';

function readNumber(text: string, budget: Budget): RealNumber {
  try {
    return readRecognisedReal(text, budget);
  } catch (error) {
    if (!(error instanceof SideBySide)) throw error;
    const { left, right } = error;
    if (/^\d+$/.test(right)) throw ambiguous(text, `${left}*${right}`, `${left} terms=${right}`);
    throw /^\d+ \d+\/\d+$/.test(text) ? ambiguous(text, `${left}+${right}`, `${left}*${right}`) : error;
  }
}

export const cf = defineCommand({
  name: 'cf',
  summary: 'The continued fraction of a number, with its convergents, or the number of a continued fraction',
  description:
    'Fractions, decimals and quadratic irrationals are expanded exactly, also when they are disguised by other roots, with periods of up to 500,000 terms. Other real numbers get as many terms as you ask for, up to 20,000, and every one is certain. Round brackets mark a period.',
  parameters: {
    x: whole(
      'A number such as 415/93, sqrt(7) or pi, or a continued fraction such as [2; (1, 1, 1, 4)]',
      (text, _name, budget) => readExpansion(text, budget) ?? readNumber(text, budget),
    ),
    terms: option(count('How many terms of an expansion that neither ends nor repeats', 1, 20_000), '20'),
  },
  examples: [
    { ask: '/cf sqrt(7)', about: 'a periodic expansion' },
    { ask: '/cf 415/93', about: 'by Euclid’s algorithm' },
    { ask: '/cf pi terms=10', about: 'where 22/7 and 355/113 come from' },
    { ask: '/cf [2; (1, 1, 1, 4)]', about: 'back to the number' },
  ],
  valueKeys: {
    terms: 'all the terms of a fraction; the shortest preperiod of a quadratic irrational; else the first terms',
    period: 'the repeating block: empty if there is none or none is known, `null` if it was too long to find',
    exact: 'the number in closed form, if it is a fraction or a quadratic irrational',
  },
  rephrase: (text) => text.replace(/^(?:of|for) /i, ''),
  exercises: [cfExercise],
  run({ x, terms }, { budget }) {
    if ('preperiod' in x) return backToNumber(x, budget);
    const typed = expression(x.expr);
    if (x.exact === undefined) return expandOtherReal(x.real, typed, terms, budget);
    return x.exact instanceof Rational
      ? expandFraction(x.exact, typed, budget)
      : expandSurd(x.exact, typed, terms, budget);
  },
});
