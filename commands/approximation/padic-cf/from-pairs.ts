import { type Answer, type Check, check, type Step } from '../../../src/answer/answer.ts';
import { csv } from '../../../src/answer/csv.ts';
import { join, math, symbols, tuple } from '../../../src/answer/formula.ts';
import { continuedFraction, elided, figures } from '../../../src/answer/notation.ts';
import { counted, listOf, say } from '../../../src/answer/prose.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { valuation } from '../../../src/math/core/integer.ts';
import { Rational } from '../../../src/math/core/rational.ts';
import type { Pair } from '../../../src/math/padic/approximation/pair.ts';
import {
  type FractionRow,
  pairsToFraction,
  reducedBestPairs,
  withUnitNumerators,
  withWholeEntries,
} from '../../../src/math/padic/approximation/pairs-to-fraction.ts';
import { measureOf, type Successor, successors } from '../../../src/math/padic/approximation/successor.ts';
import { type Ranked, Target } from '../../../src/math/padic/approximation/target.ts';
import { type PadicNumber, TooFewDigits } from '../../../src/math/padic/number.ts';
import { firstRows, MOST_ROWS } from '../../shared/rows.ts';
import { hasError, integralSide, undecidedLine, whileDecided } from '../alpha.ts';
import { orderCell } from '../padic-approx/wording.ts';
import { nested, typeset } from './storeys.ts';

interface Found {
  readonly pairs: readonly Pair[];
  readonly undecided: boolean;
  readonly step: () => Step;
}

function bySuccessors(target: Target, count: number): Found {
  const { p } = target;
  const { found, undecided } = whileDecided(successors(target), count + 1);
  const row = ({ level, choices }: Successor) => {
    const E = measureOf(choices[0], p);
    return [
      level ?? '',
      listOf(
        choices.map(({ pair }) => tuple(pair)),
        'or',
      ),
      orderCell(choices[0]),
      choices[0].atLeast ? '?' : E.den < 10_000n ? E : math`≈ ${figures(E, 3)}`,
    ];
  };
  const step = (): Step => [
    say`Start from (0, 1), and measure a pair by ${math`E = H*|Qα - P|_${p}`}, where H is the larger of |P| and |Q|. Take the least n with ${math`E^2*${p}^n > 1`}. The successor has the least E among the pairs of order n or more with ${math`H^2 ≤ ${p}^n`}; of a tie, the first is taken.`,
    ...firstRows(['n', '(P, Q)', 'order', 'E'], found, row),
  ];
  return { pairs: found.slice(1).map(({ choices }) => choices[0].pair), undecided, step };
}

function byLevels(target: Target, count: number): Found {
  const { found, undecided } = whileDecided(reducedBestPairs(target), count);
  const step = (): Step => [
    'Take one best pair at each level, divide it by its gcd, and drop it if it repeats the one before.',
    ...firstRows(['(P, Q)', 'order'], found, (pair) => [tuple(pair), orderCell(target.rank(pair))]),
  ];
  return { pairs: found, undecided, step };
}

function fractionSteps(rows: readonly FractionRow[], signed: boolean, goesOn: boolean): Step[] {
  const first = rows.slice(0, 8);
  const more = goesOn || rows.length > first.length;
  return [
    [
      say`Put (1, 0) and (0, 1) in front. Let Δ be the determinant of a pair with the one before, and δ with the one before that. Then a is −Δ and b is δ, each divided by the last Δ, which starts as 1.${signed ? ' Signs are chosen so that Δ alternates, which makes every a positive.' : ''}`,
      ...firstRows(['(P, Q)', 'Δ', 'δ', 'a', 'b'], rows, ({ pair, Delta, delta, a, b }) => [
        tuple(pair),
        Delta,
        delta,
        a,
        b,
      ]),
    ],
    [
      'The same fraction can be rescaled to have numerators 1, or whole numbers throughout.',
      continuedFraction([0, ...withUnitNumerators(first), ...(more ? [symbols('…')] : [])]),
      nested(withWholeEntries(first), more),
    ],
  ];
}

/** Runs the usual recurrence on the a and b alone, and compares the result with the digits. */
function foldingCheck(
  x: PadicNumber,
  rows: readonly FractionRow[],
  { pair, order, atLeast }: Ranked,
  budget: Budget,
): Check {
  let [older, last] = [
    [Rational.ONE, Rational.ZERO],
    [Rational.ZERO, Rational.ONE],
  ];
  for (const { a, b } of rows) {
    budget.check();
    [older, last] = [last, last.map((entry, i) => entry.mul(b).add(older[i].mul(a)))];
  }
  const folded = last[0].equals(pair[0]) && last[1].equals(pair[1]);
  if (atLeast || pair[1] === 0n) return check(say`folding the terms back up gives the pair ${tuple(pair)}`, folded);
  const fraction = Rational.of(...pair);
  const error = order - valuation(pair[1], x.p);
  const line = say`folding the terms back up gives ${fraction}${order === Infinity ? '' : say`, whose error has valuation ${error}`}`;
  return check(line, folded && hasError(x, fraction, error, budget));
}

/** The continued fraction whose convergents are Mahler's successors, or the best pairs of each level. @throws TooFewDigits */
export function fromPairsAnswer(
  alpha: PadicNumber,
  method: 'successor' | 'best',
  count: number,
  budget: Budget,
): Omit<Answer, 'question'> {
  const { number: x, inverted } = integralSide(alpha, budget);
  const target = new Target(x, budget);
  const { pairs, undecided, step } = (method === 'successor' ? bySuccessors : byLevels)(target, count);
  budget.check();
  if (pairs.length === 0) throw new TooFewDigits(target.precision);
  const rows = pairsToFraction(pairs, method === 'best');
  const ranked = rows.map(({ pair }) => target.rank(pair));
  const last = ranked[ranked.length - 1];
  const ends = last.order === Infinity;
  const whole = math`${inverted ? math`1/α` : math`α`} = ${nested(rows, !ends)}`;
  const list = (entry: 'a' | 'b') =>
    math`${symbols(entry)} = ${join([
      ...elided(
        rows.map((row) => row[entry]),
        MOST_ROWS,
      ),
      ...(ends ? [] : [symbols('…')]),
    ])}`;
  const closing = ends
    ? say`It ends after ${counted(rows.length, 'term')}.`
    : undecided
      ? undecidedLine(alpha, 'the next term')
      : x.exact
        ? 'It goes on, and ends in time, as it does for every fraction.'
        : 'It ends only for a fraction.';
  return {
    result: [
      whole,
      list('a'),
      list('b'),
      closing,
      ...(inverted ? [say`α is no ${x.p}-adic integer, so 1/α is expanded in its place.`] : []),
    ],
    check: foldingCheck(x, rows, last, budget),
    steps: () => [
      ...(inverted ? [['From here on, α stands for the reciprocal of the number that was given.']] : []),
      step(),
      ...fractionSteps(rows, method === 'best', !ends),
    ],
    stepFigures: () => typeset(whole),
    files: () =>
      rows.length <= MOST_ROWS
        ? []
        : [
            {
              name: 'terms.csv',
              content: csv(
                ['a', 'b', 'P', 'Q'],
                rows.map(({ a, b, pair }) => [a, b, ...pair]),
              ),
            },
          ],
    value: {
      terms: rows.map(({ b }) => b),
      numerators: rows.map(({ a }) => a),
      inverted,
      convergents: rows.map(({ pair }) => pair),
      orders: ranked.map(({ order, atLeast }) => (atLeast || order === Infinity ? null : order)),
      ending: ends ? 'finite' : undecided ? 'imprecise' : 'unknown',
    },
  };
}
