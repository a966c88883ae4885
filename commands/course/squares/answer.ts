import { type Answer, check } from '../../../src/answer/answer.ts';
import { math } from '../../../src/answer/formula.ts';
import { type Line, say } from '../../../src/answer/prose.ts';
import { InputError } from '../../../src/input/input-error.ts';
import {
  type Fewest,
  findFewest,
  needsFourSquares,
  searchSquares,
} from '../../../src/math/arithmetic/squares/fewest.ts';
import { sumOfSquares } from '../../../src/math/arithmetic/squares/lagrange.ts';
import { allTwoSquares, countTwoSquares } from '../../../src/math/arithmetic/two-squares.ts';
import type { Budget } from '../../../src/math/core/budget.ts';
import { compare } from '../../../src/math/core/integer.ts';
import { probableNote } from '../shared/certainty.ts';
import { csvFile, listed } from '../shared/listing.ts';
import { byLagrange } from './lagrange.ts';
import { squareSum } from './notation.ts';
import { peelingSteps, reasonFor } from './reasons.ts';
import { circlePicture, type Splitting, twoSquares } from './two.ts';

const WAYS_UNASKED = 6n;
const MOST_WAYS = 2000n;
const MOST_WAYS_SHOWN = 20;
const MOST_SEARCHED = 100_000n;
const MOST_DRAWN = 10_000n;

interface Ways {
  readonly count: bigint;
  readonly all?: readonly (readonly bigint[])[];
}

const tooMany = (): InputError =>
  new InputError(
    'show=all lists up to 2,000 sums of two squares for an n whose primes are found, or the sums of three or four for n up to 100,000.',
    '/squares 1105 show=all',
  );

/** The sums with as few squares as were found, order aside. */
function waysOf(n: bigint, found: Fewest, wanted: boolean, budget: Budget): Ways | undefined {
  if (found.kind === 'two' && found.scale === 1n) {
    // Each sum is eight lattice points, or four if its squares are equal.
    const count = (countTwoSquares(found.factors) + 4n) / 8n;
    if (wanted && count > MOST_WAYS) throw tooMany();
    return { count, all: wanted || count <= WAYS_UNASKED ? allTwoSquares(found.factors, budget) : undefined };
  }
  if (!wanted || found.kind === 'undecided') return undefined;
  if (found.kind === 'square') return { count: 1n, all: [found.roots] };
  if (n > MOST_SEARCHED) throw tooMany();
  const all = searchSquares(Number(n), found.roots.length, budget).map((roots) => roots.map(BigInt));
  return { count: BigInt(all.length), all };
}

function waysLine({ count, all }: Ways): Line {
  if (count === 1n) return 'Order aside, it is the only such sum.';
  if (all === undefined)
    return say`Order aside, there are ${count} such sums.${count <= MOST_WAYS ? ' show=all lists them.' : ''}`;
  const file = all.length > MOST_WAYS_SHOWN ? ' (all are in squares.csv)' : '';
  return say`Order aside, there are ${count} such sums: ${listed(all.map(squareSum), MOST_WAYS_SHOWN)}${file}.`;
}

export function squaresAnswer(
  n: bigint,
  method: Splitting | 'lagrange' | undefined,
  wantAll: boolean,
  budget: Budget,
): Answer {
  const question = say`${n} as a sum of squares`;
  if (n === 0n)
    return {
      question,
      result: ['0 is the empty sum: it takes no positive square.'],
      value: { fewest: 0, squares: [], roots: [] },
    };
  if (wantAll && n > MOST_SEARCHED && needsFourSquares(n)) throw tooMany();
  const lagrange = method === 'lagrange' ? byLagrange(n, budget) : undefined;
  const splitting = method === 'lagrange' ? undefined : method;
  const found = findFewest(n, budget);
  const two = found.kind === 'two' ? twoSquares(found, splitting ?? 'euclid', budget) : undefined;
  const roots = (two ?? found).roots.toSorted(compare);
  const reason = reasonFor(n, found, budget);
  const ways = waysOf(n, found, wantAll, budget);
  const all = ways?.all;
  const sums = [roots, ...(lagrange ? [lagrange.roots] : []), ...(all ?? [])];
  const undecided = found.kind === 'undecided';
  const squares = roots.map((root) => root * root);
  return {
    question,
    result: [
      math`${n} = ${squareSum(roots)}`,
      reason.line,
      ...(lagrange ? [say`Lagrange’s proof gives ${math`${n} = ${squareSum(lagrange.roots)}`}.`] : []),
      ...(splitting && !two ? [`method=${splitting} splits primes into two squares, so it has no part here.`] : []),
      ...(ways ? [waysLine(ways)] : []),
      ...(ways && found.kind === 'two' ? probableNote(found.factors) : []),
    ],
    check: check(
      n < 10n ** 12n && roots.length > 1 ? math`${listed(squares, 4, ' + ')} = ${n}` : 'by squaring',
      sums.every((one) => sumOfSquares(one) === n) &&
        roots[0] > 0n &&
        reason.holds &&
        (!all || BigInt(all.length) === ways.count),
    ),
    steps: () => [
      ...(lagrange?.steps() ?? []),
      reason.step,
      ...(lagrange || found.kind === 'square' ? [] : (two?.steps() ?? peelingSteps(n, found.roots))),
    ],
    stepFigures: two && all && n <= MOST_DRAWN ? () => [circlePicture(n, all)] : undefined,
    files: () =>
      all && all.length > MOST_WAYS_SHOWN
        ? [
            csvFile(
              'squares',
              roots.map((_, i) => `root ${i + 1}`),
              all,
            ),
          ]
        : [],
    value: {
      fewest: undecided ? null : roots.length,
      squares,
      roots,
      ...(ways && { ways: ways.count }),
      ...(all && { all }),
      ...(lagrange && { four: lagrange.roots }),
    },
    partial: undecided,
  };
}
