import { say } from '../../src/answer/prose.ts';
import { defineCommand } from '../../src/command/command.ts';
import { choice, count, option, whole } from '../../src/command/parameters.ts';
import { InputError, quoted } from '../../src/input/input-error.ts';
import { readInteger } from '../../src/input/numbers.ts';
import { checkPrecision, splitPrime } from '../../src/input/padic/read.ts';
import type { Budget } from '../../src/math/core/budget.ts';
import { digitCount } from '../../src/math/core/integer.ts';
import { height, NORMS, type Pair } from '../../src/math/padic/approximation/pair.ts';
import { TooFewDigits } from '../../src/math/padic/number.ts';
import { padicPrime, padicText, rootNumber } from '../shared/padic.ts';
import { readAlpha, undecidedLine } from './alpha.ts';
import { atLevelAnswer } from './padic-approx/at-level.ts';
import { inTurnAnswer } from './padic-approx/in-turn.ts';
import { problemFor } from './padic-approx/problem.ts';
import { sharpAnswer } from './padic-approx/sharp.ts';
import { testAnswer } from './padic-approx/test-pair.ts';

const MOST_PAIR_DIGITS = 1000;
const TEST_EXAMPLE = '/padic-approx 181 5 test=37,52';

function readPair(text: string, _name: string, budget: Budget): Pair {
  const parts = text.replace(/^[([](.*[,;].*)[)\]]$/, '$1').split(/[,;]/.test(text) ? /[,;]/ : /\/|(?<=\d) (?=-?\d)/);
  if (parts.length !== 2)
    throw new InputError(`test takes two whole numbers P,Q, and ${quoted(text)} is not that.`, TEST_EXAMPLE);
  const [P, Q] = parts.map((part) => readInteger(part.trim(), 'Each of P and Q', budget));
  if (P === 0n && Q === 0n) throw new InputError('The pair (0, 0) approximates nothing.', TEST_EXAMPLE);
  if (digitCount(height([P, Q])) > MOST_PAIR_DIGITS)
    throw new InputError('P and Q can have at most 1,000 digits.', TEST_EXAMPLE);
  return [P, Q];
}

export const padicApprox = defineCommand({
  name: 'padic-approx',
  summary: 'The best approximations P/Q to a p-adic number, by de Weger’s algorithms',
  description:
    'The order of a pair (P, Q) is the valuation of Qx − P. The best pairs at level m are the shortest of order m or more, and of those the ones of highest order. Without a level they are listed in turn. Pairs are not reduced, since a common factor p raises the order. x is written as for /padic; show=sharp makes its own. p^level can have 10,000 digits.',
  parameters: {
    // Only show=sharp does without it.
    x: { ...padicText, fallback: '' },
    p: padicPrime,
    level: option(count('The least order m', 0, 30_000)),
    norm: option(choice('How the size of a pair is measured', NORMS), 'max'),
    method: option(
      choice('Mahler’s algorithm repaired or plain, basis reduction, or level by level', [
        'mahler',
        'plain',
        'reduce',
        'incremental',
      ]),
    ),
    terms: option(count('Without a level: how many to list', 1, 200), '12'),
    test: option(whole('A pair P,Q to put to the criterion and the exact test', readPair)),
    show: option(choice('The construction that shows the criterion’s constant 2 to be sharp', ['sharp'])),
    root: rootNumber,
  },
  examples: [
    { ask: '/padic-approx 181 5 level=5', about: 'the best pair, with its lattice' },
    { ask: '/padic-approx sqrt(-1) 5', about: 'all in turn' },
    { ask: '/padic-approx 22 7 level=3 norm=taxicab', about: 'each norm has another best pair here' },
    { ask: '/padic-approx 181 5 level=5 method=plain', about: 'where Mahler’s own algorithm misses' },
    { ask: TEST_EXAMPLE, about: 'is this pair best?' },
    { ask: '/padic-approx 5 level=9 show=sharp', about: 'a pair just outside the criterion that is not best' },
  ],
  valueKeys: {
    best: 'the best `[P, Q]` at the level, Q ascending, then P descending; without a level, those of each level in turn; `null` if the given digits do not decide',
    nearBest: 'all the shortest pairs at the level',
    order: 'the order of the best pairs, or of the tested pair; `null` if it is infinite or undecided',
    levels: 'without a level: the `level`, `order` and `best` of each in turn',
    plain: 'with `method=plain`, the pair that Mahler’s own algorithm gives',
    quality: 'of a tested or constructed pair, max(|P|, |Q|)²/p^order',
    criterion: 'what the criterion says of it; `null` where it is silent',
    isBest: 'whether it is best',
    alpha: 'with `show=sharp`, the number constructed',
    pair: 'with `show=sharp`, its pair that is not best',
  },
  rephrase: (text) => text.replace(/\(?\bmod(?:ulo)? *(\d+) *\^ *(\d+)\)?(?=\s|$)/i, 'mod $1 level=$2'),
  split: (text) => (/^\d+$/.test(text) ? ['', text] : splitPrime(text)),
  run({ x, p, level, norm, method, terms, test, show, root }, { budget }) {
    checkPrecision(level ?? terms, level === undefined ? 'terms' : 'level', p, level === undefined ? 6 : 3);
    if (show !== undefined) return sharpAnswer(p, level, x !== '', budget);
    if (x === '') throw new InputError('Give both a number x and a prime p.');
    if (test !== undefined && level !== undefined)
      throw new InputError('A pair is tested at its own order, so leave out level=.', TEST_EXAMPLE);
    const byMahler = method === 'mahler' || method === 'plain';
    if (byMahler && (norm !== 'max' || level === 0)) {
      throw new InputError(
        'Mahler’s algorithm is for the max norm, from level 1 on. Basis reduction has no such limit.',
        '/padic-approx 22 7 level=3 norm=euclid method=reduce',
      );
    }
    if (method === 'plain' && level === undefined)
      throw new InputError('The plain algorithm needs a level.', '/padic-approx 181 5 level=5 method=plain');
    const alpha = readAlpha(x, p, root, budget);
    const question = say`${test ? 'A test of an approximation' : 'Best approximations'} to ${alpha.name}${level === undefined ? '' : say`, at level ${level}`}`;
    const chosen = method ?? (norm === 'max' && level !== 0 ? 'mahler' : 'reduce');
    try {
      const problem = problemFor(alpha.number, norm, budget);
      const answer = test
        ? testAnswer(problem, test)
        : level === undefined
          ? inTurnAnswer(problem, chosen === 'plain' ? 'mahler' : chosen, terms)
          : atLevelAnswer(problem, chosen, level);
      return { ...answer, question, result: [...answer.result, ...alpha.meaning] };
    } catch (error) {
      if (!(error instanceof TooFewDigits)) throw error;
      const reached = level !== undefined && level <= error.precision;
      const open = test
        ? 'what the exact test needs to know of this pair'
        : reached
          ? 'which of the shortest pairs has the highest order'
          : level === undefined
            ? 'the first pair'
            : 'the lattice of this level';
      return { question, result: [undecidedLine(alpha.number, open)], value: { best: null } };
    }
  },
});
